import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { causeOf, codeOf, UsageError } from "../util/errors.js";
import { groupBy } from "../util/collections.js";
import type { FileLists } from "./files/file-lists.js";
import { withLock } from "./io/lock.js";
import { foldersUpToRepository, nativePath, realPathOf, relativePath, repositoryOf } from "./io/paths.js";
import { readText } from "./io/read.js";
import { writeAtomically } from "./io/write.js";
import { counted } from "../model/counts.js";
import type { Finding } from "../model/report.js";
import type { ReportedFile } from "./plan.js";
import { compareText } from "../util/paths.js";

/** What a finding is known by: nothing that changes when lines move or a label is edited. */
interface Entry {
  /** Relative to the baseline file. */
  readonly path: string;
  readonly rule: string;
  readonly model?: string;
  readonly element?: string;
  readonly subject?: string;
  /** Why the file cannot be read. */
  readonly cause?: string;
}

/** An entry's line in the file, which is also its identity. */
function lineOf({ path, rule, model, element, subject, cause }: Entry): string {
  return JSON.stringify({ path, rule, model, element, subject, cause });
}

/** The findings that a repository has accepted. An entry accepts one finding, and may be repeated. */
export class Baseline {
  private constructor(
    private readonly name: string,
    private readonly file: string,
    private entries: readonly Entry[],
  ) {}

  static read(name: string, cwd: string, mayBeMissing: boolean): Baseline {
    const file = resolve(cwd, nativePath(cwd, name));
    try {
      const text = readText(file);
      return new Baseline(name, file, mayBeMissing && text.trim() === "" ? [] : parseEntries(text));
    } catch (error) {
      const missing = codeOf(error) === "ENOENT";
      if (missing && mayBeMissing) return new Baseline(name, file, []);
      const advice = missing ? " Create it with --update-baseline." : "";
      throw new UsageError(`Cannot read the baseline ${name}: ${causeOf(error)}.${advice}`);
    }
  }

  /** A test for the findings of one file. */
  acceptedIn(file: string): (finding: Finding) => boolean {
    const path = this.pathOf(file);
    const lines = new Set(this.entries.filter((entry) => entry.path === path).map(lineOf));
    return (finding) => lines.has(lineOf(entryOf(path, finding)));
  }

  /** Accepts the findings of these files. Other files keep their entries for as long as they exist. */
  async update(checked: readonly ReportedFile[], lists: FileLists): Promise<void> {
    const current = checked.flatMap(({ file, report }) =>
      report.findings
        .filter((finding) => finding.rule !== "behavior-change")
        .map((finding) => entryOf(this.pathOf(file), finding)),
    );
    const renewed = new Set(current.map(lineOf));
    const replaced = this.pathsOf(checked.filter(({ isPartial }) => !isPartial));
    const exists = existenceTest(dirname(this.file), lists);
    await withLock(realPathOf(this.file), () => {
      // Another shard may have written since this run read the file.
      const { entries } = Baseline.read(this.name, lists.cwd, true);
      const kept = entries.filter(
        (entry) => !replaced.has(entry.path) && !renewed.has(lineOf(entry)) && exists(entry.path),
      );
      this.entries = [...kept, ...current];
      const lines = this.entries.map((entry) => `\n    ${lineOf(entry)}`).sort(compareText);
      writeAtomically(this.file, `{\n  "version": 1,\n  "findings": [${lines.join(",")}\n  ]\n}\n`);
    });
  }

  /** Takes the accepted findings out of the reports, and returns notes on what it did. */
  apply(checked: readonly ReportedFile[]): string[] {
    const unspent = groupBy(this.entries, lineOf);
    let [accepted, withoutCause] = [0, 0];
    for (const { file, report } of checked) {
      const path = this.pathOf(file);
      report.findings = report.findings.filter((finding) => {
        const entry = entryOf(path, finding);
        // The first release stored no cause.
        const spent =
          unspent.get(lineOf(entry))?.pop() ?? unspent.get(lineOf({ ...entry, cause: undefined }))?.pop();
        if (spent) accepted++;
        if (spent && spent.cause !== entry.cause) withoutCause++;
        return !spent;
      });
    }

    const notes = accepted > 0 ? [`The baseline ${this.name} accepts ${counted(accepted, "finding")}.`] : [];
    if (withoutCause > 0)
      notes.push(
        `It accepts ${counted(withoutCause, "unreadable file")} for any cause; run --update-baseline to accept only today's.`,
      );
    const complete = this.pathsOf(checked.filter(({ isPartial }) => !isPartial));
    const gone = [...unspent.values()].flat().filter(({ path }) => complete.has(path)).length;
    if (gone > 0)
      notes.push(
        `${counted(gone, "finding")} in the baseline no longer ${gone === 1 ? "occurs" : "occur"}; run --update-baseline to tidy it.`,
      );
    return notes;
  }

  private pathsOf(files: readonly ReportedFile[]): Set<string> {
    return new Set(files.map(({ file }) => this.pathOf(file)));
  }

  private pathOf(file: string): string {
    return relativePath(dirname(this.file), file).normalize();
  }
}

function entryOf(path: string, { rule, model, element, subject, summary }: Finding): Entry {
  // Line numbers move.
  const cause = rule === "unreadable-file" ? summary.replace(/\b(line|column) \d+/g, "$1 N") : undefined;
  return { path, rule, model: model ?? undefined, element: element ?? undefined, subject, cause };
}

/** A file outside a sparse checkout, or in a submodule that is not checked out, still exists. */
function existenceTest(folder: string, lists: FileLists): (path: string) => boolean {
  let absent: Set<string> | undefined;
  return (path) => {
    const file = resolve(folder, path);
    if (existsSync(file)) return true;
    absent ??= new Set(
      [folder, lists.cwd]
        .flatMap((start) => repositoryOf(start) ?? [])
        .flatMap((root) => lists.below(root).absent.map((each) => resolve(root, each).normalize())),
    );
    return foldersUpToRepository(file).some((each) => absent!.has(each.normalize()));
  };
}

function parseEntries(text: string): Entry[] {
  if (/^<{7} /m.test(text)) throw new Error("it holds merge-conflict markers");
  let parsed: { version?: unknown; findings?: unknown } | null;
  try {
    parsed = JSON.parse(text);
  } catch (error) {
    throw new Error(`it is not valid JSON (${causeOf(error)})`);
  }
  if (typeof parsed?.version === "number" && parsed.version !== 1)
    throw new Error(`it has version ${parsed.version}, and this release of flowproof reads version 1`);
  if (parsed?.version !== 1 || !Array.isArray(parsed.findings))
    throw new Error("it is not a flowproof baseline");
  const entries: (Partial<Entry> | null)[] = parsed.findings;
  const wrong = entries.findIndex(
    (entry) => typeof entry?.path !== "string" || typeof entry.rule !== "string",
  );
  if (wrong >= 0) throw new Error(`its entry ${wrong + 1} needs a "path" and a "rule"`);
  return entries as Entry[];
}
