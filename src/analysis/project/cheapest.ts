import { ShortestPaths, type Ties } from "../../util/shortest-paths.js";
import type { Edge, StateSpace } from "../search/state-space.js";

export interface PathQuery {
  readonly from: number;
  /** What a move costs on the way; undefined if it may not be taken. */
  cost(edge: Edge): number | undefined;
  /** What a move costs as the last one; undefined if it does not reach the goal. */
  lastCost(edge: Edge): number | undefined;
}

/** The cheapest path of at least one move, for moves that each stand for several firings. */
export function cheapestPath(space: StateSpace, query: PathQuery): Edge[] | undefined {
  const paths = pathsFrom(space, query.from, (edge) => query.cost(edge) ?? Infinity, "first found");
  let last: Edge | undefined;
  let least = Infinity;
  for (const { node, distance } of paths.nodes()) {
    if (distance >= least) break;
    for (const edge of edgesFrom(space, node)) {
      const total = distance + (query.lastCost(edge) ?? Infinity);
      if (total < least) [last, least] = [edge, total];
    }
  }
  return last && [...paths.pathTo(last.from), last];
}

/** The shortest paths from one state, among the states searched. */
export function pathsFrom(
  space: StateSpace,
  start: number,
  costOf: (edge: Edge) => number,
  ties: Ties,
): ShortestPaths<Edge> {
  return new ShortestPaths(start, (from) => edgesFrom(space, from), costOf, ties);
}

export function edgesFrom(space: StateSpace, from: number): Edge[] {
  const edges: Edge[] = [];
  for (let nth = 0; nth < space.degree(from); nth++)
    edges.push({ from, step: space.step(from, nth), to: space.target(from, nth) });
  return edges;
}
