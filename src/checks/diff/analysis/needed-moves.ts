import { endPlacesOf } from "../../../net/borders.js";
import { adjacencyOf, placesFeeding, specialArcsOf, type Adjacency } from "../../../net/graph.js";
import { markedPlaces, tokensOn } from "../../../net/marking.js";
import { inputsOf, outputsOf, type Marking, type Net } from "../../../net/net.js";
import type { TokenGame } from "../../../net/token-game.js";
import type { Budget } from "../../../analysis/budget.js";
import { SILENT, type LabelledNet } from "./labelled-net.js";

/**
 * Stubborn sets that grow from a goal. The set holds
 * transitions of which one must fire on the way to the goal, what must fire before its disabled members,
 * and all that its enabled members can disturb. The first member in any run to the goal can then be moved
 * to the front, so nothing else need be tried: silent steps in other branches wait until they are needed.
 */
export class NeededMoves {
  private readonly net: Net;
  private readonly adjacency: Adjacency;
  private readonly inhibited: number[][];
  private readonly resetters: number[][];
  private readonly aborting: number[] = [];
  private readonly joins: { readonly index: number; readonly feeding: ReadonlySet<number> }[] = [];
  private readonly endPlaces: ReadonlySet<number>;

  constructor(
    private readonly labelled: LabelledNet,
    private readonly game: TokenGame,
    private readonly budget: Budget,
  ) {
    const net = (this.net = labelled.net);
    this.adjacency = adjacencyOf(net);
    ({ inhibited: this.inhibited, resetters: this.resetters } = specialArcsOf(net));
    this.endPlaces = new Set(endPlacesOf(net));
    net.transitions.forEach(({ gather, aborts }, index) => {
      if (aborts) this.aborting.push(index);
      if (gather?.length) this.joins.push({ index, feeding: placesFeeding(net, gather, index) });
    });
  }

  /** The moves to try when one of these transitions must be the next one that is not silent. */
  towards(marking: Marking, wanted: readonly number[]): number[] {
    const members = new Set(wanted);
    const enabled: number[] = [];
    for (const index of members) {
      const isEnabled = this.game.isEnabled(marking, index);
      if (isEnabled) enabled.push(index);
      const others = isEnabled ? this.disturbedBy(marking, index) : this.enablersOf(marking, index);
      for (const other of others) if (this.labelled.letters[other] === SILENT) members.add(other);
      this.budget.work(20 + others.length);
    }
    return enabled;
  }

  /** The silent moves to try when only the end is left to reach. */
  towardsTheEnd(marking: Marking): number[] {
    const leftover = markedPlaces(marking).find((place) => !this.endPlaces.has(place));
    const moves =
      leftover === undefined ? this.game.enabled(marking) : [...this.takers(leftover), ...this.aborting];
    return this.towards(
      marking,
      moves.filter((index) => this.labelled.letters[index] === SILENT),
    );
  }

  private takers(place: number): number[] {
    return this.adjacency.consumers[place].concat(this.resetters[place]);
  }

  private disturbedBy(marking: Marking, index: number): number[] {
    const { producers, consumers } = this.adjacency;
    const transition = this.net.transitions[index];
    const { reset = [], gather = [] } = transition;
    const [inputs, outputs] = [inputsOf(transition), outputsOf(transition)];
    const touched = [...inputs, ...outputs, ...reset];
    return [
      inputs.flatMap((place) => this.takers(place)),
      outputs.flatMap((place) => this.inhibited[place].concat(this.resetters[place])),
      reset.flatMap((place) => consumers[place].concat(producers[place])),
      gather.length > 0 ? this.feeders(marking, index) : [],
      this.joins.flatMap(({ index, feeding }) => (touched.some((place) => feeding.has(place)) ? index : [])),
    ].flat();
  }

  private enablersOf(marking: Marking, index: number): readonly number[] {
    const { producers } = this.adjacency;
    const { consume, inhibit = [], gather = [] } = this.net.transitions[index];
    const lacking = consume.find(({ place, weight }) => tokensOn(marking, place) < weight);
    if (lacking) return producers[lacking.place];
    const blocking = inhibit.find(({ place, weight }) => tokensOn(marking, place) >= weight);
    if (blocking) return this.takers(blocking.place);
    const hasToken = gather.some((place) => tokensOn(marking, place) > 0);
    return hasToken ? this.feeders(marking, index) : gather.flatMap((place) => producers[place]);
  }

  /** An inclusive join stays as it is until a token that feeds it moves, or one comes from nowhere. */
  private feeders(marking: Marking, join: number): number[] {
    const { feeding } = this.joins.find(({ index }) => index === join) as NeededMoves["joins"][number];
    const comesFromOutside = (index: number): boolean =>
      inputsOf(this.net.transitions[index]).every((place) => !feeding.has(place));
    return [...feeding].flatMap((place) => [
      ...(tokensOn(marking, place) > 0 ? this.takers(place) : []),
      ...this.adjacency.producers[place].filter(comesFromOutside),
    ]);
  }
}
