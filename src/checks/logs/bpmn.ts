import { isTask } from "../../formats/bpmn/behaviour.js";
import type { FlowNode, Scope } from "../../formats/bpmn/model.js";
import { stepsOfProcess } from "../../formats/bpmn/steps.js";
import {
  hasEvent,
  isActivity,
  isCompensation,
  isGateway,
  nodesIn,
  scopesIn,
} from "../../formats/bpmn/structure.js";
import { bpmnTrace } from "../../formats/bpmn/trace.js";
import type { Translation } from "../../formats/bpmn/translate/translation.js";
import type { Net, Transition } from "../../net/net.js";
import { childNamed, flagOf } from "../../xml/elements.js";
import type { Replayable } from "./replayable.js";

/** A log must record each task. It may record or leave out any event. */
export function replayableProcess(process: Scope): Replayable {
  const translation = stepsOfProcess(process, { hasInsidePlace: hasInstances, allowsSecondTokens: true });
  const net = withInstances(translation);
  const { moves, spots } = translation;
  const steps = net.transitions.map((_, index) => {
    const node = translation.steps.at(index);
    return node && !isRouting(node) ? node : undefined;
  });
  const nodes = nodesIn(process);
  const outside = new Set(
    nodes.filter(isCompensation).flatMap((node) => [node, ...(node.body ? nodesIn(node.body) : [])]),
  );
  return {
    net,
    steps,
    isSilent: steps.map((node) => !node || !isTask(node) || mayNotRun(node)),
    tasks: nodes.filter((node) => isTask(node) && !outside.has(node)),
    routing: [...nodes.filter(isRouting), ...scopesIn(process).flatMap(({ flows }) => flows)],
    outside: [...outside],
    traceOf: (run) => bpmnTrace({ net, moves, spots }, run),
    passedBy({ transition, chosen = [] }, isRecorded) {
      const move = moves.at(transition);
      const hasRun = move?.phase === "complete" && (isRecorded || !isTask(move.node));
      const places = [...net.transitions[transition].produce.map(({ place }) => place), ...chosen];
      const flows = places
        .map((place) => spots[place])
        .flatMap((spot) => (spot.kind === "flow" ? spot.flow : []));
      return hasRun ? [move.node, ...flows] : flows;
    },
  };
}

function isRouting(node: FlowNode): boolean {
  return isGateway(node) || hasEvent(node, "link") || (isActivity(node) && !isTask(node));
}

/** Its collection may be empty, or its condition false from the start. */
function mayNotRun({ repeats, xml }: FlowNode): boolean {
  if (repeats === "loop")
    return flagOf(childNamed(xml, "standardLoopCharacteristics")?.attributes.testBefore) === true;
  const count =
    childNamed(childNamed(xml, "multiInstanceLoopCharacteristics"), "loopCardinality")?.text ?? "";
  return repeats !== undefined && !/^[\s$#{=]*[1-9]\d*[\s}]*$/.test(count);
}

/** A sub-process that can run no times, or several times at once. */
function hasInstances(node: FlowNode): boolean {
  return node.body !== undefined && !isTask(node) && (node.repeats === "parallel" || mayNotRun(node));
}

/**
 * The proofs take one instance of a sub-process at a time. In a log their events mix, so here the instances share
 * their places. The added transitions come last and have no move.
 */
function withInstances({ net, moves, spots }: Translation): Net {
  const added = new Map<FlowNode, Transition[]>();
  const transitions = net.transitions.map((transition, index): Transition => {
    const move = moves[index];
    if (move?.phase !== "enter" || !move.node.body) return transition;
    const { node } = move;
    const inside = transition.produce.find(({ place }) => {
      const spot = spots[place];
      return spot.kind === "inside" && spot.node === node;
    });
    const ready = transition.produce.find(({ place }) => {
      const spot = spots[place];
      return spot.kind === "scope" && spot.state === "ready" && spot.scope === node.body;
    });
    if (inside && ready && hasInstances(node))
      added.set(node, [
        ...(node.repeats === "parallel" ? [{ consume: [inside], produce: [inside, ready] }] : []),
        ...(mayNotRun(node) ? [{ consume: [ready], produce: [] }] : []),
      ]);
    return { ...transition, inhibit: transition.inhibit?.filter(({ place }) => place !== inside?.place) };
  });
  return { ...net, transitions: transitions.concat([...added.values()].flat()) };
}
