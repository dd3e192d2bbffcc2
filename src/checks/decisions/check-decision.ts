import { Budget } from "../../analysis/budget.js";
import type { DecisionModel } from "../../formats/dmn/index.js";
import { isSingleHit, type DecisionTable } from "../../formats/dmn/model.js";
import { reportOf, type Checking, type CoverageNote } from "../../model/check.js";
import { counted } from "../../model/counts.js";
import { quote, type CheckedModel, type Draft } from "../../model/draft.js";
import type { Verdict } from "../../model/report.js";
import { findDeadRules, findOverlaps } from "./analysis/clashes.js";
import { findGap } from "./analysis/gaps.js";
import { gridOf } from "./analysis/grid.js";
import { deadRule, decisionGap, decisionOverlap, hasFallback } from "./table-words.js";

interface CheckedTable {
  readonly verdict: Verdict;
  readonly drafts: readonly Draft[];
  readonly notes: readonly Omit<CoverageNote, "model">[];
}

/** A decision is sound when its table has no overlap, no hole and a rule for each listed value. */
export function checkDecision(model: DecisionModel, { context, coverage }: Checking): CheckedModel {
  const { decision } = model;
  const checked = decision.tables.map((table) => checkTable(model, table, context.maxStates));
  for (const { notes } of checked) for (const note of notes) coverage.push({ model, ...note });
  if (!decision.table) {
    const text =
      checked.length > 0
        ? `Of ${quote(decision)} only the tables were checked, not the logic around them.`
        : `${quote(decision)} is no decision table, and was not checked.`;
    coverage.push({ model, kind: "notChecked", at: decision, text });
  }
  if (context.settings.policies.length > 0) {
    const text = `Policies are about the steps of a case, and were not checked on the decision ${quote(decision)}.`;
    coverage.push({ model, kind: "notChecked", at: decision, text });
  }
  const verdicts = checked.map(({ verdict }) => verdict);
  const worst = (["unsound", "unknown", "sound"] as const).find((verdict) => verdicts.includes(verdict));
  const report = reportOf(decision, "decision", worst ?? "skipped");
  if (context.verbose)
    report.method = decision.tables.map(
      ({ rules, inputs, hitPolicy }) =>
        `A table of ${counted(rules.length, "rule")} and ${counted(inputs.length, "input")}, with the hit policy ${hitPolicy}.`,
    );
  return { report, drafts: checked.flatMap(({ drafts }) => drafts) };
}

function checkTable(
  { decision, engine }: DecisionModel,
  table: DecisionTable,
  maxStates: number,
): CheckedTable {
  const notChecked = (text: string, at: CoverageNote["at"] = table): CheckedTable["notes"][number] => ({
    kind: "notChecked",
    at,
    text,
  });
  if (table.obstacle) {
    const note = notChecked(`The table of ${quote(decision)} ${table.obstacle}, and was not checked.`);
    return { verdict: "skipped", drafts: [], notes: [note] };
  }
  const grid = gridOf(table);
  const [forGaps, forDeadRules] = [new Budget(maxStates), new Budget(maxStates)];
  const found = isSingleHit(table) ? findGap(grid, forGaps) : undefined;
  // A default output is there for the open ends.
  const gap = found?.kind === "open end" && hasFallback(grid) ? undefined : found;
  const isFaulty = gap !== undefined && gap.kind !== "open end" && !hasFallback(grid);
  const { overlaps, doubts } = findOverlaps(grid);
  const dead = findDeadRules(grid, forDeadRules);

  const stopped = (what: string): CheckedTable["notes"][number] =>
    notChecked(`The search for ${what} in ${quote(decision)} stopped at its limit; --max-states raises it.`);
  const doubtful = [
    ...grid.notUnderstood.map(({ rule, input, isOfInput }) => ({
      kind: "conditionsNotUnderstood" as const,
      at: rule,
      text: `The entry ${quote(rule.inputs[input].text)} for ${quote(table.inputs[input])} in rule ${rule.number} of ${quote(decision)} was not understood${isOfInput ? ": that input is a list or a constant, or is computed from the same data as another" : ""}.`,
    })),
    ...doubts.map(({ row: { rule }, earlier }) =>
      notChecked(
        `Rules ${earlier.rule.number} and ${rule.number} of ${quote(decision)} match together, and their computed outputs were not compared.`,
        rule,
      ),
    ),
    ...(forGaps.exhausted ? [stopped("gaps")] : []),
  ];
  return {
    verdict: isFaulty || overlaps.length > 0 ? "unsound" : doubtful.length > 0 ? "unknown" : "sound",
    drafts: [
      ...(gap ? [decisionGap(decision, grid, gap)] : []),
      ...overlaps.map((overlap) => decisionOverlap(decision, grid, overlap, engine !== "standard")),
      ...dead.map((each) => deadRule(decision, grid, each)),
    ],
    notes: [...doubtful, ...(forDeadRules.exhausted ? [stopped("dead rules")] : [])],
  };
}
