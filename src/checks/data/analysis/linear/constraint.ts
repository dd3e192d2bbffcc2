import { absolute, gcd } from "../../../../expr/fraction.js";

/** An unknown of a constraint. Its two lowest bits say whether it is an integer, and a written value. */
export type Column = number;

const INTEGER = 1;
const WRITTEN = 2;

export function columnOf(index: number, integer: boolean): Column {
  return 4 * index + (integer ? INTEGER : 0);
}

export function isInteger(column: Column): boolean {
  return (column & INTEGER) !== 0;
}

export function isWritten(column: Column): boolean {
  return (column & WRITTEN) !== 0;
}

/** The column of the same variable after a step. */
export function asWritten(column: Column): Column {
  return column | WRITTEN;
}

export function asRead(column: Column): Column {
  return column & ~WRITTEN;
}

export interface Sum {
  /** By rising column, with no zero coefficient. */
  readonly terms: readonly (readonly [Column, bigint])[];
  readonly constant: bigint;
}

/** How a sum compares with 0. A number says that the sum, which is of integers only, is a multiple of it. */
export type Demand = ">=" | ">" | "==" | bigint;

/** In lowest terms. One on integers only is never strict. */
export interface Constraint extends Sum {
  readonly demand: Demand;
  /** The same for constraints whose terms are multiples of each other. */
  readonly direction: string;
  /** The terms are this multiple of the direction. */
  readonly scale: bigint;
}

export function coefficientOf({ terms }: Sum, column: Column): bigint {
  for (const [each, coefficient] of terms) if (each === column) return coefficient;
  return 0n;
}

/** `p·a + q·b`. */
export function combine(p: bigint, a: Sum, q: bigint, b: Sum): Sum {
  const terms: [Column, bigint][] = [];
  for (let i = 0, j = 0; i < a.terms.length || j < b.terms.length;) {
    const column = Math.min(a.terms[i]?.[0] ?? Infinity, b.terms[j]?.[0] ?? Infinity);
    const left = a.terms[i]?.[0] === column ? p * a.terms[i++][1] : 0n;
    const right = b.terms[j]?.[0] === column ? q * b.terms[j++][1] : 0n;
    if (left !== -right) terms.push([column, left + right]);
  }
  return { terms, constant: p * a.constant + q * b.constant };
}

export function plus({ terms, constant }: Sum, addend: bigint): Sum {
  return { terms, constant: constant + addend };
}

export function negative({ terms, constant }: Sum): Sum {
  return { terms: terms.map(([column, coefficient]) => [column, -coefficient]), constant: -constant };
}

export function without({ terms, constant }: Sum, column: Column): Sum {
  return { terms: terms.filter(([each]) => each !== column), constant };
}

export function isOnIntegers({ terms }: Sum): boolean {
  return terms.every(([column]) => isInteger(column));
}

export function floorDivide(a: bigint, positive: bigint): bigint {
  return (a - modulo(a, positive)) / positive;
}

function modulo(a: bigint, positive: bigint): bigint {
  return ((a % positive) + positive) % positive;
}

/** A Boolean where no value matters. A bound on integers moves to the nearest that they can meet. */
export function constraintOf(sum: Sum, demand: Demand): Constraint | boolean {
  if (typeof demand === "bigint") return congruenceOf(sum, demand);
  let { terms, constant } = demand === "==" && sum.terms[0]?.[1] < 0n ? negative(sum) : sum;
  if (terms.length === 0) return demand === "==" ? constant === 0n : constant >= (demand === ">" ? 1n : 0n);
  const common = terms.reduce((divisor, [, coefficient]) => gcd(divisor, coefficient), 0n);
  const whole = isOnIntegers(sum);
  if (whole && demand === "==" && constant % common !== 0n) return false;
  const divisor = whole ? common : gcd(common, constant);
  constant = floorDivide(whole && demand === ">" ? constant - 1n : constant, divisor);
  if (divisor !== 1n) terms = terms.map(([column, coefficient]) => [column, coefficient / divisor]);
  const scale = (terms[0][1] < 0n ? -common : common) / divisor;
  let direction = "";
  for (const [column, coefficient] of terms) direction += `${coefficient / scale}x${column} `;
  return { terms, constant, demand: whole && demand === ">" ? ">=" : demand, direction, scale };
}

function congruenceOf(sum: Sum, modulus: bigint): Constraint | boolean {
  const rests = sum.terms.map(([column, coefficient]) => [column, modulo(coefficient, modulus)] as const);
  const divisor = rests.reduce((common, [, rest]) => gcd(common, rest), modulus);
  if (sum.constant % divisor !== 0n) return false;
  if (divisor === modulus) return true;
  const terms = rests.flatMap(([column, rest]) => (rest === 0n ? [] : [[column, rest / divisor] as const]));
  const demand = modulus / divisor;
  const direction = `${terms.map(([column, coefficient]) => `${coefficient}x${column}`).join(" ")} mod ${demand}`;
  return { terms, constant: modulo(sum.constant, modulus) / divisor, demand, direction, scale: 1n };
}

/** Constraints of which exactly one holds wherever this one does not. */
export function* opposites(constraint: Constraint): Generator<Constraint | boolean> {
  const { demand } = constraint;
  if (typeof demand === "bigint") {
    for (let rest = 1n; rest < demand; rest++) yield constraintOf(plus(constraint, rest), demand);
    return;
  }
  if (demand === "==") yield constraintOf(constraint, ">");
  yield constraintOf(negative(constraint), demand === ">" ? ">=" : ">");
}

/** The constraint without a column, by way of an equation that has it. */
export function substitute(constraint: Constraint, equation: Sum, column: Column): Constraint | boolean {
  const own = coefficientOf(constraint, column);
  if (own === 0n) return constraint;
  const pivot = coefficientOf(equation, column);
  const { demand } = constraint;
  return constraintOf(
    combine(absolute(pivot), constraint, pivot < 0n ? own : -own, equation),
    typeof demand === "bigint" ? demand * absolute(pivot) : demand,
  );
}

/** What a lower and an upper bound on a column say of the others. With `slack`, they are that much apart. */
export function resolve(
  lower: Constraint,
  upper: Constraint,
  column: Column,
  slack = 0n,
): Constraint | boolean {
  const sum = combine(-coefficientOf(upper, column), lower, coefficientOf(lower, column), upper);
  return constraintOf(plus(sum, -slack), lower.demand === ">" || upper.demand === ">" ? ">" : ">=");
}

export function renamed(constraint: Constraint, rename: (column: Column) => Column): Constraint | boolean {
  if (constraint.terms.every(([column]) => rename(column) === column)) return constraint;
  const terms = constraint.terms.map(([column, coefficient]) => [rename(column), coefficient] as const);
  return constraintOf(
    { terms: terms.sort(([a], [b]) => a - b), constant: constraint.constant },
    constraint.demand,
  );
}

export function keyOf({ direction, scale, constant, demand }: Constraint): string {
  return `${scale}(${direction})${constant}${demand === ">" || demand === "==" ? demand : ""}`;
}
