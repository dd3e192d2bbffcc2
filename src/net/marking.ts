import type { Arc, Marking } from "./net.js";

/** Arcs to the same place add up. */
export function markingOf(arcs: Iterable<Arc>): Marking {
  const marking: number[] = [];
  for (const { place, weight } of [...arcs].sort((a, b) => a.place - b.place)) {
    if (marking[marking.length - 2] === place) marking[marking.length - 1] += weight;
    else marking.push(place, weight);
    if (marking[marking.length - 1] === 0) marking.length -= 2;
  }
  return marking;
}

export function arcsOf(marking: Marking): Arc[] {
  const arcs: Arc[] = [];
  for (let i = 0; i < marking.length; i += 2) arcs.push({ place: marking[i], weight: marking[i + 1] });
  return arcs;
}

export function markedPlaces(marking: Marking): number[] {
  return marking.filter((_, i) => i % 2 === 0);
}

export function tokensOn(marking: Marking, place: number): number {
  let low = 0;
  let high = marking.length / 2 - 1;
  while (low <= high) {
    const middle = (low + high) >> 1;
    const found = marking[2 * middle];
    if (found === place) return marking[2 * middle + 1];
    if (found < place) low = middle + 1;
    else high = middle - 1;
  }
  return 0;
}

export function totalTokens(marking: Marking): number {
  let total = 0;
  for (let i = 1; i < marking.length; i += 2) total += marking[i];
  return total;
}

export function sameMarking(a: Marking, b: Marking): boolean {
  return a.length === b.length && a.every((value, i) => value === b[i]);
}

/** Whether `larger` has at least the tokens of `smaller` on every place. */
export function covers(larger: Marking, smaller: Marking): boolean {
  for (let i = 0; i < smaller.length; i += 2) {
    if (tokensOn(larger, smaller[i]) < smaller[i + 1]) return false;
  }
  return true;
}

/** The sum of a marking and a change, which has a marking's form but may count below zero. */
export function addTokens(marking: Marking, change: Marking): Marking {
  const sum: number[] = [];
  let i = 0;
  for (let j = 0; j < change.length; j += 2) {
    const place = change[j];
    for (; i < marking.length && marking[i] < place; i += 2) sum.push(marking[i], marking[i + 1]);
    let tokens = change[j + 1];
    if (i < marking.length && marking[i] === place) {
      tokens += marking[i + 1];
      i += 2;
    }
    if (tokens !== 0) sum.push(place, tokens);
  }
  for (; i < marking.length; i++) sum.push(marking[i]);
  return sum;
}

export function scaleMarking(marking: Marking, factor: number): Marking {
  return marking.map((value, i) => (i % 2 === 1 ? value * factor : value));
}

export function renumberMarking(marking: Marking, renumber: (place: number) => number): Marking {
  return markingOf(arcsOf(marking).map(({ place, weight }) => ({ place: renumber(place), weight })));
}
