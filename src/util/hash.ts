/** Maps 32-bit integers one to one, so that each bit of the result depends on all bits. Only 0 gives 0. */
export function mix(value: number): number {
  let mixed = Math.imul(value ^ (value >>> 16), 0x7feb352d);
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0x846ca68b);
  return mixed ^ (mixed >>> 16);
}

/**
 * A linear congruential generator of whole numbers from 0 up to, but not including, `limit`.
 * Its sequence decides which counterexample a random walk reports, so changing it changes reports.
 */
export function seededRandom(seed: number): (limit: number) => number {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return Math.floor(((state >>> 0) / 2 ** 32) * limit);
  };
}

/** The nth number, below 2^20, of the sequence for a seed. It decides which sample values a report shows. */
export function nthRandom(seed: number, nth: number): number {
  const mixed = Math.imul(seed + 1, 0x85ebca6b) ^ Math.imul(nth + 1, 0xc2b2ae35);
  return Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d) >>> 12;
}
