import type { Fault } from "../../analysis/explain/fault.js";
import type { FlowNode } from "../../formats/bpmn/model.js";
import { bpmnTrace } from "../../formats/bpmn/trace.js";
import type { Translation } from "../../formats/bpmn/translate/translation.js";
import { covers } from "../../net/marking.js";
import type { Firing, Net, Run } from "../../net/net.js";
import { netTrace, placeOf, transitionOf } from "../../formats/pnml/trace.js";
import type { SourceElement } from "../../xml/document.js";
import { DEADLOCK, deadEnd, netDeadlock, processDeadlock } from "./rules/deadlock.js";
import { quote, type Draft, type DraftStep } from "../../model/draft.js";
import { endReachedTwice, tokenLeftOver } from "./rules/improper-completion.js";
import { LACK_OF_SYNCHRONIZATION, lackOfSynchronization } from "./rules/lack-of-synchronization.js";
import { livelock } from "./rules/livelock.js";
import { unbounded } from "./rules/unbounded.js";

/** The finding for a fault in one scope of a process, with its run from the start of that scope. */
export function processFault(translation: Translation, fault: Fault, scope: SourceElement): Draft {
  const nodeOf = ({ transition }: Firing): FlowNode | [] => translation.moves[transition]?.node ?? [];
  let draft: Draft;
  if (fault.kind === "overfull") draft = lackOfSynchronization(translation, fault.meeting);
  else if (fault.kind === "deadlock")
    draft = fault.wait ? processDeadlock(translation, fault.wait, fault.marking) : unexplained(scope);
  else {
    const loop = fault.loop.flatMap(nodeOf);
    const inLoop = new Set(loop);
    const head = [...(fault.run ?? []).flatMap(nodeOf), ...loop].find((node) => inLoop.has(node));
    draft = livelock(head ?? scope, loop, fault.kind === "livelock" && fault.hasExit);
  }
  return withRun(draft, fault, (run, telling) => bpmnTrace(translation, run, telling));
}

/** The finding for a fault of a net read from PNML. */
export function netFault(net: Net, fault: Fault, model: SourceElement): Draft {
  return withRun(wordNetFault(net, fault, model), fault, (run, telling) => netTrace(net, run, telling));
}

/** A fault that is proved, with no run to show for it. */
export function unexplained(at: SourceElement): Draft {
  return {
    rule: DEADLOCK,
    at,
    summary: `Some case of ${quote(at)} cannot finish properly.`,
    why: "Its splits and joins do not match. That is proved, but finding the run takes more than the budget.",
    fix: "Raise --max-states or `limits.states` to see it.",
  };
}

function wordNetFault(net: Net, fault: Fault, model: SourceElement): Draft {
  const transition = (index: number): SourceElement =>
    index < net.transitions.length ? transitionOf(net, index) : model;
  if (fault.kind === "overfull") return unexplained(model);
  if (fault.kind !== "deadlock") {
    const loop = fault.loop.map((firing) => transition(firing.transition));
    if (fault.kind === "livelock") return livelock(transition(fault.head), loop, fault.hasExit);
    return unbounded(transition(fault.source), placeOf(net, fault.place), loop);
  }
  const { place, wait, meeting, marking } = fault;
  if (place === undefined) return deadEnd(transition(fault.run?.at(-1)?.transition ?? Infinity), false);
  if (meeting) return endReachedTwice(net, place, meeting);
  const hasEnded = net.end.kind === "markings" && net.end.markings.some((final) => covers(marking, final));
  if (hasEnded) return tokenLeftOver(net, place, wait);
  return wait ? netDeadlock(net, wait) : deadEnd(placeOf(net, place), true);
}

/** A loop is shown once, after the run that leads into it. */
function withRun(
  draft: Draft,
  fault: Fault,
  trace: (run: Run, telling: ReadonlySet<Firing>) => DraftStep[],
): Draft {
  if (!fault.run) {
    const reason = fault.isRunLeftOut
      ? "the model has too many faults to show one for each"
      : "another fault stops every case before it gets here";
    return { ...draft, why: `${draft.why ?? ""} No run is shown, since ${reason}.`.trim() };
  }
  const loop = "loop" in fault ? fault.loop : [];
  const steps = trace([...fault.run, ...loop], new Set([...fault.telling, ...loop]));
  // The run in words must show what the message speaks of, even a gateway without a label.
  const cause = loop.length === 0 ? draft.related?.[0]?.at : undefined;
  const named = [
    steps.findLast(({ at }) => at === cause),
    draft.rule === LACK_OF_SYNCHRONIZATION ? steps.findLast(({ at }) => at === draft.at) : undefined,
  ];
  return { ...draft, trace: steps.map((step) => (named.includes(step) ? { ...step, quiet: false } : step)) };
}
