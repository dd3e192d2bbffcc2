import type { Net } from "./net.js";

/**
 * Numbers the places so that two share a number exactly when the same transitions reset them and are
 * inhibited by them. 0 means by none. No inhibitor or reset arc notices a token that stays in its class.
 */
export function placeClassesOf(net: Net): Int32Array {
  const classes = new Int32Array(net.places.length);
  let count = 0;
  const refine = (places: readonly number[]): void => {
    const successors = new Map<number, number>();
    for (const place of places) {
      if (!successors.has(classes[place])) successors.set(classes[place], ++count);
      classes[place] = successors.get(classes[place]) as number;
    }
  };
  for (const { inhibit, reset } of net.transitions) {
    if (reset) refine(reset);
    if (!inhibit) continue;
    refine(inhibit.map(({ place }) => place));
    // A threshold counts the tokens of one place, so that place is like no other.
    for (const { place, weight } of inhibit) if (weight !== 1) classes[place] = ++count;
  }
  return classes;
}
