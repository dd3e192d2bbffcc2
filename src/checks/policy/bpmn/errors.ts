import type { FlowNode, Scope } from "../../../formats/bpmn/model.js";
import { hasEvent, isActivity, triggersOf } from "../../../formats/bpmn/structure.js";
import type { Spot, Translation } from "../../../formats/bpmn/translate/translation.js";
import { extended, withVariants } from "./refine.js";

/** Where an error comes from that the model does not throw: the activity or scope that is left by this transition. */
export function sourceOfError(
  { net, moves, spots }: Translation,
  index: number,
): FlowNode | Scope | undefined {
  const move = moves[index];
  const isError = (event: FlowNode): boolean => event.events.length === 1 && hasEvent(event, "error");
  if (move?.phase === "enter" && move.node.isEventSubProcess)
    return triggersOf(move.node).every(isError) ? move.node.parent : undefined;
  const isHandedOver = net.transitions[index].consume.some(({ place }) => spots[place].kind === "before");
  return move?.node.host && isError(move.node) && !isHandedOver ? move.node.host : undefined;
}

/** The step that runs, and so can throw, while a token lies here. */
export function throwerAt(spot: Spot, isDrawnOut: (node: FlowNode) => boolean): FlowNode | undefined {
  const node =
    spot.kind === "flow"
      ? spot.flow.target
      : spot.kind === "inside" || spot.kind === "before"
        ? spot.node
        : undefined;
  if (!node || isDrawnOut(node)) return undefined;
  const sends = (node.kind === "throw" || node.kind === "end") && hasEvent(node, "message");
  // A task with boundary events runs only once it is entered.
  return (isActivity(node) && (spot.kind === "inside" || node.boundaries.length === 0)) || sends
    ? node
    : undefined;
}

export function catchesFromScope(
  translation: Translation,
  index: number,
  isDrawnOut: (node: FlowNode) => boolean,
): boolean {
  const source = sourceOfError(translation, index);
  return source !== undefined && ("nodes" in source || isDrawnOut(source));
}

/** An error that no event throws is then caught only while a task runs that could throw it. */
export function withThrowers(translation: Translation, isDrawnOut: (node: FlowNode) => boolean): Translation {
  return withVariants(translation, (transition, index) => {
    if (!catchesFromScope(translation, index, isDrawnOut)) return [transition];
    return (transition.reset ?? [])
      .filter((place) => throwerAt(translation.spots[place], isDrawnOut))
      .map((place) => extended(transition, { consume: [{ place, weight: 1 }] }));
  });
}
