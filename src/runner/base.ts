import { realpathSync } from "node:fs";
import { dirname } from "node:path";
import { both, type Pair } from "../checks/diff/analysis/labelled-net.js";
import { compareFiles } from "../checks/diff/compare-files.js";
import { SAME_FLOW } from "../checks/diff/difference.js";
import { BEHAVIOR_CHANGE } from "../checks/diff/rules/behavior-change.js";
import type { Comparison } from "../model/comparison.js";
import { counted } from "../model/counts.js";
import { byPosition, fileFinding } from "../model/finding.js";
import type { Repository } from "../model/repository.js";
import { cached, groupBy } from "../util/collections.js";
import { causeOf } from "../util/errors.js";
import { compareText } from "../util/paths.js";
import { GitError, Revision } from "./git.js";
import { historyOf, repositoryAt, type Entry } from "./history.js";
import { isSilenced } from "./ignores.js";
import { realPathOf, relativePath, repositoryOf } from "./io/paths.js";
import type { CheckedFile } from "./plan.js";

export interface BaseComparison {
  /** What there is to say besides the findings. */
  readonly notes: string[];
  /** The paths that differ. */
  readonly changed: Set<string>;
  /** For each of those that has an old version: its content, and what to mark. */
  readonly comparisons: Map<string, Comparison>;
}

/** Compares each file with its version at a git revision, and adds the `behavior-change` findings to it. */
export function compareWithRevision(ref: string, cwd: string, files: readonly CheckedFile[]): BaseComparison {
  const result: BaseComparison = { notes: [], changed: new Set(), comparisons: new Map() };
  const here = realpathSync(cwd);
  // A workflow may check out below the folder that it runs in, and more than one repository.
  const folders = repositoryOf(here)
    ? new Map([[here, files]])
    : groupBy(files, ({ file }) => repositoryOf(dirname(realPathOf(file))) ?? here);
  for (const [folder, checked] of folders) {
    const where = folder === here ? "" : ` in ${relativePath(here, folder)}`;
    try {
      new RepositoryComparison(ref, new Revision(ref, folder), result).run(here, checked, where);
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
      const text = `No model${where} was compared with the base "${ref}": ${error.message}.`;
      if (!checked.some((file) => failsGate(file, text))) result.notes.push(text);
    }
  }
  return result;
}

/** Where the config makes a change fail the run, so does a file that could not be compared. */
function failsGate({ config, file, report }: CheckedFile, summary: string): boolean {
  const finding = fileFinding(BEHAVIOR_CHANGE, { summary, subject: "not compared" });
  const severity = config.rules.get(BEHAVIOR_CHANGE.id);
  if ((severity !== "error" && severity !== "warning") || isSilenced(config, file, finding)) return false;
  report.findings.unshift(finding);
  return true;
}

class RepositoryComparison {
  private readonly notes: [path: string, text: string][] = [];
  private readonly oldRepositories = new Map<Repository, Repository>();

  constructor(
    private readonly ref: string,
    private readonly base: Revision,
    private readonly result: BaseComparison,
  ) {}

  run(cwd: string, files: readonly CheckedFile[], where: string): void {
    const { ref, notes, result } = this;
    const { pairs, rest, outside, unchecked } = historyOf(this.base, cwd, files);
    const [deleted, added] = rest;
    const known = result.changed.size;
    for (const { path } of deleted) if (!path.startsWith("../")) notes.push([path, `deleted since ${ref}.`]);
    for (const file of outside)
      this.notCompared(
        file,
        "it is not in this git repository. Run flowproof from the file's own repository",
      );
    for (const { path } of added.filter(({ checked }) => checked)) {
      notes.push([path, `new since ${ref}, so there is no behaviour to compare it with.`]);
      result.changed.add(path);
    }
    for (const [before, after] of pairs) {
      if (!after.checked) continue;
      result.changed.add(after.path);
      if (before.path !== after.path) notes.push([after.path, `renamed from ${before.path}.`]);
      try {
        this.compare([before, after], after.checked);
      } catch (error) {
        // The other files are still compared.
        this.notCompared(
          after.checked,
          `${error instanceof GitError ? "" : "of a bug in flowproof: "}${causeOf(error)}`,
        );
      }
    }
    for (const [path, text] of notes.sort(([a], [b]) => compareText(a, b)))
      result.notes.push(`${path}: ${text}`);
    if (notes.length + outside.length > 0 || result.changed.size > known) return;
    result.notes.push(
      unchecked > 0
        ? `No checked file${where} differs from ${ref}. Not compared: ${counted(unchecked, "changed model file")} outside this run.`
        : `No model file${where} differs from ${ref}: behaviour unchanged.`,
    );
  }

  private compare(entries: Pair<Entry>, file: CheckedFile): void {
    const { path, report, context } = file;
    const [before, after] = both(entries, ({ content }) => content());
    if (!before || !after) return this.notCompared(file, "it cannot be read");
    const current = context.location?.repository;
    const oldLocation = current && {
      repository: cached(this.oldRepositories, current, () => repositoryAt(this.base, current)),
      path: entries[0].tracked,
    };
    const checked = report.format ? report : undefined;
    const difference = compareFiles([before, after], context, { checked, oldLocation });
    const { changes, doubts, migration, assumptions, isSameFlow, unreadable, marked } = difference;
    report.findings = [...report.findings, ...changes.map(({ finding }) => finding)].sort(byPosition);
    // A new version that is unreadable has a finding of its own.
    const isUndecided = changes.length === 0 && doubts.length > 0 && unreadable !== "new";
    const told = isUndecided && failsGate(file, doubts[0]) ? doubts.slice(1) : doubts;
    if (!unreadable && report.models.length > 0)
      this.result.comparisons.set(path, { oldPath: entries[0].path, oldContent: before, changes: marked });
    const verdict = changes.length > 0 ? SAME_FLOW : `behaviour unchanged since ${this.ref}.`;
    const isTold = changes.length > 0 ? isSameFlow : doubts.length === 0;
    for (const text of [...(isTold ? [verdict] : []), ...told, ...assumptions, ...migration])
      this.notes.push([path, text]);
  }

  private notCompared(file: CheckedFile, cause: string): void {
    if (!failsGate(file, `The file was not compared with the base "${this.ref}", since ${cause}.`))
      this.notes.push([file.path, `not compared, since ${cause}.`]);
  }
}
