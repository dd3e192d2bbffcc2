import { both, type Pair } from "./analysis/labelled-net.js";
import type { Grade } from "./rules/behavior-change.js";
import { quote } from "../../model/draft.js";
import type { FileReport, ModelReport } from "../../model/report.js";
import type { SourceElement } from "../../xml/document.js";
import { doubt, UNCHANGED, type Outcome } from "./outcome.js";
import { ruleWithId } from "../index.js";
import { DEAD_ELEMENT } from "../soundness/rules/dead-element.js";

/** Compares the verdicts of one model, by its id in each report. One that a report lacks has no fault there. */
export function verdictOutcome(
  reports: Pair<FileReport>,
  ids: Pair<string | undefined>,
  at: SourceElement,
): Outcome {
  const models = both(reports, (report, side) => report.models.find(({ id }) => id === ids[side]));
  const countsCases = models.every(
    (model) => model?.generalized === "sound" || model?.generalized === "unsound",
  );
  const [before, after] = both(models, (model, side) =>
    model ? gradeOf(model, reports[side], countsCases) : "sound",
  );
  if (before && after)
    return before === after ? UNCHANGED : { changes: [{ kind: "verdict", at, before, after }], doubts: [] };
  const without =
    before || after ? `the ${before ? "new" : "old"} version has none` : "neither version has one";
  return doubt(`whether the verdict of ${quote(at)} changed: ${without}`);
}

function gradeOf(model: ModelReport, { findings }: FileReport, countsCases: boolean): Grade | undefined {
  if (model.verdict === "sound")
    return countsCases && model.generalized === "unsound" ? "sound alone" : "sound";
  if (model.verdict !== "unsound") return undefined;
  const causes = findings.filter(
    (finding) => finding.model === model.id && ruleWithId(finding.rule)?.bearsOnVerdict,
  );
  return causes.length > 0 && causes.every(({ rule }) => rule === DEAD_ELEMENT.id)
    ? "dead elements"
    : "unsound";
}
