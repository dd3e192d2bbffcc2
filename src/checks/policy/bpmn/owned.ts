import type { FlowNode } from "../../../formats/bpmn/model.js";
import { isActivity } from "../../../formats/bpmn/structure.js";
import type { Translation } from "../../../formats/bpmn/translate/translation.js";
import { reachable } from "../../../net/graph.js";
import { outputsOf } from "../../../net/net.js";
import type { SourceElement } from "../../../xml/document.js";

/** A gateway at which someone decides, since no condition does. */
export function isFreeGateway({ kind, outgoing }: FlowNode): boolean {
  return (kind === "exclusive" || kind === "inclusive") && outgoing.every(({ condition }) => !condition);
}

/**
 * The transitions of these nodes, and the branches of free gateways that lead to nothing but their tasks: to take
 * such a branch is to take up the task. So is a branch of an event-based gateway to one of them. An error or an interruption is never a node's own choice.
 */
export function transitionsOwnedBy(
  { net, moves, spots }: Translation,
  nodes: ReadonlySet<SourceElement>,
): Set<number> {
  const leadsToOwnTasks = (first: FlowNode): boolean =>
    [
      ...reachable([first], (node) => (isFreeGateway(node) ? node.outgoing.map(({ target }) => target) : [])),
    ].every((node) => isFreeGateway(node) || (isActivity(node) && nodes.has(node)));
  const isOwn = (index: number): boolean => {
    const move = moves[index];
    if (move?.phase !== "enter" && move?.phase !== "complete") return false;
    if (nodes.has(move.node)) return true;
    const isRace = move.node.kind === "eventBased";
    if (move.phase === "enter" || !(isRace || isFreeGateway(move.node)) || move.node.outgoing.length < 2)
      return false;
    const targets = outputsOf(net.transitions[index]).flatMap((place) => {
      const spot = spots[place];
      return spot.kind === "flow" ? spot.flow.target : spot.kind === "waiting" ? spot.node : [];
    });
    return (
      targets.length > 0 && targets.every((target) => (isRace ? nodes.has(target) : leadsToOwnTasks(target)))
    );
  };
  return new Set([...moves.keys()].filter(isOwn));
}
