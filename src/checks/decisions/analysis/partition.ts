import type { Constant, Scale } from "../../../formats/dmn/constants.js";
import type { Test } from "../../../formats/dmn/entries.js";
import { rangeOf, type Cells } from "./cells.js";

/** The values of an input, cut into cells that no entry tells apart. */
export interface Partition {
  /** A value from each cell. Undefined stands for any text that no entry names. */
  readonly samples: readonly (Constant | undefined)[];
  /** Undefined for a test that does not fit the type of the input. */
  cellsOf(test: Test): Cells | undefined;
}

const LAST_SECOND = 86_399;

/** Text and truth values. Text has a last cell for all that is not named. */
export function namedPartition(kind: "string" | "boolean", constants: readonly Constant[]): Partition {
  const named: Constant[] =
    kind === "boolean"
      ? [true, false].map((value) => ({ kind, value }))
      : [...new Map(constants.map((constant) => [constant.value, constant])).values()];
  const cellOf = new Map(named.map(({ value }, cell) => [value, cell]));
  return {
    samples: kind === "string" ? [...named, undefined] : named,
    cellsOf(test) {
      const cell = "equals" in test && test.equals.kind === kind ? cellOf.get(test.equals.value) : undefined;
      return cell === undefined ? undefined : rangeOf(cell, cell + 1);
    },
  };
}

/** A cell for each constant and each stretch between two, if it holds a value. */
export function orderedPartition(kind: Scale, constants: readonly Constant[], isWhole: boolean): Partition {
  type Point = Extract<Constant, { kind: Scale }>;
  const points = new Map((constants as Point[]).map((point) => [point.value, point]));
  const samples: Constant[] = [];
  const places = new Map<number, readonly [from: number, to: number]>();
  const isTime = kind.endsWith("time");
  let previous = isTime ? -1 : -Infinity;
  const addStretch = (next: number): void => {
    const whole = previous > -Infinity ? Math.floor(previous) + 1 : Math.ceil(next) - 1;
    if (!isWhole && whole >= next)
      samples.push({ kind, value: Number(((previous + next) / 2).toPrecision(15)) });
    else if (whole < next) samples.push({ kind, value: whole });
  };
  for (const point of [...points.values()].sort((a, b) => a.value - b.value)) {
    addStretch(point.value);
    const from = samples.length;
    if (!isWhole || Number.isInteger(point.value)) samples.push(point);
    places.set(point.value, [from, samples.length]);
    previous = point.value;
  }
  addStretch(isTime ? LAST_SECOND + 1 : Infinity);

  // Two long numbers may differ and still be one double.
  const placeOf = (constant: Constant): readonly [number, number] | undefined =>
    constant.kind === kind && points.get(constant.value)?.digits === constant.digits
      ? places.get(constant.value)
      : undefined;
  return {
    samples,
    cellsOf(test) {
      if ("equals" in test) {
        const place = placeOf(test.equals);
        return place && rangeOf(...place);
      }
      const from = test.low ? placeOf(test.low.at)?.[test.low.isOpen ? 1 : 0] : 0;
      const to = test.high ? placeOf(test.high.at)?.[test.high.isOpen ? 0 : 1] : samples.length;
      return from === undefined || to === undefined ? undefined : rangeOf(from, to);
    },
  };
}
