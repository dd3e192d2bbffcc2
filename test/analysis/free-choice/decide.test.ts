import { describe, expect, it } from "vitest";
import { Budget, DEFAULT_MAX_STATES } from "../../../src/analysis/budget.js";
import { decideFreeChoice } from "../../../src/analysis/free-choice/decide.js";
import { findFreeChoiceFault } from "../../../src/analysis/free-choice/witness.js";
import { arcsOf } from "../../../src/net/marking.js";
import type { Net } from "../../../src/net/net.js";
import { drainable, markable } from "../../../src/net/siphons.js";
import { TokenGame } from "../../../src/net/token-game.js";
import type { Dice, Sketch } from "../../support/sketch.js";
import {
  exhaust,
  forSeeds,
  netOf,
  NO_TOKENS,
  ONE_SINK,
  parseNet,
  pick,
  placeCount,
} from "../../support/sketch.js";

const budget = () => new Budget(DEFAULT_MAX_STATES);
const decide = (net: Net) => decideFreeChoice(net, budget());

/** Whether a fault is found. A run that shows none fails the test. */
function findsFault(net: Net): boolean {
  const run = findFreeChoiceFault(net, budget());
  if (!run) return false;
  const game = new TokenGame(net);
  const marking = game.replay(run)!;
  const isStuck = game.enabled(marking).length === 0 && !game.isFinal(marking);
  expect(isStuck || arcsOf(marking).some(({ weight }) => weight > 1)).toBe(true);
  return true;
}

it.each([
  ["a parallel block", "i > a b; a b > f", ONE_SINK, "sound"],
  ["an extended free choice", "i > a b; a b > f; a b > c; c > a b", ONE_SINK, "sound"],
  ["a choice into a join", "i > a; i > b; a b > f", ONE_SINK, "unsound"],
  ["a split into a merge", "i > a b; a > c; b > c; c >", NO_TOKENS, "unsound"],
  ["parallel ends", "i > a b; a >; b > c; b >; c >", NO_TOKENS, "sound"],
  ["an end that two tokens may each avoid", "i > a b; a >; b >; a > c; b > c; c >", NO_TOKENS, "unsound"],
  ["a loop that sends a token to an end", "i > a; a > a b; a >; b >", NO_TOKENS, "unsound"],
  ["several sinks", "i > a b; a > f; a > c; b > d", "sinks", "sound"],
  ["a case that can lose all its tokens", "i > f; i >", "sinks", "unsound"],
  ["a join with an input that nothing feeds", "i > a; a b > f", ONE_SINK, "unsound"],
  ["a part that nothing leads to", "i > f; a > f", ONE_SINK, undefined],
  ["a weight", "i > 2a; 2a > f", ONE_SINK, undefined],
  ["a choice that is not free", "i > a b; a > c; a b > f; b c > f", ONE_SINK, undefined],
] as const)("decides %s", (_, text, end, verdict) => {
  const net = parseNet("ifabcd", text, end);
  expect(decide(net)).toBe(verdict);
  expect(findsFault(net)).toBe(verdict === "unsound");
});

/** A small change that keeps the net extended free-choice. */
function mutate(sketch: Sketch, dice: Dice): Sketch {
  const next = structuredClone(sketch);
  const fresh = placeCount(sketch);
  const any = () => 1 + dice(fresh - 1);
  const [one, other] = [pick(dice, next), pick(dice, next)];
  const cluster = next.filter(([inputs]) => inputs[0] === other[0][0]);
  const widen = () => other[0][0] !== 0 && cluster.forEach(([inputs]) => inputs.push(fresh));
  const changes = [
    () => next.push([[fresh], one[1]]) && (one[1] = [fresh]),
    () => next.push([[fresh], one[1].splice(0, 1, fresh)]),
    () => next.push([[fresh, fresh + 1], one[1]]) && (one[1] = [fresh, fresh + 1]),
    () => next.push([[...one[0]], other[1]]),
    () => next.push([[...one[0]], other[0].filter((place) => place !== 0)]),
    () => next.push([[...one[0]], [any(), any()].slice(dice(3))]),
    () => next.push([[...one[0]], [fresh]]),
    () => one[1].push(fresh) && widen(),
    () => [one, pick(dice, next)].forEach(([, outputs]) => outputs.push(fresh)) ?? widen(),
    () => one[1].push(fresh) && next.push([[fresh], [any()].slice(dice(2))]),
    () => one[1].push(dice(2) ? any() : fresh),
    () => one[1].splice(dice(one[1].length), 1, any()),
    () => one[1].pop(),
  ];
  pick(dice, changes)();
  return next.map(([inputs, outputs]) => [inputs, [...new Set(outputs)]]);
}

describe.each([
  ["one sink", ONE_SINK],
  ["several sinks", "sinks"],
  ["the empty marking", NO_TOKENS],
] as const)("on random nets that end in %s", (_, end) => {
  it("agrees with an exhaustive search, and shows the fault", { timeout: 600_000 }, () => {
    const seen = { sound: 0, unsound: 0, missed: 0 };
    forSeeds(30, (dice) => {
      let sketch: Sketch = [[[0], end === NO_TOKENS ? [] : [1]]];
      for (let step = 0; step < 40; step++) {
        const changed = mutate(sketch, dice);
        const net = netOf(changed, end);
        const truth = exhaust(net);
        if (!truth) continue;
        const shown = JSON.stringify(changed);
        const expected = !truth.finishes || !truth.safe ? "unsound" : truth.allFire ? "sound" : undefined;
        expect(decide(net), shown).toBe(expected);
        if (expected) seen[expected]++;
        if (findsFault(net) !== (expected === "unsound")) {
          // Only a loop without a way out may hide a fault: it need not lead to a dead marking.
          const sinks = net.end.kind === "markings" ? net.end.markings[0].slice(0, 1) : net.end.places;
          const drains = drainable(net, sinks).hasPlace;
          expect(
            markable(net).hasPlace.some((marked, place) => marked && !drains[place]),
            shown,
          ).toBe(true);
          seen.missed++;
        }
        if (expected !== "sound") continue;
        sketch = changed;
        if (end === ONE_SINK && step % 8 === 0) {
          for (const cases of [2, 3]) expect(exhaust(net, cases, 500)?.finishes, shown).not.toBe(false);
        }
      }
    });
    expect(Math.min(seen.sound, seen.unsound)).toBeGreaterThan(300);
    expect(seen.missed).toBeLessThan(seen.unsound / 10);
  });
});

/** Each cell waits for two cells of the row before, then takes one of two routes or repeats. */
function mesh(width: number, depth: number): Sketch {
  const place = (row: number, column: number, nth: number) => 2 + 4 * (row * width + (column % width)) + nth;
  const inputs = (row: number, column: number) => [place(row, column, 0), place(row, column, 1)];
  const all = (row: number) => Array.from({ length: width }, (_, column) => inputs(row, column)).flat();
  const sketch: Sketch = [[[0], all(0)]];
  for (let row = 0; row < depth; row++) {
    for (let column = 0; column < width; column++) {
      const [busy, detour] = [place(row, column, 2), place(row, column, 3)];
      const outputs = () => [place(row + 1, column, 0), place(row + 1, column + 1, 1)];
      sketch.push([inputs(row, column), [busy]], [[busy], outputs()], [[busy], [detour]]);
      sketch.push([[detour], [busy]], [[detour], outputs()]);
    }
  }
  return [...sketch, [all(depth), [1]]];
}

describe("a mesh of 8,000 nodes", () => {
  it("is sound, for a small part of the budget", () => {
    expect(decideFreeChoice(netOf(mesh(30, 30)), new Budget(10_000))).toBe("sound");
    expect(decideFreeChoice(netOf(mesh(30, 30)), new Budget(10))).toBeUndefined();
  });

  it("shows a single fault wherever it is", () => {
    forSeeds(4, (dice) => {
      const sketch = mesh(30, 30);
      const [, outputs] = pick(
        dice,
        sketch.filter(([, places]) => places.length === 2),
      );
      if (dice(2)) outputs.pop();
      else
        outputs.push(
          pick(
            dice,
            pick(dice, sketch.slice(1))[0].filter((place) => !outputs.includes(place)),
          ),
        );
      expect(decide(netOf(sketch))).toBe("unsound");
      expect(findsFault(netOf(sketch))).toBe(true);
    });
  });
});
