import type { Arithmetic } from "./guard.js";

/** An exact number, so that 0.1 + 0.2 is 0.3. The denominator is positive. */
export type Fraction = readonly [numerator: bigint, denominator: bigint];

/** The decimal that the number is written as. */
export function fractionOf(value: number): Fraction {
  if (Number.isSafeInteger(value)) return [BigInt(value), 1n];
  const [mantissa, exponent] = value.toExponential().split("e");
  const [whole, decimals = ""] = mantissa.split(".");
  const shift = Number(exponent) - decimals.length;
  const digits = BigInt(whole + decimals);
  return shift >= 0 ? [digits * 10n ** BigInt(shift), 1n] : [digits, 10n ** BigInt(-shift)];
}

/** Undefined for a division by zero. The remainder has the sign of the dividend. */
export function calculate(operator: Arithmetic, [a, b]: Fraction, [c, d]: Fraction): Fraction | undefined {
  if (operator === "*") return [a * c, b * d];
  if (operator === "+" || operator === "-") {
    const addend = operator === "+" ? c : -c;
    return b === d ? [a + addend, b] : [a * d + addend * b, b * d];
  }
  if (c === 0n) return undefined;
  if (operator === "%") return [(a * d) % (c * b), b * d];
  return c > 0n ? [a * d, b * c] : [-a * d, -b * c];
}

export function signOf([numerator]: Fraction): number {
  return Math.sign(Number(numerator));
}

export function approximate([numerator, denominator]: Fraction): number {
  return Number(numerator) / Number(denominator);
}

/** The number that is written as exactly this fraction, if there is one. */
export function exactNumber(fraction: Fraction): number | undefined {
  const value = approximate(fraction);
  if (!Number.isFinite(value)) return undefined;
  const [numerator, denominator] = fractionOf(value);
  return numerator * fraction[1] === fraction[0] * denominator ? value : undefined;
}

export function absolute(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return absolute(a);
}

export function lowestTerms([numerator, denominator]: Fraction): Fraction {
  const divisor = gcd(numerator, denominator);
  return [numerator / divisor, denominator / divisor];
}
