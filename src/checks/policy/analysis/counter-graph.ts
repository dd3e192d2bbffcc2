import { outputsOf, type Marking, type Net } from "../../../net/net.js";
import { traverse } from "../../../net/order.js";
import { TokenGame } from "../../../net/token-game.js";
import { CounterAbstraction } from "../../../analysis/search/counter-abstraction.js";
import { MANY_LIMIT } from "../../../analysis/search/marking-graph.js";
import type { Emit, StateGraph } from "../../../analysis/search/state-graph.js";

/** The markings of a net under counter abstraction. What holds on all its paths holds on all runs. */
export class CounterGraph implements StateGraph {
  readonly initial: Marking;
  readonly counters: CounterAbstraction;
  private readonly game: TokenGame;
  private readonly order = new Map<number, number>();

  constructor(private readonly net: Net) {
    this.initial = net.initial;
    this.counters = new CounterAbstraction(net, MANY_LIMIT + 1);
    this.game = new TokenGame(net);
    traverse(net).places.forEach((place, rank) => this.order.set(place, rank));
  }

  isFinal(marking: Marking): boolean {
    return this.game.isFinal(marking);
  }

  successors(marking: Marking, emit: Emit): "cut" | undefined {
    if (this.game.overfullPlace(marking) !== undefined) return "cut";
    for (const transition of this.game.enabled(marking)) {
      for (const firing of this.game.firingsOf(transition)) {
        const outcomes = this.counters.outcomes(marking, transition, this.game.fire(marking, firing));
        if (!outcomes.every((outcome) => emit(transition, outcome))) return undefined;
      }
    }
    return undefined;
  }

  /**
   * Whether it puts tokens on `many` places only in exchange for one from an earlier such place. The
   * counts then fall in lexicographic order, so a run of such transitions takes from those places finitely often.
   */
  drains(index: number): boolean {
    const transition = this.net.transitions[index];
    const ranks = (places: number[]): number[] =>
      places.filter(this.counters.isCounted).map((place) => this.order.get(place) ?? 0);
    const taken = ranks(transition.consume.map(({ place }) => place));
    return ranks(outputsOf(transition)).every((put) => taken.some((rank) => rank < put));
  }
}
