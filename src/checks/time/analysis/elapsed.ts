import { edgesFrom, pathsFrom } from "../../../analysis/project/cheapest.js";
import { strongComponents } from "../../../analysis/search/components.js";
import type { Edge, StateSpace } from "../../../analysis/search/state-space.js";
import { shortestPath } from "../../../analysis/search/witness.js";
import { pathInTree } from "../../../util/shortest-paths.js";

/** The time that a move of a timed state graph takes, by its label. */
type TimeOf = (step: number) => number;

export interface TimedPath {
  readonly time: number;
  readonly path: readonly Edge[];
}

/** After `path`, `loop` can repeat forever and takes time. */
export interface Lasso {
  readonly path: readonly Edge[];
  readonly loop: readonly Edge[];
}

/**
 * The quickest path to a final state. It is "never" when there is none, and "unknown" when a
 * state that was not searched could lead to a quicker one.
 */
export function quickestPath(space: StateSpace, timeOf: TimeOf): TimedPath | "never" | "unknown" {
  const paths = pathsFrom(space, 0, ({ step }) => timeOf(step), "any");
  let firstOpen = Infinity;
  for (const { node, distance: time } of paths.nodes()) {
    if (time > firstOpen) break;
    if (space.isFinal(node)) return { time, path: paths.pathTo(node) };
    if (space.isOpen(node)) firstOpen = time;
  }
  return firstOpen < Infinity ? "unknown" : "never";
}

/**
 * The slowest path to a final state among the states searched, or a loop that takes time. No loop may
 * take less than none. Without a loop that takes time, all paths between two states of a component take
 * equally long, so one tree through each component gives the longest path.
 */
export function slowestPath(space: StateSpace, timeOf: TimeOf): TimedPath | Lasso | undefined {
  const { count, of } = strongComponents(space);
  const times = new Float64Array(space.size).fill(-Infinity);
  const members = Array.from({ length: count }, (): number[] => []);
  of.forEach((component, state) => members[component].push(state));
  const arrivals = new Map<number, Edge>();
  times[0] = 0;
  let slowest: number | undefined;
  for (const states of members.reverse()) {
    const inside = spanningTree(space, states[0], of, timeOf);
    if ("loop" in inside) return inside;
    // The best entry is the state whose time, less its offset from the root, is greatest.
    const rootTime = (state: number): number => times[state] - (inside.offsets.get(state) as number);
    const entry = states.reduce((best, state) => (rootTime(state) > rootTime(best) ? state : best));
    const tree = entry === states[0] ? inside : (spanningTree(space, entry, of, timeOf) as Tree);
    for (const [state, offset] of tree.offsets) {
      times[state] = times[entry] + offset;
      if (state !== entry) arrivals.set(state, tree.arrivals.get(state) as Edge);
      if (space.isFinal(state) && (slowest === undefined || times[state] > times[slowest])) slowest = state;
      for (const edge of edgesFrom(space, state)) {
        const arrival = times[state] + timeOf(edge.step);
        if (of[edge.to] === of[state] || arrival <= times[edge.to]) continue;
        times[edge.to] = arrival;
        arrivals.set(edge.to, edge);
      }
    }
  }
  return slowest === undefined ? undefined : { time: times[slowest], path: pathInTree(arrivals, slowest) };
}

interface Tree {
  /** The time from the root to each state of its component. */
  readonly offsets: Map<number, number>;
  readonly arrivals: Map<number, Edge>;
}

function spanningTree(space: StateSpace, root: number, of: Int32Array, timeOf: TimeOf): Tree | Lasso {
  const tree: Tree = { offsets: new Map([[root, 0]]), arrivals: new Map() };
  const isInside = ({ to }: Edge): boolean => of[to] === of[root];
  const fromRoot = (state: number): Edge[] => pathInTree(tree.arrivals, state);
  for (const [from, offset] of tree.offsets) {
    for (const edge of edgesFrom(space, from).filter(isInside)) {
      const known = tree.offsets.get(edge.to);
      const arrival = offset + timeOf(edge.step);
      if (known === undefined) {
        tree.offsets.set(edge.to, arrival);
        tree.arrivals.set(edge.to, edge);
      } else if (known !== arrival) {
        // Two paths to one state differ, so the slower one closes a loop that takes time.
        const there = arrival > known ? [...fromRoot(from), edge] : fromRoot(edge.to);
        const back =
          edge.to === root ? [] : (shortestPath(space, edge.to, (state) => state === root, isInside) ?? []);
        return { path: space.pathTo(root), loop: [...there, ...back] };
      }
    }
  }
  return tree;
}
