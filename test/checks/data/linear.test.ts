import { describe, expect, it } from "vitest";
import { Budget } from "../../../src/analysis/budget.js";
import { StateSpace } from "../../../src/analysis/search/state-space.js";
import { stuckComponents } from "../../../src/analysis/search/witness.js";
import { columnOf, constraintOf, type Demand } from "../../../src/checks/data/analysis/linear/constraint.js";
import { contains } from "../../../src/checks/data/analysis/linear/point.js";
import { attempt } from "../../../src/checks/data/analysis/linear/polyhedron.js";
import { Regions } from "../../../src/checks/data/analysis/linear/regions.js";
import { checkLinearSoundness } from "../../../src/checks/data/analysis/linear/soundness.js";
import { valuedGraphOf } from "../../../src/checks/data/analysis/valued-graph.js";
import { parseGuard } from "../../../src/expr/parse.js";
import { enumerate, randomDataNet, replay, type Flavour } from "../../support/data-oracle.js";
import { forSeeds, pick } from "../../support/sketch.js";

const plenty = () => new Budget(5_000_000);
const range = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, i) => from + i);

describe("elimination", () => {
  it("keeps exactly the values for which the eliminated variable has one", () => {
    const seen = { in: 0, out: 0, undecided: 0 };
    forSeeds(200, (dice) => {
      const whole = [dice(4) > 0, dice(4) > 0, dice(3) > 0];
      const columns = whole.map((integer, index) => columnOf(index, integer));
      const rows = range(0, 1 + dice(4)).map(() => ({
        factors: columns.map(() => dice(7) - 3),
        constant: dice(13) - 4,
        demand: pick<Demand>(dice, [
          ">=",
          ">=",
          ">",
          ">",
          "==",
          whole.every(Boolean) ? BigInt(2 + dice(3)) : ">",
        ]),
      }));
      const regions = new Regions(plenty());
      const polyhedron = regions.meet(
        rows.map(({ factors, constant, demand }) => {
          const terms = factors.flatMap((factor, i) =>
            factor ? [[columns[i], BigInt(factor)] as const] : [],
          );
          return constraintOf({ terms, constant: BigInt(constant) }, demand);
        }),
      );
      const shadow = polyhedron
        ? attempt(() => regions.project(polyhedron, (each) => each === columns[2]))
        : [];
      if (!shadow) return void seen.undecided++;
      // In 24ths, every bound on the last variable is even, so a value between two bounds is there too.
      const holds = (point: number[]) =>
        rows.every(({ factors, constant, demand }) => {
          const sum = factors.reduce((total, factor, i) => total + factor * point[i], 24 * constant);
          if (typeof demand === "bigint") return sum % (24 * Number(demand)) === 0;
          return demand === "==" ? sum === 0 : demand === ">" ? sum > 0 : sum >= 0;
        });
      const values = (i: number) => range(-2, 2).map((value) => value * (whole[i] ? 24 : 12));
      const last = whole[2] ? range(-40, 40).map((value) => 24 * value) : range(-520, 520);
      for (const x of values(0)) {
        for (const y of values(1)) {
          const point = new Map([x, y].map((value, i) => [columns[i], [BigInt(value), 24n] as const]));
          const expected = last.some((z) => holds([x, y, z]));
          if (shadow.some((each) => contains(each, point)) !== expected) expect.fail(`wrong at ${x}, ${y}`);
          seen[expected ? "in" : "out"]++;
        }
      }
    });
    expect(Math.min(seen.in, seen.out)).toBeGreaterThan(600);
    expect(seen.undecided).toBeLessThan((seen.in + seen.out) / 100);
  });

  it("agrees with plain enumeration on the soundness of bounded nets, and its witnesses replay", () => {
    const seen = new Set<string>();
    forSeeds(40, (dice) => {
      const sample = randomDataNet(
        dice,
        pick<Flavour>(dice, ["order", "linear", "linear", "counters", "reals"]),
      );
      const linearVariables = sample.dataNet.variables.filter(({ name }) => name !== "ok");
      const { verdict, faults, dead } = checkLinearSoundness(sample.dataNet, linearVariables, plenty())!;
      const truth = enumerate(sample);
      expect(verdict).toBe(truth.finishes ? "finishes" : "faulty");
      expect(faults.length === 0).toBe(truth.finishes);
      for (const { kind, run } of faults) {
        const future = enumerate(sample, replay(sample, run));
        expect([future.canFinish, future.stuckAtOnce]).toEqual([false, kind === "deadlock"]);
        if (kind === "livelock") expect(future.deadlocks).toBe(false);
        seen.add(kind);
      }
      const never = [...sample.steps.keys()].filter((index) => !truth.fired.has(index));
      expect(never).toEqual(truth.finishes ? dead : expect.arrayContaining([...dead]));
      seen.add(verdict);
    });
    expect([...seen].sort()).toEqual(["deadlock", "faulty", "finishes", "livelock"]);
  });

  it.each([false, true])(
    "reaches the markings and outcomes that plain enumeration does (eager: %s)",
    (eager) => {
      const observed = parseGuard("x + y > 2");
      const holds = ({ x, y }: Record<string, unknown>) =>
        x !== null && y !== null && Number(x) + Number(y) > 2;
      forSeeds(10, (dice) => {
        const sample = randomDataNet(dice, "linear");
        const budget = plenty();
        const graph = valuedGraphOf(sample.dataNet, budget, { eager, observed: [observed] });
        const space = new StateSpace(graph).explore(budget);
        const truth = enumerate(sample);
        const outcomeAt = (index: number, of = space) => {
          const state = of.state(index);
          return `${graph.markingOf(state).filter((_, i) => i % 2 === 0)} ${graph.holds(observed, state)}`;
        };
        const outcomeOf = ({ tokens, values }: ReturnType<typeof replay>) =>
          `${tokens.toSorted((a, b) => a - b)} ${holds(values)}`;
        expect(space.complete).toBe(true);
        expect(new Set(range(0, space.size - 1).map((index) => outcomeAt(index)))).toEqual(
          new Set(truth.states.map(outcomeOf)),
        );
        const covering = new StateSpace(graph.cover ?? graph).explore(budget);
        expect(range(0, covering.size - 1).map((index) => outcomeAt(index, covering))).toEqual(
          expect.arrayContaining([...new Set(truth.states.map(outcomeOf))]),
        );
        if (eager) expect(stuckComponents(space).length === 0).toBe(truth.finishes);
        const index = dice(space.size);
        expect(outcomeOf(replay(sample, graph.runAlong(space, space.pathTo(index))!))).toBe(outcomeAt(index));
      });
    },
  );
});
