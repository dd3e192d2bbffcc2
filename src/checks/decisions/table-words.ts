import { nameOf, quote, type Draft } from "../../model/draft.js";
import type { SourceElement } from "../../xml/document.js";
import type { DeadRule, Overlap } from "./analysis/clashes.js";
import type { Gap } from "./analysis/gaps.js";
import type { Grid } from "./analysis/grid.js";
import { inputInWords, rulesInWords } from "./input-words.js";
import { DEAD_RULE } from "./rules/dead-rule.js";
import { DECISION_GAP } from "./rules/decision-gap.js";
import { DECISION_OVERLAP } from "./rules/decision-overlap.js";

const MOST_RELATED = 10;

export function hasFallback({ table }: Grid): boolean {
  return table.outputs.some(({ fallback }) => fallback);
}

export function decisionGap(decision: SourceElement, grid: Grid, { kind, box, beside, axis }: Gap): Draft {
  if (axis === undefined)
    return {
      rule: DECISION_GAP,
      at: grid.table,
      severity: "notice",
      summary: `${quote(decision)} has no rule that matches a value.`,
    };
  const input = quote(grid.axes[axis].column);
  const place = {
    hole: `The value of ${input} falls ${beside.length > 1 ? "between" : "in a hole of"} ${rulesInWords(beside)}`,
    "listed value": `${input} can have this value, and ${rulesInWords(beside)} matches only others`,
    "open end": `The value of ${input} lies beyond ${rulesInWords(beside)}`,
  }[kind];
  return {
    rule: DECISION_GAP,
    at: beside[0].rule,
    severity: kind === "open end" || hasFallback(grid) ? "notice" : undefined,
    summary: `No rule of ${quote(decision)} matches ${inputInWords(grid, box)}.`,
    why: `${place}, so the decision gives ${hasFallback(grid) ? "its default output" : "no result"}.`,
    fix:
      kind === "open end"
        ? "Add a rule, or list the input's values if this one cannot occur."
        : "Widen a rule, or add one.",
    related: beside.slice(1).map(({ rule }) => ({ at: rule, message: "The hole ends at this rule." })),
  };
}

/** `fails` is set for an engine that is known to stop at an overlap. */
export function decisionOverlap(
  decision: SourceElement,
  grid: Grid,
  overlap: Overlap,
  fails: boolean,
): Draft {
  const { row, earlier, box } = overlap;
  const policy =
    grid.table.hitPolicy === "ANY"
      ? "The hit policy ANY needs them to give the same output, and they do not"
      : "The hit policy UNIQUE allows only one match";
  return {
    rule: DECISION_OVERLAP,
    at: row.rule,
    severity: fails ? undefined : "warning",
    summary: `Rules ${earlier.rule.number} and ${row.rule.number} of ${quote(decision)} both match ${inputInWords(grid, box)}.`,
    why: `${policy}${fails ? ", so the decision fails" : ""}.`,
    fix: "Narrow one of the rules, or use the hit policy FIRST if the upper one is meant to win.",
    related: [{ at: earlier.rule, message: "This rule matches too." }],
  };
}

export function deadRule(decision: SourceElement, grid: Grid, { row, winners, box }: DeadRule): Draft {
  const subject = `${nameOf(row.rule)} of ${quote(decision)}`;
  if (!box) {
    const { column } = grid.axes[row.may.findIndex((cells) => cells.length === 0)];
    return {
      rule: DEAD_RULE,
      at: row.rule,
      summary: `${subject} matches no input.`,
      why: `No ${column.allowed === undefined ? "" : "listed "}value of ${quote(column)} passes its entry.`,
      fix: "Correct the entry, or remove the rule.",
    };
  }
  const isFirst = grid.table.hitPolicy === "FIRST";
  const wins = isFirst ? "comes first" : "has a higher priority";
  const example = `For ${inputInWords(grid, box)}, ${rulesInWords(winners.slice(0, 1))} matches too and ${wins}.`;
  return {
    rule: DEAD_RULE,
    at: row.rule,
    summary: `${subject} never decides.`,
    why: `All that it matches goes to ${rulesInWords(winners)}. ${example}`,
    fix: isFirst ? "Move it up, or remove it." : "Narrow the rules that win, or remove it.",
    related: winners.slice(0, MOST_RELATED).map(({ rule }) => ({ at: rule, message: `This rule ${wins}.` })),
  };
}
