import { describe, expect, it } from "vitest";
import { Budget } from "../../../src/analysis/budget.js";
import { solve } from "../../../src/checks/data/analysis/solve.js";
import type { VariableDomain } from "../../../src/model/settings.js";
import { namesOf } from "../../../src/expr/guard.js";
import { parseGuard } from "../../../src/expr/parse.js";
import {
  choicesFor,
  randomFormula,
  randomVariables,
  type Flavour,
  type Values,
} from "../../support/data-oracle.js";
import { forSeeds, pick } from "../../support/sketch.js";

function verdictOf(text: string, domain: VariableDomain) {
  const guard = parseGuard(text);
  return solve(
    guard,
    namesOf(guard).map((name) => ({ name, domain })),
    new Budget(10_000),
  ).verdict;
}

describe("solve", () => {
  it("agrees with trying every valuation, and its example holds", () => {
    const seen = { satisfiable: 0, unsatisfiable: 0 };
    forSeeds(1000, (dice) => {
      const flavour = pick<Flavour>(dice, [
        "constants",
        "equalities",
        "order",
        "arithmetic",
        "linear",
        "reals",
        "strings",
      ]);
      const variables = randomVariables(dice, flavour);
      const parts = [0, 1, 2].map(() =>
        randomFormula(
          dice,
          flavour,
          variables.map(({ name }) => name),
          [],
        ),
      );
      const holds = (values: Values) => parts.every((part) => part.holds(values, values));
      let valuations: Values[] = [{}];
      for (const variable of variables)
        valuations = valuations.flatMap((values) =>
          choicesFor(variable, Object.values(values)).map((value) => ({ ...values, [variable.name]: value })),
        );
      const solution = solve(
        parseGuard(parts.map(({ text }) => text).join(" && ")),
        variables,
        new Budget(100_000),
      );
      expect(solution.verdict).toBe(valuations.some(holds) ? "satisfiable" : "unsatisfiable");
      if (solution.verdict === "satisfiable") expect(holds(Object.fromEntries(solution.values))).toBe(true);
      seen[solution.verdict]++;
    });
    expect(Math.min(seen.satisfiable, seen.unsatisfiable)).toBeGreaterThan(100);
  });

  it.each([
    ["x > 3 && x < 4", "number", "satisfiable"],
    ["x > 3 && x < 4", "integer", "unsatisfiable"],
    ["x < y && y < x", "integer", "unsatisfiable"],
    ["0 < x && x < y && y < 3", "integer", "satisfiable"],
    ["0 < x && x < y && y < z && z < 3", "integer", "unsatisfiable"],
    ["x != y && x > 0 && x < 2 && y > 0 && y < 2", "integer", "unsatisfiable"],
    ["x + 0.1 + 0.2 == 0.3 && x != 0", "number", "unsatisfiable"],
    ["x + y == 10 && x > 7", "number", "satisfiable"],
    ["x + y == 10 && x > 7 && y > 7", "number", "unsatisfiable"],
    ["2 * x == 2 * y + 1", "number", "satisfiable"],
    ["2 * x == 2 * y + 1", "integer", "unsatisfiable"],
    ["3 * x == y && y > 0", "number", "satisfiable"],
    ["x % 2 != 0 && x % 2 != 1", "integer", "satisfiable"],
    ["x % 2 != 0 && x % 2 != 1 && x >= 0", "integer", "unsatisfiable"],
    // Pugh's example has real solutions only.
    [
      "11 * x + 13 * y >= 27 && 11 * x + 13 * y <= 45 && 7 * x - 9 * y >= -10 && 7 * x - 9 * y <= 4",
      "integer",
      "unsatisfiable",
    ],
    ["x * y < 0 && x * y > 1", "number", "unknown"],
    ["x * 3 == 10", "number", "unknown"],
    ["x' > x && x > 5 && x' < 5", "number", "unsatisfiable"],
  ] as const)("says of %s on the type %s: %s", (text, type, verdict) => {
    expect(verdictOf(text, { type })).toBe(verdict);
  });

  it("does not try all ways through independent parts before a contradiction", () => {
    const choices = Array.from({ length: 40 }, (_, i) => `(a${i} > 0 || b${i} > 0)`);
    expect(verdictOf([...choices, "x > 1 && x < 0"].join(" && "), { type: "number" })).toBe("unsatisfiable");
  });
});
