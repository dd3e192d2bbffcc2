import { Heap } from "./heap.js";

interface Edge {
  readonly from: number;
  readonly to: number;
}

/**
 * Which of two equally near nodes is searched first, and so which of two equally short paths is found.
 * "first found" is breadth-first order among them.
 */
export type Ties = "first found" | "any";

interface Reached {
  readonly node: number;
  readonly distance: number;
}

/** Dijkstra's search from one node. No cost may be negative, and an edge that costs Infinity is not taken. */
export class ShortestPaths<E extends Edge> {
  private readonly arrivals = new Map<number, E>();

  constructor(
    private readonly start: number,
    private readonly edgesFrom: (node: number) => Iterable<E>,
    private readonly costOf: (edge: E) => number,
    private readonly ties: Ties,
  ) {}

  /** The reachable nodes, the nearest first. The search goes only as far as the caller reads. */
  *nodes(): Generator<Reached> {
    const distances = new Map([[this.start, 0]]);
    const queue = new Heap<Reached & { readonly order: number }>(
      (a, b) =>
        a.distance < b.distance ||
        (a.distance === b.distance && this.ties === "first found" && a.order < b.order),
    );
    let order = 0;
    queue.push({ node: this.start, distance: 0, order });
    for (const { node, distance } of queue.drain()) {
      // A node is queued again for each shorter path to it.
      if (distance !== distances.get(node)) continue;
      yield { node, distance };
      for (const edge of this.edgesFrom(node)) {
        const total = distance + this.costOf(edge);
        if (total >= (distances.get(edge.to) ?? Infinity)) continue;
        distances.set(edge.to, total);
        this.arrivals.set(edge.to, edge);
        queue.push({ node: edge.to, distance: total, order: ++order });
      }
    }
  }

  /** A shortest path to a node that `nodes` has given. */
  pathTo(node: number): E[] {
    return pathInTree(this.arrivals, node);
  }
}

/** The path from the root of a tree, which is given as the edge into each other node. */
export function pathInTree<E extends Edge>(arrivals: ReadonlyMap<number, E>, node: number): E[] {
  const path: E[] = [];
  for (let edge = arrivals.get(node); edge; edge = arrivals.get(edge.from)) path.push(edge);
  return path.reverse();
}
