import type { FileReport, Finding } from "../../model/report.js";
import type { SourceElement } from "../../xml/document.js";
import { both, type Pair } from "./analysis/labelled-net.js";
import { pairBy } from "./pairing.js";
import type { Change } from "./rules/behavior-change.js";

/** An engine is stricter than the comparison: a space in the name of a link is enough for it to refuse the file. */
export function changedRefusals(reports: Pair<FileReport>, root: SourceElement): Change[] {
  const [before, after] = both(reports, ({ models }) =>
    String([...new Set(models.map(({ engine }) => engine))].sort()),
  );
  // A file with Activiti's extensions may be taken for either of two engines.
  if (before !== after) return [];
  const refusals = both(reports, ({ findings }) => findings.filter(({ rule }) => rule === "undeployable"));
  const { rest } = pairBy<Finding>(
    refusals,
    ({ subject, element }) => `${subject} ${element}`,
    ({ subject }) => String(subject),
  );
  return rest.flatMap((list, side) =>
    list.map(({ summary }): Change => ({ kind: "refusal", at: root, summary, isNew: side === 1 })),
  );
}
