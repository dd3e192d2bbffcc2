import type { ReplayReport } from "../../model/replay-report.js";
import { formatCount } from "../../xml/limits.js";
import { readDrawable } from "../drawable.js";
import { answersOf } from "../replay-text.js";
import { drawingOf, pageOf, type ViewerAssets } from "./render.js";

/** The model with how often each element ran, and where cases leave it. */
export function renderReplayHtml(
  replayed: ReplayReport,
  content: Uint8Array,
  passes: ReadonlyMap<string, number>,
  assets: ViewerAssets,
): string {
  const { path, model, logs, findings, cases, fit, unfinished, deviating, undecided, open, cost, unaligned } =
    replayed;
  const models = readDrawable(content, { diagram: true });
  const leaving = new Map<string, number>();
  for (const { after, cases: count } of replayed.deviations)
    if (after !== null) leaving.set(after, (leaving.get(after) ?? 0) + count);
  const figures = [
    [fit, "fit", "sound"],
    [open, "still open", "notice"],
    [unfinished - open, "unfinished", "warning"],
    [deviating, "deviating", "error"],
    [undecided, "undecided", "unknown"],
  ] as const;
  const notes = [
    ...replayed.policies.map((policy) => `Policy "${policy.name}": ${answersOf(policy)}.`),
    ...replayed.notes,
    ...(unaligned > 0
      ? [`The cost and the counts leave out ${formatCount(unaligned)} cases that were not aligned.`]
      : []),
  ];
  return pageOf(
    {
      report: {
        version: 1,
        files: [{ path, format: models?.format.id ?? null, models: [], findings }],
        notes,
      },
      drawings: [drawingOf(models, findings)],
      result: `${formatCount(fit)} of ${formatCount(cases)} cases fit`,
      replay: {
        model,
        figures: figures.flatMap(([count, name, tone]) =>
          count > 0 ? { text: `${formatCount(count)} ${name}`, tone } : [],
        ),
        caption: `of ${formatCount(cases)} in ${logs.join(", ")}. Alignment cost ${formatCount(cost)}.`,
        passes: [...passes],
        leaving: [...leaving],
      },
    },
    assets,
  );
}
