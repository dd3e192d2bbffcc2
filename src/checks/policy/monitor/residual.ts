import type { Position } from "./run.js";

interface Common {
  /** The first time after which a window closes in it. */
  readonly closes: number;
  readonly size: number;
  /** Equal for two that ask the same. Only one that stores no event has it. */
  readonly key: string | undefined;
  /** Whether the next event can change it, other than by its time. */
  readonly looksAhead: boolean;
}

export interface Leaf extends Common {
  /**
   * `must`: there is a next event, and the part holds there. `may`: it holds if there is one. `test`: the part
   * compares `position` with an event that is yet to be stored.
   */
  readonly kind: "must" | "may" | "test";
  readonly part: number;
  readonly position: Position | undefined;
  /** The event that asked for it. */
  readonly origin: Position | undefined;
}

interface Junction extends Common {
  readonly kind: "and" | "or";
  readonly operands: readonly Open[];
}

type Open = Leaf | Junction;

/** What a formula still asks after some events. */
export type Residual = boolean | Open;

function isJunction(open: Open): open is Junction {
  return open.kind === "and" || open.kind === "or";
}

export function combine(kind: Junction["kind"], a: Residual, b: Residual): Residual {
  if (typeof a === "boolean") return a === (kind === "and") ? b : a;
  if (typeof b === "boolean") return b === (kind === "and") ? a : b;
  return junction(kind, [a, b]);
}

/** Drops what is asked twice, without which a formula such as `F a U F b` would grow with every event. */
function junction(kind: Junction["kind"], given: readonly Open[]): Residual {
  const operands: Open[] = [];
  const keys: string[] = [];
  let [closes, size, looksAhead, isNested] = [Infinity, 0, false, false];
  for (const each of given)
    for (const operand of each.kind === kind ? each.operands : [each]) {
      if (operand.key !== undefined && keys.includes(operand.key)) continue;
      if (operand.key !== undefined) keys.push(operand.key);
      operands.push(operand);
      closes = Math.min(closes, operand.closes);
      size += operand.size;
      looksAhead ||= operand.looksAhead;
      isNested ||= isJunction(operand);
    }
  if (operands.length === 1) return operands[0];
  const key = keys.length === operands.length ? `${kind}(${keys.sort().join()})` : undefined;
  const whole: Junction = { kind, operands, closes, size, key, looksAhead };
  if (!isNested || keys.length === 0) return whole;
  const isKnown = ({ key: own }: Open): boolean => own !== undefined && keys.includes(own);
  const assumed = (open: Open): Residual =>
    isJunction(open)
      ? mapOperands(open, (inner) => (isKnown(inner) ? kind === "and" : assumed(inner)))
      : open;
  return mapOperands(whole, assumed);
}

function mapOperands(whole: Junction, map: (operand: Open) => Residual): Residual {
  const { kind, operands } = whole;
  let changed: Open[] | undefined;
  for (let index = 0; index < operands.length; index++) {
    const mapped = map(operands[index]);
    if (mapped === (kind === "or")) return mapped;
    if (mapped !== operands[index]) changed ??= operands.slice(0, index);
    if (typeof mapped !== "boolean") changed?.push(mapped);
  }
  if (!changed) return whole;
  return changed.length > 1 ? junction(kind, changed) : (changed.at(0) ?? kind === "and");
}

/** Replaces the leaves, in all that `concerns` lets through. */
export function mapLeaves(
  residual: Residual,
  concerns: (part: Common) => boolean,
  map: (leaf: Leaf) => Residual,
): Residual {
  if (typeof residual === "boolean" || !concerns(residual)) return residual;
  if (!isJunction(residual)) return map(residual);
  return mapOperands(residual, (operand) => mapLeaves(operand, concerns, map));
}

export function holdsAtEnd(residual: Residual): boolean {
  if (typeof residual === "boolean") return residual;
  if (!isJunction(residual)) return residual.kind === "may";
  return residual.kind === "and" ? residual.operands.every(holdsAtEnd) : residual.operands.some(holdsAtEnd);
}

/** The earliest event that asked for a part which fails. */
export function originOf(residual: Residual, fails: (part: Residual) => boolean): Position | undefined {
  if (typeof residual === "boolean" || !fails(residual)) return undefined;
  if (!isJunction(residual)) return residual.origin;
  const origins = residual.operands.flatMap((operand) => originOf(operand, fails) ?? []);
  return origins.sort((a, b) => a.index - b.index).at(0);
}
