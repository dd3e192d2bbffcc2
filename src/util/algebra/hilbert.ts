import { complete } from "./completion.js";
import { hermiteBasis, type Meter, type Pivot, type Row } from "./lattice.js";
import { addMultiple, entryOf, vectorOf, type Vector } from "./vector.js";

/**
 * The Hilbert basis of the lattice that the rows span: its minimal non-zero points without a negative
 * entry. Every non-negative point is a sum of these. Undefined when it is too costly, or when an
 * entry would pass 2^53.
 *
 * This is Hemmecke's project-and-lift ("On the computation of Hilbert bases of cones"): it solves the
 * lattice's projection on no column, then on one more at a time, the pivot columns first.
 */
export function hilbertBasis(rows: readonly Row[], width: number, meter: Meter): Vector[] | undefined {
  const pivots = hermiteBasis(rows, width, meter);
  if (!pivots) return undefined;
  const isLifted = new Uint8Array(width);
  let basis: Vector[] | undefined = [];
  for (const pivot of pivots) {
    basis = liftPivot(basis, isLifted, pivot, meter);
    if (!basis) return undefined;
    isLifted[pivot.column] = 1;
  }
  for (let column = nextColumn(basis, isLifted); column >= 0; column = nextColumn(basis, isLifted)) {
    basis = meter.work(width) ? complete(basis, isLifted, column, meter) : undefined;
    if (!basis) return undefined;
    isLifted[column] = 1;
  }
  return basis;
}

/**
 * In a pivot column, a point's entry is fixed only up to a multiple of the pivot. Each generator enters
 * with the nearest entry on either side of zero, and the pivot's own row is a new generator.
 */
function liftPivot(
  basis: Vector[],
  isLifted: Uint8Array,
  { column, row }: Pivot,
  meter: Meter,
): Vector[] | undefined {
  const step = vectorOf(row);
  if (!step) return undefined;
  const modulus = entryOf(step, column);
  // The Hermite form has only zeros above a pivot of one, and so have all sums of those rows.
  if (modulus === 1) {
    basis.push(step);
    return basis;
  }
  const generators: Vector[] = [];
  for (const vector of basis) {
    const entry = entryOf(vector, column);
    const remainder = entry % modulus;
    const nearest = addMultiple(vector, -(entry - remainder) / modulus, step);
    const opposite = nearest && addMultiple(nearest, -Math.sign(remainder), step);
    if (!nearest || !opposite || !meter.work(vector.length + step.length)) return undefined;
    generators.push(nearest);
    if (remainder !== 0) generators.push(opposite);
  }
  return complete(generators, isLifted, column, meter)?.concat([step]);
}

/** Of the columns where some generator is negative, the one with the fewest pairs to add up; or -1. */
function nextColumn(basis: readonly Vector[], isLifted: Uint8Array): number {
  const above = new Float64Array(isLifted.length);
  const below = new Float64Array(isLifted.length);
  for (const vector of basis) {
    for (let i = 0; i < vector.length; i += 2) (vector[i + 1] > 0 ? above : below)[vector[i]]++;
  }
  let best = -1;
  below.forEach((count, column) => {
    // Where none is negative there is nothing to complete.
    if (count === 0) isLifted[column] = 1;
    else if (best < 0 || count * above[column] < below[best] * above[best]) best = column;
  });
  return best;
}
