import type { Location } from "../../model/repository.js";
import type { ModelSettings } from "../../model/settings.js";
import { inlineCalls, type Callee, type CalleeFinder } from "./inline.js";
import { calledIdsOf, findProcess, locationOf, processesAt } from "./lookup.js";
import type { FlowNode, Scope, SequenceFlow } from "./model.js";
import { nodesIn } from "./structure.js";

/** The file that is being checked. */
export interface CallingFile {
  readonly settings: ModelSettings;
  readonly location?: Location;
}

/** Where a callee's own file lies, and what the config says about it. */
export function fileOf({ file }: Callee, home: CallingFile): CallingFile {
  const repository = home.location?.repository;
  if (!file || !repository) return home;
  return { settings: repository.settingsOf(file.path), location: { repository, path: file.path } };
}

/** Finds a called process in the caller's own file, or else in the nearest other. `processes` are those of `home`. */
export function calleeFinder(processes: readonly Scope[], home: CallingFile): CalleeFinder {
  const atHome = (id: string): Callee | undefined => {
    const process = processes.find(({ element }) => element.id === id);
    return process && { process };
  };
  const find = (id: string, caller: Callee): Callee | undefined => {
    const local = caller.file ? undefined : atHome(id);
    const { location } = fileOf(caller, home);
    if (local || !location) return local;
    const process = (caller.file && processesAt(location).get(id)) ?? findProcess(location, id);
    const path = process && locationOf(process)?.path;
    if (path === home.location?.path) return atHome(id);
    const document = path && location.repository.open(path)?.document;
    return process && document ? { process, file: { path, document } } : undefined;
  };
  return (call, caller) => {
    const ids = calledIdsOf(call, fileOf(caller, home).settings);
    if (ids.length > 1) return { process: choiceOf(call, ids), file: caller.file };
    return ids.length > 0 ? find(ids[0], caller) : undefined;
  };
}

/** The nodes of these processes, and of all that they call. */
export function nodesWithCalls(processes: readonly Scope[], home: CallingFile): FlowNode[] {
  const find = calleeFinder(processes, home);
  return processes.flatMap((process) => nodesIn(inlineCalls(process, find).process));
}

/** A call with several candidates calls a process that only chooses one of them, and calls that. */
function choiceOf(call: FlowNode, ids: readonly string[]): Scope {
  const [nodes, flows]: [FlowNode[], SequenceFlow[]] = [[], []];
  const scope: Scope = {
    element: call,
    engine: call.parent.engine,
    nodes,
    flows,
    broken: [],
    unsupported: [],
  };
  const bare = { ...call, parent: scope, incoming: [], outgoing: [], boundaries: [], repeats: undefined };
  const xml = { ...call.xml, attributes: {}, children: [] };
  for (const calledElement of ids) {
    const between: SequenceFlow[] = [];
    const target: FlowNode = { ...bare, isCompensationHandler: false, calledElement, incoming: between };
    const start: FlowNode = { ...bare, label: `to ${calledElement}`, xml, kind: "start", outgoing: between };
    between.push({ id: "", start: call.start, end: call.end, xml, source: start, target, isDefault: false });
    nodes.push(start, target);
    flows.push(...between);
  }
  return scope;
}
