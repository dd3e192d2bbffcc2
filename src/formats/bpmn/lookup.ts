import type { ModelFile } from "../../model/format.js";
import type { Location, Repository } from "../../model/repository.js";
import type { ModelSettings } from "../../model/settings.js";
import { cached, memoized } from "../../util/collections.js";
import { filesMentioning, nearestDefinitions, soleDefinition, type Definition } from "../ids.js";
import { COMPUTED_ID } from "../id-scanners.js";
import { calledIdsOf } from "./called-ids.js";
import { isExecutable } from "./executable.js";
import { isBpmn } from "./index.js";
import type { FlowNode, Scope } from "./model.js";
import { nodesIn } from "./structure.js";

/** The nearest processes with this id. Ask only for an id that the file itself does not define. */
export const findProcesses = nearestDefinitions(
  "process",
  (file, id) => processesAt(file).get(id),
  isExecutable,
);

/** The process with this id in the nearest file. Between equally near files it does not guess. */
export function findProcess(location: Location, processId: string): Scope | undefined {
  return soleDefinition(location.repository, findProcesses(location, processId));
}

export { calledIdsOf };

/** The call activities of other files that call, or may call, this process of the file at `location`. */
export function findCallers({ repository, path }: Location, processId: string): FlowNode[] {
  const callers = cached(callersIn(repository), processId, () => callersByFile(repository, processId));
  return callers.get(path)?.flat() ?? [];
}

type Callers = Map<string, FlowNode[][]>;

const callersIn = memoized<Repository, Map<string, Callers>>(() => new Map());

/** Ids repeat between folders, so each call counts only for the files that it finds. */
function callersByFile(repository: Repository, processId: string): Callers {
  const calls = new Map<readonly Definition<Scope>[], FlowNode[]>();
  const configured = configuredCallers(repository).get(processId) ?? [];
  for (const path of new Set([...filesMentioning(repository, "call", processId), ...configured])) {
    const processes = processesAt({ repository, path });
    if (processes.has(processId)) continue;
    const list = cached(calls, findProcesses({ repository, path }, processId), () => []);
    for (const call of callsOf(processes).get(processId) ?? []) list.push(call);
  }
  const callers: Callers = new Map();
  for (const [definitions, list] of calls)
    for (const { path } of definitions) cached(callers, path, () => []).push(list);
  return callers;
}

const locations = new WeakMap<Scope, Location>();

/** The file of a process that a lookup found. Undefined for a process of the file that is being checked. */
export function locationOf(process: Scope): Location | undefined {
  return locations.get(process);
}

type Processes = ReadonlyMap<string, Scope>;

const opened = new WeakMap<ModelFile, Processes>();

export function processesAt(location: Location): Processes {
  const file = location.repository.open(location.path);
  if (!file || !isBpmn(file)) return new Map();
  return cached(opened, file, () => {
    const { processes } = file.definitions;
    for (const process of processes) locations.set(process, location);
    return new Map(processes.toReversed().map((scope) => [scope.element.id, scope]));
  });
}

export function settingsAt({ repository, path }: Location): Partial<ModelSettings> {
  return repository.settingsOf(path);
}

const callsOf = memoized((processes: Processes) => {
  const calls = new Map<string, FlowNode[]>();
  for (const process of processes.values()) {
    const settings = settingsAt(locations.get(process) as Location);
    for (const node of nodesIn(process))
      for (const id of calledIdsOf(node, settings)) cached(calls, id, () => []).push(node);
  }
  return calls;
});

/** By process id, the files for which the config names it as a candidate. */
const configuredCallers = memoized((repository: Repository) => {
  const files = new Map<string, string[]>();
  for (const path of filesMentioning(repository, "call", COMPUTED_ID))
    for (const { candidates } of settingsAt({ repository, path }).calls ?? [])
      for (const id of candidates) cached(files, id, () => []).push(path);
  return files;
});
