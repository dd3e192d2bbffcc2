import { checkFile, findingsOf, isFixable, runChecks } from "../checks/check-file.js";
import { findBatch } from "../fix/batch.js";
import { spliceBytes } from "../fix/bytes.js";
import { toSplice, type Splice } from "../fix/splice.js";
import { isBpmn } from "../formats/bpmn/index.js";
import { readModelFile } from "../formats/index.js";
import type { CheckContext } from "../model/check.js";
import type { FileReport, Finding, Fix } from "../model/report.js";
import type { XmlDocument } from "../xml/document.js";
import { readXml } from "../xml/read.js";

/** Up to this many faults are fixed one by one, which also tells what other fixes each has. */
const MOST_SINGLE_FIXES = 4;

type Filter = (finding: Finding) => boolean;

interface AppliedFix extends Pick<Finding, "rule" | "model" | "line"> {
  readonly description: string;
}

interface Step {
  readonly splices: readonly Splice[];
  readonly fixed: readonly AppliedFix[];
}

export interface Fixed {
  readonly content: Uint8Array;
  /** A line for each fix. */
  readonly applied: readonly string[];
  readonly report: FileReport;
}

/** Undefined when nothing is fixed. `known` saves a file with many findings its first check. */
export function fixFile(
  path: string,
  content: Uint8Array,
  context: CheckContext,
  isWanted: Filter,
  known: readonly Finding[] = [],
): Fixed | undefined {
  const result = fixAll(path, content, context, isWanted, known);
  if (!result) return undefined;
  const mayHideHang = hiddenBehindHang(result.report, isWanted);
  if (result.fixed.some(mayHideHang))
    return fixFile(path, content, context, (finding) => isWanted(finding) && !mayHideHang(finding), known);
  const applied = result.fixed.map(
    ({ rule, line, description }) => `Fixed the ${rule} on line ${line}: ${description}`,
  );
  return { content: result.content, applied, report: result.report };
}

/**
 * Fixing a lack of synchronization makes branches wait. While a process can hang on its engine elsewhere,
 * that may hide a hang at the new join, so such a fix is not applied.
 */
export function hiddenBehindHang(
  { models, findings }: FileReport,
  isWanted: Filter,
): (finding: Pick<Finding, "rule" | "model">) => boolean {
  const onEngine = new Set<string | null>(
    models.filter(({ engine }) => engine && engine !== "standard").map(({ id }) => id),
  );
  const hanging = new Set(
    findings.filter((each) => isHang(each) && isWanted(each)).map(({ model }) => model),
  );
  return ({ rule, model }) => rule === "lack-of-synchronization" && onEngine.has(model) && hanging.has(model);
}

function isHang({ rule }: Finding): boolean {
  return rule === "deadlock" || rule === "livelock";
}

/** Applies verified fixes, checks again, and repeats. That ends, as each step leaves fewer findings. */
function fixAll(
  path: string,
  content: Uint8Array,
  context: CheckContext,
  isWanted: Filter,
  known: readonly Finding[],
): { content: Uint8Array; fixed: AppliedFix[]; report: FileReport } | undefined {
  const faultsIn = (findings: readonly Finding[]): Finding[] =>
    findings.filter((each) => isFixable(each) && isWanted(each));
  const check = (): FileReport => checkFile(path, content, { ...context, edits: true });
  const fixed: AppliedFix[] = [];
  let report = faultsIn(known).length > MOST_SINGLE_FIXES ? undefined : check();
  let triesBatches = true;
  for (;;) {
    const findings = report?.findings ?? known;
    const { length } = faultsIn(findings);
    if (length === 0) break;
    const document = readXml(content);
    const batch: Step | undefined =
      triesBatches && length > MOST_SINGLE_FIXES
        ? batchStep(document, findings, context, isWanted)
        : undefined;
    triesBatches = batch !== undefined;
    const step = batch ?? singleStep(document, faultsIn((report ??= check()).findings));
    const changed = step && spliceBytes(content, document, step.splices);
    if (!changed) break;
    content = changed;
    report = check();
    for (const fix of step.fixed) fixed.push(fix);
  }
  return report && fixed.length > 0 ? { content, fixed, report } : undefined;
}

function batchStep(
  document: XmlDocument,
  findings: readonly Finding[],
  context: CheckContext,
  isWanted: Filter,
): Step | undefined {
  const file = readModelFile(document, context.settings);
  const recheck = (text: string): Finding[] =>
    findingsOf(runChecks(readModelFile(readXml(text), context.settings), context));
  return isBpmn(file) ? findBatch(file, findings, isWanted, recheck) : undefined;
}

/** The best fix of each fault competes. A hang goes first, as it hides what follows it; then the smallest. */
function singleStep(document: XmlDocument, faults: readonly Finding[]): Step | undefined {
  const best = faults
    .map((finding) => ({ finding, fixes: finding.fixes?.filter(({ objection }) => !objection) ?? [] }))
    .filter(({ fixes }) => fixes.length > 0)
    .sort(
      (a, b) =>
        Number(isHang(b.finding)) - Number(isHang(a.finding)) || sizeOf(a.fixes[0]) - sizeOf(b.fixes[0]),
    )
    .at(0);
  if (!best) return undefined;
  const description = best.fixes.map((fix) => fix.description).join(" Also valid: ");
  return {
    splices: best.fixes[0].edits.map((edit) => toSplice(document, edit)),
    fixed: [{ ...best.finding, description }],
  };
}

function sizeOf({ edits }: Fix): number {
  return edits.reduce((size, edit) => size + edit.text.length, 0);
}
