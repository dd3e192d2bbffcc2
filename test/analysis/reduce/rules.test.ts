import { describe, expect, it } from "vitest";
import { chainsOf } from "../../../src/analysis/reduce/chains.js";
import { dropTwinBranches, settleSingleBranch } from "../../../src/analysis/reduce/inclusive.js";
import {
  dropParallelPlace,
  dropParallelTransition,
  dropSelfLoop,
  sinkTest,
} from "../../../src/analysis/reduce/parallel.js";
import { fuseSeries } from "../../../src/analysis/reduce/series.js";
import { describeRule, indexesOf, sketchNet, sketchWorkNet } from "./sketch.js";

const times = (count, text) => Array(count).fill(text).join("; ");

describeRule(
  "parallel places a and b",
  ({ net, work, place }) => dropParallelPlace(work, place("a"), place("b"), sinkTest(net)),
  {
    applies: [
      ["equal arcs", "i > a b; a b > f", "i > b; b > f"],
      ["two sinks", "i > a b", "i > b", { sinks: "ab" }],
    ],
    refuses: [
      ["the first starts marked", "i > a b; a b > f", { marked: "a" }],
      ["the second starts marked", "i > a b; a b > f", { marked: "b" }],
      ["only the first is a sink", "i > a b", { sinks: "a" }],
      ["only the second is a sink", "i > a b", { sinks: "b" }],
      ["a sink starts marked", "i > a b", { sinks: "ab", marked: "a" }],
      ["an inhibitor arc tells them apart", "i > a b; a b > f; c !a > f"],
      ["one is passive", "i > a b; a b > f", { passive: "b" }],
      ["the producers differ", "i > a b; c > b; a b > f"],
      ["the weights differ", "i > a b; a 2b > f"],
      ["an inclusive split may mark just one", "i > ?a ?b; a b > f"],
    ],
  },
);

it.each([
  [{ single: "a" }, "single"],
  [{ single: "b" }, "single"],
  [{ many: "a" }, undefined],
  [{ many: "b" }, undefined],
])("keeps the stricter bound of two parallel places: %o", (traits, holds) => {
  const { work, place } = sketchWorkNet("i > a b; a b > f", traits);
  dropParallelPlace(work, place("a"), place("b"), () => false);
  expect(place("b").holds).toBe(holds);
});

describeRule(
  "parallel transitions",
  ({ work }) => dropParallelTransition(work, work.transitions[0], work.transitions[1]),
  {
    applies: [["equal arcs", "i > f; i > f", "i > f"]],
    refuses: [
      ["the first is inhibited", "i !a > f; i > f"],
      ["the second is inhibited", "i > f; i !a > f"],
      ["they are inclusive joins", "?a ?b > f; ?a ?b > f"],
      ["they are inclusive splits", "i > ?a ?b; i > ?a ?b"],
      ["one aborts", "i > X; i >"],
      ["the inputs differ", "i > f; a > f"],
      ["the outputs differ", "i > f; i > a"],
    ],
  },
);

describeRule("self-loops", ({ work }) => dropSelfLoop(work, work.transitions[0]), {
  applies: [["another transition with the same inputs", "i > i; i > f", "i > f"]],
  refuses: [
    ["it is inhibited", "i !a > i; i > f"],
    ["it has no arcs", ">; i > f"],
    ["it changes the marking", "i > i a; i > f"],
    ["it is the only way on", "i > i"],
    ["the other is inhibited", "i > i; i !a > f"],
    ["the other needs more", "i > i; i a > f"],
  ],
});

describeRule("series at a", ({ work, place }) => fuseSeries(work, place("a")), {
  applies: [
    ["a sequence", "i > a; a > f", "i > f"],
    ["a weight", "i > 2a b; a > b", "i > 3b"],
    ["a fork", "i > a; a > b c", "i > b c"],
    ["a weight before a fork", "i > 2a; a > b c", "i > 2b 2c"],
    ["an inclusive join before a fork", "?d ?e > a; a > b c g", "?d ?e > b c g"],
    ["an inhibited step before a fork", "i !d > a; a > b c g", "i !d > b c g"],
    ["a choice", "i > a; a > b; a > c", "i > b; i > c"],
    ["a merge", "i > a; b c > a; a > d e", "i > d e; b c > d e"],
    ["an abort", "i > a; a > X", "i > X", { many: "a" }],
    ["a sequence under an inhibitor arc", "i > a; a > b", "i > b", { inhibiting: "ab" }],
    ["a choice under an inhibitor arc", "i > a; a > b; a > c", "i > b; i > c", { inhibiting: "iabc" }],
    ["a merge before an inclusive join", "i > a; b > a; a > c", "i > c; b > c", { feedsJoin: "a" }],
    ["a sequence before an inclusive join", "i > a; a > c", "i > c", { feedsJoin: "a" }],
    ["a stricter bound after it", "i > a; a > b", "i > b", { single: "b" }],
    ["one way on that shows a second token", "i > a; a > b; a > c", "i > b; i > c", { single: "ab" }],
    ["an end after a safe place", "i > a; a >", "i >", { single: "ia" }],
    ["two ends after a safe place", "i > a; a >; a > X", "i >; i > X", { single: "ia" }],
  ],
  refuses: [
    ["it starts marked", "i > a; a > f", { marked: "a" }],
    ["it has no producer", "a > f"],
    ["it has no consumer", "i > a", { single: "ia" }],
    ["the consumer is inhibited", "i > a; a !b > f"],
    ["the consumer is a join", "i > a; a b > f"],
    ["one of the consumers is a join", "i > a; a > f; a b > f"],
    ["the consumer needs two tokens", "i > a; 2a > f"],
    ["the consumer puts the token back", "i > a; a > a b"],
    ["the token ends under an inhibitor arc", "i > a; a >", { inhibiting: "a", many: "a" }],
    ["the token leaves its class", "i > a; a > b", { inhibiting: "a" }],
    ["a second token would be fine after it", "i > a; a > b", { single: "ia" }],
    ["a second token would be fine after each way on", "i > a; a > b; a > c", { single: "a" }],
    ["an inclusive join waits for the choice", "i > a; a > b; a > c", { feedsJoin: "a" }],
    ["an inclusive join waits for the fork", "i > a; a > b c", { feedsJoin: "a" }],
    ["an inclusive join waits for the merge and fork", "i > a; d > a; a > b c", { feedsJoin: "a" }],
    ["an inclusive split marks it", "i > ?a ?b; a > f"],
    ["an inclusive split marks the next place", "i > a ?b ?c; a > b"],
    ["two tokens may choose differently", "i > 2a; a > b; a > c"],
    ["an inhibited producer would be copied", "i !d > a; a > b; a > c"],
    ["a join would be copied", "i d > a; a > b; a > c"],
    ["a fork would be copied", "i > a d; a > b; a > c"],
    ["a fork would abort at once", "i > a d; a > X", { many: "a" }],
    ["an inclusive join may fire before the abort", "i > a; a > X", { many: "a", feedsJoin: "i" }],
    ["an inhibited transition may fire before the abort", "i > a; a > X", { many: "a", inhibiting: "i" }],
    ["tokens could pile up on it before the end", "i > a; a >", { single: "i" }],
    ["two producers lead to the end", "i > a; b > a; a >", { single: "iab" }],
    ["an inhibited producer leads to the end", "i !b > a; a >", { single: "ia" }],
    ["a join leads to the end", "i b > a; a >", { single: "ia" }],
    ["a fork leads to the end", "i > a b; a >", { single: "ia" }],
    ["two tokens go to the end", "i > 2a; a >", { single: "ia" }],
    ["the place before the end may hold two tokens", "i > a; a >", { single: "a" }],
    ["the place before the end is under an inhibitor arc", "i > a; a >", { single: "ia", inhibiting: "i" }],
    ["the place before the end feeds an inclusive join", "i > a; a >", { single: "ia", feedsJoin: "i" }],
    ["it would copy too many arcs", `${times(12, "i > a")}; ${times(12, "a > f")}`],
    ["a weight would grow too large", "i > 2000a; a > 2000f"],
    ["a lifted run would grow too long", "i > 1000000a; a > f"],
  ],
});

describeRule(
  "an inclusive gateway with one branch",
  ({ work }) => settleSingleBranch(work, work.transitions[0]),
  {
    applies: [
      ["a join", "?a > f", "a > f"],
      ["a split", "i > b ?a", "i > b a"],
    ],
    refuses: [["it has two", "?a ?b > ?c ?d"]],
  },
);

const SAFE = { single: "abcdegh" };
const UNCOUNTED = { many: "abcdegh" };
const BLOCK = "i > ?a ?b; a > c; b > d; ?c ?d > e";

describeRule("twin branches", ({ work }) => dropTwinBranches(work, work.transitions[0]), {
  applies: [
    ["an inclusive block", BLOCK, "i > ?a; a > c; ?c > e", SAFE],
    ["branches of unequal length", "i > ?a ?b; b > d; ?a ?d > e", "i > ?a; ?a > e", SAFE],
    ["a fork before an inclusive join", "i > a b; ?a ?b > e", "i > a; ?a > e", SAFE],
    ["a fork with steps before an inclusive join", "i > a b; b > d; ?a ?d > e", "i > a; ?a > e", SAFE],
    [
      "the third branch of a fork that may end or join",
      "i > a b c; a > d; a >; b > e; b >; c > j; j > g; j >; ?d ?e ?g > h",
      "i > a b; a > d; a >; b > e; b >; ?d ?e > h",
      { single: "abcdegj" },
    ],
    ["several cases that nothing counts", BLOCK, "i > ?a; a > c; ?c > e", UNCOUNTED],
    ["several cases after a join", "i g > ?a ?b; ?a ?b > e", "i g > ?a; ?a > e", UNCOUNTED],
    ["the third branch that ends", "i > ?a ?b ?c; a >; b >; c >", "i > ?a ?b; a >; b >", SAFE],
    [
      "the third branch that ends later",
      "i > ?a ?b ?c; a > d; d >; b >; c >",
      "i > ?a ?b; a > d; d >; b >",
      SAFE,
    ],
  ],
  refuses: [
    ["a later join counts the cases", `${BLOCK}; e g > h`, UNCOUNTED],
    ["a later place is bounded", `${BLOCK}; e > j`, UNCOUNTED],
    ["the end counts the cases", `${BLOCK}; e > f`, { many: "abcdef" }],
    ["a branch starts marked", BLOCK, { ...SAFE, marked: "d" }],
    ["a branch has another way in", `${BLOCK}; g > d`, SAFE],
    ["the branches are dead ends", "i > ?a ?b", SAFE],
    ["the branches are in different classes", BLOCK, { ...SAFE, inhibiting: "bd" }],
    ["one branch starts under an inhibitor arc", BLOCK, { ...SAFE, inhibiting: "b" }],
    ["the branches go to different joins", "i > ?a ?b; ?a ?g > e; ?b ?h > e", SAFE],
    ["each branch gets two tokens", "i > 2a 2b; ?a ?b > e", SAFE],
    ["only one branch is always taken", "i > a ?b ?g; ?a ?b > e", SAFE],
    ["a join competes for its input", "i > ?a ?b; ?a ?b > e; b > g", SAFE],
    ["a step needs two tokens", "i > ?a ?b; 2b > d; ?a ?d > e", SAFE],
    ["a step puts two tokens", "i > ?a ?b; b > 2d; ?a ?d > e", SAFE],
    ["a step is inhibited", "i > ?a ?b; b !g > d; ?a ?d > e", SAFE],
    ["a step is a join", "i > ?a ?b; b g > d; ?a ?d > e", SAFE],
    ["a step is a fork", "i > ?a ?b; b > d g; ?a ?d > e", SAFE],
    ["the third branch aborts and the others end", "i > ?a ?b ?c; a >; b >; c > X", SAFE],
    ["two branches end after a step", "i > ?a ?b; a > c; b > d; c >; d >", SAFE],
    ["branches that are always taken never join", "i > a b c; a >; b >; c >", SAFE],
    [
      "branches that are always taken leave only by an abort",
      "i > a b c; a > X; b > X; c > X; a > d; b > e; c > g; ?d ?e ?g > h",
      SAFE,
    ],
  ],
});

describe("the first pass over chains", () => {
  const dropped = (text, traits) =>
    [...(chainsOf(sketchNet(text, traits))?.dropped ?? [])].flatMap((is, place) => (is ? [place] : []));

  it.each([
    ["a sequence", "i > a; a > b; b > f", "ab"],
    ["parallel places", "i > a b; a b c > f", "b"],
    ["nothing with a bound", "i > a; a > f", "", { single: "a" }],
    ["nothing with a passive place", "i > a; a > f", "", { passive: "a" }],
    ["nothing with a weight", "i > 2a; a > f", ""],
    ["no merge", "i > a; b > a; a > f", ""],
    ["no choice", "i > a; a > f; a > b", ""],
    ["no marked place", "i > a; a > f", "", { marked: "a" }],
    ["no input of a join", "i > a; c > b; a b > f", ""],
    ["no place before an end", "i > a; a >", ""],
    ["no circle", "a > b; b > a", ""],
  ])("takes %s", (_, text, places, traits = {}) => {
    expect(dropped(text, traits)).toEqual(indexesOf(places));
  });
});
