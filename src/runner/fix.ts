import { statSync } from "node:fs";
import { fixFile } from "./apply-fixes.js";
import { causeOf } from "../util/errors.js";
import { writeAtomically } from "./io/write.js";
import type { Finding } from "../model/report.js";
import type { Baseline } from "./baseline.js";
import { checkFile } from "../checks/check-file.js";
import { isSilenced } from "./ignores.js";
import { readModel } from "./model-file.js";
import type { CheckedFile } from "./plan.js";

/** Fixes the findings that would be shown, reports on the fixed file, and returns notes on what it did. */
export async function applyFixes(checked: CheckedFile, baseline?: Baseline): Promise<string[]> {
  const { file, config, context, report } = checked;
  if (!report.findings.some((finding) => finding.fixes?.length) || !statSync(file).isFile()) return [];
  const accepted = baseline?.acceptedIn(file);
  const wanted = (finding: Finding): boolean => !isSilenced(config, file, finding) && !accepted?.(finding);
  const original = readModel(file);
  const fixed = fixFile(report.path, original, context, wanted);
  if (!fixed) return [];

  const { gainedWarning } = await import("./modeler-warnings.js");
  const warning = await gainedWarning(original, fixed.content);
  if (warning !== undefined) {
    return [`${report.path}: Not fixed. A modeler would open the fixed file with a new warning: ${warning}.`];
  }

  const after = checkFile(report.path, fixed.content, context);
  try {
    writeAtomically(file, fixed.content);
  } catch (error) {
    return [`${report.path}: Not fixed. ${causeOf(error)}`];
  }
  Object.assign(report, after);
  return fixed.applied.map((line) => `${report.path}: ${line}`);
}
