import type { Fault } from "../../analysis/explain/fault.js";
import { strongComponents } from "../../analysis/search/components.js";
import { reachable } from "../../net/graph.js";
import { memoized } from "../../util/collections.js";
import { sourcesOf, type ChainNode } from "./model.js";
import type { Trial } from "./trial.js";

/**
 * The ways to add to a set that is not good: each good set that includes it includes one of them too.
 *
 * What happens at a node depends only on what lies before it, so only a start event from there can mend a fault.
 * Unless an OR join on a loop lies there, more tokens never undo a doubled one, and an AND join that waits in vain
 * needs a start event before each of its empty inputs.
 */
export function additionsTo<Start>(
  { net, faults, nodes }: Trial,
  others: readonly Start[],
  nodeOf: (start: Start) => ChainNode,
): Start[][] {
  const looped = loopedOrJoinsOf(nodes);
  const upstreamOf = (node: ChainNode | undefined): Set<ChainNode> =>
    reachable(node ? [node] : nodes, sourcesOf);
  const startsIn = (region: ReadonlySet<ChainNode>): Start[] =>
    others.filter((each) => region.has(nodeOf(each)));
  const isSteady = (region: ReadonlySet<ChainNode>): boolean => !looped.some((join) => region.has(join));
  /** Lists from each of which a start event must be added. */
  const needsOf = (fault: Fault): Start[][] => {
    if (fault.kind === "livelock" && !fault.hasExit) return [[]];
    if (fault.kind === "overfull") {
      const region = upstreamOf(net.feeders[fault.meeting.place]);
      return [isSteady(region) ? [] : startsIn(region)];
    }
    if (fault.kind !== "deadlock" || !fault.wait) return [];
    const { transition, missing } = fault.wait;
    const region = upstreamOf(net.moves[transition]?.node);
    if (net.net.transitions[transition].gather || !isSteady(region)) return [startsIn(region)];
    return missing.map((place) => startsIn(upstreamOf(net.feeders[place])));
  };
  const needs = faults
    .filter(({ run }) => run)
    .flatMap(needsOf)
    .sort((a, b) => a.length - b.length);
  const [fewest = others] = needs;
  return fewest.length === 1 && needs.length > 0
    ? [[...new Set(needs.filter(({ length }) => length === 1).flat())]]
    : fewest.map((start) => [start]);
}

const loopedOrJoinsOf = memoized((nodes: readonly ChainNode[]): ChainNode[] => {
  const indexes = new Map(nodes.map((node, index) => [node, index]));
  const sources = nodes.map((node) => sourcesOf(node).map((source) => indexes.get(source) as number));
  const { of } = strongComponents({
    size: nodes.length,
    degree: (index) => sources[index].length,
    target: (index, nth) => sources[index][nth],
  });
  return nodes.filter(
    ({ kind }, index) =>
      kind === "or" && sources[index].length > 1 && sources[index].some((source) => of[source] === of[index]),
  );
});
