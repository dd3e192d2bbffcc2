import { absolute } from "../../../../expr/fraction.js";
import { constraintOf, keyOf, negative, renamed, type Column, type Constraint } from "./constraint.js";

/** The values that meet all of these constraints. */
export type Polyhedron = readonly Constraint[];

/** The values that lie in any of these polyhedra. */
export type Region = readonly Polyhedron[];

/** The budget ran out, or an integer that is tied to a real had to be eliminated. */
export class Undecided extends Error {}

/** Undefined where the work is left undecided. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Undecided) return undefined;
    throw error;
  }
}

/**
 * Keeps the tightest bounds in each direction, and makes an equation of two that touch. Undefined when two
 * contradict each other; the result may be empty all the same.
 */
export function meet(...lists: readonly (readonly (Constraint | boolean)[])[]): Polyhedron | undefined {
  const bounds = new Map<string, [lower?: Constraint, upper?: Constraint]>();
  for (const list of lists) {
    for (const constraint of list) {
      if (constraint === true) continue;
      if (constraint === false) return undefined;
      const { direction, demand, scale } = constraint;
      let pair = bounds.get(direction);
      if (!pair) bounds.set(direction, (pair = []));
      if (typeof demand === "bigint") {
        if (pair[0] && pair[0].constant !== constraint.constant) return undefined;
        pair[0] = constraint;
        continue;
      }
      if ((scale > 0n || demand === "==") && (!pair[0] || isTighter(constraint, pair[0], 1n)))
        pair[0] = constraint;
      if ((scale < 0n || demand === "==") && (!pair[1] || isTighter(constraint, pair[1], -1n)))
        pair[1] = constraint;
    }
  }
  const result: Constraint[] = [];
  for (const [lower, upper] of bounds.values()) {
    if (!lower || !upper) {
      result.push((lower ?? upper) as Constraint);
      continue;
    }
    const room = distance(lower, upper);
    if (room < 0n || (room === 0n && (lower.demand === ">" || upper.demand === ">"))) return undefined;
    if (room > 0n) result.push(lower, upper);
    else result.push(lower.demand === "==" ? lower : (constraintOf(lower, "==") as Constraint));
  }
  return result;
}

/** Has the sign of where the second bound lies in their direction, less where the first does. */
function distance(a: Constraint, b: Constraint): bigint {
  const at = ({ constant, scale }: Constraint): bigint => (scale < 0n ? constant : -constant);
  return at(b) * absolute(a.scale) - at(a) * absolute(b.scale);
}

function isTighter(bound: Constraint, than: Constraint, side: bigint): boolean {
  const gain = side * distance(than, bound);
  return gain > 0n || (gain === 0n && bound.demand === ">");
}

export function columnsOf(polyhedron: Polyhedron): Set<Column> {
  const columns = new Set<Column>();
  for (const { terms } of polyhedron) for (const [column] of terms) columns.add(column);
  return columns;
}

export function withColumns(
  polyhedron: Polyhedron,
  rename: (column: Column) => Column,
): (Constraint | boolean)[] {
  return polyhedron.map((constraint) => renamed(constraint, rename));
}

/** With two bounds in place of each equation. */
export function halvesOf(polyhedron: Polyhedron): Constraint[] {
  return polyhedron.flatMap((each) =>
    each.demand === "==" ? [each, negative(each)].map((sum) => constraintOf(sum, ">=") as Constraint) : each,
  );
}

export function textOf(polyhedron: Polyhedron): string {
  return polyhedron.map(keyOf).sort().join();
}
