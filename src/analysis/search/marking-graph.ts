import { tokensOn } from "../../net/marking.js";
import type { Firing, Marking, Net } from "../../net/net.js";
import { TokenGame } from "../../net/token-game.js";
import type { Budget } from "../budget.js";
import type { Emit, StateGraph } from "./state-graph.js";
import type { Edge, StateSpace } from "./state-space.js";
import { StubbornSets } from "./stubborn.js";

/** A move that would put more tokens on a `many` place is cut, which keeps the graph finite. */
export const MANY_LIMIT = 3;

export interface MarkingGraphOptions {
  /** Keeps soundness, dead markings and live transitions, but not the order of concurrent steps. */
  readonly partialOrder?: boolean;
  /** Places on which one token stands for any number. */
  readonly saturated?: ReadonlySet<number>;
  /** Charged for the work of choosing moves. */
  readonly budget?: Budget;
}

/** The reachability graph of a net. A state is a marking, and a step is a transition's index. */
export class MarkingGraph implements StateGraph {
  readonly game: TokenGame;
  readonly initial: Marking;
  /** Made when two steps are first possible at once; in many small nets that is never. */
  private stubborn?: StubbornSets;
  private readonly partialOrder: boolean;
  private readonly budget?: Budget;
  private readonly saturated?: ReadonlySet<number>;
  private readonly hasManyPlaces: boolean;

  constructor(
    readonly net: Net,
    options: MarkingGraphOptions = {},
  ) {
    this.game = new TokenGame(net);
    this.initial = net.initial;
    this.saturated = options.saturated;
    this.hasManyPlaces = net.places.some((place) => place.holds === "many");
    this.partialOrder = options.partialOrder === true && this.finalMarkingsAreDead();
    this.budget = options.budget;
  }

  isFinal(marking: Marking): boolean {
    return this.game.isFinal(marking);
  }

  successors(marking: Marking, emit: Emit): "partial" | "cut" | undefined {
    if (this.game.overfullPlace(marking) !== undefined) return "cut";
    const enabled = this.game.enabled(marking);
    const selected =
      this.partialOrder && enabled.length > 1
        ? (this.stubborn ??= new StubbornSets(this.net, this.budget)).select(marking, enabled)
        : enabled;
    const extent = this.emitMoves(marking, selected, emit);
    if (selected.length === enabled.length) return extent;
    if (!extent) return "partial";
    const done = new Set(selected);
    this.emitMoves(
      marking,
      enabled.filter((index) => !done.has(index)),
      emit,
    );
    return "cut";
  }

  allSuccessors(marking: Marking, emit: Emit): "cut" | undefined {
    return this.emitMoves(marking, this.game.enabled(marking), emit);
  }

  /** The firings along a path of a search of this graph. */
  runAlong(space: StateSpace, path: readonly Edge[]): Firing[] {
    return path.map(({ from, step, to }) =>
      this.firingBetween(step, () => [space.state(from), space.state(to)]),
    );
  }

  /** The firing of a transition that leads from one marking to the other. */
  firingBetween(transition: number, markings: () => [Marking, Marking]): Firing {
    const { scatter } = this.net.transitions[transition];
    if (!scatter?.length) return { transition };
    const [before, after] = markings();
    const unchosen = this.game.fire(before, { transition });
    const chosen = scatter.filter((place) => tokensOn(after, place) > tokensOn(unchosen, place));
    if (chosen.length > 0) return { transition, chosen };
    // The token fell on a saturated place that was marked already.
    const absorbing = scatter.filter((place) => this.saturated?.has(place) && tokensOn(after, place) > 0);
    return { transition, chosen: absorbing.slice(0, 1) };
  }

  private emitMoves(marking: Marking, transitions: readonly number[], emit: Emit): "cut" | undefined {
    let extent: "cut" | undefined;
    for (const transition of transitions) {
      let refused = 0;
      for (const firing of this.game.firingsOf(transition)) {
        const next = this.withinLimits(this.game.fire(marking, firing));
        if (next && !emit(transition, next)) return extent;
        if (next) continue;
        extent = "cut";
        // The state is cut anyway, and a wide scatter has too many subsets to refuse one by one.
        if (++refused > this.net.places.length) break;
      }
    }
    return extent;
  }

  private withinLimits(marking: Marking): Marking | undefined {
    if (!this.hasManyPlaces) return marking;
    let result = marking;
    for (let i = 0; i < marking.length; i += 2) {
      if (marking[i + 1] === 1 || this.net.places[marking[i]].holds !== "many") continue;
      if (this.saturated?.has(marking[i])) result = result.with(i + 1, 1);
      else if (marking[i + 1] > MANY_LIMIT) return undefined;
    }
    return result;
  }

  private finalMarkingsAreDead(): boolean {
    const { end, transitions } = this.net;
    if (end.kind === "markings") return end.markings.every((final) => this.game.enabled(final).length === 0);
    return end.kind === "leftovers" || transitions.every((t) => t.consume.length > 0 || t.gather?.length);
  }
}
