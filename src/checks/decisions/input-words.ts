import { printConstant } from "../../formats/dmn/constants.js";
import { nameOf } from "../../model/draft.js";
import { shorten } from "../../xml/refusals.js";
import { contains, type Box } from "./analysis/cells.js";
import type { Grid, Row } from "./analysis/grid.js";

/** One input from the box: `age = 18 and tier = "gold"`. An input whose value does not matter is left out. */
export function inputInWords({ axes }: Grid, box: Box): string {
  const parts = axes.flatMap(({ column, samples, values }, axis) => {
    if (contains(box[axis], values) && values.length > 0) return [];
    const sample = samples[box[axis][0]];
    const name = nameOf(column) || `input ${axis + 1}`;
    return sample ? `${name} = ${shorten(printConstant(sample))}` : `any other ${name}`;
  });
  return parts.length === 0 ? "any input" : joined(parts);
}

/** "rule 2", "rules 1, 2 and 5". */
export function rulesInWords(rows: readonly Row[]): string {
  const numbers = rows.map(({ rule }) => rule.number).sort((a, b) => a - b);
  const shown = numbers.length > 5 ? [...numbers.slice(0, 4), `${numbers.length - 4} more`] : numbers;
  return `${numbers.length === 1 ? "rule" : "rules"} ${joined(shown.map(String))}`;
}

function joined(parts: readonly string[]): string {
  return parts.length > 1 ? `${parts.slice(0, -1).join(", ")} and ${parts.at(-1)}` : parts[0];
}
