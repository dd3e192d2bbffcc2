import { readTests, type UnaryTests } from "../../../formats/dmn/entries.js";
import type { Column, DecisionRule, DecisionTable } from "../../../formats/dmn/model.js";
import { cached, groupBy } from "../../../util/collections.js";
import { axisOf, type Axis, type Match } from "./axis.js";
import { intersection, type Box } from "./cells.js";

/** A table whose rules are boxes (Calvanese and others, "Semantics and analysis of DMN decision tables"). */
export interface Grid {
  readonly table: DecisionTable;
  readonly axes: readonly Axis[];
  readonly rows: readonly Row[];
  /** `isOfInput` is set where the entry is plain, and it is the input that cannot be followed. */
  readonly notUnderstood: readonly {
    readonly rule: DecisionRule;
    readonly input: number;
    readonly isOfInput: boolean;
  }[];
}

export interface Row {
  readonly rule: DecisionRule;
  /** The inputs that it matches whatever its unknown entries mean, and those that it may match. */
  readonly must: Box;
  readonly may: Box;
}

export function gridOf(table: DecisionTable): Grid {
  const { inputs, rules } = table;
  const rows = rules.map((rule) => ({ rule, must: [] as Box[number][], may: [] as Box[number][] }));
  const notUnderstood: Grid["notUnderstood"][number][] = [];
  // Columns that test one expression, as for a lower and an upper limit, are one axis.
  const groups = groupBy(inputs.keys(), (input) => inputs[input].expression || input);
  const axes = [...groups.values()].map((group) => {
    const column = inputs[group[0]];
    const byText = new Map<string, UnaryTests | undefined>();
    const entries = rules.map((rule) =>
      group.map((input) => {
        const entry = rule.inputs[input];
        return entry.isScript ? readTests(entry) : cached(byText, entry.text, () => readTests(entry));
      }),
    );
    const distinct = [...new Set(entries.flat())].filter((entry) => entry !== undefined);
    const hasOwnValues = isFree(column, inputs);
    const known = hasOwnValues ? axisOf(column, distinct) : undefined;
    const axis = known ?? (axisOf({ ...column, allowed: undefined }, []) as Axis);
    const matches = new Map<UnaryTests | undefined, Match | undefined>(
      distinct.map((entry) => [entry, known || entry.tests.length === 0 ? axis.matchOf(entry) : undefined]),
    );
    rows.forEach(({ rule, must, may }, row) => {
      let [certain, possible] = [axis.possible, axis.possible];
      entries[row].forEach((entry, at) => {
        const match = matches.get(entry);
        if (match) possible = intersection(possible, match.may);
        else notUnderstood.push({ rule, input: group[at], isOfInput: entry !== undefined && !hasOwnValues });
        certain = intersection(certain, match?.must ?? []);
      });
      must.push(certain);
      may.push(possible);
    });
    return axis;
  });
  return { table, axes, rows, notUnderstood };
}

const PLAIN_NAME = /^(?!\d|true$|false$)(?:[\p{L}\p{N}_. ]|-(?! ))*$/u;

/** Whether the input can take any value whatever the others are. A constant cannot, nor `a + b` beside `a`. */
function isFree({ expression, type }: Column, inputs: readonly Column[]): boolean {
  if (type === "list") return false;
  if (PLAIN_NAME.test(expression)) return true;
  const names = pathsIn(expression);
  const isShared = (path: string): boolean =>
    names.some((name) => `${name}.`.startsWith(`${path}.`) || path.startsWith(`${name}.`));
  return (
    names.length > 0 &&
    inputs.every((other) => other.expression === expression || !pathsIn(other.expression).some(isShared))
  );
}

/** The variables and their properties, without functions, methods and keywords. */
function pathsIn(expression: string): string[] {
  const code = expression
    .replace(/"[^"]*"|'[^']*'/g, "")
    .replace(/(?<![\p{L}\p{N}_])[\p{L}\p{N}_]+\s*\(/gu, "(");
  const paths = code.match(/[\p{L}_][\p{L}\p{N}_]*(?:\.[\p{L}_][\p{L}\p{N}_]*)*/gu) ?? [];
  return paths.filter((path) => !/^(?:true|false|null|and|or|if|then|else|in)$/.test(path));
}
