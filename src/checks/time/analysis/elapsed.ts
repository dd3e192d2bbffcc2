import { strongComponents } from "../../../analysis/search/components.js";
import type { Edge, StateSpace } from "../../../analysis/search/state-space.js";
import { shortestPath } from "../../../analysis/search/witness.js";
import { Agenda } from "./agenda.js";

/** The time that a move of a timed state graph takes, by its label. */
type TimeOf = (step: number) => number;

export interface TimedPath {
  readonly time: number;
  readonly path: readonly Edge[];
}

/** After `path`, `loop` can repeat forever and takes time. */
export interface EndlessPath {
  readonly path: readonly Edge[];
  readonly loop: readonly Edge[];
}

/**
 * The quickest path to a final state (Dijkstra). It is "never" when there is none, and "unknown" when a
 * state that was not searched could lead to a quicker one.
 */
export function quickestPath(space: StateSpace, timeOf: TimeOf): TimedPath | "never" | "unknown" {
  const times = new Float64Array(space.size).fill(Infinity);
  const arrivals: (Edge | undefined)[] = [];
  const agenda = new Agenda<number>();
  let firstOpen = Infinity;
  agenda.add((times[0] = 0), 0);
  for (const [time, from] of agenda) {
    if (time > times[from]) continue;
    if (time > firstOpen) break;
    if (space.isFinal(from)) return { time, path: pathTo(from, arrivals) };
    if (space.isOpen(from)) firstOpen = time;
    for (const edge of edgesFrom(space, from)) {
      const arrival = time + timeOf(edge.step);
      if (arrival >= times[edge.to]) continue;
      arrivals[edge.to] = edge;
      agenda.add((times[edge.to] = arrival), edge.to);
    }
  }
  return firstOpen < Infinity ? "unknown" : "never";
}

/**
 * The slowest path to a final state among the states searched, or a loop that takes time. No loop may
 * take less than none. Without a loop that takes time, all paths between two states of a component take
 * equally long, so one tree through each component gives the longest path.
 */
export function slowestPath(space: StateSpace, timeOf: TimeOf): TimedPath | EndlessPath | undefined {
  const { count, of } = strongComponents(space);
  const times = new Float64Array(space.size).fill(-Infinity);
  const members = Array.from({ length: count }, (): number[] => []);
  of.forEach((component, state) => members[component].push(state));
  const arrivals: (Edge | undefined)[] = [];
  times[0] = 0;
  let slowest: number | undefined;
  for (const states of members.reverse()) {
    const inside = spanningTree(space, states[0], of, timeOf);
    if ("loop" in inside) return inside;
    const lead = (state: number): number => times[state] - (inside.offsets.get(state) as number);
    const entry = states.reduce((best, state) => (lead(state) > lead(best) ? state : best));
    const tree = entry === states[0] ? inside : (spanningTree(space, entry, of, timeOf) as Tree);
    for (const [state, offset] of tree.offsets) {
      times[state] = times[entry] + offset;
      if (state !== entry) arrivals[state] = tree.arrivals.get(state);
      if (space.isFinal(state) && (slowest === undefined || times[state] > times[slowest])) slowest = state;
      for (const edge of edgesFrom(space, state)) {
        const arrival = times[state] + timeOf(edge.step);
        if (of[edge.to] === of[state] || arrival <= times[edge.to]) continue;
        times[edge.to] = arrival;
        arrivals[edge.to] = edge;
      }
    }
  }
  return slowest === undefined ? undefined : { time: times[slowest], path: pathTo(slowest, arrivals) };
}

interface Tree {
  /** The time from the root to each state of its component. */
  readonly offsets: Map<number, number>;
  readonly arrivals: Map<number, Edge>;
}

function spanningTree(space: StateSpace, root: number, of: Int32Array, timeOf: TimeOf): Tree | EndlessPath {
  const tree: Tree = { offsets: new Map([[root, 0]]), arrivals: new Map() };
  const isInside = ({ to }: Edge): boolean => of[to] === of[root];
  const fromRoot = (state: number): Edge[] => pathTo(state, { at: (index) => tree.arrivals.get(index) });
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

function edgesFrom(space: StateSpace, from: number): Edge[] {
  const edges: Edge[] = [];
  for (let nth = 0; nth < space.degree(from); nth++)
    edges.push({ from, step: space.step(from, nth), to: space.target(from, nth) });
  return edges;
}

function pathTo(state: number, arrivals: { at(state: number): Edge | undefined }): Edge[] {
  const path: Edge[] = [];
  for (let edge = arrivals.at(state); edge; edge = arrivals.at(edge.from)) path.push(edge);
  return path.reverse();
}
