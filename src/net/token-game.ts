import { addToList } from "../util/collections.js";
import { placesFeeding } from "./graph.js";
import { addTokens, markingOf, sameMarking, tokensOn } from "./marking.js";
import type { Firing, Marking, Net, Run, Transition } from "./net.js";

/** How many places the remembered inclusive-join blockers may list in all. */
const MAX_REMEMBERED_BLOCKERS = 2_000_000;

/** The firing rule of a net. */
export class TokenGame {
  /** Each transition is listed under one place that it needs, so it is tried once a marking. */
  private readonly anchored: number[][];
  private readonly withoutInput: number[] = [];
  private readonly effects: (Marking | undefined)[] = [];
  private readonly resets: (Set<number> | undefined)[] = [];
  private readonly endPlaces: Set<number>;
  private readonly blockers = new Map<string, Set<number>>();
  private rememberedBlockers = 0;

  constructor(readonly net: Net) {
    this.anchored = net.places.map(() => []);
    net.transitions.forEach(({ consume, gather }, index) => {
      if (consume.length > 0) addToList(this.anchored, consume[0].place, index);
      else if (gather?.length) for (const place of gather) this.anchored[place].push(index);
      else this.withoutInput.push(index);
    });
    this.endPlaces = new Set(net.end.kind === "markings" ? [] : net.end.places);
  }

  enabled(marking: Marking): number[] {
    const enabled = this.withoutInput.filter((index) => this.isEnabled(marking, index));
    let triedJoins: Set<number> | undefined;
    for (let i = 0; i < marking.length; i += 2) {
      for (const index of this.anchored[marking[i]]) {
        if (this.net.transitions[index].gather) {
          if (triedJoins?.has(index)) continue;
          (triedJoins ??= new Set()).add(index);
        }
        if (this.isEnabled(marking, index)) enabled.push(index);
      }
    }
    return enabled;
  }

  isEnabled(marking: Marking, index: number): boolean {
    return this.isEnabledBy(
      index,
      (place) => tokensOn(marking, place),
      () => marking,
    );
  }

  /** For callers that keep their tokens in another form; `marking` is asked for only by a `gather`. */
  isEnabledBy(index: number, tokens: (place: number) => number, marking: () => Marking): boolean {
    const { consume, inhibit, gather } = this.net.transitions[index];
    for (let i = 0; i < consume.length; i++) if (tokens(consume[i].place) < consume[i].weight) return false;
    if (inhibit) for (const { place, weight } of inhibit) if (tokens(place) >= weight) return false;
    if (!gather?.length) return true;
    const filled = gather.filter((place) => tokens(place) > 0);
    return (
      filled.length === gather.length || (filled.length > 0 && !this.awaitsMore(index, filled, marking()))
    );
  }

  /** The marking after an enabled firing. */
  fire(marking: Marking, { transition: index, chosen }: Firing): Marking {
    const transition = this.net.transitions[index];
    if (transition.aborts) return [];
    let next = marking;
    if (transition.gather?.length) {
      const filled = transition.gather.filter((place) => tokensOn(marking, place) > 0);
      next = addTokens(next, markingOf(filled.map((place) => ({ place, weight: -1 }))));
    }
    if (transition.reset?.length) {
      const emptied = (this.resets[index] ??= new Set(transition.reset));
      next = next.filter((_, i, all) => !emptied.has(all[i - (i % 2)]));
    }
    next = addTokens(next, (this.effects[index] ??= effectOf(transition)));
    return chosen ? addTokens(next, markingOf(chosen.map((place) => ({ place, weight: 1 })))) : next;
  }

  /** The ways to fire a transition: one, or for a `scatter` one a subset, smallest first. */
  firingsOf(transition: number): Iterable<Firing> {
    const { scatter } = this.net.transitions[transition];
    return scatter?.length ? scatterings(transition, scatter) : [{ transition }];
  }

  isFinal(marking: Marking): boolean {
    const { end } = this.net;
    if (end.kind === "markings") return end.markings.some((final) => sameMarking(final, marking));
    for (let i = 0; i < marking.length; i += 2) {
      if (!this.endPlaces.has(marking[i]) || (end.kind === "sinks" && marking[i + 1] > 1)) return false;
    }
    return end.kind === "sinks" ? marking.length > 0 : this.enabled(marking).length === 0;
  }

  /** A place that may hold one token and holds more. */
  overfullPlace(marking: Marking): number | undefined {
    for (let i = 0; i < marking.length; i += 2) {
      if (marking[i + 1] > 1 && this.net.places[marking[i]].holds === "single") return marking[i];
    }
    return undefined;
  }

  /** The marking that a run leads to, or undefined if it is not a run of this net. */
  replay(run: Run, from: Marking = this.net.initial): Marking | undefined {
    const simulation = new Simulation(this, from);
    return run.every((firing) => simulation.fire(firing)) ? simulation.marking() : undefined;
  }

  /** Whether some token can still come to an empty input of the join, and to no filled one. */
  private awaitsMore(join: number, filled: number[], marking: Marking): boolean {
    if (marking.length === 2 * filled.length) return false;
    const key = `${join}:${filled.join()}`;
    let blockers = this.blockers.get(key);
    if (!blockers) {
      blockers = placesFeeding(this.net, this.net.transitions[join].gather ?? [], join);
      for (const place of placesFeeding(this.net, filled, join)) blockers.delete(place);
      this.rememberedBlockers += blockers.size + filled.length;
      if (this.rememberedBlockers > MAX_REMEMBERED_BLOCKERS) {
        this.blockers.clear();
        this.rememberedBlockers = 0;
      }
      this.blockers.set(key, blockers);
    }
    for (let i = 0; i < marking.length; i += 2) if (blockers.has(marking[i])) return true;
    return false;
  }
}

/** Is told each change to the tokens of a place, as a firing makes it. */
export type OnMove = (place: number, change: number) => void;

/** A marking that changes in place, so that a long run through a wide net takes linear time. */
export class Simulation {
  private readonly tokens = new Map<number, number>();

  constructor(
    private readonly game: TokenGame,
    from: Marking = game.net.initial,
  ) {
    for (let i = 0; i < from.length; i += 2) this.tokens.set(from[i], from[i + 1]);
  }

  readonly tokensOn = (place: number): number => this.tokens.get(place) ?? 0;

  readonly marking = (): Marking => markingOf([...this.tokens].map(([place, weight]) => ({ place, weight })));

  isEnabled(transition: number): boolean {
    return this.game.isEnabledBy(transition, this.tokensOn, this.marking);
  }

  /** Returns false, and changes nothing, if the firing is not possible. */
  fire({ transition: index, chosen }: Firing, onMove?: OnMove): boolean {
    const { consume, produce, gather, scatter, reset, aborts } = this.game.net.transitions[index];
    if (!this.isEnabled(index) || ((chosen || scatter) && !isChoiceOf(chosen ?? [], scatter ?? [])))
      return false;
    // Closures and iterators would take most of the time of a long run, which ends before V8 optimizes this.
    if (gather) for (const place of gather) if (this.tokensOn(place) > 0) this.move(place, -1, onMove);
    for (let i = 0; i < consume.length; i++) this.move(consume[i].place, -consume[i].weight, onMove);
    const emptied = aborts ? [...this.tokens.keys()] : reset;
    if (emptied) for (const place of emptied) this.move(place, -this.tokensOn(place), onMove);
    for (let i = 0; i < produce.length; i++) this.move(produce[i].place, produce[i].weight, onMove);
    if (chosen) for (const place of chosen) this.move(place, 1, onMove);
    return true;
  }

  private move(place: number, change: number, onMove?: OnMove): void {
    const tokens = this.tokensOn(place) + change;
    if (tokens > 0) this.tokens.set(place, tokens);
    else this.tokens.delete(place);
    if (change !== 0) onMove?.(place, change);
  }
}

function isChoiceOf(chosen: readonly number[], scatter: readonly number[]): boolean {
  if (chosen.length === 0) return scatter.length === 0;
  const left = new Set(scatter);
  return chosen.every((place) => left.delete(place));
}

function effectOf({ consume, produce, reset }: Transition): Marking {
  const emptied = new Set(reset);
  const taken = consume.filter(({ place }) => !emptied.has(place));
  return markingOf([...taken.map(({ place, weight }) => ({ place, weight: -weight })), ...produce]);
}

function* scatterings(transition: number, places: readonly number[]): Generator<Firing> {
  for (let size = 1; size <= places.length; size++) {
    const picks = Array.from({ length: size }, (_, i) => i);
    for (let last = 0; last >= 0;) {
      yield { transition, chosen: picks.map((pick) => places[pick]) };
      last = picks.findLastIndex((pick, i) => pick < places.length - size + i);
      if (last >= 0) picks[last]++;
      for (let i = last + 1; last >= 0 && i < size; i++) picks[i] = picks[i - 1] + 1;
    }
  }
}
