import { describe, expect, it } from "vitest";
import { Budget } from "../../../src/analysis/budget.js";
import { CounterAbstraction } from "../../../src/analysis/search/counter-abstraction.js";
import { Dependencies } from "../../../src/analysis/search/dependencies.js";
import { MarkingGraph } from "../../../src/analysis/search/marking-graph.js";
import { StateSpace } from "../../../src/analysis/search/state-space.js";
import { StubbornSets } from "../../../src/analysis/search/stubborn.js";
import { stepsTaken, stuckComponents } from "../../../src/analysis/search/witness.js";
import { markingOf } from "../../../src/net/marking.js";
import type { Net } from "../../../src/net/net.js";
import { TokenGame } from "../../../src/net/token-game.js";

const PLACES = [..."abcdefmstz"];

/**
 * Reads "a !b ~c ?d > e": it takes from a, is inhibited by b, resets c, gathers d and puts on e. "> #" aborts.
 * "2a" weighs two. Place m is passive, s and t are `single`, and the case ends with no token or one on z.
 */
function netOf(tokens: string, text: string): Net {
  const arcs = (side: string, sign = "") =>
    [...side.matchAll(/(\d?)([!~?]?)([a-z])/g)]
      .filter((match) => match[2] === sign)
      .map(([, weight, , name]) => ({ place: PLACES.indexOf(name), weight: Number(weight || 1) }));
  const places = (side: string, sign: string) => arcs(side, sign).map(({ place }) => place);
  return {
    places: PLACES.map((name) => ("st".includes(name) ? { holds: "single" } : { passive: name === "m" })),
    transitions: text.split(";").map((transition) => {
      const [before, after] = transition.split(">");
      return {
        consume: arcs(before),
        inhibit: arcs(before, "!"),
        reset: places(before, "~"),
        gather: places(before, "?"),
        produce: arcs(after),
        aborts: after.includes("#"),
      };
    }),
    initial: markingOf(arcs(tokens)),
    end: { kind: "markings", markings: [[], [PLACES.indexOf("z"), 1]] },
  };
}

/** The other transitions that the first one brings into a set. */
function broughtIn(net: Net, rule: "includeDependents" | "includeEnablers"): number[] {
  expect(new TokenGame(net).isEnabled(net.initial, 0)).toBe(rule === "includeDependents");
  const found = new Set<number>();
  new Dependencies(net)[rule](net.initial, 0, (some) => some.forEach((index) => found.add(index)));
  return [...found].filter((index) => index > 0);
}

describe("an enabled transition brings in", () => {
  it.each([
    ["what takes from its input", "a", "a > b; a > c"],
    ["what resets its input", "a c", "a > b; c ~a > d"],
    ["what its output inhibits", "a c", "a > b; c !b > d"],
    ["what resets its output", "a c", "a > b; c ~b > d"],
    ["what takes from a place that it resets", "a c", "a ~c > b; c > d"],
    ["what fills a place that it resets", "a d", "a ~c > b; d > c"],
    ["a join that its output feeds", "m c", "m > b; ?b ?c > d"],
    ["a join that its input feeds", "a c", "a > e; ?b ?c > d; a > b"],
    ["as a join, what moves a token that feeds it", "a c", "?a ?b > d; c > a b"],
    ["as a join, what starts a token that feeds it", "a m", "?a ?b > d; m > b"],
  ])("%s", (_, tokens, text) => {
    const net = netOf(tokens, `${text}; f > e`);
    const allButTheLast = [...net.transitions.keys()].slice(1, -1);
    expect(broughtIn(net, "includeDependents").sort()).toEqual(allButTheLast);
  });
});

describe("a disabled transition brings in", () => {
  it.each([
    ["the producers of an input that lacks tokens", "a", "a b > c; d > b; e > a"],
    ["those of an input that has too few", "a", "2a > c; d > a"],
    ["those of the input with the fewest", "", "a b > c; d > b; e > a; f > a"],
    ["what takes from the place that inhibits it", "a b", "a !c !b > d; b > e; c > e"],
    ["not from a place below its weight", "a b c", "a 2!b !c > d; c > e; b > e"],
    ["what resets the place that inhibits it", "a b", "a !b > d; c ~b > e"],
    ["as an empty join, the producers of its inputs", "", "?a ?b > d; c > b"],
    ["as a waiting join, what moves the token that it waits for", "a c", "?a ?b > d; c > e; e > b"],
    ["as a waiting join, what resets that token", "a c", "?a ?b > d; f ~c > z; c > b", [1, 2]],
  ])("%s", (_, tokens, text, expected = [1]) => {
    expect(broughtIn(netOf(tokens, text), "includeEnablers").sort()).toEqual(expected);
  });
});

describe("a stubborn set", () => {
  const selected = (tokens: string, text: string) => {
    const net = netOf(tokens, text);
    return new StubbornSets(net).select(net.initial, new TokenGame(net).enabled(net.initial)).toSorted();
  };

  it("leaves out an independent transition", () => {
    expect(selected("a b", "a > c; b > d")).toHaveLength(1);
  });

  it("holds what can inhibit a member", () => {
    expect(selected("a b", "a !d > c; b > d")).toEqual([0, 1]);
  });

  it("holds what can put a second token on a single place", () => {
    expect(selected("s t", "s > t; t > s")).toEqual([0, 1]);
  });

  it("holds what enables a disabled member", () => {
    expect(selected("a b", "a > c; b > d; a d > e; b c > e")).toEqual([0, 1]);
  });

  it("holds every aborting transition, and one more", () => {
    const set = selected("a b c", "a > #; b > d; c > e");
    expect([set.length, set[0]]).toEqual([2, 0]);
    expect(selected("a b c", "a > #; b > #; c > #; a > d; b > e; c > f")).toHaveLength(4);
  });
});

describe("the reduced graph", () => {
  const explored = (net: Net) =>
    new StateSpace(new MarkingGraph(net, { partialOrder: true })).explore(new Budget(100));

  it("is not used when a final marking has moves", () => {
    const net = netOf("a b", "a > c; b > d");
    for (const final of ["b c", "a d"]) {
      const space = explored({ ...net, end: { kind: "markings", markings: [netOf(final, ">").initial] } });
      expect(space.size).toBe(4);
    }
    expect(
      explored({ ...netOf("a b", "a > c; b > d; > e"), end: { kind: "sinks", places: [2] } }).degree(0),
    ).toBe(3);
  });

  it("does not take an abort for a way out of a loop that ignores a move", () => {
    expect(stepsTaken(explored(netOf("a c", "a > b; b > a; b > #; c > d; d > e; e > f"))).size).toBe(6);
  });

  it("does not take a move to a cut state for a way out either", () => {
    expect(stepsTaken(explored(netOf("a c", "a > b; b > a; b > 2s; c > d")))).toContain(3);
  });

  it("takes all moves of a state where one is cut", () => {
    const net = netOf("a 3b c", "a > b; a > e; c > d");
    const many = { ...net, places: net.places.with(1, { holds: "many" }) };
    const space = explored(many);
    expect([space.isOpen(0), space.degree(0)]).toEqual([true, 2]);
  });

  it("proves no livelock from states whose moves were all reduced", () => {
    const space = new StateSpace(
      new MarkingGraph(netOf("a c", "a > b; b > a; c > d"), { partialOrder: true }),
    );
    // The search stops at the third state, before the full expansion of the loop is recorded.
    space.explore(new Budget(100), (index) => index < 2);
    expect([space.isPartial(0), space.isPartial(1), stuckComponents(space)]).toEqual([true, true, []]);
  });
});

describe("counter abstraction", () => {
  const outcomes = (tokens: string, text: string) => {
    const net = netOf(tokens, text);
    const after = new TokenGame(net).fire(net.initial, { transition: 0 });
    return new CounterAbstraction(net, 2, (place) => place < 2)
      .outcomes(net.initial, 0, after)
      .map((marking) =>
        marking.flatMap((place, i) => (i % 2 ? [] : PLACES[place].repeat(marking[i + 1]))).join(""),
      );
  };

  it.each([
    ["is exact below the limit", "a", "a > b", ["b"]],
    ["stops at the limit on counted places only", "a a c c d", "d > a c", ["aaccc"]],
    ["may or may not leave the limit", "a a", "a > c", ["ac", "aac"]],
    ["does so on each place by itself", "a a b b", "a b >", ["ab", "abb", "aab", "aabb"]],
    ["stays at the limit when the token comes back", "a a", "a > a", ["aa"]],
    ["knows that a reset leaves nothing", "a a", "a ~a > c", ["c"]],
    ["knows that an abort leaves nothing", "a a", "a > #", [""]],
  ])("%s", (_, tokens, text, expected) => {
    expect(outcomes(tokens, text)).toEqual(expected);
  });
});
