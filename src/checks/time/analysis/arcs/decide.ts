import type { TimedArcNet } from "../../../../net/timed-arc-net.js";
import type { Budget } from "../../../../analysis/budget.js";
import { ROUND_GROWTH } from "../../../../analysis/search/graph-faults.js";
import { PumpDetector } from "../../../../analysis/search/pump.js";
import { StateSpace, type Edge } from "../../../../analysis/search/state-space.js";
import { shortestPath, stepsTaken, stuckComponents } from "../../../../analysis/search/witness.js";
import { quickestPath, slowestPath, type Lasso, type TimedPath } from "../elapsed.js";
import { AgeGraph, countOn, delayOf, type AgedTokens } from "./age-graph.js";
import { blockageOf, type Blockage } from "./blockage.js";

/** Each fault is blamed on a `place`, and `path` leads to it. */
export type TimedFault = { readonly place: number; readonly path: readonly Edge[] } & (
  | { readonly kind: "deadlock"; readonly blockage: Blockage }
  /** `lost`: the last firing takes the last token, from `place`, and puts out none. */
  | { readonly kind: "lost" }
  | { readonly kind: "leftover" }
  | { readonly kind: "livelock" | "unbounded"; readonly loop: readonly Edge[] }
);

export type TimedOutcome = { readonly states: number } & (
  | {
      readonly verdict: "sound";
      readonly shortest: TimedPath;
      /** The net is strongly sound unless this is a loop. */
      readonly longest: TimedPath | Lasso;
      readonly live: ReadonlySet<number>;
    }
  | { readonly verdict: "unsound"; readonly faults: readonly TimedFault[] }
  | { readonly verdict: "unknown"; readonly reason: "budget" | "token bound" }
);

/**
 * The states searched before the first look for faults: a small net needs one round, and a large one can
 * stop early.
 */
const FIRST_ROUND_STATES = 20_000;
/**
 * One fault recurs with many token ages, so only the nearest bottom components are read. The verdict needs
 * just one.
 */
const MAX_COMPONENTS_READ = 1000;

/** Soundness and strong soundness in integer time, after Mateo, Srba and Sørensen. */
export function decideTimed(net: TimedArcNet, budget: Budget): TimedOutcome {
  const graph = new AgeGraph(net, budget);
  const space = new StateSpace(graph);
  // A sound monotonic net is bounded (theorem 3.6), and covering an earlier marking shows that it is not.
  const pumps = graph.isMonotonic ? new PumpDetector(space) : undefined;
  let pump: TimedFault | undefined;
  let leftover: TimedFault | undefined;
  // Unlike in `GraphFaults`, the test for covering draws on the whole budget, so it does not shorten a round.
  const visit = (index: number, state: readonly number[]): boolean => {
    const earlier = pumps?.visit(index, state, budget);
    if (graph.marksEnd(state) && !graph.isFinal(state)) leftover ??= leftoverAt(graph, space, index);
    else if (earlier !== undefined) pump = pumpBetween(graph, space, earlier, index);
    return !pump;
  };
  for (let round = FIRST_ROUND_STATES; ; round *= ROUND_GROWTH) {
    const share = budget.share(round);
    space.explore(share, visit);
    const states = space.size;
    const faults = pump ? [pump] : independentFaults(graph, space, leftover);
    if (faults.length > 0) return { verdict: "unsound", faults, states };
    if (space.complete) {
      const shortest = quickestPath(space, delayOf) as TimedPath;
      const longest = slowestPath(space, delayOf) as TimedPath | Lasso;
      return { verdict: "sound", shortest, longest, live: stepsTaken(space), states };
    }
    if (budget.exhausted || space.exhausted || !share.exhausted)
      return {
        verdict: "unknown",
        reason: space.exhausted && !budget.exhausted ? "token bound" : "budget",
        states,
      };
  }
}

function tokensAt(graph: AgeGraph, space: StateSpace, index: number): AgedTokens[] {
  return graph.tokensOf(space.state(index));
}

function leftoverAt(graph: AgeGraph, space: StateSpace, index: number): TimedFault {
  const { end } = graph.net;
  const place = tokensAt(graph, space, index).find((token) => token.place !== end)?.place ?? end;
  return { kind: "leftover", place, path: space.pathTo(index) };
}

function pumpBetween(graph: AgeGraph, space: StateSpace, earlier: number, later: number): TimedFault {
  const [before, after] = [tokensAt(graph, space, earlier), tokensAt(graph, space, later)];
  const { place } = after.find(
    (token) => countOn(after, token.place) > countOn(before, token.place),
  ) as AgedTokens;
  const path = space.pathTo(earlier);
  return { kind: "unbounded", place, path, loop: space.pathTo(later).slice(path.length) };
}

/**
 * The nearest faults. A bottom component that holds a token on a place that was blamed already may have
 * the same cause.
 */
function independentFaults(
  graph: AgeGraph,
  space: StateSpace,
  leftover: TimedFault | undefined,
): TimedFault[] {
  const faults = leftover ? [leftover] : [];
  for (const { kind, states } of stuckComponents(space).slice(0, MAX_COMPONENTS_READ)) {
    const [first] = states;
    const tokens = tokensAt(graph, space, first);
    if (faults.some(({ place }) => countOn(tokens, place) > 0)) continue;
    const path = space.pathTo(first);
    if (tokens.length === 0) {
      faults.push({ kind: "lost", place: tokensAt(graph, space, space.parent(first))[0].place, path });
    } else if (kind === "deadlock") {
      const blockage = blockageOf(graph, tokens);
      faults.push({ kind, place: blockage.place, path, blockage });
    } else {
      const loop = loopThrough(space, first, states);
      const fired = loop.find(({ step }) => step >= 0) as Edge;
      faults.push({ kind, place: graph.net.transitions[fired.step].consume[0].place, path, loop });
    }
  }
  return faults;
}

/** A short way round a livelock that does more than wait. */
function loopThrough(space: StateSpace, first: number, states: readonly number[]): Edge[] {
  const from = states.find((state) => space.step(state, 0) >= 0) as number;
  const firing = { from, step: space.step(from, 0), to: space.target(from, 0) };
  const between = (start: number, goal: number): Edge[] =>
    start === goal ? [] : (shortestPath(space, start, (state) => state === goal) ?? []);
  return [...between(first, from), firing, ...between(firing.to, first)];
}
