import { isProcess } from "../../formats/bpmn/index.js";
import type { DraftStep } from "../../model/draft.js";
import type { Behaviour, Model } from "../../model/format.js";
import type { Firing, Run } from "../../net/net.js";
import type { SourceElement } from "../../xml/document.js";
import type { RecordedNet } from "./analysis/moves.js";
import { replayableProcess } from "./bpmn.js";

/** A process or net as a log sees it. */
export interface Replayable extends RecordedNet {
  /** By transition: what an event for it would name. */
  readonly steps: readonly (SourceElement | undefined)[];
  /** The work that a log is expected to record. */
  readonly tasks: readonly SourceElement[];
  /** What an engine may record though it is no step, such as a gateway. */
  readonly routing: readonly SourceElement[];
  /** What runs outside the flow of a case, as compensation does. */
  readonly outside: readonly SourceElement[];
  traceOf(run: Run): DraftStep[];
  /** The elements that a firing passes, for counting them. */
  passedBy(firing: Firing, isRecorded: boolean): SourceElement[];
}

export function replayableOf(model: Model, behaviour: Behaviour): Replayable {
  if (isProcess(model)) return replayableProcess(model.process);
  const { net, steps, tasks } = behaviour;
  const isEvent = (step: SourceElement): boolean => "kind" in step && step.kind === "event";
  return {
    net,
    steps,
    isSilent: steps.map((step) => !step || isEvent(step)),
    tasks: tasks.filter((task) => !isEvent(task)),
    routing: net.transitions.flatMap(({ source }, index) => (source && !steps[index] ? source : [])),
    outside: [],
    traceOf: (run) => behaviour.traceOf(run),
    passedBy: ({ transition }) => [steps[transition] ?? net.transitions[transition].source ?? []].flat(),
  };
}
