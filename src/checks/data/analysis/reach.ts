import type { Guard } from "../../../expr/guard.js";
import { placesBefore } from "../../../net/graph.js";
import { markedPlaces, tokensOn } from "../../../net/marking.js";
import { inputsOf, outputsOf, type Marking } from "../../../net/net.js";
import { TokenGame } from "../../../net/token-game.js";
import type { Budget } from "../../../analysis/budget.js";
import { StateSpace } from "../../../analysis/search/state-space.js";
import { stuckComponents } from "../../../analysis/search/witness.js";
import { DataGraph } from "./data-graph.js";
import type { DataNet, DataRun } from "./data-net.js";
import { valuedGraphOf, type ValuedGraph } from "./valued-graph.js";

/** Looks for a short run after which one of the transitions has its tokens while `guard` holds. */
export function arriveWith(
  { net, variables, actions }: DataNet,
  transitions: readonly number[],
  guard: Guard,
  budget: Budget,
): DataRun | undefined {
  // A probe beside each transition makes the question one of firing, which stubborn sets keep.
  const flag = net.places.length;
  const probes = transitions.map((index) => {
    const { consume, gather, inhibit } = net.transitions[index];
    return { consume, gather, inhibit, produce: [{ place: flag, weight: 1 }] };
  });
  const probed = {
    net: { ...net, places: [...net.places, {}], transitions: net.transitions.concat(probes) },
    variables,
    actions: [
      ...net.transitions.map((_, index) => actions.at(index)),
      ...probes.map(() => ({ guard, writes: [] })),
    ],
  };
  const graph = valuedGraphOf(probed, budget, { partialOrder: true });
  let goal: number | undefined;
  const space = new StateSpace(graph).explore(budget, (index, state) => {
    if (tokensOn(graph.markingOf(state), flag) > 0) goal ??= index;
    return goal === undefined;
  });
  const run = goal === undefined ? undefined : graph.runAlong(space, space.pathTo(goal));
  return run && { ...run, steps: run.steps.slice(0, -1) };
}

/** All states of a net with data, to ask whether its guards keep every run clear of a fault. */
export class FaultFilter {
  private readonly graph: ValuedGraph;
  /** Absent when arithmetic left some values untried. */
  private readonly space?: StateSpace;
  private readonly tokens: TokenGame;

  constructor(
    private readonly dataNet: DataNet,
    budget: Budget,
  ) {
    const relaxed = new DataGraph(dataNet, budget, { relaxed: true, partialOrder: true });
    const { obstacles } = relaxed;
    const computes = obstacles.length > 0 && obstacles.every(({ isLinear }) => isLinear);
    this.graph = computes ? valuedGraphOf(dataNet, budget, { eager: true, partialOrder: true }) : relaxed;
    if (obstacles.length === 0 || !(this.graph instanceof DataGraph))
      this.space = new StateSpace(this.graph).explore(budget);
    this.tokens = new TokenGame(dataNet.net);
  }

  /** Whether it is proved that no token waits forever at these transitions, and that no two are behind them at once. */
  spares(transitions: ReadonlySet<number>): boolean {
    const { space, tokens } = this;
    const { net } = this.dataNet;
    if (!space?.exhausted) return false;
    const markingAt = (index: number): Marking => this.graph.markingOf(space.state(index));
    const inputs = new Set([...transitions].flatMap((index) => inputsOf(net.transitions[index])));
    const ahead = placesBefore(net, [
      ...inputs,
      ...[...transitions].flatMap((index) => outputsOf(net.transitions[index])),
    ]);
    const marks = (index: number, places: ReadonlySet<number>): boolean =>
      markedPlaces(markingAt(index)).some((place) => places.has(place));
    // The search stops at a doubled token. That hides nothing if it lies behind, and only one token came through.
    for (let index = 0; index < space.size; index++) {
      if (!space.isOpen(index)) continue;
      const passes = space.pathTo(index).filter(({ step }) => transitions.has(step)).length;
      if (passes > 1 || marks(index, ahead)) return false;
    }
    // A state that only guards stop is a gap in the conditions, which is a finding of its own.
    return stuckComponents(space).every(
      ({ kind, states }) =>
        (kind === "deadlock" && tokens.enabled(markingAt(states[0])).length > 0) ||
        !states.some((index) => marks(index, inputs)),
    );
  }
}
