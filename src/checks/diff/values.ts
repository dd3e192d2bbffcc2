import { bind } from "../../expr/evaluate.js";
import {
  atomsOf,
  constantsOf,
  hasArithmetic,
  TRUE,
  type Guard,
  type Reference,
  type Valuation,
} from "../../expr/guard.js";
import { printValue } from "../../expr/print.js";

/**
 * Values for which a guard holds, in words, from one example: `100 < amount ≤ 200 and tier = "gold"`.
 * A variable that does not matter is left out, and one number is widened to its whole range.
 */
export function valuesInWords(guard: Guard, example: Valuation): string {
  const values = new Map(example);
  const without = (open: string): Guard =>
    bind(guard, (reference) => (keyOf(reference) === open ? undefined : values.get(keyOf(reference))));
  for (const name of example.keys()) if (without(name) === TRUE) values.delete(name);

  const ranges = [...values].flatMap(([name, value]) => {
    const range = typeof value === "number" ? rangeAround(value, without(name)) : undefined;
    return range ? { name, ...range } : [];
  });
  // A moved threshold shows as a range with two ends.
  const widened = ranges.find(({ low, high }) => low && high) ?? ranges.at(0);
  return [...values]
    .flatMap(([name, value]) => {
      if (name === widened?.name) return rangeInWords(name, widened) ?? [];
      return value === null ? `${name} has no value` : `${name} = ${printValue(value)}`;
    })
    .join(" and ");
}

function keyOf({ name, written }: Reference): string {
  return written ? `${name}'` : name;
}

interface Bound {
  readonly value: number;
  readonly included: boolean;
}

interface Range {
  readonly low?: Bound;
  readonly high?: Bound;
}

/** A guard that compares one variable with constants can change its value only at one of them. */
function rangeAround(value: number, guard: Guard): Range | undefined {
  const atoms = atomsOf(guard);
  const isSimple = atoms.every(
    (atom) => atom.kind === "defined" || (!hasArithmetic(atom) && atom.right.kind === "value"),
  );
  const names = new Set(
    atoms.map((atom) => JSON.stringify(atom.kind === "defined" ? atom.variable : atom.left)),
  );
  if (!isSimple || names.size > 1) return undefined;
  const holds = (point: number): boolean => bind(guard, () => point) === TRUE;
  const constants = [...new Set([value, ...atoms.flatMap(constantsOf)])].filter(
    (each) => typeof each === "number",
  );
  const boundTowards = (sign: 1 | -1): Bound | undefined => {
    const points = constants.filter((each) => sign * (each - value) >= 0).sort((a, b) => sign * (a - b));
    for (const [index, point] of points.entries()) {
      if (!holds(point)) return { value: point, included: false };
      if (!holds((point + (points.at(index + 1) ?? point + 2 * sign)) / 2))
        return { value: point, included: true };
    }
    return undefined;
  };
  return { low: boundTowards(-1), high: boundTowards(1) };
}

function rangeInWords(name: string, { low, high }: Range): string | undefined {
  if (!high) return low && `${name} ${low.included ? "≥" : ">"} ${low.value}`;
  if (low?.value === high.value) return `${name} = ${high.value}`;
  const below = `${name} ${high.included ? "≤" : "<"} ${high.value}`;
  return low ? `${low.value} ${low.included ? "≤" : "<"} ${below}` : below;
}
