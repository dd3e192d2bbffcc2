import { createHash } from "node:crypto";
import { existsSync, realpathSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { both, type Pair } from "../checks/diff/analysis/labelled-net.js";
import { causeOf } from "../util/errors.js";
import { isInside, relativePath, repositoryOf } from "./io/paths.js";
import type { CheckContext } from "../model/check.js";
import { byPosition } from "../model/finding.js";
import { readModelFile, isModelName } from "../formats/index.js";
import type { FileReport } from "../model/report.js";
import { UnreadableError } from "../xml/document.js";
import { readXml } from "../xml/read.js";
import { compareFiles } from "../checks/diff/compare-files.js";
import { GitError, Revision } from "./git.js";
import { pairBy, pairSimilar, shownName, type Pairing } from "../checks/diff/matching.js";
import { versionOf } from "../checks/diff/version.js";
import { compareText } from "../util/paths.js";

/** A file at the base, or now. */
interface Entry {
  /** From the current folder. */
  readonly path: string;
  readonly content: () => Uint8Array | undefined;
  /** Of a file that this run has checked. */
  readonly report?: FileReport;
}

/**
 * Compares each file with its version at a git revision, and adds the `behavior-change` findings to it.
 * Returns what else there is to say, and the paths that differ.
 */
export function compareWithBase(
  ref: string,
  cwd: string,
  files: FileReport[],
  contentOf: (path: string) => Uint8Array | undefined,
  contextOf: (path: string) => CheckContext,
): { notes: string[]; changed: Set<string> } {
  let history: History;
  try {
    history = historyOf(new Revision(ref, cwd), realpathSync(cwd), files, contentOf);
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    return { notes: [`No model was compared with the base "${ref}": ${error.message}.`], changed: new Set() };
  }

  const notes: [path: string, text: string][] = [];
  const changed = new Set<string>();
  const [deleted, added] = history.rest;
  for (const { path } of deleted) if (!path.startsWith("../")) notes.push([path, `deleted since ${ref}.`]);
  for (const path of history.outside)
    notes.push([path, "not compared, since it is not in this git repository."]);
  for (const { path } of added.filter(({ report }) => report)) {
    notes.push([path, `new since ${ref}, so there is no behaviour to compare it with.`]);
    changed.add(path);
  }
  for (const [before, { path, content, report }] of history.pairs) {
    if (!report) continue;
    changed.add(path);
    if (before.path !== path) notes.push([path, `renamed from ${before.path}.`]);
    for (const text of compareFile([before.content, content], report, contextOf(path), ref))
      notes.push([path, text]);
  }
  const sentences = notes.sort(([a], [b]) => compareText(a, b)).map(([path, text]) => `${path}: ${text}`);
  if (notes.length + changed.size === 0)
    sentences.push(`No model file differs from ${ref}: behaviour unchanged.`);
  return { notes: sentences, changed };
}

/** Returns the notes on the file. A failure is one of them, so that the other files are still compared. */
function compareFile(
  contents: Pair<Entry["content"]>,
  report: FileReport,
  context: CheckContext,
  ref: string,
): string[] {
  try {
    const [before, after] = both(contents, (content) => content());
    if (!before || !after) return ["not compared, since it cannot be read."];
    const { changes, doubts } = compareFiles([before, after], context, report.format ? report : undefined);
    report.findings = [...report.findings, ...changes.map(({ finding }) => finding)].sort(byPosition);
    return changes.length + doubts.length > 0 ? doubts : [`behaviour unchanged since ${ref}.`];
  } catch (error) {
    return [
      `not compared, since ${error instanceof GitError ? "" : "of a bug in flowproof: "}${causeOf(error)}.`,
    ];
  }
}

/** Pairs of an old and a new version; the rest are the deleted files and the new ones. */
interface History extends Pairing<Entry> {
  readonly outside: readonly string[];
}

function historyOf(
  base: Revision,
  cwd: string,
  files: readonly FileReport[],
  contentOf: (path: string) => Uint8Array | undefined,
): History {
  const fromCwd = (tracked: string): string => relativePath(cwd, join(base.root, tracked));
  const atBase = (tracked: string, path: string): Entry => ({ path, content: () => base.contentOf(tracked) });
  const now = (path: string, report?: FileReport): Entry => ({
    path,
    report,
    content: () => contentOf(path),
  });
  const edited: Pair<Entry>[] = [];
  const [deleted, added, outside]: [Entry[], Entry[], string[]] = [[], [], []];
  const unchecked = new Set(base.touched);
  for (const report of files) {
    const named = resolve(cwd, report.path);
    const file = existsSync(named) ? realpathSync(named) : named;
    const tracked = relativePath(base.root, file);
    unchecked.delete(tracked);
    if (base.has(tracked)) {
      if (base.touched.has(tracked)) edited.push([atBase(tracked, report.path), now(report.path, report)]);
    } else if (isInside(base.root, file) && (repositoryOf(dirname(file)) ?? base.root) === base.root) {
      added.push(now(report.path, report));
    } else outside.push(report.path);
  }
  // A file that this run leaves to another shard can still be the new name of a deleted one.
  for (const tracked of unchecked) {
    if (!isModelName(tracked)) continue;
    if (!base.has(tracked)) added.push(now(fromCwd(tracked)));
    else if (!existsSync(join(base.root, tracked))) deleted.push(atBase(tracked, fromCwd(tracked)));
  }
  const { pairs, rest } = findRenames([deleted, added]);
  return { pairs: [...edited, ...pairs], rest, outside };
}

/** By content, then by task names. Git's own guess would go by the XML that all models share. */
function findRenames(entries: Pair<Entry[]>): Pairing<Entry> {
  if (entries.some(({ length }) => length === 0)) return { pairs: [], rest: entries };
  const hashes = new Map(
    entries.flat().map((entry) => [
      entry,
      createHash("sha256")
        .update(entry.content() ?? "")
        .digest("hex"),
    ]),
  );
  const same = pairBy(entries, (entry) => hashes.get(entry));
  const similar = pairSimilar(same.rest, taskNamesOf);
  return { pairs: [...same.pairs, ...similar.pairs], rest: similar.rest };
}

function taskNamesOf({ content }: Entry): string[] {
  try {
    const { models = [] } = versionOf(readModelFile(readXml(content() ?? "")));
    return models.flatMap(({ tasks }) => tasks.map(shownName));
  } catch (error) {
    if (error instanceof UnreadableError) return [];
    throw error;
  }
}
