import type { Budget } from "../../../analysis/budget.js";
import { placesFeeding } from "../../../net/graph.js";
import { markedPlaces } from "../../../net/marking.js";
import { outputsOf, type Net } from "../../../net/net.js";
import { traverse } from "../../../net/order.js";

/** Beyond this the table would take more than 50 MB. */
const MAX_PLACES = 20_000;

/** A set of places, one bit each. */
type Bits = Int32Array;

/**
 * Tells which two places may be marked at once, after Kovalyov and Esparza, "A polynomial algorithm to compute
 * the concurrency relation of free-choice signal transition graphs". It never misses a pair, but may hold too
 * many where the net is not sound and free-choice. Undefined when the net is too large for the budget.
 */
export function concurrencyOf(
  net: Net,
  budget: Budget,
): ((one: number, other: number) => boolean) | undefined {
  if (net.places.length > MAX_PLACES) return undefined;
  const relation = new Relation(net, budget);
  return relation.complete() ? (one, other) => has(relation.rows[one], other) : undefined;
}

function has(bits: Bits, place: number): boolean {
  return (bits[place >> 5] & (1 << place)) !== 0;
}

function add(bits: Bits, place: number): void {
  bits[place >> 5] |= 1 << place;
}

class Relation {
  /** For each place, those that may hold a token beside one of its own. */
  readonly rows: Bits[];
  private readonly words: number;
  private readonly reached: Uint8Array;
  /** The last round in which a place's row grew. */
  private readonly changed: Int32Array;
  private readonly passable = new Map<number, Bits[]>();
  private round = 1;
  private grew = true;

  constructor(
    private readonly net: Net,
    private readonly budget: Budget,
  ) {
    const size = net.places.length;
    this.words = (size + 31) >> 5;
    this.rows = net.places.map(() => new Int32Array(this.words));
    this.reached = new Uint8Array(size);
    this.changed = new Int32Array(size);
  }

  complete(): boolean {
    const { net } = this;
    const { ranks } = traverse(net);
    const order = [...net.transitions.keys()].sort((a, b) => ranks[a] - ranks[b]);
    this.mark(markedPlaces(net.initial), new Int32Array(this.words));
    for (; this.grew; this.round++) {
      this.grew = false;
      for (const index of order) this.fire(index);
      if (!this.budget.work(order.length)) return false;
    }
    return true;
  }

  private fire(index: number): void {
    const transition = this.net.transitions[index];
    const { consume, gather = [], inhibit = [], reset = [], aborts } = transition;
    const isNew = (place: number): boolean => this.changed[place] >= this.round - 1;
    if (aborts || this.budget.exhausted || !consume.every(({ place }) => this.reached[place])) return;
    if (gather.length > 0 && !gather.some((place) => this.reached[place])) return;
    if (!consume.some(({ place }) => isNew(place)) && !gather.some(isNew)) return;
    // What stays marked while the transition fires is marked beside each of its inputs.
    const staying = gather.length > 0 ? this.besideJoin(index, gather) : new Int32Array(this.words).fill(-1);
    for (const { place } of consume)
      for (let word = 0; word < this.words; word++) staying[word] &= this.rows[place][word];
    const empty = [...reset, ...inhibit.flatMap(({ place, weight }) => (weight === 1 ? place : []))];
    for (const place of empty) staying[place >> 5] &= ~(1 << place);
    const outputs = outputsOf(transition);
    this.budget.work(this.words * (consume.length + gather.length + outputs.length));
    this.mark(outputs, staying);
  }

  /** An inclusive join waits for every token that can come only to an input that is still empty. */
  private besideJoin(join: number, inputs: readonly number[]): Bits {
    if (!this.passable.has(join)) {
      const awaited = this.bitsOf(placesFeeding(this.net, inputs, join));
      const masks = inputs.map((input) => {
        const feeding = placesFeeding(this.net, [input], join);
        this.budget.work(10 * feeding.size);
        return this.bitsOf(feeding).map((word, at) => word | ~awaited[at]);
      });
      this.passable.set(join, masks);
    }
    const beside = new Int32Array(this.words);
    this.passable.get(join)?.forEach((mask, at) => {
      const row = this.rows[inputs[at]];
      for (let word = 0; word < this.words; word++) beside[word] |= row[word] & mask[word];
    });
    return beside;
  }

  /** Puts a token on each of these places, beside those that stay. */
  private mark(places: readonly number[], staying: Bits): void {
    const together = this.bitsOf(places);
    let pairs = 0;
    for (const place of places) {
      const row = this.rows[place];
      if (!this.reached[place]) this.touch(place);
      this.reached[place] = 1;
      for (let word = 0; word < this.words; word++) {
        const siblings = word === place >> 5 ? together[word] & ~(1 << place) : together[word];
        let fresh = (staying[word] | siblings) & ~row[word];
        if (fresh !== 0) this.touch(place);
        row[word] |= fresh;
        for (; fresh !== 0; fresh &= fresh - 1, pairs++) {
          const other = 32 * word + 31 - Math.clz32(fresh & -fresh);
          add(this.rows[other], place);
          this.changed[other] = this.round;
        }
      }
    }
    this.budget.work(pairs / 4);
  }

  private touch(place: number): void {
    this.changed[place] = this.round;
    this.grew = true;
  }

  private bitsOf(places: Iterable<number>): Bits {
    const bits = new Int32Array(this.words);
    for (const place of places) add(bits, place);
    return bits;
  }
}
