import { catcherOf, type Thrown } from "../../formats/bpmn/catching.js";
import * as lookup from "../../formats/bpmn/lookup.js";
import type { FlowNode, Scope } from "../../formats/bpmn/model.js";
import { calledIdsOf } from "../../formats/bpmn/called-ids.js";
import { nodesIn, processOf } from "../../formats/bpmn/structure.js";
import type { CheckContext } from "../../model/check.js";
import type { Location } from "../../model/repository.js";
import type { ModelSettings } from "../../model/settings.js";
import { cached, memoized } from "../../util/collections.js";

/** The processes of one file by id, and its calls of each id. */
interface CallingFile {
  readonly location?: Location;
  readonly settings: Partial<ModelSettings>;
  readonly processes: ReadonlyMap<string, Scope>;
  readonly calls: ReadonlyMap<string, readonly FlowNode[]>;
}

function callingFile(
  all: readonly Scope[],
  settings: Partial<ModelSettings>,
  location?: Location,
): CallingFile {
  const calls = new Map<string, FlowNode[]>();
  for (const node of all.flatMap(nodesIn))
    for (const id of calledIdsOf(node, settings)) cached(calls, id, () => []).push(node);
  const processes = new Map(all.toReversed().map((process) => [process.element.id, process]));
  return { location, settings, processes, calls };
}

const otherFileAt = memoized((location: Location) =>
  callingFile([...lookup.processesAt(location).values()], lookup.settingsAt(location), location),
);

/** By process, and by the kind and code of what leaves it. Other files' processes last as long as the run. */
const interruptions = memoized<Scope, Map<string, boolean>>(() => new Map());

/**
 * Who calls whom, among the processes of one file and those that they reach in others. Each call is looked
 * up from the file that it stands in, when it is first asked for.
 */
export class Calls {
  private readonly local: ReadonlySet<Scope>;
  private readonly file: CallingFile;

  constructor(
    processes: readonly Scope[],
    { settings, location }: Pick<CheckContext, "settings" | "location">,
  ) {
    this.local = new Set(processes);
    this.file = callingFile(processes, settings, location);
  }

  /** The inside of a sub-process, or each process that a call may call, with undefined for one not found. */
  candidatesOf(activity: FlowNode): (Scope | undefined)[] {
    if (activity.kind !== "callActivity") return activity.body ? [activity.body] : [];
    const { location, settings, processes } = this.fileOf(processOf(activity.parent));
    return calledIdsOf(activity, settings).map(
      (id) => processes.get(id) ?? (location && lookup.findProcess(location, id)),
    );
  }

  bodiesOf(activity: FlowNode): Scope[] {
    return this.candidatesOf(activity).filter((body) => body !== undefined);
  }

  /** The inside of a sub-process, or the one process that a call activity calls. */
  bodyOf(activity: FlowNode): Scope | undefined {
    const candidates = this.candidatesOf(activity);
    return candidates.length === 1 ? candidates[0] : undefined;
  }

  callersOf(process: Scope): FlowNode[] {
    const { location, calls } = this.fileOf(process);
    const { id } = process.element;
    return [...(calls.get(id) ?? []), ...(location ? lookup.findCallers(location, id) : [])];
  }

  /** A lookup reads the checked file anew, and so may give a copy of one of its processes. */
  originalOf(scope: Scope): Scope {
    if (scope.owner || this.fileOf(scope).location?.path !== this.file.location?.path) return scope;
    return this.local.has(scope) ? scope : (this.file.processes.get(scope.element.id) ?? scope);
  }

  /** Whether an error or escalation leaves its process, and some chain of callers has an interrupting catcher. */
  isInterruptedByCaller(thrown: Thrown): boolean {
    const { kind, code } = thrown.definition;
    const start = processOf(thrown.event.parent);
    // The callee of another file goes on after an escalation, as it does for a caller that does not interrupt.
    if (kind === "escalation" && !this.local.has(start)) return false;
    if (kind === "cancel" || catcherOf(thrown, thrown.event)) return false;
    const key = `${kind} ${code}`;
    const calleeOf = new Map<Scope, Scope | undefined>([[start, undefined]]);
    for (const process of calleeOf.keys()) {
      const known = interruptions(process).get(key);
      const calls = known === undefined ? this.callersOf(process) : [];
      if (known ?? calls.some((call) => catcherOf(thrown, call)?.interrupting)) {
        for (let on: Scope | undefined = process; on; on = calleeOf.get(on)) interruptions(on).set(key, true);
        return true;
      }
      for (const call of calls) {
        const caller = processOf(call.parent);
        if (!catcherOf(thrown, call) && !calleeOf.has(caller)) calleeOf.set(caller, process);
      }
    }
    for (const process of calleeOf.keys()) interruptions(process).set(key, false);
    return false;
  }

  private fileOf(process: Scope): CallingFile {
    const location = this.local.has(process) ? undefined : lookup.locationOf(process);
    return location ? otherFileAt(location) : this.file;
  }
}
