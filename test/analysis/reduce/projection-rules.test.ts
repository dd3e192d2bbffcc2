import { describe, expect, it } from "vitest";
import { Budget } from "../../../src/analysis/budget.js";
import { Hidden } from "../../../src/analysis/project/hidden.js";
import { project } from "../../../src/analysis/project/project.js";
import { fuseHiddenSeries, mergeSiblings } from "../../../src/analysis/project/rules.js";
import { describeRule, indexesOf, sketchNet } from "./sketch.js";

const observer = ({ visible, kept, anonymous }) => ({
  transitions: new Set(visible),
  places: new Set(indexesOf(kept)),
  anonymous: anonymous && new Set(anonymous),
});
const MANY = { many: "a" };

describeRule(
  "hidden series at a",
  ({ work, place }, traits) => fuseHiddenSeries(work, place("a"), new Hidden(observer(traits))),
  {
    applies: [
      ["a choice before an inert step", "i > a; i > b; a > f", "i > b; i > f"],
      ["an inert step before a choice", "i > a; a > b; a > c", "i > b; i > c"],
      ["an anonymous step before a choice", "i > a; a > b; a > c", "i > b; i > c", { anonymous: [0] }],
      ["an inert step before an abort", "i > a; a > X", "i > X", MANY],
      ["an inert step before an anonymous abort", "i > a; a > X", "i > X", { ...MANY, anonymous: [1] }],
      ["an end under an inhibitor arc", "i > a; a >", "i >", { inhibiting: "ia" }],
      ["a repeating event whose token ends", "i > i a; a >", "i > i", MANY],
    ],
    refuses: [
      ["the producer is visible", "i > a; a > f", { visible: [0] }],
      ["the consumer is visible", "i > a; a > f", { visible: [1] }],
      ["both sides choose", "i > a; i > d; a > b; a > c"],
      ["the producer takes two tokens before a choice", "2i > a; a > b; a > c"],
      ["a choice comes before an abort", "i > a; i > b; a > X", MANY],
      ["an anonymous step comes before an abort", "i > a; a > X", { ...MANY, anonymous: [0] }],
      ["the producer is inhibited", "i !b > a; a > f"],
      ["the producer forks", "i > a b; a > f"],
      ["the producer puts two tokens", "i > 2a; a > f"],
      ["the producer leaves a class", "i > a; a > f", { inhibiting: "i" }],
      ["the producer releases an inclusive join", "i > a; a > f", { feedsJoin: "i" }],
      ["the end is a join", "i > a; a b >"],
      ["the end is inhibited", "i > a; a !b >"],
      ["the end starts marked", "i > a; a >", { marked: "a" }],
      ["the end has no producer", "a >"],
      ["the series rule refuses a step that is no end", "i > a; a > b", { single: "a" }],
      ["a repeating event is inhibited", "i !b > i a; a >", MANY],
      ["a repeating event leads on", "i > i a; a > b", MANY],
      ["a repeating event has another output", "i > i a b; a >", MANY],
      ["a fork is no repeating event", "i > b a; a >", MANY],
      ["a repeating event leads to a choice", "i > i a; a >; a > b", MANY],
      ["a repeating event has an anonymous end", "i > i a; a >", { ...MANY, anonymous: [1] }],
    ],
  },
);

const FORK = "i > a b; a > c; b > d; c d > f";
const INCLUSIVE = "i > ?a ?b; a > c; b > d; ?c ?d > f";
const SAFE = { single: "ab" };

describeRule(
  "sibling branches",
  ({ work }, traits) => mergeSiblings(work, work.transitions[0], new Hidden(observer(traits))),
  {
    applies: [
      ["a parallel block", FORK, "i > a; a > c d; c d > f"],
      ["branches that end", "i > a b; a >; b >", "i > a; a >"],
      ["branches into sinks", "i > a b; a > c; b > d", "i > a; a > c d", { sinks: "cd" }],
      ["an inclusive block", INCLUSIVE, "i > ?a; a > c; ?c > f", SAFE],
      ["inclusive branches that end", "i > ?a ?b; a >; b >", "i > ?a; a >"],
    ],
    refuses: [
      ["an entry starts marked", FORK, { marked: "b" }],
      ["an exit starts marked", FORK, { marked: "d" }],
      ["an entry must stay", FORK, { kept: "b" }],
      ["a branch is visible", FORK, { visible: [2] }],
      ["a branch is a choice", `${FORK}; b > e`],
      ["a branch has no step", "i > a b; a >"],
      ["a branch is inhibited", "i > a b; a > c; b !e > d; c d > f"],
      ["a branch aborts", "i > a b; a >; b > X"],
      ["a branch forks", "i > a b; a > c; b > d e; c d > f"],
      ["a branch puts two tokens", "i > a b; a > c; b > 2d; c d > f"],
      ["a branch leaves its class", FORK, { inhibiting: "ab" }],
      ["the branches are in different classes", FORK, { inhibiting: "bd" }],
      ["the entries have different bounds", FORK, { single: "b" }],
      ["an entry has another producer", `${FORK}; e > b`],
      ["an exit has another producer", `${FORK}; e > d`],
      ["the joins differ", "i > a b; a > c; b > d; c > f; d > f"],
      ["several cases may be in an inclusive block", INCLUSIVE],
      ["an inclusive block has two splits", `${INCLUSIVE}; e > ?a ?b`, SAFE],
      ["an inclusive block has two joins", `${INCLUSIVE}; ?c ?d > e`, SAFE],
      ["an inclusive block has a marked exit", INCLUSIVE, { ...SAFE, marked: "d" }],
      ["an inclusive split has a parallel join", "i > ?a ?b; a > c; b > d; c d > f", SAFE],
    ],
  },
);

describe("project", () => {
  // Two branches with a one-way synchronization, which no local rule reduces.
  const tangle = (join) => `i > a; a > b c; b > d e; ${join} > g; d g > h; h > f`;

  it.each([
    ["drops a hidden loop", "i > i; i > f", { visible: [1] }, 1],
    ["keeps a visible loop", "i > i; i > f", { visible: [0] }, 2],
    ["keeps an anonymous loop beside a visible step", "i > i; i > f", { visible: [1], anonymous: [0] }, 2],
    ["drops an anonymous loop beside a hidden step", "i > i; i > f", { anonymous: [0] }, 1],
    ["keeps a visible step beside a hidden one", "i > f; i > f", { visible: [0] }, 2],
    ["keeps a place that must stay", "i > a; a > f", { kept: "a" }, 2],
    [
      "leaves a fragment open that goes wrong with two cases",
      `${tangle("c e")}; 2d > g`,
      { visible: [0, 5] },
      7,
    ],
    [
      "leaves a fragment around an open one open",
      tangle("c e > j; j > k; j > k; k"),
      { visible: [0, 4, 5, 8] },
      9,
    ],
    ["closes a sound hidden fragment", tangle("c e"), { visible: [0, 5] }, 3],
    ["leaves a fragment with a visible step open", tangle("c e"), { visible: [0, 3, 5] }, 6],
    ["leaves a fragment that gets stuck open", tangle("c 2e"), { visible: [0, 5], single: "a" }, 6],
    [
      "leaves a fragment that may get stuck open",
      `${tangle("c e")}; b > d 2e`,
      { visible: [0, 5], single: "a" },
      7,
    ],
    [
      "closes an inclusive fragment that holds one case",
      tangle("?c ?e"),
      { visible: [0, 5], single: "a" },
      3,
    ],
    ["leaves an inclusive fragment open to several cases", tangle("?c ?e"), { visible: [0, 5] }, 6],
  ])("%s", (_, text, traits, transitions) => {
    const { net } = project(sketchNet(text, traits), observer(traits), new Budget(100_000));
    expect(net.transitions).toHaveLength(transitions);
  });

  it.each([[undefined], [new Budget(0)]])("closes no fragment without a budget for it", (budget) => {
    const { net } = project(sketchNet(tangle("c e")), { transitions: new Set([0, 5]) }, budget);
    expect(net.transitions).toHaveLength(6);
  });
});
