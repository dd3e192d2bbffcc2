import { homedir } from "node:os";
import { dirname } from "node:path";
import type { FlowNode, Scope } from "../formats/bpmn/model.js";
import { readBpmn } from "../formats/bpmn/read.js";
import { nodesIn } from "../formats/bpmn/structure.js";
import { compareText, isInside, relativePath, repositoryOf } from "./io/paths.js";
import { decode } from "../xml/decode.js";
import { UnreadableError } from "../xml/document.js";
import { formatOf } from "../xml/format.js";
import { readXml } from "../xml/read.js";
import { contentAt } from "./model-file.js";
import { BPMN_NAME, NET_NAME } from "../formats/model-names.js";
import { walkModels } from "./walk.js";

/** Stands for an id with a character reference in it, which only parsing can tell. */
const ANY_ID = "&";

/** The ids that a file may define as processes, and those that it may call. */
type Mentions = Record<"defined" | "called", readonly string[]>;

/** The files that mention an id, by that id. */
type Index = Record<keyof Mentions, Map<string, string[]>>;

/** Finds called processes and their callers. Each file is scanned once for ids, and parsed only when it has one asked for. */
export class ProcessFinder {
  private readonly indexes = new Map<string, Promise<Index>>();
  private readonly idsByFile = new Map<string, Mentions>();
  private readonly parsed = new Map<string, ReadonlyMap<string, Scope>>();

  /** The `named` files of the run count too, though git ignore them or they lie elsewhere. */
  constructor(
    private readonly cwd: string,
    private readonly named: readonly string[],
  ) {}

  async find(processId: string, caller: string): Promise<Scope | undefined> {
    for (const file of await this.filesThatMay("defined", processId, caller)) {
      const scope = this.processesIn(file).get(processId);
      if (scope) return scope;
    }
    return undefined;
  }

  /** The call activities of other files that call this process of `callee`. */
  async callersOf(processId: string, callee: string): Promise<FlowNode[]> {
    const calls: FlowNode[] = [];
    for (const file of await this.filesThatMay("called", processId, callee)) {
      const processes = this.processesIn(file);
      // Ids repeat between folders; a call counts only if this is the process that it finds.
      if (
        processes.has(processId) ||
        (await this.find(processId, file)) !== this.processesIn(callee).get(processId)
      )
        continue;
      for (const node of [...processes.values()].flatMap(nodesIn))
        if (node.calledElement === processId) calls.push(node);
    }
    return calls;
  }

  private async filesThatMay(role: keyof Mentions, processId: string, asking: string): Promise<string[]> {
    const folder = dirname(asking);
    const files = (await this.indexOf(this.rootOf(folder)))[role];
    const candidates = new Set([...(files.get(processId) ?? []), ...(files.get(ANY_ID) ?? [])]);
    candidates.delete(asking);
    return nearestFirst([...candidates], folder);
  }

  /** Outside git the current folder stands for the repository, unless it is far too wide to be one. */
  private rootOf(folder: string): string {
    const { cwd } = this;
    const isProject = isInside(cwd, folder) && cwd !== homedir() && dirname(cwd) !== cwd;
    return repositoryOf(folder) ?? (isProject ? cwd : folder);
  }

  private indexOf(root: string): Promise<Index> {
    return cached(this.indexes, root, async () => {
      const walked = (await walkModels(root, this.cwd)).map(({ file }) => file);
      const files = [
        ...walked.filter((file) => BPMN_NAME.test(file)),
        ...this.named.filter((file) => !NET_NAME.test(file)),
      ];
      const index: Index = { defined: new Map(), called: new Map() };
      for (const file of new Set(files)) {
        const mentions = cached(this.idsByFile, file, () => scanIds(file));
        for (const role of ["defined", "called"] as const)
          for (const id of mentions[role]) cached(index[role], id, () => []).push(file);
      }
      return index;
    });
  }

  private processesIn(file: string): ReadonlyMap<string, Scope> {
    return cached(this.parsed, file, () => {
      const processes = fromFile(file, (content) => {
        const document = readXml(content);
        return formatOf(document) === "bpmn" ? readBpmn(document).processes : [];
      });
      return new Map(processes.toReversed().map((scope) => [scope.element.id, scope]));
    });
  }
}

function cached<Value>(cache: Map<string, Value>, key: string, make: () => Value): Value {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key)!;
}

/** A file that cannot be read defines nothing; it gets its own finding when it is checked. */
function fromFile<Item>(file: string, read: (content: Uint8Array) => readonly Item[]): readonly Item[] {
  const content = contentAt(file);
  try {
    return content ? read(content) : [];
  } catch (error) {
    if (error instanceof UnreadableError) return [];
    throw error;
  }
}

const DEFINING = { tags: /[<:]process\s[^<]*/g, ids: /\sid\s*=\s*(?:"([^"]*)"|'([^']*)')/g };
const CALLING = {
  tags: /[<:](?:callActivity|calledElement)\s[^<]*/g,
  ids: /\s(?:calledElement|processId)\s*=\s*(?:"([^"]*)"|'([^']*)')/g,
};

/** Every process id in the file, and perhaps more, such as one in a comment. */
function scanIds(file: string): Mentions {
  const [text = ""] = fromFile(file, (content) => [decode(content).text]);
  const scan = ({ tags, ids }: typeof DEFINING): string[] =>
    [...text.matchAll(tags)]
      .flatMap(([tag]) => [...tag.matchAll(ids)])
      .map((match) => (match[1] ?? match[2]).trim())
      // The copy lets go of the file's whole text, which a slice of it would keep in memory.
      .map((id) => (id.includes("&") ? ANY_ID : structuredClone(id)));
  // A call may name its process with a namespace prefix.
  return { defined: scan(DEFINING), called: scan(CALLING).flatMap((id) => [id, id.replace(/^.*:/, "")]) };
}

/** By the folders to go up, then the folders to go down, then the path. */
function nearestFirst(files: readonly string[], folder: string): string[] {
  return files
    .map((file) => {
      const steps = relativePath(folder, file).split("/");
      return { file, up: steps.lastIndexOf("..") + 1, length: steps.length };
    })
    .sort((a, b) => a.up - b.up || a.length - b.length || compareText(a.file, b.file))
    .map(({ file }) => file);
}
