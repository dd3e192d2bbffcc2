import * as fixes from "../fix/suggest.js";
import type { Blame } from "../fix/verify.js";
import { isBpmn } from "../formats/bpmn/index.js";
import { readModelFile } from "../formats/index.js";
import { addDrafts, reportOf, type Check, type CheckContext, type Checking } from "../model/check.js";
import type { Draft } from "../model/draft.js";
import { byPosition, fileFinding, findingOf } from "../model/finding.js";
import type { ModelFile } from "../model/format.js";
import type { FileReport, Finding } from "../model/report.js";
import { UnreadableError } from "../xml/document.js";
import { readXml } from "../xml/read.js";
import { UNREADABLE_FILE } from "./files/rules/unreadable-file.js";
import { CHECKS, ruleWithId } from "./index.js";
import { modelReportsOf } from "../model/model-report.js";
import { FORM_NAME } from "../formats/form/name.js";
import * as forms from "../formats/form/read.js";

/** Checks one file. Bad input becomes a finding; only a wrong config or a bug of ours throws. */
export function checkFile(path: string, content: Uint8Array | string, context: CheckContext): FileReport {
  const check = (source: Uint8Array | string): Checking =>
    runChecks(readModelFile(readXml(source), context.settings), context);
  try {
    // A form holds no model. It is read so that a broken one gets its finding.
    if (FORM_NAME.test(path))
      return { path, format: forms.readForm(content) ? "form" : null, models: [], findings: [] };
    const checking = check(content);
    const { file } = checking;
    const findings = findingsOf(checking);
    if (isBpmn(file) && findings.some(isFixable))
      fixes.suggestFixes(
        file.document,
        file.definitions,
        findings,
        (text) => blamesOf(check(text)),
        context.edits,
      );
    return {
      path,
      format: file.format.id,
      models: modelReportsOf(checking),
      findings,
    };
  } catch (error) {
    if (!(error instanceof UnreadableError)) throw error;
    const { line, column } = error.position;
    const finding = fileFinding(UNREADABLE_FILE, { summary: error.message });
    return {
      path,
      format: null,
      models: [],
      findings: [{ ...finding, line, column, endLine: line, endColumn: column + 1 }],
    };
  }
}

export function runChecks(
  file: ModelFile,
  context: CheckContext,
  checks: readonly Check[] = CHECKS,
): Checking {
  const results = new Map(
    file.models.map((model) => [
      model,
      { report: reportOf(model.element, model.kind, "unknown"), drafts: [] },
    ]),
  );
  const checking: Checking = { file, context, results, drafts: [], coverage: [] };
  for (const check of checks) {
    check.run?.(checking);
    for (const rule of check.rules)
      if (rule.find) for (const model of file.models) addDrafts(checking, model, rule.find(model, checking));
  }
  return checking;
}

/** Each draft of a file, with the id of its model. */
function draftsOf({ results, drafts }: Checking): { draft: Draft; model: string | null }[] {
  return [
    ...drafts.map((draft) => ({ draft, model: null })),
    ...[...results.values()].flatMap(({ drafts, report }) =>
      drafts.map((draft) => ({ draft, model: report.id })),
    ),
  ];
}

export function findingsOf(checking: Checking): Finding[] {
  return draftsOf(checking)
    .map(({ draft, model }) => findingOf(draft, model, checking.file))
    .sort(byPosition);
}

/** What the findings are about. The recheck of a fix needs neither their words nor their runs. */
function blamesOf(checking: Checking): Blame[] {
  return draftsOf(checking)
    .sort((a, b) => a.draft.at.start - b.draft.at.start)
    .map(({ model, draft: { rule, at, subject, severity = rule.severity, related = [] } }) => ({
      rule: rule.id,
      model,
      element: at.id || null,
      subject,
      severity,
      related: related.map((other) => ({ element: other.at.id })),
    }));
}

export function isFixable({ rule }: Finding): boolean {
  return ruleWithId(rule)?.isFixable === true;
}
