import type { BpmnFile } from "../../../formats/bpmn/index.js";
import { inlineCalls, type Callee } from "../../../formats/bpmn/inline.js";
import { findProcess, locationOf } from "../../../formats/bpmn/lookup.js";
import type { FlowNode, Scope } from "../../../formats/bpmn/model.js";
import { nodesIn } from "../../../formats/bpmn/structure.js";
import type { Location } from "../../../model/repository.js";
import { reachable } from "../../../net/graph.js";
import { cached } from "../../../util/collections.js";
import { both, type Pair } from "../analysis/labelled-net.js";
import { differOnlyInLayout } from "../layout.js";
import { isStep } from "./steps.js";

/** One version of a file, with the processes that it calls, directly or not. */
export class Callees {
  readonly byId = new Map<string, Callee | undefined>();
  private readonly own: Map<string, Scope>;

  constructor(
    file: BpmnFile,
    private readonly location: Location | undefined,
  ) {
    const { processes } = file.definitions;
    this.own = new Map(processes.toReversed().map((process) => [process.element.id, process]));
    const pending: Callee[] = processes.map((process) => ({ process }));
    for (const caller of pending)
      for (const id of calledIdsIn(caller.process)) {
        if (this.byId.has(id)) continue;
        const callee = this.find(id, caller);
        this.byId.set(id, callee);
        if (callee?.file) pending.push(callee);
      }
  }

  /** The ids that a process calls, directly or not. */
  calledFrom(process: Scope): Set<string> {
    return reachable(calledIdsIn(process), (id) => calledIdsIn(this.byId.get(id)?.process));
  }

  private find(id: string, caller: Callee): Callee | undefined {
    const own = this.own.get(id);
    if (own) return { process: own };
    const from = locationOf(caller.process) ?? this.location;
    const process = from && findProcess(from, id);
    const found = process && locationOf(process);
    const document = found?.repository.open(found.path)?.document;
    // The file on disk may be the other version.
    return process && found && document && found.path !== this.location?.path
      ? { process, file: { path: found.path, document } }
      : undefined;
  }
}

function calledIdsIn(process: Scope | undefined): string[] {
  return process ? nodesIn(process).flatMap(({ calledElement }) => calledElement ?? []) : [];
}

/** Decides which calls to draw out. One that does the same in both versions stays a step, which saves states. */
export class Calls {
  private readonly edited = new Map<string, boolean>();

  constructor(private readonly callees: Pair<Callees>) {}

  /** Whether a called process in another file differs between the versions. */
  get leadToChanges(): boolean {
    return [...this.callees[1].byId.keys()].some((id) => this.isEdited(id));
  }

  inlined(processes: Pair<Scope>): Pair<Scope> {
    const called = both(processes, (process, side) => this.callees[side].calledFrom(process));
    return both(processes, (process, side) => {
      if (called[side].size === 0) return process;
      const other = side === 0 ? 1 : 0;
      const theirs = this.nodesBelow(processes[other], other);
      const theirCalls = new Set(theirs.filter(({ kind }) => kind === "callActivity").map(({ id }) => id));
      const theirNames = new Set(theirs.filter(isStep).flatMap(namesOf));
      const extracted = new Map<Scope, boolean>();
      return inlineCalls(process, ({ id, calledElement = "" }) => {
        const callee = this.callees[side].byId.get(calledElement);
        if (!callee) return undefined;
        if (called[other].has(calledElement)) return this.leadsToChange(calledElement) ? callee : undefined;
        // A call that now goes to another process is a changed setting.
        if (theirCalls.has(id)) return undefined;
        const isExtracted = cached(extracted, callee.process, () =>
          this.nodesBelow(callee.process, side).some(
            (node) => isStep(node) && namesOf(node).some((name) => theirNames.has(name)),
          ),
        );
        return isExtracted ? callee : undefined;
      }).process;
    });
  }

  /** Whether the other version calls a process of this id, which now lies in another file. */
  hasMoved({ element: { id } }: Scope, side: 0 | 1): boolean {
    return this.callees[1 - side].byId.get(id)?.file !== undefined;
  }

  private nodesBelow(process: Scope, side: 0 | 1): FlowNode[] {
    const callees = this.callees[side];
    const called = [...callees.calledFrom(process)].flatMap((id) => callees.byId.get(id)?.process ?? []);
    return [process, ...called].flatMap(nodesIn);
  }

  /** A process of the file itself is compared in its own right. */
  private leadsToChange(id: string): boolean {
    const [before, after] = both(this.callees, ({ byId }) => byId.get(id));
    if (!before || !after || !(before.file ?? after.file)) return false;
    return [id, ...this.callees[1].calledFrom(after.process)].some((each) => this.isEdited(each));
  }

  private isEdited(id: string): boolean {
    return cached(this.edited, id, () => {
      const [before, after] = both(this.callees, ({ byId }) => byId.get(id));
      if (!before || !after || !(before.file ?? after.file)) return false;
      return (
        !before.file ||
        !after.file ||
        !differOnlyInLayout([before.file.document.root, after.file.document.root])
      );
    });
  }
}

function namesOf({ id, label }: FlowNode): string[] {
  return [id, label ?? id];
}
