import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget } from "../../../src/analysis/budget.js";
import { checkBranching } from "../../../src/checks/policy/analysis/branching.js";
import { mapAtoms, type Formula } from "../../../src/checks/policy/analysis/formula.js";
import { checkLinear } from "../../../src/checks/policy/analysis/linear.js";
import type { Subject } from "../../../src/checks/policy/analysis/subject.js";
import { parseGuard } from "../../../src/expr/parse.js";
import { CTL, LTL, plainGraph, randomAtoms, randomFormula, randomNet } from "../../support/plain-runs.js";
import { runs, seeded, seeds } from "../../support/random.js";

const VALUES = [0, 1, 2, 3];
const GUARDS: [string, (before: number, after: number) => boolean][] = [
  ["x > 1", (x, next) => next === x && x > 1],
  ["x <= 1", (x, next) => next === x && x <= 1],
  ["x' >= 0", () => true],
  ["x' >= 1", (_, next) => next >= 1],
  ["x' > x", (x, next) => next > x],
];

test.each([
  ["LTL", LTL, checkLinear],
  ["CTL", CTL, checkBranching],
] as const)("%s on a variable agrees with a net that has a place for each value", (_, operators, check) => {
  let compared = 0;
  fc.assert(
    fc.property(seeds, (seed) => {
      const random = seeded(seed);
      const plain = randomNet(random);
      const { net } = plain;
      if (net.end.kind !== "markings" || plainGraph(plain, [])?.cut !== false) return;
      const guards = net.transitions.map(() => (random.chance(0.35) ? random.pick(GUARDS) : undefined));
      const withData: Subject = {
        ...plain,
        data: {
          variables: [{ name: "x", domain: { type: "integer", min: 0, max: 3 }, initial: 0 }],
          actions: guards.map(
            (guard) => guard && { guard: parseGuard(guard[0]), writes: guard[0].includes("'") ? ["x"] : [] },
          ),
          comparisons: [parseGuard("x >= 3")],
        },
      };

      const arc = (value: number) => ({ place: net.places.length + value, weight: 1 });
      const copies = net.transitions.flatMap((transition, index) => {
        const step = plain.steps[index];
        if (!guards[index]) return [{ transition, step }];
        return VALUES.flatMap((x) =>
          VALUES.filter((next) => guards[index]![1](x, next)).map((next) => ({
            transition: {
              consume: [...transition.consume, arc(x)],
              produce: [...transition.produce, arc(next)],
            },
            step,
          })),
        );
      });
      const unfolded: Subject = {
        ...plain,
        steps: copies.map(({ step }) => step),
        net: {
          places: [...net.places, ...VALUES.map(() => ({}))],
          transitions: copies.map(({ transition }) => transition),
          initial: [0, 1, arc(0).place, 1],
          end: { kind: "markings", markings: VALUES.map((value) => [1, 1, arc(value).place, 1]) },
        },
      };

      const isLarge: Formula = { op: "atom", atom: { kind: "data", comparison: 0 } };
      const isOnLarge: Formula = { op: "atom", atom: { kind: "place", places: [arc(3).place] } };
      const formula = randomFormula(random, [isLarge, randomAtoms(random, plain)[0]], operators, 3);
      const onPlaces = mapAtoms(formula, (atom): Formula =>
        atom.kind === "data" ? isOnLarge : { op: "atom", atom },
      );
      compared++;
      expect(check(withData, formula, new Budget(100_000)).verdict).toBe(
        check(unfolded, onPlaces, new Budget(100_000)).verdict,
      );
    }),
    runs(70),
  );
  expect(compared).toBeGreaterThan(28);
});
