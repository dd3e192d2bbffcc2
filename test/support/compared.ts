import fc from "fast-check";
import { expect } from "vitest";
import { runs, seeds } from "./random.js";

/**
 * Runs a property on `count` seeds. It returns how many comparisons it made, 0 for a model that it skips.
 * Fewer than `least` in all fail the test, so a generator that drifts cannot leave it passing on nothing.
 */
export function compareOnSeeds(count: number, least: number, property: (seed: number) => number): void {
  let compared = 0;
  const options = runs(count);
  fc.assert(
    fc.property(seeds, (seed) => void (compared += property(seed))),
    options,
  );
  expect(compared, "comparisons made").toBeGreaterThanOrEqual((least * options.numRuns) / count);
}
