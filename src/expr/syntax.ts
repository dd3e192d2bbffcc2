import { LARGEST_NUMBER } from "./evaluate.js";
import { FALSE, not, TRUE, type Arithmetic, type Guard, type Relation, type Term } from "./guard.js";

/** The text is no guard, or uses something that is not understood. `offset` counts from 0. */
export class GuardSyntaxError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

/** The text may be right, but is beyond what is read. */
export class BeyondLimits extends GuardSyntaxError {}

export const MAX_DEPTH = 400;

/** What the readers make of any part of the text, before its place says which of the two it must be. */
export type Expression = Guard | Term;

function isTerm(expression: Expression): expression is Term {
  return expression.kind === "variable" || expression.kind === "value" || expression.kind === "arithmetic";
}

/** A variable on its own is a test that it is true. */
export function asGuard(expression: Expression, offset: number): Guard {
  if (!isTerm(expression)) return expression;
  if (expression.kind === "variable")
    return { kind: "compare", relation: "==", left: expression, right: { kind: "value", value: true } };
  if (expression.kind === "value" && typeof expression.value === "boolean")
    return expression.value ? TRUE : FALSE;
  throw new GuardSyntaxError("a condition is expected, not a value", offset);
}

function asTerm(expression: Expression, offset: number): Term {
  if (isTerm(expression)) return expression;
  throw new GuardSyntaxError("a value is expected, not a condition", offset);
}

export function numberTerm(text: string, offset: number): Term {
  const value = Number(text);
  if (Math.abs(value) < LARGEST_NUMBER) return { kind: "value", value };
  throw new GuardSyntaxError("the number is too large", offset);
}

export function arithmetic(operator: Arithmetic, a: Expression, b: Expression, offset: number): Term {
  const [left, right] = [a, b].map((operand) => {
    if (operand.kind !== "value" || typeof operand.value === "number") return asTerm(operand, offset);
    throw new GuardSyntaxError(`"${operator}" is understood only on numbers`, offset);
  });
  return { kind: "arithmetic", operator, left, right };
}

export function negative(operand: Expression, offset: number): Term {
  if (operand.kind === "value" && typeof operand.value === "number")
    return { kind: "value", value: 0 - operand.value };
  return arithmetic("-", { kind: "value", value: 0 }, operand, offset);
}

/** A comparison with `null` asks whether the variable has a value. */
export function comparison(relation: Relation, a: Expression, b: Expression, offset: number): Guard {
  const isEquality = relation === "==" || relation === "!=";
  for (const [side, other] of [
    [a, b],
    [b, a],
  ]) {
    if (side.kind !== "value" || typeof side.value === "number") continue;
    if (!isEquality) throw new GuardSyntaxError(`"${relation}" is understood only on numbers`, offset);
    if (typeof side.value === "boolean" && !isTerm(other))
      return side.value === (relation === "==") ? other : not(other);
    if (side.value !== null) continue;
    if (other.kind !== "variable") throw new GuardSyntaxError("only a variable can be null", offset);
    const defined: Guard = { kind: "defined", variable: other };
    return relation === "==" ? not(defined) : defined;
  }
  return { kind: "compare", relation, left: asTerm(a, offset), right: asTerm(b, offset) };
}
