import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { causeOf, codeOf, UsageError } from "../util/errors.js";
import { nativePath, relativePath } from "./io/paths.js";
import { readText } from "./io/read.js";
import { writeAtomically } from "./io/write.js";
import { counted } from "../model/counts.js";
import type { Finding } from "../model/report.js";
import type { CheckedFile } from "./plan.js";
import { compareText } from "../util/paths.js";

/** What a finding is known by: nothing that changes when lines move or a label is edited. */
interface Entry {
  /** Relative to the baseline file. */
  readonly path: string;
  readonly rule: string;
  readonly model?: string;
  readonly element?: string;
  readonly subject?: string;
}

/** An entry's line in the file, which is also its identity. */
function lineOf({ path, rule, model, element, subject }: Entry): string {
  return JSON.stringify({ path, rule, model, element, subject });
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
  update(checked: readonly CheckedFile[]): void {
    const paths = new Set(checked.map(({ file }) => this.pathOf(file)));
    const kept = this.entries.filter(
      ({ path }) => !paths.has(path) && existsSync(resolve(dirname(this.file), path)),
    );
    const current = checked.flatMap(({ file, report }) =>
      report.findings
        .filter((finding) => finding.rule !== "behavior-change")
        .map((finding) => entryOf(this.pathOf(file), finding)),
    );
    this.entries = [...kept, ...current];
    const lines = this.entries.map((entry) => `\n    ${lineOf(entry)}`).sort(compareText);
    writeAtomically(this.file, `{\n  "version": 1,\n  "findings": [${lines.join(",")}\n  ]\n}\n`);
  }

  /** Takes the accepted findings out of the reports, and returns notes on what it did. */
  apply(checked: readonly CheckedFile[]): string[] {
    const paths = new Set(checked.map(({ file }) => this.pathOf(file)));
    const relevant = this.entries.filter(({ path }) => paths.has(path));
    const unspent = new Map<string, number>();
    for (const line of relevant.map(lineOf)) unspent.set(line, (unspent.get(line) ?? 0) + 1);

    let accepted = 0;
    for (const { file, report } of checked) {
      const path = this.pathOf(file);
      report.findings = report.findings.filter((finding) => {
        const line = lineOf(entryOf(path, finding));
        const left = unspent.get(line);
        if (!left) return true;
        unspent.set(line, left - 1);
        accepted++;
        return false;
      });
    }

    const notes = accepted > 0 ? [`The baseline ${this.name} accepts ${counted(accepted, "finding")}.`] : [];
    const gone = relevant.length - accepted;
    if (gone > 0)
      notes.push(
        `${counted(gone, "finding")} in the baseline no longer ${gone === 1 ? "occurs" : "occur"}; run --update-baseline to tidy it.`,
      );
    return notes;
  }

  private pathOf(file: string): string {
    return relativePath(dirname(this.file), file).normalize();
  }
}

function entryOf(path: string, { rule, model, element, subject }: Finding): Entry {
  return { path, rule, model: model ?? undefined, element: element ?? undefined, subject };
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
