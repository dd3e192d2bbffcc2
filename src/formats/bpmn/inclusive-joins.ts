// Where an engine's inclusive join differs from the standard's.
import { reachable } from "../../net/graph.js";
import { memoized } from "../../util/collections.js";
import { dominatorsOf } from "./dominators.js";
import type { FlowNode } from "./model.js";
import type { Profile } from "./profiles.js";
import { hasEvent, isCompensation, successorsOf } from "./structure.js";

/** The nodes at which a token makes the join wait. */
export function feedersOf(join: FlowNode, profile: Profile): ReadonlySet<FlowNode> {
  const dominators = dominatorsOf(join.parent);
  if (profile.inclusiveJoinSeesBoundaries) return dominators.blockBefore(join).nodes;
  const feeders = reachable([join], (node) => (node.host ? [] : dominators.predecessorsOf(node)));
  feeders.delete(join);
  return feeders;
}

/** False if the engine fires the join exactly when the standard does, as long as no flow holds two tokens. */
export function departsFromStandard(join: FlowNode, profile: Profile): boolean {
  if (profile.inclusiveJoinWakes && profile.inclusiveJoinSeesBoundaries) return false;
  if (!profile.inclusiveJoinWakes && !closesBlock(join)) return true;
  if (profile.inclusiveJoinSeesBoundaries) return false;
  const dominators = dominatorsOf(join.parent);
  const { nodes } = dominators.blockBefore(join);
  const feeders = reachable([join], (node) =>
    node.host ? [] : dominators.predecessorsOf(node).filter((other) => nodes.has(other)),
  );
  feeders.delete(join);
  return feeders.size < nodes.size || hasTokenAlongside(join);
}

/** Whether no token between a join and its split can turn away. */
const closesBlock = memoized((join: FlowNode): boolean => {
  const { entry, nodes } = dominatorsOf(join.parent).blockBefore(join);
  const stays = (next: FlowNode): boolean =>
    next === join ||
    (nodes.has(next) && next !== entry) ||
    hasEvent(next, "terminate") ||
    (next.kind === "boundary" && (!next.interrupting || isCompensation(next)));
  return [...nodes].every((node) => node === entry || successorsOf(node).every(stays));
});

/** Whether a token on a branch beside the join's block could come to the join, as by way of a loop. */
function hasTokenAlongside(join: FlowNode): boolean {
  const dominators = dominatorsOf(join.parent);
  const earlier = reachable(dominators.predecessorsOf(join), (node) => dominators.predecessorsOf(node));
  const settled = new Set<FlowNode>();
  for (const other of [join, ...earlier]) {
    if (other.incoming.length < 2 || (other.kind !== "parallel" && other.kind !== "inclusive")) continue;
    const { nodes } = dominators.blockBefore(other);
    if (!nodes.has(join)) for (const node of nodes) settled.add(node);
  }
  const forks = ({ kind, outgoing }: FlowNode): boolean =>
    kind !== "exclusive" &&
    kind !== "eventBased" &&
    outgoing.filter(({ target }) => earlier.has(target)).length > 1;
  return [...earlier].some((node) => !settled.has(node) && forks(node));
}
