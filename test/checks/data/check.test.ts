import { describe, expect, it } from "vitest";
import { Budget } from "../../../src/analysis/budget.js";
import { checkDataSoundness } from "../../../src/checks/data/analysis/check.js";
import { DataGraph } from "../../../src/checks/data/analysis/data-graph.js";
import { DataFaultSearch, type DataFault } from "../../../src/checks/data/analysis/fault-search.js";
import { searchRelaxed } from "../../../src/checks/data/analysis/relax.js";
import { faultFromSamples } from "../../../src/checks/data/analysis/sampling.js";
import { StateSpace } from "../../../src/analysis/search/state-space.js";
import { stuckComponents, stepsTaken } from "../../../src/analysis/search/witness.js";
import { evaluate } from "../../../src/expr/evaluate.js";
import { parseGuard } from "../../../src/expr/parse.js";
import { replayValues } from "../../../src/checks/data/analysis/data-net.js";
import { enumerate, randomDataNet, replay, type Flavour, type Sample } from "../../support/data-oracle.js";
import { forSeeds, pick } from "../../support/sketch.js";

const FLAVOURS: Flavour[] = ["constants", "equalities", "order", "arithmetic", "reals", "strings"];
const plenty = () => new Budget(5_000_000);

function expectRealFault(sample: Sample, fault: DataFault) {
  const future = enumerate(sample, replay(sample, fault.run));
  expect(future.canFinish).toBe(false);
  if (fault.kind === "deadlock") expect(future.stuckAtOnce).toBe(true);
}

describe("data-aware soundness", () => {
  it.each(FLAVOURS)(
    "agrees with plain enumeration on guards with %s, and its witnesses replay",
    (flavour) => {
      const seen = new Set<string>();
      forSeeds(15, (dice) => {
        const sample = randomDataNet(dice, flavour);
        const truth = enumerate(sample);
        const { verdict, faults, dead } = checkDataSoundness(sample.dataNet, plenty());
        seen.add(verdict);
        expect(verdict).toBe(truth.finishes ? "finishes" : "faulty");
        expect(faults.length === 0).toBe(truth.finishes);
        expect(faults.some(({ kind }) => kind === "deadlock")).toBe(truth.deadlocks);
        for (const fault of faults) expectRealFault(sample, fault);
        const never = [...sample.steps.keys()].filter((index) => !truth.fired.has(index));
        expect(never).toEqual(truth.finishes ? dead : expect.arrayContaining([...dead]));
      });
      expect([...seen].sort()).toEqual(["faulty", "finishes"]);
    },
  );

  it("finds only real faults from samples, and the relaxed net keeps every step", () => {
    let found = 0;
    forSeeds(25, (dice) => {
      const sample = randomDataNet(dice, pick<Flavour>(dice, ["order", "arithmetic"]));
      const budget = new Budget(1500);
      const search = new DataFaultSearch(sample.dataNet, budget, { sampled: true });
      const faults = [...(search.faults(100) ?? []), faultFromSamples(search, budget) ?? []].flat();
      found += faults.length;
      for (const fault of faults) expectRealFault(sample, fault);
      const relaxed = searchRelaxed(sample.dataNet, plenty());
      expect(relaxed.complete).toBe(true);
      expect([...stepsTaken(relaxed)]).toEqual(expect.arrayContaining([...enumerate(sample).fired]));
    });
    expect(found).toBeGreaterThan(5);
  });

  it("keeps the answers when values are chosen eagerly, and tells what an observed guard does", () => {
    const observed = parseGuard("x > 3.5 || x == 2");
    let steps = 0;
    forSeeds(20, (dice) => {
      const sample = randomDataNet(dice, pick<Flavour>(dice, ["constants", "order", "reals"]));
      const budget = plenty();
      const graph = new DataGraph(sample.dataNet, budget, { eager: true, observed: [observed] });
      const space = new StateSpace(graph).explore(budget);
      expect(stuckComponents(space).length === 0).toBe(enumerate(sample).finishes);
      const index = dice(space.size);
      const run = graph.runAlong(space, space.pathTo(index))!;
      replay(sample, run);
      steps += run.steps.length;
      expect(graph.holds(observed, space.state(index))).toBe(
        evaluate(observed, replayValues(sample.dataNet, run)!),
      );
    });
    expect(steps).toBeGreaterThan(20);
  });
});
