import type { Budget } from "../../../../analysis/budget.js";
import type { Guard, Value, Variable } from "../../../../expr/guard.js";
import type { Solution } from "../solve.js";
import { casesOf } from "./cases.js";
import { Encoding, every } from "./encoding.js";
import { plainPointIn, unitsFor } from "./point.js";
import { attempt } from "./polyhedron.js";
import { Regions, type Formula } from "./regions.js";

const UNKNOWN: Solution = { verdict: "unknown" };

/** Solves a guard on written values: by elimination for the `linear` variables, and by `solveRest` for the others. */
export function solveLinear(
  guard: Guard,
  linear: readonly Variable[],
  solveRest: (rest: Guard) => Solution,
  budget: Budget,
): Solution {
  const encoding = new Encoding(linear);
  const regions = new Regions(budget);
  const domains = every(linear.map(({ name }) => encoding.domainOf(name, true)));
  const valuesFor = (formula: Formula): [string, Value][] | undefined => {
    for (const polyhedron of regions.of(formula)) {
      for (const unit of unitsFor(polyhedron)) {
        const point = plainPointIn(polyhedron, budget, unit);
        const values = point && encoding.valuesAt(point, true);
        if (values) return values;
      }
    }
    return undefined;
  };
  const search = (): Solution => {
    let isExact = true;
    for (const { rest, formula } of casesOf([guard], domains, encoding, regions)) {
      const others = solveRest(rest[0]);
      if (others.verdict === "unsatisfiable") continue;
      const values = others.verdict === "satisfiable" && valuesFor(formula);
      if (values) return { verdict: "satisfiable", values: new Map([...values, ...others.values]) };
      isExact = false;
    }
    return isExact ? { verdict: "unsatisfiable" } : UNKNOWN;
  };
  return attempt(search) ?? UNKNOWN;
}
