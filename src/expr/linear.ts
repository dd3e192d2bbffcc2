import { calculate, exactNumber, fractionOf, gcd, lowestTerms, signOf, type Fraction } from "./fraction.js";
import { MIRRORED, type Atom, type Comparison, type Reference, type Term } from "./guard.js";

/** Variables, each once and with its factor, plus `offset`. */
interface Line {
  readonly terms: readonly (readonly [Reference, Fraction])[];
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
  if (!line || line.terms.length > 1) return undefined;
  if (line.terms.length === 0) return { sign: signOf(line.offset) };
  const [[variable, factor]] = line.terms;
  const root = calculate("/", line.offset, factor);
  return root && { variable, at: [-root[0], root[1]], rising: signOf(factor) > 0 };
}

/**
 * A linear comparison as a sum of its variables, by name and with the least whole factors, against a constant. So
 * `net > limit + 1` and `limit >= net` get the same left side. Undefined if it has no such form.
 */
export function inNormalForm({ relation, left, right }: Comparison): Comparison | undefined {
  const line = lineOf({ kind: "arithmetic", operator: "-", left, right });
  const terms = line?.terms.toSorted(([a], [b]) => (a.name < b.name ? -1 : 1)) ?? [];
  if (!line || terms.length === 0 || terms.some(([, factor]) => signOf(factor) === 0)) return undefined;
  const unit = terms
    .map(([, factor]) => lowestTerms(factor))
    .reduce(([a, b], [c, d]) => [gcd(a, c), (b * d) / gcd(b, d)], [0n, 1n]);
  const sign = signOf(terms[0][1]);
  const scaled = (value: Fraction): number =>
    sign * (exactNumber(calculate("/", value, unit) as Fraction) ?? NaN);
  if ([line.offset, ...terms.map(([, factor]) => factor)].some((value) => Number.isNaN(scaled(value))))
    return undefined;
  const sum = terms
    .map(([variable, factor]): Term => ({
      kind: "arithmetic",
      operator: "*",
      left: { kind: "value", value: scaled(factor) },
      right: variable,
    }))
    .reduce((a, b) => ({ kind: "arithmetic", operator: "+", left: a, right: b }));
  const constant: Term = { kind: "value", value: 0 - scaled(line.offset) };
  return { kind: "compare", relation: sign > 0 ? relation : MIRRORED[relation], left: sum, right: constant };
}

/** Each value of a remainder is a case of its own, so the divisors of a comparison may multiply to no more than this. */
const MOST_REMAINDERS = 400;

/** Whether it only adds variables, scales them by constants, and takes remainders of whole numbers by small ones. */
export function isLinear(atom: Atom, isWhole: (name: string) => boolean): boolean {
  let remainders = 1;
  const constantOf = (term: Term): Fraction | undefined => {
    const line = lineOf(term);
    return line?.terms.length === 0 ? line.offset : undefined;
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
  if (term.kind === "variable") return { terms: [[term, [1n, 1n]]], offset: ZERO };
  if (term.kind === "value")
    return typeof term.value === "number" ? { terms: [], offset: fractionOf(term.value) } : undefined;
  const left = lineOf(term.left);
  const right = left && lineOf(term.right);
  const { operator } = term;
  const offset = left && right && calculate(operator, left.offset, right.offset);
  if (!left || !right || !offset) return undefined;
  const apply = (a: Fraction, b: Fraction): Fraction => calculate(operator, a, b) as Fraction;
  if (operator === "+" || operator === "-") {
    const terms = [...left.terms];
    for (const [variable, factor] of right.terms) {
      const at = terms.findIndex(
        ([{ name, written }]) => name === variable.name && written === variable.written,
      );
      if (at < 0) terms.push([variable, apply(ZERO, factor)]);
      else terms[at] = [variable, apply(terms[at][1], factor)];
    }
    return { terms, offset };
  }
  const [line, by] = operator === "*" && left.terms.length === 0 ? [right, left] : [left, right];
  if (by.terms.length > 0 || (operator === "%" && line.terms.length > 0)) return undefined;
  return { terms: line.terms.map(([variable, factor]) => [variable, apply(factor, by.offset)]), offset };
}
