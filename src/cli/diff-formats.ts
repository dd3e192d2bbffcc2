import { SAME_FLOW } from "../checks/diff/difference.js";
import type { DiffOutcome } from "../runner/diff.js";
import { inertJson, inertLine } from "../util/inert.js";

export const DIFF_FORMATS = ["text", "json", "html"] as const;

const RENAMES_SHOWN = 10;
const RESULTS = ["behaviour unchanged", "behaviour changed", "cannot tell"];

export async function renderDiff(
  outcome: DiffOutcome,
  format: (typeof DIFF_FORMATS)[number],
): Promise<string> {
  if (format === "html") return asHtml(outcome);
  return `${format === "json" ? asJson(outcome) : asText(outcome)}\n`;
}

function notesOf({
  difference: { changes, doubts, renames, assumptions, migration, isSameFlow },
}: DiffOutcome): string[] {
  const hidden = renames.length - RENAMES_SHOWN;
  return [
    ...(changes.length > 0 && isSameFlow ? [SAME_FLOW] : []),
    ...doubts,
    ...assumptions,
    ...renames.slice(0, RENAMES_SHOWN),
    ...(hidden > 0 ? [`Renamed: ${hidden} more.`] : []),
    ...migration,
  ];
}

function asText(outcome: DiffOutcome): string {
  const changes = outcome.difference.changes.map(({ finding }) => finding.summary);
  return [...changes, ...notesOf(outcome), `Result: ${RESULTS[outcome.exitCode]}.`].map(inertLine).join("\n");
}

function asJson({
  difference: { changes, doubts, assumptions, migration, isSameFlow },
  exitCode,
}: DiffOutcome): string {
  const sequences = (kind: "added" | "removed"): string[][] =>
    changes.flatMap(({ change }) => (change.kind === kind ? [change.tasks.map(({ id }) => id)] : []));
  const others = changes.filter(({ change }) => !("tasks" in change)).map(({ finding }) => finding.summary);
  const settings = changes.flatMap(({ change, finding: { element } }) =>
    change.kind === "setting"
      ? { element, setting: change.name, old: change.values[0] ?? null, new: change.values[1] ?? null }
      : [],
  );
  const result = {
    equivalent: [true, false, null][exitCode],
    added: sequences("added"),
    removed: sequences("removed"),
    ...(others.length > 0 && { changes: others }),
    ...(settings.length > 0 && { settings, sameFlow: isSameFlow ?? null }),
    ...(migration.length > 0 && { migration }),
    ...(assumptions.length > 0 && { assumptions }),
    ...(doubts.length > 0 && { undecided: doubts }),
  };
  return inertJson(JSON.stringify(result, null, 2));
}

async function asHtml(outcome: DiffOutcome): Promise<string> {
  const { paths, contents, difference, exitCode } = outcome;
  const { renderDiffHtml } = await import("../report/html/render.js");
  const { viewerAssets } = await import("./viewer-assets.js");
  return renderDiffHtml(
    {
      path: paths[1],
      content: contents[1],
      comparison: { oldPath: paths[0], oldContent: contents[0], changes: difference.marked },
      findings: difference.changes.map(({ finding }) => finding),
      notes: notesOf(outcome),
      result: RESULTS[exitCode],
    },
    viewerAssets(),
  );
}
