import type { Value } from "../../../expr/guard.js";

/**
 * The constants of a group of variables cut the values into cells: each constant, each gap between two
 * numbers, and all other strings. Comparisons with the constants cannot tell a cell's values apart.
 */
export class Scale {
  readonly numbers: readonly number[];
  readonly strings: ReadonlySet<string>;

  constructor(constants: readonly Value[]) {
    this.numbers = ascending(constants.filter((value) => typeof value === "number"));
    this.strings = new Set(constants.filter((value) => typeof value === "string"));
  }

  /** A number's cell is odd on a constant and even in a gap. */
  cellOf(value: Value): number | string {
    if (typeof value === "string") return this.strings.has(value) ? `"${value}` : "other";
    if (typeof value !== "number") return String(value);
    let low = 0;
    for (let high = this.numbers.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.numbers[middle] < value) low = middle + 1;
      else high = middle;
    }
    return this.numbers[low] === value ? 2 * low + 1 : 2 * low;
  }

  /** The nth string that is neither a constant nor one of `used`. */
  freshString(nth: number, used: readonly Value[] = []): string {
    for (let count = 1, left = nth; ; count++) {
      const text = count === 1 ? "other" : `other ${count}`;
      if (!this.strings.has(text) && !used.includes(text) && left-- === 0) return text;
    }
  }

  /**
   * The one list of values that stands for all with the same cells and the same order, or only the
   * same equalities unless `ordered`.
   */
  canonical(values: readonly Value[], ordered: boolean, whole: boolean): Value[] {
    const sharing = new Map<number | string, Set<Value>>();
    for (const value of values) {
      const cell = this.cellOf(value);
      const isWide = cell === "other" || (typeof cell === "number" && cell % 2 === 0);
      if (isWide) sharing.set(cell, (sharing.get(cell) ?? new Set<Value>()).add(value));
    }
    const images = new Map<Value, Value>();
    for (const [cell, members] of sharing) {
      const ranked = ordered && cell !== "other" ? ascending(members as Set<number>) : [...members];
      ranked.forEach((value, rank) => {
        const image =
          typeof cell === "number"
            ? this.inGap(cell / 2, rank, ranked.length, whole)
            : this.freshString(rank);
        images.set(value, image);
      });
    }
    return values.map((value) => images.get(value) ?? value);
  }

  private inGap(gap: number, rank: number, count: number, whole: boolean): number {
    if (gap === 0) return Math.ceil(this.numbers.at(0) ?? 0) - count + rank;
    const low = this.numbers[gap - 1];
    if (whole || gap === this.numbers.length) return Math.floor(low) + 1 + rank;
    return low + ((this.numbers[gap] - low) * (rank + 1)) / (count + 1);
  }
}

function ascending(numbers: Iterable<number>): number[] {
  return [...new Set(numbers)].sort((a, b) => a - b);
}

/** Each of the points, one number in each gap between them, and one beyond each end, in rising order. */
export function numbersAround(points: Iterable<number>, whole: boolean): number[] {
  const numbers: number[] = [];
  let low = -Infinity;
  for (const high of [...ascending(points), Infinity]) {
    const inner = between(low, high);
    if (low < inner && inner < high) numbers.push(inner);
    if (high < Infinity) numbers.push(high);
    low = high;
  }
  return whole ? numbers.filter((number) => Number.isInteger(number)) : numbers;
}

const MOST_DIGITS = 17;

/** A whole number where there is one, and otherwise a short decimal. */
function between(low: number, high: number): number {
  if (low === -Infinity) return high === Infinity ? 0 : Math.ceil(high) - 1;
  if (Math.floor(low) + 1 < high) return Math.floor(low) + 1;
  const middle = (low + high) / 2;
  for (let digits = 1; digits < MOST_DIGITS; digits++) {
    const rounded = Number(middle.toPrecision(digits));
    if (Math.abs(rounded - middle) < (high - low) / 8) return rounded;
  }
  return middle;
}
