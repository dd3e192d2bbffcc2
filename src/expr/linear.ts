import { calculate, fractionOf, signOf, type Fraction } from "./fraction.js";
import type { Atom, Comparison, Reference, Term } from "./guard.js";

/** `factor` times `variable`, plus `offset`. */
interface Line {
  readonly variable?: Reference;
  readonly factor: Fraction;
  readonly offset: Fraction;
}

/** A comparison that depends on one variable, or on none: where its sides meet, and how. */
type Crossing =
  /** The sign of the left side less the right side. */
  | { readonly variable?: undefined; readonly sign: number }
  /** The sides are equal when the variable is `at`; `rising` when the left is greater beyond it. */
  | { readonly variable: Reference; readonly at: Fraction; readonly rising: boolean };

const ZERO: Fraction = [0n, 1n];

/** Undefined unless the comparison is linear in at most one variable. */
export function crossingOf({ left, right }: Comparison): Crossing | undefined {
  const line = lineOf({ kind: "arithmetic", operator: "-", left, right });
  if (!line) return undefined;
  const { variable, factor, offset } = line;
  if (!variable) return { sign: signOf(offset) };
  const root = calculate("/", offset, factor);
  return root && { variable, at: [-root[0], root[1]], rising: signOf(factor) > 0 };
}

/** Each value of a remainder is a case of its own, so the divisors of a comparison may multiply to no more than this. */
const MOST_REMAINDERS = 400;

/** Whether it only adds variables, scales them by constants, and takes remainders of whole numbers by small ones. */
export function isLinear(atom: Atom, isWhole: (name: string) => boolean): boolean {
  let remainders = 1;
  const constantOf = (term: Term): Fraction | undefined => {
    const line = lineOf(term);
    return line?.variable ? undefined : line?.offset;
  };
  const check = (term: Term, whole: boolean): boolean => {
    if (term.kind === "variable") return !whole || isWhole(term.name);
    if (term.kind === "value") return (whole ? Number.isInteger : Number.isFinite)(term.value);
    const { operator, left, right } = term;
    if (operator === "%") {
      if (right.kind !== "value" || !check(right, true) || Number(right.value) < 1) return false;
      return (remainders *= Number(right.value)) <= MOST_REMAINDERS && check(left, true);
    }
    if (operator === "/" && (whole || signOf(constantOf(right) ?? ZERO) === 0)) return false;
    if (operator === "*" && !constantOf(left) && !constantOf(right)) return false;
    return check(left, whole) && check(right, whole);
  };
  return atom.kind === "defined" || (check(atom.left, false) && check(atom.right, false));
}

function lineOf(term: Term): Line | undefined {
  if (term.kind === "variable") return { variable: term, factor: [1n, 1n], offset: ZERO };
  if (term.kind === "value")
    return typeof term.value === "number" ? { factor: ZERO, offset: fractionOf(term.value) } : undefined;
  const left = lineOf(term.left);
  const right = left && lineOf(term.right);
  if (!left || !right) return undefined;
  const { operator } = term;
  const isSum = operator === "+" || operator === "-";
  const [a, b] = [left.variable, right.variable];
  if (a && b && (!isSum || a.name !== b.name || a.written !== b.written)) return undefined;
  if ((operator === "/" && b) || (operator === "%" && (a ?? b))) return undefined;
  const offset = calculate(operator, left.offset, right.offset);
  const factor = isSum
    ? calculate(operator, left.factor, right.factor)
    : calculate(operator, b ? left.offset : left.factor, b ? right.factor : right.offset);
  return offset && factor && { variable: a ?? b, factor, offset };
}
