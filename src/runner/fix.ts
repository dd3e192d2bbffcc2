import { statSync } from "node:fs";
import { isFixable } from "../checks/check-file.js";
import { fixFile, hiddenBehindHang } from "./apply-fixes.js";
import { causeOf } from "../util/errors.js";
import { writeAtomically } from "./io/write.js";
import type { FileReport, Finding } from "../model/report.js";
import type { Baseline } from "./baseline.js";
import { isSilenced } from "./ignores.js";
import { contentAt } from "./model-file.js";
import type { CheckedFile, Job } from "./plan.js";

const CHANGED = "Not fixed. The file changed while flowproof ran; run it again.";

/** Writes fixes to files. It is made before they are checked, so that it can tell which have changed since. */
export class Fixer {
  private readonly stamps: ReadonlyMap<string, string | undefined>;

  constructor(
    jobs: readonly Job[],
    private readonly baseline?: Baseline,
  ) {
    this.stamps = new Map(jobs.map(({ file }) => [file, stampOf(file)]));
  }

  /** Fixes the findings that would be shown, reports on the fixed file, and returns notes on what it did. */
  async apply(checked: CheckedFile): Promise<string[]> {
    return (await this.fix(checked)).map((note) => `${checked.report.path}: ${note}`);
  }

  private async fix({ file, config, context, report }: CheckedFile): Promise<readonly string[]> {
    const stamp = this.stamps.get(file);
    if (stamp === undefined || !report.findings.some(isFixable)) return [];
    const accepted = this.baseline?.acceptedIn(file);
    const isWanted = (finding: Finding): boolean =>
      !isSilenced(config, file, finding) && !accepted?.(finding);
    if (!report.findings.some((finding) => isFixable(finding) && isWanted(finding))) return [];

    const original = contentAt(file);
    if (!original || stampOf(file) !== stamp) return [CHANGED];
    const fixed = fixFile(report.path, original, context, isWanted, report.findings);
    if (!fixed) return leftToUser(report, isWanted);

    const { gainedWarning } = await import("./modeler-warnings.js");
    const warning = await gainedWarning(original, fixed.content);
    if (warning !== undefined)
      return [`Not fixed. A modeler would open the fixed file with a new warning: ${warning}.`];

    // A file system's clock can be too coarse to show a change, so the bytes are compared too.
    if (stampOf(file) !== stamp || !contentAt(file)?.equals(original)) return [CHANGED];
    try {
      writeAtomically(file, fixed.content);
    } catch (error) {
      return [`Not fixed. ${causeOf(error)}`];
    }
    Object.assign(report, fixed.report);
    return [...fixed.applied, ...leftToUser(report, isWanted)];
  }
}

/** Says why a finding that shows a fix has not got it. */
function leftToUser(report: FileReport, isWanted: (finding: Finding) => boolean): string[] {
  const isHidden = hiddenBehindHang(report, isWanted);
  return report.findings.filter(isWanted).flatMap((finding) => {
    const best = finding.fixes?.[0];
    if (!best || !(best.objection ?? isHidden(finding))) return [];
    const reason = best.objection
      ? "the model speaks against each of its fixes"
      : "its fix is not certain while the process can hang elsewhere";
    return `The ${finding.rule} on line ${finding.line} is left to you: ${reason}.`;
  });
}

/** Undefined for what cannot be rewritten, such as a pipe. */
function stampOf(file: string): string | undefined {
  try {
    const stats = statSync(file, { bigint: true });
    return stats.isFile() ? `${stats.ino} ${stats.size} ${stats.mtimeNs}` : undefined;
  } catch {
    return undefined;
  }
}
