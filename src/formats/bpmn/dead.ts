import { firstOfRegions, reachable } from "../../net/graph.js";
import type { FlowNode, Scope } from "./model.js";
import { isAdHoc, isCompensation, startsOf, successorsOf } from "./structure.js";

/** The nodes that a path from the start of the scope reaches. */
export function reachedNodesOf(scope: Scope): Set<FlowNode> {
  return reachable(startsOf(scope).flat(), successorsOf);
}

/**
 * The first node of each region that should run and does not. `escalates` tells the nodes that may leave
 * by an escalation, a signal or a terminate event.
 */
export function deadRegionsIn(
  scope: Scope,
  live: ReadonlySet<FlowNode>,
  escalates: (node: FlowNode) => boolean,
): FlowNode[] {
  const dead = scope.nodes.filter((node) => !live.has(node));
  if (dead.length === 0 || isAdHoc(scope)) return [];
  // These start without a flow. And a node that escalates is drawn with a flow after it all the same.
  const excused = scope.nodes.filter(
    (node) =>
      node.isEventSubProcess ||
      isCompensation(node) ||
      (node.kind !== "end" && live.has(node) && escalates(node)),
  );
  return firstOfRegions(dead, successorsOf, excused);
}
