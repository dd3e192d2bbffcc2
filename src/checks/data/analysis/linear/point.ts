import type { Budget } from "../../../../analysis/budget.js";
import { absolute, calculate, gcd, lowestTerms, signOf, type Fraction } from "../../../../expr/fraction.js";
import {
  coefficientOf,
  constraintOf,
  floorDivide,
  isInteger,
  type Column,
  type Constraint,
  type Sum,
} from "./constraint.js";
import { bearingOn, charge, eliminate, nextColumn, periodOf } from "./elimination.js";
import { columnsOf, meet, type Polyhedron } from "./polyhedron.js";

/** A column that is not listed is 0. */
export type Point = ReadonlyMap<Column, Fraction>;

export const ZERO: Fraction = [0n, 1n];
const MOST_DECIMALS = 15n;

/**
 * Values that lie in a polyhedron, or undefined if it is empty. They are as plain as can be: near 0, with few
 * decimals, and multiples of `unit`.
 */
export function pointIn(
  polyhedron: Polyhedron,
  budget: Budget,
  unit = 1n,
): Map<Column, Fraction> | undefined {
  const column = nextColumn(polyhedron, () => true);
  if (column === undefined) return new Map();
  for (const shadow of eliminate(polyhedron, column, budget)) {
    const point = pointIn(shadow, budget, unit);
    if (point) return point.set(column, valueFor(column, polyhedron, point, unit, budget));
  }
  return undefined;
}

/** A point to show: it has negative numbers only where it must, apart from columns that equations fix. */
export function plainPointIn(
  polyhedron: Polyhedron,
  budget: Budget,
  unit: bigint,
): Map<Column, Fraction> | undefined {
  const fixed = columnsOf(polyhedron.filter(({ terms, demand }) => demand === "==" && terms.length === 1));
  const floors = [...columnsOf(polyhedron)].map(
    (column) => fixed.has(column) || constraintOf({ terms: [[column, 1n]], constant: 0n }, ">="),
  );
  const positive = meet(polyhedron, floors);
  return (positive && pointIn(positive, budget, unit)) ?? pointIn(polyhedron, budget, unit);
}

/** The units to try until all values are decimals: `3 * x == y` needs a multiple of 3 for y. */
export function unitsFor(constraints: readonly Constraint[]): Set<bigint> {
  let unit = 1n;
  for (const { terms } of constraints) {
    for (const [, coefficient] of terms) {
      let factor = absolute(coefficient);
      for (const prime of [2n, 5n]) while (factor % prime === 0n) factor /= prime;
      unit *= factor / gcd(unit, factor);
    }
  }
  return new Set([1n, unit, unit ** 2n, unit ** 4n]);
}

export function contains(polyhedron: Polyhedron, point: Point): boolean {
  return polyhedron.every((constraint) => holdsAt(constraint, point));
}

/** Equations that hold these columns at their values. */
export function pinsOf(columns: readonly Column[], point: Point): (Constraint | boolean)[] {
  return columns.map((column) => {
    const [numerator, denominator] = point.get(column) ?? ZERO;
    return constraintOf({ terms: [[column, denominator]], constant: -numerator }, "==");
  });
}

function holdsAt(constraint: Constraint, point: Point): boolean {
  const [numerator, denominator] = valueAt(constraint, point);
  const { demand } = constraint;
  if (typeof demand === "bigint") return numerator % (denominator * demand) === 0n;
  return numerator === 0n ? demand !== ">" : numerator > 0n && demand !== "==";
}

function valueAt({ terms, constant }: Sum, point: Point): Fraction {
  let sum: Fraction = [constant, 1n];
  for (const [column, coefficient] of terms) {
    const [numerator, denominator] = point.get(column) ?? ZERO;
    sum = calculate("+", sum, [coefficient * numerator, denominator]) as Fraction;
  }
  return sum;
}

/** A value for the one column that the point lacks. Elimination has shown that there is one. */
function valueFor(
  column: Column,
  polyhedron: Polyhedron,
  point: Map<Column, Fraction>,
  unit: bigint,
  budget: Budget,
): Fraction {
  const { lower, upper, equations, congruences } = bearingOn(polyhedron, column);
  const rootOf = (sum: Sum): Fraction =>
    lowestTerms(calculate("/", valueAt(sum, point), [-coefficientOf(sum, column), 1n]) as Fraction);
  if (equations.length > 0) return rootOf(equations[0]);
  const [low, high] = [lower, upper].map((bounds, side) =>
    bounds
      .map(rootOf)
      .sort((a, b) => (side === 0 ? -1 : 1) * signOf(calculate("-", a, b) as Fraction))
      .at(0),
  );
  const own = [...lower, ...upper, ...congruences];
  const fits = (value: Fraction): boolean => {
    charge(budget, 0);
    return contains(own, point.set(column, value));
  };
  const period = periodOf(congruences, column);
  const decimals = isInteger(column) ? 0n : MOST_DECIMALS;
  for (let power = 1n; power <= 10n ** decimals; power *= 10n) {
    for (const step of new Set([unit, isInteger(column) ? 1n : unit])) {
      const below = ([numerator, denominator]: Fraction): bigint =>
        floorDivide(numerator * power, denominator * step);
      // The multiple next to 0, or to the bound that 0 lies beyond. A period on either side of it holds a value.
      const start = low && signOf(low) > 0 ? below(low) : high && signOf(high) < 0 ? below(high) : 0n;
      for (const sign of [1n, -1n]) {
        for (let away = 0n; away <= period; away++) {
          const value = lowestTerms([(start + sign * away) * step, power]);
          if (fits(value)) return value;
        }
      }
    }
  }
  const [numerator, denominator] = calculate("+", low as Fraction, high as Fraction) as Fraction;
  return lowestTerms([numerator, 2n * denominator]);
}
