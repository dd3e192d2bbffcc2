import { describe, expect, it } from "vitest";
import { Budget, DEFAULT_MAX_STATES } from "../../../src/analysis/budget.js";
import { decideGeneralized } from "../../../src/analysis/generalized/decide.js";
import { minimalMarkings, placeInvariants } from "../../../src/analysis/generalized/minimal-markings.js";
import { arcsOf } from "../../../src/net/marking.js";
import type { Net } from "../../../src/net/net.js";
import type { Dice, Sketch } from "../../support/sketch.js";
import { exhaust, forSeeds, netOf, parseNet, pick, placeCount } from "../../support/sketch.js";

const budget = () => new Budget(DEFAULT_MAX_STATES);
const decide = (net: Net) => decideGeneralized(net, budget());

function minimal(names: string, net: Net) {
  const terms = (marking: readonly number[]) =>
    arcsOf(marking).map(({ place, weight }) => `${weight > 1 ? weight : ""}${names[place]}`);
  return minimalMarkings(net, budget())!
    .map((marking) => terms(marking).join("+"))
    .sort();
}

describe("the paper's Example 9", () => {
  const net = parseNet("ifab", "i > 3a b; 2a > 2b; a 3b > f");

  it("has the invariant (4, 1, 1, 4)", () => {
    const [invariant, ...others] = placeInvariants(net, budget())!;
    const sign = invariant.get(0)! < 0n ? -1n : 1n;
    expect([0, 2, 3, 1].map((place) => sign * invariant.get(place)!)).toEqual([4n, 1n, 1n, 4n]);
    expect(others).toEqual([]);
  });

  it("has six minimal markings", () => {
    expect(minimal("ifab", net)).toEqual(["3a+b", "8a", "8b", "a+3b", "f", "i"]);
  });

  it("finishes one case, and not two", () => {
    expect([1, 2].map((cases) => exhaust(net, cases)?.finishes)).toEqual([true, false]);
    expect(decide(net)).toEqual({
      verdict: "unsound",
      method: "one of 6 minimal markings cannot finish",
      lightest: { cases: 2, marking: [3, 8] },
    });
  });
});

it("finds the stuck marking outside the box of the cone's generators", () => {
  const net = parseNet(
    "ifabcdx",
    "i > x; x > f; 2x > 2a 2d; 2x > 2b 2d; 2x > 2c 2d; 2a 2d > 2x; 2b 2d > 2x; 2c 2d > 2x; 3x > a b c 3d",
  );
  expect(minimal("ifabcdx", net)).toContain("a+b+c+3d");
  expect([1, 2, 3].map((cases) => exhaust(net, cases)?.finishes)).toEqual([true, true, false]);
  expect(decide(net).verdict).toBe("unsound");
});

it.each([
  ["a dead part", "i > f; a > a f; a i > b", "sound", /minimal/],
  ["an end that no token reaches", "i > a; b > f", "unsound", /siphon/],
  ["a trap", "i > f; i > a; a > b; b > a", "unsound", /trap/],
  ["two tokens at the end", "i > 2f", "unsound", /differ/],
  ["one or two tokens at the end", "i > f; i > 2f", "unsound", /differ|counts/],
  ["a loop that leaves a token", "i > a; a > a b; a > f; a b > a", "unsound", /no positive/],
  ["a transition without arcs", "i > f; >", "sound", /minimal/],
  ["a transition without inputs", "i > f; > a; a >", "unsound", /pile up/],
  ["a token that is discarded", "i > f a; a >", "sound", /minimal/],
  ["tokens that are discarded in pairs", "i > f 2a; 2a >", "sound", /minimal/],
  ["a case that is discarded", "i > f; i >", "unsound", /counts/],
  ["a fault that needs 40 cases", "i > a; a > f; 40a > 40b; 41b > 41f", "unsound", /cannot finish/],
])("decides a net with %s", (_, text, verdict, method) => {
  const decision = decide(parseNet("ifab", text));
  expect(decision.verdict).toBe(verdict);
  expect(decision.method).toMatch(method);
});

it("is unknown outside its class", () => {
  const net = parseNet("ifa", "i > a; a > f");
  const inhibited = { ...net, transitions: net.transitions.map((t) => ({ ...t, reset: [2] })) };
  expect(decide(inhibited).verdict).toBe("unknown");
  expect(decide(parseNet("ifa", "i > a; a > f", "sinks")).verdict).toBe("unknown");
});

/** Forty parallel branches of one step, with arcs of this weight. */
function wide(weight: number): Net {
  const branches = Array.from({ length: 40 }, (_, i) => Array<number>(weight).fill(2 + 2 * i));
  const ends = branches.map((places) => places.map((place) => place + 1));
  return netOf([
    [[0], branches.flat()],
    ...branches.map((places, i): Sketch[0] => [places, ends[i]]),
    [ends.flat(), [1]],
  ]);
}

it("looks only at the markings in which every token waits for another", () => {
  expect(decide(wide(1))).toEqual({ verdict: "sound", method: "all 3 minimal markings can finish" });
});

it("stops at its budget on a net with 2^40 such markings", () => {
  const net = wide(2);
  const small = new Budget(10_000);
  expect(decideGeneralized(net, small).verdict).toBe("unknown");
  expect(small.used).toBeLessThan(11_000);
});

it("is unknown, never wrong, when a marking would pass 2^53", () => {
  const arc = (place: number, weight = 1) => [{ place, weight }];
  const big = 2 ** 30;
  const transitions = [
    { consume: arc(0), produce: arc(2, big) },
    { consume: arc(2), produce: arc(3, big) },
    { consume: arc(3, big), produce: arc(4) },
    { consume: arc(4, big), produce: arc(1) },
  ];
  const net = { ...parseNet("ifabc", "i > c"), transitions };
  expect(decideGeneralized(net, new Budget(10_000)).verdict).toBe("unknown");
});

/** A small change. Most keep the invariants, so that the verdict rests on the minimal markings. */
function mutate(sketch: Sketch, dice: Dice): Sketch {
  const next = structuredClone(sketch);
  const fresh = placeCount(sketch);
  const inner = () => 2 + dice(Math.max(1, fresh - 2));
  const [one, other] = [pick(dice, next), pick(dice, next)];
  const sum: Sketch[0] = [one[0].concat(other[0]), one[1].concat(other[1])];
  const middle = Array.from({ length: 1 + dice(3) }, () => fresh + dice(2));
  const changes = [
    () => next.push([middle, one[1]]) && (one[1] = middle),
    () => next.push([one[0], middle], [middle, one[1]]),
    () => next.push([[fresh], [fresh + 1]], [[fresh + 1, inner()], one[1]]) && (one[1] = [fresh, inner()]),
    () => next.push(sum),
    () => next.push([one[1], one[0]]),
    () => next.push([one[0].concat(other[1]), one[1].concat(other[0])]),
    () =>
      next.push(
        sum.map((side, i) => side.filter((p) => p !== sum[1 - i].find((q) => side.includes(q)))) as Sketch[0],
      ),
    () => [inner()].forEach((place) => one.forEach((side) => side.push(place))),
    () => one[1].push(fresh) && other[0].push(fresh),
    () => one[1].push(fresh) && next.push([[fresh], []]),
    () => one[dice(2)].push(inner()),
    () => one[dice(2)].pop(),
    () => next.length > 1 && next.splice(dice(next.length), 1),
  ];
  pick(dice, changes)();
  const keepsEnds = next.every(([inputs, outputs]) => !inputs.includes(1) && !outputs.includes(0));
  return keepsEnds ? next : mutate(sketch, dice);
}

it("agrees with an exhaustive search on random nets with weights", { timeout: 600_000 }, () => {
  const seen = { sound: 0, failsAtOne: 0, failsLater: 0, unconfirmed: 0 };
  forSeeds(40, (dice) => {
    let sketch: Sketch = [[[0], [1]]];
    for (let step = 0; step < 14; step++) {
      const changed = mutate(sketch, dice);
      const net = netOf(changed);
      const { verdict } = decide(net);
      const tried = verdict === "sound" ? [1, 2, 3] : [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
      const stop = tried.find((cases) => !exhaust(net, cases, verdict === "sound" ? 500 : 5000)?.finishes);
      const fails = stop !== undefined && exhaust(net, stop, 5000)?.finishes === false;
      const shown = JSON.stringify(changed);
      expect(verdict, shown).not.toBe("unknown");
      if (verdict === "sound") expect(fails, shown).toBe(false);
      // No fault up to twelve cases would mean that the "unsound" is not true.
      else expect(stop, shown).toBeDefined();
      seen[
        verdict === "sound" ? "sound" : !fails ? "unconfirmed" : stop === 1 ? "failsAtOne" : "failsLater"
      ]++;
      if (verdict === "sound" || (stop !== 1 && dice(2))) sketch = changed;
    }
  });
  expect(seen.sound).toBeGreaterThan(seen.failsAtOne);
  expect(seen.failsLater).toBeGreaterThan(10);
  expect(seen.unconfirmed).toBe(0);
});
