import { bind, evaluate } from "../../../expr/evaluate.js";
import {
  mapAtoms,
  namesOf,
  withoutArithmetic,
  type Guard,
  type Term,
  type Valuation,
  type Variable,
} from "../../../expr/guard.js";
import type { Budget } from "../../../analysis/budget.js";
import { Chooser, tiedIn } from "./chooser.js";
import { linearVariablesOf, type Precision } from "./group.js";
import * as elimination from "./linear/solve.js";
import { exampleOf } from "./memory.js";

export type Solution =
  /** `values` has the variables that the guard mentions; a written value goes by the name with a prime. */
  | { readonly verdict: "satisfiable"; readonly values: Valuation }
  | { readonly verdict: "unsatisfiable" | "unknown" };

const ELIMINATION_SHARE = 1 / 2;

/** Whether some values from the variables' domains make a guard true. Initial values play no part. */
export function solve(guard: Guard, variables: Iterable<Variable>, budget: Budget): Solution {
  const open = bind(
    mapAtoms(guard, (atom) =>
      atom.kind === "defined"
        ? { ...atom, variable: asUnknown(atom.variable) }
        : { ...atom, left: asUnknown(atom.left), right: asUnknown(atom.right) },
    ),
  );
  const mentioned = new Set([...namesOf(guard, "read"), ...namesOf(guard, "written").map(primed)]);
  const unknowns = [...variables].flatMap(({ name, domain, nullable }) =>
    [name, primed(name)]
      .filter((each) => mentioned.has(each))
      .map((each) => ({ name: each, domain, nullable })),
  );
  const exact = decide(open, unknowns, budget);
  if (exact.verdict === "satisfiable" && !evaluate(open, exact.values)) return { verdict: "unknown" };
  if (exact.verdict !== "unknown") return exact;
  const relaxed = search(withoutArithmetic(open), unknowns, { relaxed: true }, budget);
  return relaxed.verdict === "unsatisfiable" ? relaxed : exact;
}

/** By elimination where that is needed and possible, and else by trying values. */
function decide(guard: Guard, unknowns: readonly Variable[], budget: Budget): Solution {
  const chooser = new Chooser(unknowns, [guard], {}, budget);
  const linear = linearVariablesOf(chooser.groups);
  if (linear.length > 0) {
    const others = unknowns.filter((variable) => !linear.includes(variable));
    const share = budget.fraction(ELIMINATION_SHARE);
    const solution = elimination.solveLinear(guard, linear, (rest) => search(rest, others, {}, share), share);
    if (solution.verdict !== "unknown") return solution;
  }
  return search(guard, unknowns, {}, budget, chooser);
}

function search(
  guard: Guard,
  unknowns: readonly Variable[],
  precision: Precision,
  budget: Budget,
  chooser = new Chooser(unknowns, [guard], precision, budget),
): Solution {
  // In the guard's own order, a part of it is decided before the next is begun.
  const names = [...new Set([...namesOf(guard), ...unknowns.map(({ name }) => name)])];
  for (const memory of chooser.writes(names, guard, tiedIn(guard), new Map()))
    return {
      verdict: "satisfiable",
      values: new Map([...memory].map(([name, slot]) => [name, exampleOf(slot)])),
    };
  return { verdict: chooser.incomplete ? "unknown" : "unsatisfiable" };
}

function primed(name: string): string {
  return `${name}'`;
}

function asUnknown<T extends Term>(term: T): T {
  if (term.kind === "arithmetic")
    return { ...term, left: asUnknown(term.left), right: asUnknown(term.right) };
  return term.kind === "variable"
    ? { ...term, name: term.written ? primed(term.name) : term.name, written: true }
    : term;
}
