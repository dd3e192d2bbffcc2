import type { FlowNode } from "../../../formats/bpmn/model.js";
import { successorsOf } from "../../../formats/bpmn/structure.js";
import { reachable } from "../../../net/graph.js";

/** The nodes that come round again before the branches of a decision have met. */
export function loopLeftAt(decision: FlowNode): FlowNode[] {
  const meeting = meetingPointOf(decision);
  const between = reachable(successorsOf(decision), (node) => (node === meeting ? [] : successorsOf(node)));
  if (!between.has(decision)) return [];
  const before = (node: FlowNode): FlowNode[] =>
    [...node.incoming.map(({ source }) => source), ...(node.host ? [node.host] : [])].filter((other) =>
      between.has(other),
    );
  return [...reachable([decision], before)];
}

/** The immediate post-dominator: the first node of one way to an end that no other way gets round. */
function meetingPointOf(decision: FlowNode): FlowNode | undefined {
  const after = (node: FlowNode): FlowNode[] => [
    ...node.outgoing.map(({ target }) => target),
    ...node.linkTargets,
  ];
  const parents = new Map<FlowNode, FlowNode | undefined>([[decision, undefined]]);
  for (const node of parents.keys())
    for (const next of after(node)) if (!parents.has(next)) parents.set(next, node);
  const way: FlowNode[] = [];
  for (
    let node = [...parents.keys()].find((each) => after(each).length === 0);
    node;
    node = parents.get(node)
  )
    way.push(node);
  const ranks = new Map(way.reverse().map((node, rank) => [node, rank]));
  const seen = new Set<FlowNode>();
  let farthest = 0;
  for (const [rank, node] of way.entries()) {
    if (rank > 0 && farthest === rank) return node;
    for (const other of reachable(after(node), (each) =>
      ranks.has(each) || seen.has(each) ? [] : after(each),
    )) {
      seen.add(other);
      farthest = Math.max(farthest, ranks.get(other) ?? (after(other).length === 0 ? Infinity : 0));
    }
  }
  return undefined;
}
