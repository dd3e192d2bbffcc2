import type { Constant } from "../../../formats/dmn/constants.js";
import { readTests, type Test, type UnaryTests } from "../../../formats/dmn/entries.js";
import type { Column } from "../../../formats/dmn/model.js";
import { intersection, rangeOf, union, without, type Cells } from "./cells.js";
import { namedPartition, orderedPartition, type Partition } from "./partition.js";

/** One input of a table. Its last cell is null. */
export interface Axis {
  readonly column: Column;
  readonly samples: Partition["samples"];
  readonly isOrdered: boolean;
  /** Text without a list of values. */
  readonly isFreeText: boolean;
  /** What the rules are expected to match. Never null. */
  readonly values: Cells;
  /** Those values that the table says occur: listed ones, truth values, and a range up to its ends. */
  readonly listed: Cells;
  /** The values, and null if the table names it. */
  readonly named: Cells;
  /** All that can arrive. Unless the values are listed, an input can be missing. */
  readonly possible: Cells;
  /** Undefined for an entry that does not fit the type. */
  matchOf(entry: UnaryTests): Match | undefined;
}

/** What an entry matches whatever it means, and what it may match. */
export interface Match {
  readonly must: Cells;
  readonly may: Cells;
}

const NULL: Constant = { kind: "null", value: null };
const WHOLE_NUMBERS = /^(?:int|integer|long|short)$/;

/** Undefined when the column's list of values is not understood. */
export function axisOf(column: Column, entries: readonly UnaryTests[]): Axis | undefined {
  const allowed =
    column.allowed === undefined ? undefined : readTests({ text: column.allowed, isScript: false });
  if (column.allowed !== undefined && !allowed) return undefined;
  const constants = [...(allowed ? [allowed] : []), ...entries].flatMap(({ tests }) =>
    tests.flatMap(constantsOf),
  );
  const kind = kindOf(column, constants);
  const own = constants.filter((constant) => constant.kind === kind);
  const isOrdered = kind !== "string" && kind !== "boolean";
  const partition = isOrdered
    ? orderedPartition(kind, own, kind !== "number" || WHOLE_NUMBERS.test(column.type))
    : namedPartition(kind, own);

  const size = partition.samples.length;
  const [notNull, onlyNull, all] = [rangeOf(0, size), rangeOf(size, size + 1), rangeOf(0, size + 1)];
  const matchOf = ({ isNegated, tests }: UnaryTests): Match | undefined => {
    const sets = tests.map((test) =>
      "equals" in test && test.equals.kind === "null" ? onlyNull : partition.cellsOf(test),
    );
    if (!sets.every((cells) => cells !== undefined)) return undefined;
    const may = isNegated ? without(all, union(sets)) : union(sets);
    // Engines differ on whether null passes `not(< 5)`.
    const isNullUnsure = isNegated && tests.some((test) => !("equals" in test));
    return { may, must: isNullUnsure ? without(may, onlyNull) : may };
  };

  const declared = allowed && matchOf(allowed)?.must;
  if (allowed && !declared) return undefined;
  const values = intersection(declared ?? all, notNull);
  const isListed = kind === "boolean" || (allowed !== undefined && !allowed.isNegated);
  const named = constants.some((constant) => constant.kind === "null") ? union([values, onlyNull]) : values;
  return {
    column,
    samples: [...partition.samples, NULL],
    isOrdered,
    isFreeText: kind === "string" && !isListed,
    values,
    listed: isListed ? intersection(values, isOrdered ? rangeOf(1, size - 1) : all) : [],
    named,
    possible: declared ? named : all,
    matchOf,
  };
}

function constantsOf(test: Test): Constant[] {
  return "equals" in test ? [test.equals] : [test.low, test.high].flatMap((bound) => bound?.at ?? []);
}

/** Modelers leave the type at its default, so the entries count for more than the declaration. */
function kindOf({ type }: Column, constants: readonly Constant[]): Exclude<Constant["kind"], "null"> {
  const kinds = constants.flatMap(({ kind }) => (kind === "null" ? [] : kind));
  return kinds.find((kind) => kind === type) ?? kinds.at(0) ?? (type === "boolean" ? type : "string");
}
