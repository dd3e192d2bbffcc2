import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Budget } from "../../../src/analysis/budget.js";
import { compareLanguages } from "../../../src/checks/diff/analysis/compare.js";
import { fold } from "../../../src/checks/diff/analysis/fold.js";
import {
  SILENT,
  wordOf,
  type LabelledNet,
  type Pair,
} from "../../../src/checks/diff/analysis/labelled-net.js";
import { runWith } from "../../../src/checks/diff/analysis/membership.js";
import { normalForm } from "../../../src/checks/diff/analysis/normal-form.js";
import { haveSameShape } from "../../../src/checks/diff/analysis/same-shape.js";
import { isPartOf } from "../../../src/checks/diff/analysis/sub-net.js";
import { unfold } from "../../../src/checks/diff/analysis/unfold.js";
import { TokenGame } from "../../../src/net/token-game.js";
import { runs, seeded, seeds } from "../../support/random.js";
import { accepts, plainGraph, shortestSurplus } from "./plain-language.js";
import { compareOnSeeds } from "../../support/compared.js";
import { netsOfProcesses, randomNetPair, randomProcessPair, scopesOf } from "./random-pairs.js";

/** Where tokens pile up, the plain graph is only trusted for words this short. */
const SHORT = 4;

const FAMILIES: [string, (seed: number) => Pair<LabelledNet>][] = [
  ["processes", (seed) => netsOfProcesses(randomProcessPair(seed))],
  ["nets", randomNetPair],
];

describe.each(FAMILIES)("on random %s", (_, pairOf) => {
  it.each([
    ["with the plain search first", Infinity],
    ["with the folded search first", 0],
  ])("the comparison agrees with plain enumeration, %s", (_, firstTry) => {
    const tally = { included: 0, different: 0, undecided: 0 };
    const property = fc.property(seeds, (seed) => {
      const nets = pairOf(seed);
      const [before, after] = nets.map((net) => plainGraph(net));
      if (!before || !after) return;
      const graphs = [before, after];
      const isFinite = !before.isPartial && !after.isPartial;
      compareLanguages(nets, new Budget(isFinite ? 1_000_000 : 8000), firstTry).forEach((found, side) => {
        const [ours, theirs] = [graphs[side], graphs[1 - side]];
        const expected = shortestSurplus(ours, theirs, isFinite ? Infinity : SHORT);
        if (!found) tally.undecided += Number(isFinite);
        else if (found === "included") {
          tally.included++;
          expect(expected).toBeUndefined();
        } else {
          tally.different++;
          const game = new TokenGame(nets[side].net);
          expect(game.isFinal(game.replay(found)!)).toBe(true);
          expect(accepts(theirs, wordOf(nets[side], found))).toBe(false);
          if (isFinite && firstTry > 0) expect(wordOf(nets[side], found)).toHaveLength(expected!.length);
        }
      });
    });
    fc.assert(property, runs(30));
    expect(Math.min(tally.included, tally.different)).toBeGreaterThan(5);
    expect(tally.undecided).toBeLessThan(tally.included / 20);
  });

  it("folding keeps the language", () => {
    compareOnSeeds(60, 28, (seed) => {
      const labelled = pairOf(seed)[1];
      const budget = new Budget(Infinity);
      const unfolded =
        seed % 2 ? unfold(fold(labelled, budget, ["parallel", "inclusive"])) : normalForm(labelled, budget);
      const hasAlarms = unfolded.net.places.some(({ holds }) => holds === "single");
      const [before, after] = [labelled, unfolded].map((net) => plainGraph(net, hasAlarms ? 1 : 5));
      if (!before || !after || before.isPartial || after.isPartial) return 0;
      expect([shortestSurplus(before, after), shortestSurplus(after, before)]).toEqual([
        undefined,
        undefined,
      ]);
      return 1;
    });
  });

  it("a net that is a part of another has no word of its own", () => {
    let parts = 0;
    const property = fc.property(seeds, (seed) => {
      const nets = pairOf(seed);
      const forms = nets.map((net) => normalForm(net, new Budget(Infinity)));
      for (const side of [0, 1].filter((each) =>
        isPartOf(forms[each], forms[1 - each], new Budget(Infinity)),
      )) {
        const [part, whole] = [nets[side], nets[1 - side]].map((net) => plainGraph(net));
        if (!part || !whole || whole.isPartial) continue;
        parts++;
        expect(shortestSurplus(part, whole)).toBeUndefined();
      }
    });
    fc.assert(property, runs(40));
    expect(parts).toBeGreaterThan(3);
  });

  it("a word has a run exactly when the plain graph has it", () => {
    compareOnSeeds(24, 120, (seed) => {
      const random = seeded(seed);
      const nets = pairOf(seed);
      const [source, graph] = nets.map((net) => plainGraph(net));
      if (!source || !graph) return 0;
      let compared = 0;
      for (let attempt = 0; attempt < 8; attempt++) {
        const word: number[] = [];
        for (let state = 0, n = 0; n < 60 && source.moves[state].length > 0; n++) {
          const [letter, to] = random.pick(source.moves[state]);
          if (letter !== SILENT) word.push(letter);
          state = to;
        }
        const run = runWith(nets[1], word, new Budget(graph.isPartial ? 2000 : 100_000));
        if (Array.isArray(run)) expect(wordOf(nets[1], run)).toEqual(word);
        if (graph.isPartial && !(run && accepts(graph, word))) continue;
        expect(Array.isArray(run)).toBe(accepts(graph, word));
        compared++;
      }
      return compared;
    });
  });
});

it("finds the same shape whatever the order of the elements", () => {
  const property = fc.property(seeds, (seed) => {
    const random = seeded(seed);
    const [before] = randomProcessPair(seed);
    const after = structuredClone(before);
    for (const { nodes, flows } of scopesOf(after)) {
      for (const list of [nodes, flows] as unknown[][])
        list.forEach((_, index) => list.push(...list.splice(random.below(list.length - index), 1)));
    }
    // The first of two boundary events catches an error, so their order matters.
    fc.pre(scopesOf(before).flatMap(({ nodes }) => nodes.filter(({ host }) => host)).length < 2);
    expect(haveSameShape(netsOfProcesses([before, after]))).toBe(true);
  });
  fc.assert(property, runs(50));
});
