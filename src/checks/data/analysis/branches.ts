import { bind } from "../../../expr/evaluate.js";
import {
  all,
  any,
  atomsOf,
  FALSE,
  isUnknown,
  namesOf,
  not,
  TRUE,
  type Guard,
  type Valuation,
  type Variable,
} from "../../../expr/guard.js";
import { inferVariables } from "../../../expr/types.js";
import type { Budget } from "../../../analysis/budget.js";
import { solveOnce } from "./known-solutions.js";
import { havingValues, plausibleValues } from "./plausible.js";
import { solve, type Solution } from "./solve.js";

/** Why no value takes a branch. */
export type DeadBranch =
  | { readonly kind: "contradictory" }
  /** Only values outside the declared domains meet it. */
  | { readonly kind: "out of range" }
  /** `by` are the earlier conditions that take its values, and `example` is one of these. */
  | { readonly kind: "shadowed"; readonly by: readonly number[]; readonly example: Valuation };

/** Values for which no branch is open. */
export interface Gap {
  /** Holds for all such values that are worth reporting. */
  readonly guard: Guard;
  readonly example: Valuation;
  /** With the domains that they have at this split. */
  readonly variables: ReadonlyMap<string, Variable>;
}

/** Two conditions, by index, and values that meet both. */
export interface Overlap {
  readonly first: number;
  readonly second: number;
  readonly example: Valuation;
}

const WORK_PER_CONDITION = 20;

/** Questions about the conditions of one split. Each answer is proved; without a proof there is none. */
export class BranchChecker {
  constructor(
    private readonly variables: ReadonlyMap<string, Variable>,
    private readonly isDeclared: (name: string) => boolean,
    private readonly budget: Budget,
  ) {}

  /** `earlier` are the conditions that are tried first. */
  deadBranch(condition: Guard, earlier: readonly Guard[]): DeadBranch | undefined {
    // A plain `true` is written to catch whatever the others miss, `null` included.
    if (this.budget.exhausted || (condition === TRUE && !earlier.includes(TRUE))) return undefined;
    const alone = this.solve(condition);
    if (alone.verdict === "unsatisfiable") {
      const free = inferVariables([condition]).variables;
      return {
        kind:
          solve(condition, free, this.budget).verdict === "unsatisfiable" ? "contradictory" : "out of range",
      };
    }
    if (alone.verdict !== "satisfiable") return undefined;
    // Where conditions exclude each other, the first example settles it.
    const unopposed = all(earlier.map(not));
    this.budget.work(earlier.length * WORK_PER_CONDITION);
    if (
      bind(unopposed, ({ name }) => alone.values.get(name)) === TRUE ||
      !this.isImpossible(all([condition, unopposed]))
    )
      return undefined;
    const overlapping = [...earlier.keys()].filter(
      (index) => !this.isImpossible(all([condition, earlier[index]])),
    );
    const needed = new Set(overlapping);
    for (const index of overlapping.reverse()) {
      const others = [...needed].filter((other) => other !== index).map((other) => not(earlier[other]));
      if (!this.budget.exhausted && this.isImpossible(all([condition, ...others]))) needed.delete(index);
    }
    return { kind: "shadowed", by: [...needed], example: withoutIdleUnknowns(alone.values, condition) };
  }

  gap(conditions: readonly Guard[]): Gap | undefined {
    const uncovered = not(any(conditions));
    if (!this.example(uncovered)) return undefined;
    // A condition that stands alone would be pointless if no value could make it false.
    const likely =
      conditions.length === 1
        ? havingValues(conditions)
        : plausibleValues(conditions, this.isDeclared, this.budget);
    const guard = all([uncovered, likely]);
    const example = this.example(guard);
    return example && { guard, example, variables: this.variables };
  }

  /** The first two conditions that hold at once, of the pairs that `matters` accepts. */
  overlap(conditions: readonly Guard[], matters: (a: number, b: number) => boolean): Overlap | undefined {
    for (let second = 1; second < conditions.length; second++) {
      if (!this.budget.work(second * WORK_PER_CONDITION)) return undefined;
      if (!this.example(all([conditions[second], any(conditions.slice(0, second))]))) continue;
      for (let first = 0; first < second && !this.budget.exhausted; first++) {
        const pair = [conditions[first], conditions[second]];
        const example =
          matters(first, second) &&
          (this.example(all([...pair, havingValues(pair)])) ?? this.example(all(pair)));
        if (example) return { first, second, example };
      }
    }
    return undefined;
  }

  /** Values that make a guard true. */
  example(guard: Guard): Valuation | undefined {
    const solution = this.solve(guard);
    return solution.verdict === "satisfiable" ? withoutIdleUnknowns(solution.values, guard) : undefined;
  }

  isImpossible(guard: Guard): boolean {
    return this.solve(guard).verdict === "unsatisfiable";
  }

  private solve(guard: Guard): Solution {
    // Most wide splits compare one variable with constants, and the constant of one branch rules out the others.
    const fixed = fixedIn(guard);
    if (
      fixed.size > 0 &&
      this.budget.work(atomsOf(guard).length * WORK_PER_CONDITION) &&
      bind(guard, ({ name }) => fixed.get(name)) === FALSE
    )
      return { verdict: "unsatisfiable" };
    return solveOnce(
      guard,
      namesOf(guard).flatMap((name) => this.variables.get(name) ?? []),
      this.budget,
    );
  }
}

/** The values that a guard demands outright. */
function fixedIn(guard: Guard): Valuation {
  return new Map(
    (guard.kind === "all" ? guard.operands : []).flatMap((part) =>
      part.kind === "compare" &&
      part.relation === "==" &&
      part.left.kind === "variable" &&
      part.right.kind === "value"
        ? [[part.left.name, part.right.value] as const]
        : [],
    ),
  );
}

/** Values that make a guard true, without the unknowns that make no difference to that. */
export function withoutIdleUnknowns(example: Valuation, guard: Guard): Valuation {
  const values = new Map(example);
  for (const unknown of [...values.keys()].filter(isUnknown))
    if (bind(guard, ({ name }) => (name === unknown ? undefined : values.get(name))) === TRUE)
      values.delete(unknown);
  return values;
}
