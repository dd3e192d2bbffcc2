import { dirname, resolve } from "node:path";
import type { Config, Ignore } from "./config/config.js";
import { ruleWithId } from "../checks/index.js";
import { SEVERITY_RANK } from "../model/rule.js";
import type { Finding, RuleId, Severity } from "../model/report.js";
import { contentAt } from "./model-file.js";
import type { LintOptions } from "../model/options.js";
import type { CheckedFile, ReportedFile } from "./plan.js";
import { isModelName } from "../formats/index.js";
import { cached, groupBy } from "../util/collections.js";
import { compareText } from "../util/paths.js";
import { modelsIn } from "./discover.js";
import type { FileLists } from "./files/file-lists.js";
import { unusedIgnore } from "../checks/files/rules/unused-ignore.js";

/** For a finding in a file that the ignore covers. */
function matches(ignore: Ignore, finding: Finding): boolean {
  // An ignore of whole files would otherwise hide the report that it is unused.
  if (finding.rule === "unused-ignore" && !ignore.rule) return false;
  return (
    (ignore.rule ?? finding.rule) === finding.rule && (ignore.element ?? finding.element) === finding.element
  );
}

export function isSilenced(config: Config, file: string, finding: Finding): boolean {
  return (
    config.rules.get(finding.rule) === "off" ||
    config.ignoresOf(file).some((ignore) => matches(ignore, finding))
  );
}

/** A finding that its rule softened, being less sure of it, is never raised again by a setting. */
function severityOf(config: Config, { rule, severity, isSeverityConfigured }: Finding): Severity {
  const set = config.rules.get(rule);
  if (set === undefined || set === "off" || isSeverityConfigured) return severity;
  const softened = SEVERITY_RANK[severity] < SEVERITY_RANK[ruleWithId(rule)!.severity];
  return softened && SEVERITY_RANK[severity] < SEVERITY_RANK[set] ? severity : set;
}

export function applyConfig({ file, config, report }: ReportedFile): void {
  report.findings = report.findings
    .filter((finding) => !isSilenced(config, file, finding))
    .map((finding) => ({ ...finding, severity: severityOf(config, finding) }));
}

/** Reports each ignore that matches no finding once, in the first file that it covers. */
export function reportUnusedIgnores(
  checked: readonly CheckedFile[],
  options: LintOptions,
  lists: FileLists,
): void {
  for (const [config, files] of groupBy(checked, (entry) => entry.config)) {
    const byIgnore = new Map<Ignore, CheckedFile[]>();
    for (const entry of files)
      for (const ignore of config.ignoresOf(entry.file)) cached(byIgnore, ignore, () => []).push(entry);
    let unchecked: string[] | undefined;
    for (const ignore of config.ignores) {
      if (!canBeJudged(ignore.rule, options)) continue;
      const covered = byIgnore.get(ignore) ?? [];
      if (covered.length === 0 || covered.some((entry) => mayUse(entry, ignore))) continue;
      // A hook or a shard sees only some files, and the ignore may be there for another, or be reported there.
      unchecked ??= uncheckedFiles(dirname(resolve(lists.cwd, ignore.at.file)), lists, checked);
      const others = unchecked.filter(
        (file) => config.ignoresOf(file).includes(ignore) && !config.excludes(file),
      );
      if (others.some((file) => compareText(file, covered[0].file) < 0 || mayNeed(file, ignore))) continue;
      covered[0].report.findings.unshift(unusedIgnore(ignore));
    }
  }
}

/** A rule that did not run, or that has findings only now and then, says nothing about its ignore. */
function canBeJudged(rule: RuleId | undefined, options: LintOptions): boolean {
  if (rule === "behavior-change" || rule === "unused-ignore" || rule === "unused-config") return false;
  return options.data !== false;
}

/** An unreadable file may hold the finding once it is mended. */
function mayUse({ report }: CheckedFile, ignore: Ignore): boolean {
  return report.findings.some((finding) => finding.rule === "unreadable-file" || matches(ignore, finding));
}

function uncheckedFiles(folder: string, lists: FileLists, checked: readonly CheckedFile[]): string[] {
  const seen = new Set(checked.map(({ file }) => file));
  const absent = lists
    .below(folder)
    .absent.filter(isModelName)
    .map((path) => resolve(folder, path));
  return [...modelsIn(folder, lists).map(({ file }) => file), ...absent].filter((file) => !seen.has(file));
}

function mayNeed(file: string, { element }: Ignore): boolean {
  // Only an ASCII id has the same bytes in every encoding, once the zeros of UTF-16 are gone.
  if (element === undefined || /[^ -~]/.test(element)) return true;
  return contentAt(file)?.toString("latin1").replaceAll("\0", "").includes(element) ?? true;
}
