import { addTokens, tokensOn } from "../../../net/marking.js";
import { inputsOf, outputsOf, type Marking, type Net } from "../../../net/net.js";
import { traverse } from "../../../net/order.js";
import { TokenGame } from "../../../net/token-game.js";
import { MANY_LIMIT } from "../../../analysis/search/marking-graph.js";
import type { Emit, StateGraph } from "../../../analysis/search/state-graph.js";

/** This many tokens on a `many` place stand for this many or more. */
const CROWD = MANY_LIMIT + 1;

/**
 * A counter abstraction of a net (Pnueli, Xu and Zuck): taking a token from a crowd may or may not end
 * the crowd. Every run of the net is a path here, so what holds on all paths holds on all runs.
 */
export class CrowdGraph implements StateGraph {
  readonly initial: Marking;
  private readonly game: TokenGame;
  private readonly order = new Map<number, number>();

  constructor(private readonly net: Net) {
    this.initial = net.initial;
    this.game = new TokenGame(net);
    traverse(net).places.forEach((place, rank) => this.order.set(place, rank));
  }

  isFinal(marking: Marking): boolean {
    return this.game.isFinal(marking);
  }

  successors(marking: Marking, emit: Emit): "cut" | undefined {
    if (this.game.overfullPlace(marking) !== undefined) return "cut";
    for (const transition of this.game.enabled(marking)) {
      const crowds = this.crowdsThinnedBy(transition, marking);
      for (const firing of this.game.firingsOf(transition)) {
        const fired = this.game.fire(marking, firing);
        let outcomes = [fired];
        for (const place of crowds)
          outcomes = outcomes.flatMap((outcome) => [outcome, addTokens(outcome, [place, CROWD])]);
        if (!outcomes.every((outcome) => emit(transition, this.capped(outcome)))) return undefined;
      }
    }
    return undefined;
  }

  /** Where the abstraction does not know what the transition leaves behind. */
  crowdsThinnedBy(index: number, marking: Marking): number[] {
    const transition = this.net.transitions[index];
    if (transition.aborts) return [];
    return inputsOf(transition).filter(
      (place) =>
        this.isMany(place) &&
        tokensOn(marking, place) === CROWD &&
        !transition.reset?.includes(place) &&
        !transition.produce.some((arc) => arc.place === place),
    );
  }

  /**
   * Whether it puts tokens on `many` places only in exchange for one from an earlier such place. The
   * counts then fall in lexicographic order, so a run of such transitions thins crowds finitely often.
   */
  drains(index: number): boolean {
    const transition = this.net.transitions[index];
    const ranks = (places: number[]): number[] =>
      places.filter((place) => this.isMany(place)).map((place) => this.order.get(place) ?? 0);
    const taken = ranks(transition.consume.map(({ place }) => place));
    return ranks(outputsOf(transition)).every((put) => taken.some((rank) => rank < put));
  }

  private isMany(place: number): boolean {
    return this.net.places[place].holds === "many";
  }

  private capped(marking: Marking): Marking {
    return marking.map((value, i) =>
      i % 2 === 1 && value > CROWD && this.isMany(marking[i - 1]) ? CROWD : value,
    );
  }
}
