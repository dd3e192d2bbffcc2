import type { Location, Repository } from "../../model/repository.js";
import { cached, memoized } from "../../util/collections.js";
import { nearestFirst } from "../../util/paths.js";
import { decode } from "../../xml/decode.js";
import { UnreadableError } from "../../xml/document.js";
import { isModelName } from "../index.js";
import { BPMN, isBpmn } from "./index.js";
import type { FlowNode, Scope } from "./model.js";
import { nodesIn } from "./structure.js";

/** Stands for an id with a character reference in it, which only parsing can tell. */
const ANY_ID = "&";

/** The ids that a file may define as processes, and those that it may call. */
type Mentions = Record<"defined" | "called", readonly string[]>;

/** The process with this id in the nearest other file. */
export function findProcess({ repository, path }: Location, processId: string): Scope | undefined {
  return indexOf(repository).find(processId, path);
}

/** The call activities of other files that call this process of the file at `location`. */
export function findCallers({ repository, path }: Location, processId: string): FlowNode[] {
  return indexOf(repository).callersOf(processId, path);
}

const indexOf = memoized((repository: Repository) => new ProcessIndex(repository));

/** Each file is scanned once for ids, and parsed only when it has one that is asked for. */
class ProcessIndex {
  private readonly files: Record<keyof Mentions, Map<string, string[]>> = {
    defined: new Map(),
    called: new Map(),
  };
  private readonly processes = new Map<string, ReadonlyMap<string, Scope>>();

  constructor(private readonly repository: Repository) {
    const named = repository.named.filter((file) => BPMN.fileNames.test(file) || !isModelName(file));
    for (const file of new Set([...repository.files(BPMN.fileNames), ...named])) {
      const mentions = scanIds(textOf(repository.read(file)));
      for (const role of ["defined", "called"] as const)
        for (const id of mentions[role]) cached(this.files[role], id, () => []).push(file);
    }
  }

  find(processId: string, caller: string): Scope | undefined {
    for (const file of this.filesThatMay("defined", processId, caller)) {
      const scope = this.processesIn(file).get(processId);
      if (scope) return scope;
    }
    return undefined;
  }

  callersOf(processId: string, callee: string): FlowNode[] {
    return this.filesThatMay("called", processId, callee).flatMap((file) => {
      const processes = this.processesIn(file);
      // Ids repeat between folders; a call counts only if this is the process that it finds.
      if (processes.has(processId) || this.find(processId, file) !== this.processesIn(callee).get(processId))
        return [];
      return [...processes.values()].flatMap(nodesIn).filter((node) => node.calledElement === processId);
    });
  }

  private filesThatMay(role: keyof Mentions, processId: string, asking: string): string[] {
    const files = this.files[role];
    const candidates = new Set([...(files.get(processId) ?? []), ...(files.get(ANY_ID) ?? [])]);
    candidates.delete(asking);
    return nearestFirst([...candidates], asking);
  }

  private processesIn(path: string): ReadonlyMap<string, Scope> {
    return cached(this.processes, path, () => {
      const file = this.repository.open(path);
      const processes = file && isBpmn(file) ? file.definitions.processes : [];
      return new Map(processes.toReversed().map((scope) => [scope.element.id, scope]));
    });
  }
}

/** A file that cannot be read defines nothing. */
function textOf(content: Uint8Array | undefined): string {
  try {
    return content ? decode(content).text : "";
  } catch (error) {
    if (error instanceof UnreadableError) return "";
    throw error;
  }
}

const DEFINING = { tags: /[<:]process\s[^<]*/g, ids: /\sid\s*=\s*(?:"([^"]*)"|'([^']*)')/g };
const CALLING = {
  tags: /[<:](?:callActivity|calledElement)\s[^<]*/g,
  ids: /\s(?:calledElement|processId)\s*=\s*(?:"([^"]*)"|'([^']*)')/g,
};

/** Every process id in the file, and perhaps more, such as one in a comment. */
function scanIds(text: string): Mentions {
  const scan = ({ tags, ids }: typeof DEFINING): string[] =>
    [...text.matchAll(tags)]
      .flatMap(([tag]) => [...tag.matchAll(ids)])
      .map((match) => (match[1] ?? match[2]).trim())
      // The copy lets go of the file's whole text, which a slice of it would keep in memory.
      .map((id) => (id.includes("&") ? ANY_ID : structuredClone(id)));
  // A call may name its process with a namespace prefix.
  return { defined: scan(DEFINING), called: scan(CALLING).flatMap((id) => [id, id.replace(/^.*:/, "")]) };
}
