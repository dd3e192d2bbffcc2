import { expect, it } from "vitest";
import { Budget } from "../../../src/analysis/budget.js";
import { checkGeneralized } from "../../../src/analysis/soundness/cases.js";
import { checkSoundness } from "../../../src/analysis/soundness/check.js";
import { decideAnyCases } from "../../../src/analysis/soundness/any-cases.js";
import { withCases } from "../../../src/net/borders.js";
import type { Net } from "../../../src/net/net.js";
import { TokenGame } from "../../../src/net/token-game.js";
import { compareOnSeeds } from "../../support/compared.js";
import { searchPlainly } from "../../support/plain-search.js";
import { seeded } from "../../support/random.js";
import { parseNet } from "../../support/sketch.js";

const budget = () => new Budget(1_000_000);

it.each([9, 257, 1000])("a net that first fails with %i cases gets that number and a run", (k) => {
  const net = parseNet("ifabc", `i > a b; b > ${k}a; ${k}a > c; a c > f`);
  const { counterexample } = checkGeneralized(net, checkSoundness(net, budget()), budget());
  expect(counterexample.cases).toBe(k);
  const game = new TokenGame(withCases(net, k));
  const end = game.replay(counterexample.fault.run);
  expect([game.enabled(end), game.isFinal(end)]).toEqual([[], false]);
});

it("no fewer cases fail than the algebra says, and a steered run is stuck", () => {
  compareOnSeeds(150, 25, (seed) => {
    const weight = (
      (random) => () =>
        1 + random.below(4)
    )(seeded(seed));
    const [a, b, c] = [weight(), weight(), weight()];
    const net = parseNet("ifabc", `i > ${a}a b; b > ${b}a; ${c}a > c; ${Math.max(1, a + b - c)}a c > f`);
    const { atLeast, runOf } = decideAnyCases(net, budget());
    if (atLeast === undefined) return 0;
    for (let cases = 1; cases < atLeast; cases++)
      expect(searchPlainly(withCases(net, cases)).canAlwaysFinish).toBe(true);
    const run = runOf(atLeast, budget());
    if (run) expect(searchPlainly(withCases(net, atLeast)).canFinishAfter(run)).toBe(false);
    return 1;
  });
});

/** Copies of a net, one after the other. Each has its source as place 0 and its sink as place 1. */
function chainOf(link: Net, copies: number): Net {
  const size = link.places.length;
  const placeIn = (copy, place) => (place === 1 ? (copy + 1) * size : copy * size + place);
  const arcs = (copy, list) => list.map((arc) => ({ ...arc, place: placeIn(copy, arc.place) }));
  return {
    places: Array.from({ length: copies * size + 1 }, () => ({})),
    transitions: Array.from({ length: copies }, (_, copy) =>
      link.transitions.map(({ consume, produce }) => ({
        consume: arcs(copy, consume),
        produce: arcs(copy, produce),
      })),
    ).flat(),
    initial: [0, 1],
    end: { kind: "markings", markings: [[copies * size, 1]] },
  };
}

it("every fault of a long chain is reported where it is, with a run while runs stay short", () => {
  const link = parseNet("ifabcd", "i > a; a > b; a > c; a > d; b c > d; d > f");
  const net = chainOf(link, 400);
  const { outcome, unexamined } = checkSoundness(net, budget());
  const joins = outcome.faults.map(({ wait }) => wait.transition).sort((a, b) => a - b);
  expect(joins).toEqual(Array.from({ length: 400 }, (_, copy) => 6 * copy + 4));
  expect(unexamined).toBe(0);

  const game = new TokenGame(net);
  const shown = outcome.faults.filter(({ run }) => run);
  for (const { run, marking } of shown) expect(game.replay(run)).toEqual(marking);
  expect(shown.length).toBeGreaterThan(150);
  expect(outcome.faults.filter(({ isRunLeftOut }) => isRunLeftOut)).toHaveLength(400 - shown.length);
});

it("faulty parts that were not examined are counted", () => {
  const link = parseNet("ifabcde", "i > a; a > b; a > c; a > d; b c > d; d > 2e; 2e > f");
  const { outcome, unexamined } = checkSoundness(chainOf(link, 120), budget());
  expect(outcome.faults.length + unexamined).toBeGreaterThanOrEqual(120);
  expect(unexamined).toBeGreaterThan(0);
});
