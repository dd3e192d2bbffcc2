import type { Budget } from "../../../../analysis/budget.js";
import { absolute, gcd } from "../../../../expr/fraction.js";
import {
  coefficientOf,
  constraintOf,
  floorDivide,
  isInteger,
  isOnIntegers,
  opposites,
  plus,
  resolve,
  substitute,
  without,
  type Column,
  type Constraint,
  type Sum,
} from "./constraint.js";
import { meet, Undecided, type Polyhedron } from "./polyhedron.js";

/** What making or comparing one constraint costs in `Budget.work`. */
const WORK_PER_CONSTRAINT = 40;
/** Below this many constraints, finding the redundant ones costs more than keeping them. */
const FEW_CONSTRAINTS = 8;
/** An integer that meets a real is tried value by value, if it has no more than these. */
const MOST_MIXED_VALUES = 200n;

/** The constraints of a polyhedron by what they say of one column. */
export interface Bearing {
  readonly lower: Constraint[];
  readonly upper: Constraint[];
  readonly equations: Constraint[];
  readonly congruences: Constraint[];
}

export function bearingOn(polyhedron: Polyhedron, column: Column): Bearing & { rest: Constraint[] } {
  const parts: ReturnType<typeof bearingOn> = {
    lower: [],
    upper: [],
    equations: [],
    congruences: [],
    rest: [],
  };
  for (const constraint of polyhedron) {
    const coefficient = coefficientOf(constraint, column);
    if (coefficient === 0n) parts.rest.push(constraint);
    else if (constraint.demand === "==") parts.equations.push(constraint);
    else if (typeof constraint.demand === "bigint") parts.congruences.push(constraint);
    else (coefficient > 0n ? parts.lower : parts.upper).push(constraint);
  }
  return parts;
}

/** After how many steps of an integer all its congruences repeat. */
export function periodOf(congruences: readonly Constraint[], column: Column): bigint {
  return congruences.reduce((period, congruence) => {
    const modulus = congruence.demand as bigint;
    const own = modulus / gcd(modulus, coefficientOf(congruence, column));
    return (period * own) / gcd(period, own);
  }, 1n);
}

export function charge(budget: Budget, constraints: number): void {
  if (!budget.work(WORK_PER_CONSTRAINT * (constraints + 1))) throw new Undecided();
}

/** The column that is cheapest to eliminate. Reals go first, so that no integer meets one if that can be helped. */
export function nextColumn(
  polyhedron: Polyhedron,
  isWanted: (column: Column) => boolean,
): Column | undefined {
  const uses = new Map<Column, { lower: number; upper: number; pivot: number; isScaled: boolean }>();
  for (const { terms, demand } of polyhedron) {
    for (const [column, coefficient] of terms) {
      if (!isWanted(column)) continue;
      let use = uses.get(column);
      if (!use) uses.set(column, (use = { lower: 0, upper: 0, pivot: Infinity, isScaled: false }));
      const size = Number(absolute(coefficient));
      if (demand === "==") use.pivot = Math.min(use.pivot, size);
      else if (coefficient > 0n) use.lower++;
      else use.upper++;
      use.isScaled ||= size > 1 || typeof demand === "bigint";
    }
  }
  let best: Column | undefined;
  let least = Infinity;
  for (const [column, { lower, upper, pivot, isScaled }] of uses) {
    const growth = pivot < Infinity ? -1 / pivot : lower * upper;
    const cost = growth + (isInteger(column) ? (isScaled && pivot === Infinity ? 2e9 : 1e9) : 0);
    // Of equals the last goes first, so that the first is the first to get a value.
    if (cost < least || (cost === least && column > (best ?? -1))) [best, least] = [column, cost];
  }
  return best;
}

/**
 * Polyhedra without the column, whose union holds exactly the values for which the column has one too.
 * Reals go by Fourier and Motzkin, integers by Pugh's Omega test, and by Cooper's method under a congruence.
 */
export function* eliminate(polyhedron: Polyhedron, column: Column, budget: Budget): Generator<Polyhedron> {
  for (const constraints of shadows(polyhedron, column, budget)) {
    charge(budget, constraints.length);
    const shadow = meet(constraints);
    if (!shadow) continue;
    const grew = shadow.length > Math.max(polyhedron.length, FEW_CONSTRAINTS);
    yield grew ? withoutRedundant(shadow, budget) : shadow;
  }
}

function* shadows(
  polyhedron: Polyhedron,
  column: Column,
  budget: Budget,
): Generator<(Constraint | boolean)[]> {
  const { lower, upper, equations, congruences, rest } = bearingOn(polyhedron, column);
  const size = (sum: Sum): bigint => absolute(coefficientOf(sum, column));
  const whole = isInteger(column);
  const solvedBy = (equation: Sum, constraints = polyhedron): (Constraint | boolean)[] => [
    ...constraints.map((constraint) => substitute(constraint, equation, column)),
    !whole || constraintOf(without(equation, column), size(equation)),
  ];
  const at = (value: bigint): Sum => ({ terms: [[column, 1n]], constant: -value });
  const pairs = (slack: (a: bigint, b: bigint) => bigint = () => 0n): (Constraint | boolean)[] => {
    charge(budget, lower.length * upper.length);
    return [
      ...rest,
      ...lower.flatMap((l) => upper.map((u) => resolve(l, u, column, slack(size(l), size(u))))),
    ];
  };

  const pivots = whole ? equations.filter(isOnIntegers) : equations;
  if (pivots.length > 0) return yield solvedBy(pivots.reduce((a, b) => (size(b) < size(a) ? b : a)));
  if (!whole) return yield pairs();
  const period = periodOf(congruences, column);
  if (equations.length === 0 && (lower.length === 0 || upper.length === 0)) {
    for (let value = 0n; value < period; value++) yield solvedBy(at(value), [...congruences, ...rest]);
    return;
  }
  const isMixed = ![...equations, ...lower, ...upper].every(isOnIntegers);
  const isUnit = (bound: Constraint): boolean => size(bound) === 1n && isOnIntegers(bound);
  if (equations.length === 0 && period === 1n && (lower.every(isUnit) || upper.every(isUnit)))
    return yield pairs();
  if (isRefuted(polyhedron, budget)) return;

  /** How many values next to a bound must be tried. */
  const reach = (bound: Constraint, facing: readonly Constraint[]): bigint => {
    if (period > 1n) return size(bound) * period;
    const most = facing.map(size).reduce((a, b) => (a > b ? a : b));
    return floorDivide(size(bound) * most - size(bound) - most, most) + 1n;
  };
  const tries = (side: readonly Constraint[], facing: readonly Constraint[]): bigint =>
    side.reduce((sum, bound) => sum + reach(bound, facing), 0n);
  const [side, facing] =
    isMixed || tries(lower, upper) <= tries(upper, lower) ? [lower, upper] : [upper, lower];
  const [low, high] = [lower, upper].map((bounds) => bounds.find(({ terms }) => terms.length === 1));
  if (low && high && high.constant + low.constant < (isMixed ? MOST_MIXED_VALUES : tries(side, facing))) {
    for (let value = -low.constant; value <= high.constant; value++) yield solvedBy(at(value));
    return;
  }
  if (isMixed) throw new Undecided();
  // The dark shadow: bounds this far apart always have an integer between them.
  if (period === 1n) yield pairs((a, b) => (a - 1n) * (b - 1n));
  for (const bound of side)
    for (let gap = 0n, end = reach(bound, facing); gap < end; gap++) yield solvedBy(plus(bound, -gap));
}

/** The same values, without the bounds that are found to follow from the others. */
export function withoutRedundant(polyhedron: Polyhedron, budget: Budget): Polyhedron {
  let kept = polyhedron;
  for (const bound of polyhedron) {
    if (bound.demand !== ">" && bound.demand !== ">=") continue;
    const others = kept.filter((other) => other !== bound);
    const isBacked = bound.terms.every(([column, coefficient]) =>
      others.some((other) => {
        const own = coefficientOf(other, column);
        return other.demand === "==" ? own !== 0n : own * coefficient > 0n;
      }),
    );
    if (!isBacked) continue;
    const beyond = meet(others, [...opposites(bound)]);
    if (!beyond || isRefuted(beyond, budget)) kept = others;
  }
  return kept;
}

/**
 * A quick proof that a polyhedron is empty; false proves nothing. It takes integers for reals, and by Chernikov's
 * rule drops a bound that combines more than k + 1 of the first ones after k steps.
 */
function isRefuted(polyhedron: Polyhedron, budget: Budget): boolean {
  let rows: Polyhedron | undefined = polyhedron.filter(({ demand }) => typeof demand !== "bigint");
  const origins = new Map<Constraint, readonly Constraint[]>();
  const originsOf = (row: Constraint): readonly Constraint[] => origins.get(row) ?? [row];
  for (let steps = 1; rows;) {
    const column = nextColumn(rows, () => true);
    if (column === undefined) return false;
    const { lower, upper, equations, rest } = bearingOn(rows, column);
    charge(budget, rows.length + lower.length * upper.length);
    if (equations.length > 0) {
      rows = meet(rows.map((row) => substitute(row, equations[0], column)));
      continue;
    }
    steps++;
    const next: (Constraint | boolean)[] = rest;
    for (const low of lower) {
      for (const high of upper) {
        const from = [...new Set([...originsOf(low), ...originsOf(high)])];
        const row = from.length > steps || resolve(low, high, column);
        if (typeof row === "object") origins.set(row, from);
        next.push(row);
      }
    }
    rows = meet(next);
  }
  return true;
}
