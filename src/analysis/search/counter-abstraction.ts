import { addTokens, tokensOn } from "../../net/marking.js";
import { inputsOf, type Arc, type Marking, type Net } from "../../net/net.js";

/**
 * Counts tokens as none, one, …, `limit` or more (Pnueli, Xu and Zuck), which keeps a graph finite where
 * tokens pile up. Taking from a place at the limit may or may not leave it there. With all those outcomes,
 * every run of the net is a path of the graph, provided that no arc of a counted place weighs over `limit`.
 */
export class CounterAbstraction {
  constructor(
    private readonly net: Net,
    private readonly limit: number,
    readonly isCounted = (place: number): boolean => net.places[place].holds === "many",
  ) {}

  /** The places at the limit that lose tokens to this transition, so that their next count is not known. */
  uncertainAfter(marking: Marking, index: number): number[] {
    const transition = this.net.transitions[index];
    if (transition.aborts) return [];
    const weightOn = (arcs: readonly Arc[], place: number): number | undefined =>
      arcs.find((arc) => arc.place === place)?.weight;
    return inputsOf(transition).filter(
      (place) =>
        this.isCounted(place) &&
        tokensOn(marking, place) === this.limit &&
        !transition.reset?.includes(place) &&
        (weightOn(transition.produce, place) ?? 0) < (weightOn(transition.consume, place) ?? 1),
    );
  }

  /** All that a firing from `before` to `after` stands for. The first has the fewest tokens. */
  outcomes(before: Marking, transition: number, after: Marking): Marking[] {
    let outcomes = [this.capped(after)];
    for (const place of this.uncertainAfter(before, transition)) {
      outcomes = outcomes.flatMap((least) =>
        Array.from({ length: this.limit - tokensOn(least, place) + 1 }, (_, extra) =>
          extra === 0 ? least : addTokens(least, [place, extra]),
        ),
      );
    }
    return outcomes;
  }

  private capped(marking: Marking): Marking {
    return marking.map((value, i) =>
      i % 2 === 1 && value > this.limit && this.isCounted(marking[i - 1]) ? this.limit : value,
    );
  }
}
