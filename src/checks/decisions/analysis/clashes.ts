import type { Budget } from "../../../analysis/budget.js";
import { printConstant } from "../../../formats/dmn/constants.js";
import { readConstant, readTests } from "../../../formats/dmn/entries.js";
import type { DecisionRule, DecisionTable, Entry } from "../../../formats/dmn/model.js";
import { memoized } from "../../../util/collections.js";
import { boxesMeet, contains, isEmpty, sharedBox, type Box } from "./cells.js";
import { uncovered } from "./cover.js";
import type { Grid, Row } from "./grid.js";

export interface Overlap {
  readonly row: Row;
  /** The first rule above it that it clashes with. */
  readonly earlier: Row;
  readonly box: Box;
}

export interface DeadRule {
  readonly row: Row;
  /** The rules that win over it, the one that does so for `box` first. None for a rule that nothing matches. */
  readonly winners: readonly Row[];
  readonly box?: Box;
}

/** Under ANY, rules that match together and whose computed outputs may or may not be the same are `doubts`. */
export function findOverlaps({ table, axes, rows }: Grid): { overlaps: Overlap[]; doubts: Overlap[] } {
  const found = { overlaps: [] as Overlap[], doubts: [] as Overlap[] };
  if (table.hitPolicy !== "UNIQUE" && table.hitPolicy !== "ANY") return found;
  const whole = axes.map(({ named }) => named);
  const boxes = rows.map(({ must }) => sharedBox(must, whole));
  rows.forEach((row, index) => {
    let doubt: Overlap | undefined;
    for (let other = 0; other < index; other++) {
      if (!boxesMeet(boxes[index], boxes[other])) continue;
      const agree = table.hitPolicy === "ANY" && haveSameOutputs(row.rule, rows[other].rule);
      if (agree === true) continue;
      const overlap = { row, earlier: rows[other], box: sharedBox(boxes[index], boxes[other]) };
      if (agree === false) return void found.overlaps.push(overlap);
      doubt ??= overlap;
    }
    if (doubt) found.doubts.push(doubt);
  });
  return found;
}

const valueOf = memoized((entry: Entry) => {
  const constant = readConstant(entry);
  return constant && printConstant(constant);
});

function haveSameOutputs(a: DecisionRule, b: DecisionRule): boolean | undefined {
  const answers = a.outputs.map((entry, column) => {
    const [own, other] = [valueOf(entry), valueOf(b.outputs[column])];
    return own && other ? own === other : entry.text === b.outputs[column].text || undefined;
  });
  return answers.includes(false) ? false : answers.includes(undefined) ? undefined : true;
}

export function findDeadRules(grid: Grid, budget: Budget): DeadRule[] {
  const { table, rows } = grid;
  const beats = precedenceOf(table);
  return rows.flatMap((row): DeadRule | [] => {
    if (isEmpty(row.may)) return isForUnlistedValues(grid, row) ? [] : { row, winners: [] };
    if (!beats) return [];
    const rivals = rows.filter((other) => beats(other.rule, row.rule) && boxesMeet(other.must, row.may));
    const sole = rivals.find(({ must }) => must.every((cells, axis) => contains(cells, row.may[axis])));
    const boxes = rivals.map(({ must }) => must);
    if (!sole && (!uncovered(row.may, boxes, budget).next().done || budget.exhausted)) return [];
    const winners = sole ? [sole] : rivals;
    return { row, winners, box: sharedBox(row.may, winners[0].must) };
  });
}

/** A rule with `not(…)` around every listed value is there on purpose. */
function isForUnlistedValues({ table, axes }: Grid, { rule, may }: Row): boolean {
  return axes.every(
    ({ column }, axis) =>
      may[axis].length > 0 ||
      (column.allowed !== undefined && readTests(rule.inputs[table.inputs.indexOf(column)])?.isNegated),
  );
}

/** Whether one rule wins over another when both match. Undefined for a hit policy under which none does. */
function precedenceOf(table: DecisionTable): ((a: DecisionRule, b: DecisionRule) => boolean) | undefined {
  if (table.hitPolicy === "FIRST") return (a, b) => a.number < b.number;
  if (table.hitPolicy !== "PRIORITY") return undefined;
  const lists = table.outputs.map(({ allowed }) =>
    allowed === undefined
      ? undefined
      : (readTests({ text: allowed, isScript: false })?.tests ?? []).map((test) =>
          "equals" in test ? printConstant(test.equals) : "",
        ),
  );
  // An output that is computed or not listed has the rank -1, which leaves the order open.
  const ranks = table.rules.map(({ outputs }) =>
    lists.flatMap((list, column) => list?.indexOf(valueOf(outputs[column]) ?? "?") ?? []),
  );
  return (a, b) => {
    const [own, other] = [ranks[a.number - 1], ranks[b.number - 1]];
    const column = own.findIndex((rank, at) => rank < 0 || rank !== other[at]);
    return column >= 0 && own[column] >= 0 && own[column] < other[column];
  };
}
