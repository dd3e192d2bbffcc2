import { arcsOf, markedPlaces } from "../../net/marking.js";
import { isPlain, type Net, type Run } from "../../net/net.js";
import type { Budget } from "../budget.js";
import { GraphFaults, ROUND_GROWTH } from "../search/graph-faults.js";
import { MarkingGraph } from "../search/marking-graph.js";
import type { Edge, StateSpace } from "../search/state-space.js";
import { shortestCycle, shortestPath, stepsTaken, stuckComponents } from "../search/witness.js";
import type { Outcome, Witness } from "./outcome.js";
import { saturablePlaces, unsaturate } from "./saturation.js";

const MAX_WITNESSES = 50;

/** The fault search on a net's markings, with its faults as runs of the net. */
export class FaultSearch {
  private readonly graph: MarkingGraph;
  private readonly space: StateSpace;
  private readonly saturated: Set<number>;
  private readonly found: GraphFaults;

  constructor(
    private readonly net: Net,
    private readonly budget: Budget,
    partialOrder = true,
  ) {
    this.saturated = saturablePlaces(net);
    this.graph = new MarkingGraph(net, { partialOrder, saturated: this.saturated, budget });
    const mayGrow =
      net.places.some((place) => !place.holds) && !net.places.some((place) => place.holds === "many");
    this.found = new GraphFaults(this.graph, {
      markingOf: (state) => state,
      overfullPlace: (marking) => this.graph.game.overfullPlace(marking),
      repeats: mayGrow && net.transitions.every(isPlain) ? () => true : undefined,
    });
    this.space = this.found.space;
  }

  get states(): number {
    return this.space.size;
  }

  /** Whether more states would show nothing more. */
  get isOver(): boolean {
    return this.found.pump !== undefined || this.space.exhausted;
  }

  /** Searches up to about this many more states. The answer is `unknown` for `budget` until there is a better one. */
  advance(states: number): Outcome {
    this.found.explore(this.budget.share(states));
    const faults = this.witnesses();
    if (faults.length > 0) return { verdict: "faulty", faults };
    if (!this.space.complete)
      return { verdict: "unknown", reason: this.space.exhausted ? "pile-up" : "budget" };
    return {
      verdict: "finishes",
      live: stepsTaken(this.space),
      withoutAbort: this.endsWithoutAbort(),
      anyCases: false,
    };
  }

  /** Searches until there is an answer or the budget is gone. */
  finish(): Outcome {
    for (let states = ROUND_GROWTH * (this.states + 1); ; states *= ROUND_GROWTH) {
      const before = this.states;
      const outcome = this.advance(states);
      const isOpen = outcome.verdict === "unknown" && outcome.reason === "budget";
      if (!isOpen || this.budget.exhausted || (this.states === before && states > this.budget.states))
        return outcome;
    }
  }

  /** For each place that a final marking found so far marks, a shortest run to such a marking. */
  runsToEndPlaces(): Map<number, Run> {
    const runs = new Map<number, Run>();
    for (let index = 0; index < this.space.size; index++) {
      if (!this.space.isFinal(index)) continue;
      for (const place of markedPlaces(this.space.state(index)))
        if (!runs.has(place)) runs.set(place, this.runTo(index));
    }
    return runs;
  }

  private witnesses(): Witness[] {
    const { space, overfull, pump } = this.found;
    const witnesses: Witness[] = [];
    for (const index of [...overfull.values()].slice(0, MAX_WITNESSES)) {
      witnesses.push({ kind: "overfull", run: this.runTo(index) });
    }
    if (pump)
      return [
        ...witnesses,
        { kind: "unbounded", run: this.runAlong(pump.stem), loop: this.firingsAlong(pump.loop) },
      ];
    // A component is worth reporting when it strands a token, or a second one, where no nearer one did.
    const stranded = new Map<number, number>();
    for (const { kind, states } of stuckComponents(space)) {
      const [first] = states;
      const tokens = arcsOf(space.state(first));
      const fresh = tokens.filter(({ place, weight }) => (stranded.get(place) ?? 0) < Math.min(weight, 2));
      if (witnesses.length >= MAX_WITNESSES || (tokens.length > 0 && fresh.length === 0)) continue;
      for (const { place, weight } of fresh) stranded.set(place, weight);
      const run = this.runTo(first);
      witnesses.push(
        kind === "deadlock"
          ? { kind, run }
          : { kind, run, loop: this.firingsAlong(shortestCycle(space, first)) },
      );
    }
    return witnesses;
  }

  private runTo(index: number): Run {
    return this.runAlong(this.space.pathTo(index));
  }

  private runAlong(path: readonly Edge[]): Run {
    return unsaturate(this.graph.game, this.saturated, this.firingsAlong(path));
  }

  private firingsAlong(path: readonly Edge[]): Run {
    return this.graph.runAlong(this.space, path);
  }

  private endsWithoutAbort(): boolean {
    const { space, net } = this;
    const allows = ({ step }: Edge): boolean => !net.transitions[step].aborts;
    return (
      net.transitions.every((t) => !t.aborts) ||
      shortestPath(space, 0, (index) => space.isFinal(index), allows) !== undefined
    );
  }
}
