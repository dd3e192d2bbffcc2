import type { Budget } from "../../../../analysis/budget.js";
import { GraphFaults } from "../../../../analysis/search/graph-faults.js";
import type { State } from "../../../../analysis/search/state-graph.js";
import type { StateSpace } from "../../../../analysis/search/state-space.js";
import { stepsTaken } from "../../../../analysis/search/witness.js";
import type { Variable } from "../../../../expr/guard.js";
import { sameMarking } from "../../../../net/marking.js";
import { isPlain } from "../../../../net/net.js";
import { TokenGame } from "../../../../net/token-game.js";
import type { DataSoundness } from "../check.js";
import type { DataNet } from "../data-net.js";
import { trappedValues } from "./backward.js";
import { ConstraintGraph } from "./constraint-graph.js";
import { attempt, type Region } from "./polyhedron.js";
import { LinearSystem } from "./system.js";
import { Witnesses } from "./witnesses.js";

/** Each round widens later and may spend more. The last one is exact throughout. */
const ROUNDS = [
  { widensAfter: 8, share: 1 / 16 },
  { widensAfter: 128, share: 3 / 16 },
  { widensAfter: Infinity, share: 10 / 16 },
];
/** Of a round, the part for the search; the rest is for the backward pass. */
const FORWARD_SHARE = 1 / 2;

export type LinearSoundness = Omit<DataSoundness, "obstacle" | "method"> & {
  /** An integer that is tied to a real stood in the way. */
  readonly isMixed: boolean;
};

/** Data-aware soundness with the `linear` variables decided by elimination. */
export function checkLinearSoundness(
  dataNet: DataNet,
  linear: readonly Variable[],
  budget: Budget,
): LinearSoundness | undefined {
  const system = attempt(() => new LinearSystem(dataNet, linear, budget, { partialOrder: true }));
  if (!system) return undefined;
  let best: LinearSoundness | undefined;
  for (const { widensAfter, share } of ROUNDS) {
    const result = new Round(system, widensAfter, budget.fraction(share)).judge();
    best = result.verdict === "unknown" && best && best.dead.length > result.dead.length ? best : result;
    if (result.verdict !== "unknown" || result.isMixed) break;
  }
  return best;
}

/** One search forwards for the reachable values, and one backwards for those that can finish. */
class Round {
  private readonly graph: ConstraintGraph;
  private readonly found: GraphFaults;
  private readonly space: StateSpace;
  /** By state: whether all its values can be reached, which widening on the way to it puts in doubt. */
  private readonly isExact: boolean[] = [];
  private isMixed = false;

  constructor(
    private readonly system: LinearSystem,
    widensAfter: number,
    private readonly budget: Budget,
  ) {
    const graph = (this.graph = new ConstraintGraph(system, { subsumes: true, widensAfter }));
    // Steps that lead from a set of values to the same set can follow any number of times.
    const sameData = (a: State, b: State): boolean => sameMarking(graph.dataOf(a), graph.dataOf(b));
    this.found = new GraphFaults(graph, {
      markingOf: (state) => graph.markingOf(state),
      repeats: system.dataNet.net.transitions.every(isPlain) ? sameData : undefined,
    });
    this.space = this.found.space;
  }

  judge(): LinearSoundness {
    const { system, graph, space, found, isExact } = this;
    found.explore((system.regions.budget = this.budget.fraction(FORWARD_SHARE)));
    system.regions.budget = this.budget;
    const indexes = Array.from({ length: space.size }, (_, index) => index);
    for (const index of indexes)
      isExact[index] = index === 0 || (isExact[space.parent(index)] && !graph.isWidened(space.state(index)));
    const exact = indexes.filter((index) => isExact[index]);

    const stuck = new Map<number, Region>();
    const trapped = this.attempt(() => {
      for (const index of indexes) {
        const values = this.stuckIn(index);
        if (values.length > 0) stuck.set(index, values);
      }
      return trappedValues(graph, space, stuck);
    });
    const real = (faults: ReadonlyMap<number, Region> = new Map()): [number, Region][] =>
      [...faults].filter(([index]) => isExact[index]);
    const pump =
      found.pump && isExact[found.pump.loop[found.pump.loop.length - 1].to] ? found.pump : undefined;
    const isFaulty = pump !== undefined || real(stuck).length + real(trapped).length > 0;
    const faults = isFaulty ? new Witnesses(graph, space).of(pump, real(stuck), real(trapped)) : [];

    const { net } = system.dataNet;
    const tokens = new TokenGame(net);
    const enabledIn = (states: readonly number[]): number[] =>
      states.flatMap((index) => tokens.enabled(graph.markingOf(space.state(index))));
    const mayFire = stepsTaken(space);
    let dead = space.complete ? [...net.transitions.keys()].filter((index) => !mayFire.has(index)) : [];
    const blocked = new Set(dead.length > 0 ? enabledIn(exact).filter((index) => !mayFire.has(index)) : []);
    if (isFaulty && dead.length > 0) {
      const inFaults = new Set([
        ...enabledIn([...stuck.keys()]),
        ...faults.flatMap((fault) => fault.blocked),
      ]);
      dead = dead.filter((index) => blocked.has(index) && !inFaults.has(index));
    }
    const fires = new Set(
      exact.flatMap((index) =>
        Array.from({ length: space.degree(index) }, (_, nth) => space.step(index, nth)),
      ),
    );
    const finishes = space.complete && stuck.size === 0 && trapped?.size === 0 && fires.size === mayFire.size;
    const verdict = isFaulty ? "faulty" : finishes ? "finishes" : "unknown";
    return { verdict, faults, dead, blocked, states: space.size, isMixed: this.isMixed || graph.isMixed };
  }

  private attempt<T>(work: () => T): T | undefined {
    const result = attempt(work);
    this.isMixed ||= result === undefined && !this.budget.exhausted;
    return result;
  }

  /** The values of a state for which the case has not finished and no step is possible. */
  private stuckIn(index: number): Region {
    const { system, space } = this;
    if (space.isFinal(index) || space.isOpen(index)) return [];
    const state = space.state(index);
    const { moves } = system.movesOf(state.slice(1), !space.isPartial(index));
    return system.withoutMove(this.graph.regionOf(state), moves);
  }
}
