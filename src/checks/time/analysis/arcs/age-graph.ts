import { addTokens, arcsOf, markingOf, totalTokens } from "../../../../net/marking.js";
import type { Arc, Marking } from "../../../../net/net.js";
import type { TimedArc, TimedArcNet } from "../../../../net/timed-arc-net.js";
import type { Budget } from "../../../../analysis/budget.js";
import type { Emit, StateGraph } from "../../../../analysis/search/state-graph.js";

/** `weight` tokens of one age on one place. */
export interface AgedTokens extends Arc {
  readonly age: number;
}

/** What listing one way to pick tokens costs in `Budget.work`. */
const WORK_PER_PICK = 40;

/** A step is a transition's index, or minus the time that passes. */
export function delayOf(step: number): number {
  return Math.max(0, -step);
}

/**
 * The markings of a timed-arc net in integer time. A state is a `Marking` over slots, one for each age
 * of each place. Ages stop at the place's cap, above which no arc or invariant tells them apart: that
 * is a timed bisimulation (Mateo, Srba and Sørensen, theorem 2.6).
 */
export class AgeGraph implements StateGraph {
  readonly initial: Marking;
  /** Without urgency, invariants and inhibitors, more tokens never disable a move. */
  readonly isMonotonic: boolean;
  private readonly caps: number[];
  private readonly slotsPerPlace: number;
  /** The arcs that leave each place, and the transitions whose first arc does. */
  private readonly arcsFrom: TimedArc[][];
  private readonly anchored: number[][];

  constructor(
    readonly net: TimedArcNet,
    private readonly budget: Budget,
  ) {
    this.arcsFrom = net.places.map(() => []);
    this.anchored = net.places.map(() => []);
    net.transitions.forEach(({ consume }, index) => {
      this.anchored[consume[0].place].push(index);
      for (const arc of consume) this.arcsFrom[arc.place].push(arc);
    });
    this.caps = ageCaps(net, this.arcsFrom);
    this.slotsPerPlace = 1 + this.caps.reduce((a, b) => Math.max(a, b), 0);
    this.initial = this.stateOf([{ place: net.start, age: 0, weight: 1 }]);
    this.isMonotonic =
      net.places.every(({ maxAge }) => maxAge === Infinity) &&
      net.transitions.every(({ urgent, inhibit }) => !urgent && inhibit.length === 0);
  }

  tokensOf(state: Marking): AgedTokens[] {
    return arcsOf(state).map(({ place: slot, weight }) => {
      const age = slot % this.slotsPerPlace;
      return { place: (slot - age) / this.slotsPerPlace, age, weight };
    });
  }

  isFinal(state: Marking): boolean {
    return totalTokens(state) === 1 && this.marksEnd(state);
  }

  marksEnd(state: Marking): boolean {
    return this.tokensOf(state).some(({ place }) => place === this.net.end);
  }

  /** The oldest token that an arc can take: a transport arc must also keep its target's invariant. */
  oldestFor({ max, to }: TimedArc): number {
    return to === undefined ? max : Math.min(max, this.net.places[to].maxAge);
  }

  successors(state: Marking, emit: Emit): "cut" | undefined {
    if (this.marksEnd(state)) return this.isFinal(state) ? undefined : "cut";
    const tokens = this.tokensOf(state);
    let extent: "cut" | undefined;
    let enabled = false;
    let urgent = false;
    for (const place of new Set(tokens.map(({ place }) => place))) {
      for (const index of this.anchored[place]) {
        for (const next of this.firings(state, tokens, index)) {
          enabled = true;
          urgent ||= this.net.transitions[index].urgent;
          if (!this.isMonotonic && totalTokens(next) > this.net.maxTokens) extent = "cut";
          else if (!emit(index, next)) return extent;
        }
      }
    }
    if (this.budget.exhausted) return "cut";
    // While nothing can fire, only the moment at which a token becomes old enough for an arc matters.
    const delay = enabled ? 1 : this.timeToNextLowerBound(tokens);
    const mayWait = tokens.every(({ place, age }) => age + delay <= this.net.places[place].maxAge);
    if (!urgent && mayWait && delay < Infinity)
      emit(-delay, this.stateOf(tokens.map((token) => ({ ...token, age: token.age + delay }))));
    return extent;
  }

  private stateOf(tokens: readonly AgedTokens[]): Marking {
    return markingOf(
      tokens.map(({ place, age, weight }) => ({
        place: place * this.slotsPerPlace + Math.min(age, this.caps[place]),
        weight,
      })),
    );
  }

  /** The state after each way to pick tokens for a transition. */
  private firings(state: Marking, tokens: readonly AgedTokens[], index: number): Marking[] {
    const { consume, produce, inhibit } = this.net.transitions[index];
    if (inhibit.some(({ place, weight }) => countOn(tokens, place) >= weight)) return [];
    if (consume.some(({ place, weight }) => countOn(tokens, place) < weight)) return [];
    let partials = [{ left: state, put: produce.map((arc): AgedTokens => ({ ...arc, age: 0 })) }];
    for (const arc of consume) {
      const { to } = arc;
      partials = partials.flatMap(({ left, put }) =>
        this.picks(left, arc).map((taken) => ({
          left: addTokens(left, this.stateOf(taken.map((token) => ({ ...token, weight: -token.weight })))),
          put: to === undefined ? put : [...put, ...taken.map((token) => ({ ...token, place: to }))],
        })),
      );
    }
    return partials.map(({ left, put }) => addTokens(left, this.stateOf(put)));
  }

  /** Each multiset of tokens that an arc can take. */
  private picks(state: Marking, arc: TimedArc): AgedTokens[][] {
    const oldest = this.oldestFor(arc);
    const fitting = this.tokensOf(state).filter(
      ({ place, age }) => place === arc.place && age >= arc.min && age <= oldest,
    );
    let later = countOn(fitting, arc.place);
    let picks = later < arc.weight ? [] : [{ taken: [] as AgedTokens[], missing: arc.weight }];
    for (const token of fitting) {
      later -= token.weight;
      const longer: typeof picks = [];
      for (const { taken, missing } of picks) {
        for (let weight = Math.max(0, missing - later); weight <= Math.min(missing, token.weight); weight++) {
          if (!this.budget.work(WORK_PER_PICK)) return [];
          longer.push({
            taken: weight > 0 ? [...taken, { ...token, weight }] : taken,
            missing: missing - weight,
          });
        }
      }
      picks = longer;
    }
    return picks.map(({ taken }) => taken);
  }

  private timeToNextLowerBound(tokens: readonly AgedTokens[]): number {
    let time = Infinity;
    for (const { place, age } of tokens)
      for (const { min } of this.arcsFrom[place]) if (min > age) time = Math.min(time, min - age);
    return time;
  }
}

export function countOn(tokens: readonly Arc[], place: number): number {
  return tokens.reduce((count, token) => (token.place === place ? count + token.weight : count), 0);
}

/** A transport arc without an upper bound carries ages on, so its target's cap counts for its source. */
function ageCaps({ places }: TimedArcNet, arcsFrom: readonly TimedArc[][]): number[] {
  const above = (bound: number): number => (bound < Infinity ? bound + 1 : 0);
  const caps = places.map(({ maxAge }, place) =>
    arcsFrom[place].reduce((cap, { min, max }) => Math.max(cap, min, above(max)), above(maxAge)),
  );
  const feeders = places.map((): number[] => []);
  for (const { place, max, to } of arcsFrom.flat())
    if (to !== undefined && max === Infinity) feeders[to].push(place);
  const pending = [...places.keys()].sort((a, b) => caps[a] - caps[b]);
  for (let place = pending.pop(); place !== undefined; place = pending.pop()) {
    for (const feeder of feeders[place]) {
      if (caps[feeder] >= caps[place]) continue;
      caps[feeder] = caps[place];
      pending.push(feeder);
    }
  }
  return caps;
}
