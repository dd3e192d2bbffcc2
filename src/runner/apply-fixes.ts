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

/** Changes to a file, and a line about each fix. */
interface Step {
  readonly splices: readonly Splice[];
  readonly applied: readonly string[];
}

export interface Fixed {
  readonly content: Uint8Array;
  /** A line for each fix. */
  readonly applied: readonly string[];
  readonly report: FileReport;
}

/**
 * Applies verified fixes of the wanted findings, checks again, and repeats. That ends, as each step leaves
 * fewer findings. `known` saves a file with many of them its first check. Undefined when nothing is fixed.
 */
export function fixFile(
  path: string,
  content: Uint8Array,
  context: CheckContext,
  isWanted: (finding: Finding) => boolean,
  known: readonly Finding[] = [],
): Fixed | undefined {
  const faultsIn = (findings: readonly Finding[]): Finding[] =>
    findings.filter((each) => isFixable(each) && isWanted(each));
  const check = (): FileReport => checkFile(path, content, { ...context, edits: true });
  const applied: string[] = [];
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
    for (const line of step.applied) applied.push(line);
  }
  return report && applied.length > 0 ? { content, applied, report } : undefined;
}

function batchStep(
  document: XmlDocument,
  findings: readonly Finding[],
  context: CheckContext,
  isWanted: (finding: Finding) => boolean,
): Step | undefined {
  const file = readModelFile(document, context.settings);
  const recheck = (text: string): Finding[] =>
    findingsOf(runChecks(readModelFile(readXml(text), context.settings), context));
  const batch = isBpmn(file) ? findBatch(file, findings, isWanted, recheck) : undefined;
  return (
    batch && { splices: batch.splices, applied: batch.fixed.map((each) => noteOn(each, each.description)) }
  );
}

/** The best fix of each fault competes, and the smallest wins. */
function singleStep(document: XmlDocument, faults: readonly Finding[]): Step | undefined {
  const best = faults
    .map((finding) => ({ finding, fixes: finding.fixes?.filter(({ objection }) => !objection) ?? [] }))
    .filter(({ fixes }) => fixes.length > 0)
    .sort((a, b) => sizeOf(a.fixes[0]) - sizeOf(b.fixes[0]))
    .at(0);
  if (!best) return undefined;
  const descriptions = best.fixes.map(({ description }) => description);
  return {
    splices: best.fixes[0].edits.map((edit) => toSplice(document, edit)),
    applied: [noteOn(best.finding, descriptions.join(" Also valid: "))],
  };
}

function noteOn({ rule, line }: Pick<Finding, "rule" | "line">, words: string): string {
  return `Fixed the ${rule} on line ${line}: ${words}`;
}

function sizeOf({ edits }: Fix): number {
  return edits.reduce((size, edit) => size + edit.text.length, 0);
}
