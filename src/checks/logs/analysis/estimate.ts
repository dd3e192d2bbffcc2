import { adjacencyOf, placesAfter } from "../../../net/graph.js";
import { markedPlaces } from "../../../net/marking.js";
import { inputsOf, outputsOf, type Marking } from "../../../net/net.js";
import { cached, memoized } from "../../../util/collections.js";
import { takersIn, type Letter, type RecordedNet } from "./moves.js";

/** A net that needs more 32-bit words for its sets gets no estimate. */
const MAX_WORDS = 2_000_000;

/** What a marking says about the rest of a run, as sets of steps. */
export interface Outlook {
  /** Each occurs on every way to the end. */
  readonly needed: readonly number[];
  /** Bits. No other can occur. */
  readonly possible: Int32Array;
}

/**
 * A lower bound on the cost of the rest of an alignment: the needed steps that no remaining event stands for, and the
 * remaining events that stand for no possible step. No move lowers it by more than its cost, as A* requires.
 */
export class Estimator {
  /** By transition. Those with one source are one step. */
  private readonly steps: number[];
  private readonly words: number;
  /** By place. */
  private readonly needed: Int32Array[] = [];
  private readonly possible: Int32Array[] = [];
  private readonly isUsable: boolean;

  constructor(private readonly recorded: RecordedNet) {
    const { places, transitions } = recorded.net;
    const numbers = new Map<unknown, number>();
    this.steps = transitions.map((each) => cached(numbers, each.source ?? each, () => numbers.size));
    this.words = Math.ceil(numbers.size / 32);
    this.isUsable =
      places.length * this.words <= MAX_WORDS && transitions.every((each) => inputsOf(each).length > 0);
    if (this.isUsable) this.solve();
  }

  outlookOf(marking: Marking): Outlook {
    if (!this.isUsable) return { needed: [], possible: new Int32Array() };
    const [bits, possible] = [new Int32Array(this.words), new Int32Array(this.words)];
    for (const place of markedPlaces(marking)) {
      addAll(bits, this.needed[place]);
      addAll(possible, this.possible[place]);
    }
    const needed: number[] = [];
    bits.forEach((word, index) => {
      for (let rest = word; rest !== 0; rest &= rest - 1)
        needed.push(32 * index + 31 - Math.clz32(rest & -rest));
    });
    return { needed, possible };
  }

  /** The bound for one word, once `done` of its letters are aligned. */
  boundFor(word: readonly Letter[]): (outlook: Outlook, done: number) => number {
    if (!this.isUsable) return () => 0;
    const positions = new Map<Letter, number[]>();
    word.forEach((letter, index) => cached(positions, letter, () => []).push(index));
    const lastOf = new Int32Array(32 * this.words).fill(-1);
    const letters = Array.from(positions, ([letter, at]) => ({
      steps: this.stepsOf(letter),
      at,
      last: at[at.length - 1],
    }));
    letters.sort((a, b) => b.last - a.last);
    for (const { steps, last } of letters)
      for (const step of steps) lastOf[step] = Math.max(lastOf[step], last);
    return ({ needed, possible }, done) => {
      let bound = 0;
      for (let i = 0; i < needed.length; i++) if (lastOf[needed[i]] < done) bound++;
      for (let i = 0; i < letters.length && letters[i].last >= done; i++)
        if (!hasAny(possible, letters[i].steps))
          bound += letters[i].at.length - countBelow(letters[i].at, done);
      return bound;
    };
  }

  private readonly stepsOf = memoized((letter: Letter) => [
    ...new Set([...letter].map((transition) => this.steps[transition])),
  ]);

  /** The greatest fixed point for what is needed, and the least for what is possible. */
  private solve(): void {
    const { net, isSilent } = this.recorded;
    const { needed, possible, steps, words } = this;
    const { consumers } = adjacencyOf(net);
    const takersOf = takersIn(net);
    net.places.forEach((_, place) => {
      needed.push(new Int32Array(words).fill(takersOf(place) ? -1 : 0));
      possible.push(new Int32Array(words));
    });
    const lastFirst = [...placesAfter(net, markedPlaces(net.initial))].reverse();
    const after = new Int32Array(words);
    for (let hasChanged = true; hasChanged;) {
      hasChanged = false;
      for (const place of lastFirst) {
        for (const taker of takersOf(place) ?? []) {
          after.fill(0);
          if (!isSilent[taker]) after[steps[taker] >> 5] = 1 << steps[taker];
          for (const arc of net.transitions[taker].produce) addAll(after, needed[arc.place]);
          hasChanged = keepOnly(needed[place], after) || hasChanged;
        }
        for (const taker of consumers[place]) {
          after.fill(0)[steps[taker] >> 5] = 1 << steps[taker];
          for (const output of outputsOf(net.transitions[taker])) addAll(after, possible[output]);
          hasChanged = addAll(possible[place], after) || hasChanged;
        }
      }
    }
  }
}

function hasAny(bits: Int32Array, members: readonly number[]): boolean {
  for (let i = 0; i < members.length; i++) if (bits[members[i] >> 5] & (1 << members[i])) return true;
  return false;
}

/** Both return whether the first set changed. */
function addAll(bits: Int32Array, others: Int32Array): boolean {
  let added = 0;
  for (let i = 0; i < bits.length; i++) {
    added |= others[i] & ~bits[i];
    bits[i] |= others[i];
  }
  return added !== 0;
}

function keepOnly(bits: Int32Array, others: Int32Array): boolean {
  let removed = 0;
  for (let i = 0; i < bits.length; i++) {
    removed |= bits[i] & ~others[i];
    bits[i] &= others[i];
  }
  return removed !== 0;
}

function countBelow(sorted: readonly number[], limit: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
