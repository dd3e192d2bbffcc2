import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Budget } from "../../../src/analysis/budget.js";
import { assembleClosed } from "../../../src/analysis/compose/assembly.js";
import { placesOfBlock } from "../../../src/analysis/compose/blocks.js";
import { Composition, livePartsOf, withAncestors } from "../../../src/analysis/compose/composition.js";
import { decompose } from "../../../src/analysis/compose/fragments.js";
import { checkGeneralized, isBatchNet } from "../../../src/analysis/soundness/cases.js";
import { checkSoundness } from "../../../src/analysis/soundness/check.js";
import { FaultSearch } from "../../../src/analysis/soundness/fault-search.js";
import { readBpmn } from "../../../src/formats/bpmn/read.js";
import { translate } from "../../../src/formats/bpmn/translate/translate.js";
import { withCases } from "../../../src/net/borders.js";
import { readXml } from "../../../src/xml/read.js";
import { searchPlainly } from "../../support/plain-search.js";
import { bpmnXml } from "../../support/process-spec.js";
import { randomNet, randomNetWithSpecialArcs } from "../../support/random-net.js";
import { randomProcess } from "../../support/random-process.js";
import { runs, seeds } from "../../support/random.js";
import { parseNet } from "../../support/sketch.js";

const budget = () => new Budget(200_000);

/** Composition alone: the pipeline skips it when a short search is enough, as it is for small nets. */
function composed(net) {
  const composition = new Composition(net, budget(), []);
  const whole = composition.decide(undefined, withAncestors(composition.suspects), budget());
  const finishes = whole.outcome.verdict === "finishes";
  return { finishes, live: finishes && composition.liveIn(livePartsOf(whole)), composition };
}

describe("composition", () => {
  it("finds nested fragments, innermost first", () => {
    const names = "ifabcdegh";
    const { fragments } = decompose(
      parseNet(names, "i > a b; a > c; a > d; c > e; d > e; b > g; b > g; e g > h; h > f"),
    );
    const borders = fragments.map(
      ({ entry, exit, parent }) => `${names[entry]}${names[exit]} in ${parent ? names[parent.entry] : "net"}`,
    );
    expect(borders.slice(0, 2).sort()).toEqual(["ae in i", "bg in i"]);
    expect(borders.slice(2)).toEqual(["ih in net"]);
  });

  it("takes for a plain block only what is sound for 1 to 3 cases, with nothing dead", () => {
    const counts = { blocks: 0, others: 0, searched: 0 };
    const property = fc.property(seeds, (seed) => {
      const whole = randomNet(seed);
      for (const within of decompose(whole).fragments) {
        const places = placesOfBlock(whole, within);
        counts[places === undefined ? "others" : "blocks"]++;
        if (places === undefined) continue;
        const { net } = assembleClosed(whole, within);
        expect(net.places).toHaveLength(places);
        for (const cases of [1, 2, 3]) {
          const plain = searchPlainly(withCases(net, cases));
          if (!plain) continue;
          expect([plain.canAlwaysFinish, plain.live.size]).toEqual([true, net.transitions.length]);
          counts.searched++;
        }
      }
    });
    fc.assert(property, runs(60));
    expect(Math.min(counts.blocks, counts.others)).toBeGreaterThan(6);
    expect(counts.searched).toBeGreaterThan(2 * counts.blocks);
  });

  it.each([
    ["a cycle in a marked graph", "i > a; a c > b; b > c d; d > e; e > f"],
    ["a loop with no exit", "i > a; a > b; a > d; b > c; c > b; d > f"],
    ["a choice into a join", "i > a; a > b; a > c; b c > d; d > f"],
    ["a weight", "i > a; a > 2b; b > d; d > f"],
  ])("finds no plain block in %s", (_, sketch) => {
    const net = parseNet("ifabcde", sketch);
    expect(placesOfBlock(net, { entry: 0, exit: 1, parts: [...net.transitions.keys()] })).toBeUndefined();
  });

  it("keeps the verdict and the dead transitions of nets", () => {
    let closed = 0;
    const property = fc.property(seeds, fc.boolean(), (seed, isSpecial) => {
      const net = (isSpecial ? randomNetWithSpecialArcs : randomNet)(seed);
      const plain = searchPlainly(net);
      if (!plain) return;
      const { finishes, live, composition } = composed(net);
      expect(finishes).toBe(plain.canAlwaysFinish);
      if (finishes) expect(live).toEqual(plain.live);
      closed += composition.decomposition.fragments.length - composition.suspects.length;
    });
    fc.assert(property, runs(90));
    expect(closed).toBeGreaterThan(60);
  });

  it("keeps the verdict and the dead steps of processes", () => {
    const counts = { finishing: 0, faulty: 0 };
    const property = fc.property(seeds, (seed) => {
      const { net } = translate(readBpmn(readXml(bpmnXml({ process: randomProcess(seed) }))).processes[0]);
      const full = new FaultSearch(net, budget(), false).advance(3000);
      if (full.verdict === "unknown") return;
      const { finishes, live } = composed(net);
      expect(finishes).toBe(full.verdict === "finishes");
      if (finishes) expect(live).toEqual(full.live);
      counts[finishes ? "finishing" : "faulty"]++;
    });
    fc.assert(property, runs(60));
    expect(Math.min(counts.finishing, counts.faulty)).toBeGreaterThan(7);
  });
});

describe("the whole pipeline on nets", () => {
  const doubleThenHalve = (from, to) => `${from} > x; x > 2y; x > 2y; 2y > z; 2y > z; z > ${to}`;
  const choiceIntoJoin = (from, to) => `${from} > b; ${from} > c; b c > ${to}; ${from} > ${to}`;

  it.each([
    ["before", `i > a; ${doubleThenHalve("a", "d")}; ${choiceIntoJoin("d", "e")}; e > f`],
    ["after", `i > a; ${choiceIntoJoin("a", "d")}; ${doubleThenHalve("d", "e")}; e > f`],
  ])("does not blame fragments that make up for each other %s a real fault", (_, sketch) => {
    const net = parseNet("ifbcadexyz", sketch);
    const { faults } = checkSoundness(net, budget()).outcome;
    expect(faults).toHaveLength(1);
    expect([2, 3]).toContain(faults[0].place);
    expect(searchPlainly(net).canFinishAfter(faults[0].run)).toBe(false);
  });

  it("gives the verdicts of a plain search for 1 to 3 cases, and the least number that fails", () => {
    const seen = new Set();
    let compared = 0;
    const property = fc.property(seeds, (seed) => {
      const net = randomNet(seed);
      const plain = [1, 2, 3].map((cases) => searchPlainly(withCases(net, cases)));
      if (!plain[0] || !isBatchNet(net)) return;
      const soundness = checkSoundness(net, budget());
      expect(soundness.outcome.verdict).toBe(plain[0].canAlwaysFinish ? "finishes" : "faulty");
      const shown = (soundness.outcome.faults ?? []).filter(({ run }) => run);
      expect(shown.length === 0).toBe(plain[0].canAlwaysFinish);
      for (const { run } of shown) expect(plain[0].canFinishAfter(run)).toBe(false);

      const { verdict, counterexample } = checkGeneralized(net, soundness, budget());
      const failing = plain.findIndex((each) => each?.canAlwaysFinish !== true) + 1;
      if (failing === 0) expect(counterexample?.cases ?? Infinity).toBeGreaterThan(3);
      else if (plain[failing - 1]) {
        expect(verdict).toBe("unsound");
        expect(counterexample?.cases ?? 1).toBe(failing);
        if (counterexample) expect(plain[failing - 1].canFinishAfter(counterexample.fault.run)).toBe(false);
        seen.add(failing);
      }
      seen.add(verdict);
      compared++;
    });
    fc.assert(property, runs(60));
    expect(compared).toBeGreaterThan(30);
    expect([...seen]).toEqual(expect.arrayContaining(["sound", 1, 2, 3]));
  });
});
