import { catcherOf, thrownBy, type Thrown } from "../../formats/bpmn/catching.js";
import type { FlowNode, Scope } from "../../formats/bpmn/model.js";
import { nodesIn, processOf } from "../../formats/bpmn/structure.js";
import * as lookup from "../../formats/bpmn/lookup.js";
import type { Location } from "../../model/repository.js";

/** Who calls whom, among the processes of one file and those that they reach in others. */
export class Calls {
  private readonly called = new Map<FlowNode, Scope>();
  private readonly localCallers = new Map<string, FlowNode[]>();
  private readonly interrupted = new Set<FlowNode>();

  private constructor(private readonly location: Location | undefined) {}

  /** Other files are read only for a call that this file cannot answer, or an escalation that leaves it. */
  static resolve(processes: readonly Scope[], location: Location | undefined): Calls {
    const calls = new Calls(location);
    const byId = new Map<string, Scope | undefined>(
      processes.toReversed().map((process) => [process.element.id, process]),
    );
    const known = new Set(processes);
    const escalations: Thrown[] = [];
    for (const process of known) {
      const isLocal = processes.includes(process);
      for (const node of nodesIn(process)) {
        const thrown = isLocal ? thrownBy(node) : undefined;
        if (thrown?.definition.kind === "escalation" && !catcherOf(thrown, node)) escalations.push(thrown);
        const id = node.calledElement;
        if (id === undefined) continue;
        if (isLocal) calls.localCallers.set(id, [...(calls.localCallers.get(id) ?? []), node]);
        if (!byId.has(id)) byId.set(id, location && lookup.findProcess(location, id));
        const target = byId.get(id);
        if (!target) continue;
        calls.called.set(node, target);
        known.add(target);
      }
    }
    for (const thrown of escalations) {
      const callers = calls.callersOf(processOf(thrown.event.parent));
      if (callers.some((call) => catcherOf(thrown, call)?.interrupting)) calls.interrupted.add(thrown.event);
    }
    return calls;
  }

  /** The inside of a sub-process, or the process that a call activity calls. */
  bodyOf(activity: FlowNode): Scope | undefined {
    return activity.body ?? this.called.get(activity);
  }

  callersOf({ element: { id } }: Scope): FlowNode[] {
    return [
      ...(this.localCallers.get(id) ?? []),
      ...(this.location ? lookup.findCallers(this.location, id) : []),
    ];
  }

  /** Whether a caller catches this escalation with an interrupting event. */
  isInterruptedByCaller({ event }: Thrown): boolean {
    return this.interrupted.has(event);
  }
}
