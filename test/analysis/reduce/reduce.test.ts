import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Budget } from "../../../src/analysis/budget.js";
import { chainsOf } from "../../../src/analysis/reduce/chains.js";
import { REDUCTION_RULES } from "../../../src/analysis/reduce/driver.js";
import { reduce, reductionOf } from "../../../src/analysis/reduce/reduce.js";
import { WorkNet } from "../../../src/analysis/reduce/work-net.js";
import { FaultSearch } from "../../../src/analysis/soundness/fault-search.js";
import { readBpmn } from "../../../src/formats/bpmn/read.js";
import { translate } from "../../../src/formats/bpmn/translate/translate.js";
import { withCases } from "../../../src/net/borders.js";
import { TokenGame } from "../../../src/net/token-game.js";
import { readXml } from "../../../src/xml/read.js";
import { searchPlainly } from "../../support/plain-search.js";
import { bpmnXml, scope } from "../../support/process-spec.js";
import { randomNet, randomNetWithSpecialArcs } from "../../support/random-net.js";
import { randomProcess } from "../../support/random-process.js";
import { runs, seeds } from "../../support/random.js";
import { parseNet } from "../../support/sketch.js";

const PLAIN_RULES = REDUCTION_RULES.filter((rule) => rule !== "inclusive branches");
// Most rules only get their chance once the series rule has shortened the branches.
const RULE_SETS = [
  ...PLAIN_RULES.map((rule) => [rule]),
  ...PLAIN_RULES.slice(1).map((rule) => ["series", rule]),
  PLAIN_RULES,
];
const netOfProcess = (process) => translate(readBpmn(readXml(bpmnXml({ process }))).processes[0]).net;

function withoutWeights(net) {
  const single = (arcs) => arcs.map(({ place }) => ({ place, weight: 1 }));
  const transitions = net.transitions.map((t) => ({
    consume: single(t.consume),
    produce: single(t.produce),
  }));
  return { ...net, transitions };
}

describe("reduce", () => {
  it.each(RULE_SETS.map((rules) => [rules.join(" and "), rules]))(
    "keeps verdicts, dead transitions and runs for 1 to 3 cases: %s",
    (_, rules) => {
      let compared = 0;
      const property = fc.property(
        seeds,
        fc.integer({ min: 1, max: 3 }),
        fc.boolean(),
        (seed, cases, isSpecial) => {
          const net = (isSpecial ? randomNetWithSpecialArcs : randomNet)(seed);
          const original = searchPlainly(withCases(net, cases));
          if (!original) return;
          const reduction = reduce(net, rules);
          const reducedNet = withCases(reduction.net, cases);
          const reduced = searchPlainly(reducedNet);
          expect(reduced.canAlwaysFinish).toBe(original.canAlwaysFinish);
          expect(reduction.liftLive(reduced.live)).toEqual(original.live);
          const outcome = new FaultSearch(reducedNet, new Budget(100_000)).finish();
          for (const { kind, run } of outcome.faults ?? []) {
            if (kind !== "unbounded") expect(original.canFinishAfter(reduction.lift(run))).toBe(false);
          }
          compared++;
        },
      );
      fc.assert(property, runs(30));
      expect(compared).toBeGreaterThan(15);
    },
  );

  it("keeps verdicts, dead transitions and runs when a first pass takes the chains", () => {
    let shortened = 0;
    const property = fc.property(seeds, fc.integer({ min: 1, max: 3 }), (seed, cases) => {
      const net = withoutWeights(randomNet(seed));
      const chains = chainsOf(net);
      const original = chains && searchPlainly(withCases(net, cases));
      if (!original) return;
      const reduction = reductionOf(new WorkNet(net, chains), net);
      const reducedNet = withCases(reduction.net, cases);
      const reduced = searchPlainly(reducedNet);
      expect(reduced.canAlwaysFinish).toBe(original.canAlwaysFinish);
      expect(reduction.liftLive(reduced.live)).toEqual(original.live);
      for (const { kind, run } of new FaultSearch(reducedNet, new Budget(100_000)).finish().faults ?? [])
        if (kind !== "unbounded") expect(original.canFinishAfter(reduction.lift(run))).toBe(false);
      if (chains.dropped.includes(1)) shortened++;
    });
    fc.assert(property, runs(70));
    expect(shortened).toBeGreaterThan(10);
  });

  it("keeps verdicts, second tokens and dead steps with inclusive gateways and aborts", () => {
    let compared = 0;
    const property = fc.property(seeds, (seed) => {
      const net = netOfProcess(
        randomProcess(seed, {
          constructs: ["inclusive", "conditional flows", "parallel", "loop", "early end", "interrupting"],
        }),
      );
      const full = new FaultSearch(net, new Budget(5000), false);
      const original = full.advance(5000);
      if (original.verdict === "unknown") return;
      const reduction = reduce(net);
      const reduced = new FaultSearch(reduction.net, new Budget(100_000), false).finish();
      expect(reduced.verdict).toBe(original.verdict);
      if (reduced.verdict === "finishes") {
        expect(reduction.liftLive(reduced.live)).toEqual(original.live);
        expect(reduced.withoutAbort).toBe(original.withoutAbort);
      }
      for (const { run } of reduced.faults ?? [])
        expect(new TokenGame(net).replay(reduction.lift(run))).toBeDefined();
      compared++;
    });
    fc.assert(property, runs(70));
    expect(compared).toBeGreaterThan(50);
  });

  it("takes a net of sequences, choices, forks and loops down to one transition", () => {
    const { net } = reduce(parseNet("ifabcde", "i > a b; a > c; a > c; b > d; d > b; d > e; c e > f"));
    expect(net.transitions).toHaveLength(1);
  });

  it("leaves nothing of an inclusive block of forty branches", () => {
    const branches = Array.from({ length: 40 }, (_, i) => `or1 > t${i} > or2`);
    const { net } = reduce(netOfProcess(scope(`start > or1; ${branches.join(";")}; or2 > end`)));
    expect(net.transitions).toHaveLength(1);
  });
});
