import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Pair } from "../checks/diff/analysis/labelled-net.js";
import { shownName } from "../checks/diff/matching.js";
import { repositoryWith } from "../checks/diff/other-files.js";
import { pairBy, pairSimilar, type Pairing } from "../checks/diff/pairing.js";
import { isModelName, readModelFile } from "../formats/index.js";
import type { Repository } from "../model/repository.js";
import { UnreadableError } from "../xml/document.js";
import { readXml } from "../xml/read.js";
import { isChecked } from "./files/listing.js";
import type { Revision } from "./git.js";
import { isInside, realPathOf, relativePath, repositoryOf } from "./io/paths.js";
import { contentAt } from "./model-file.js";
import type { CheckedFile } from "./plan.js";

/** A file at the base, or now. */
export interface Entry {
  /** From the current folder. */
  readonly path: string;
  /** From the root of the repository. */
  readonly tracked: string;
  /** That of an old version throws a `GitError` when the clone does not hold it. */
  readonly content: () => Uint8Array | undefined;
  /** Of a file that this run has checked. */
  readonly checked?: CheckedFile;
}

/** Pairs of an old and a new version; the rest are the deleted files and the new ones. */
export interface History extends Pairing<Entry> {
  readonly outside: readonly CheckedFile[];
  /** How many model files differ from the base and are not part of this run. */
  readonly unchecked: number;
}

export function historyOf(base: Revision, cwd: string, files: readonly CheckedFile[]): History {
  const fromCwd = (tracked: string): string => relativePath(cwd, join(base.root, tracked));
  const atBase = (tracked: string, path = fromCwd(tracked)): Entry => ({
    path,
    tracked,
    content: () => base.contentOf(tracked),
  });
  const now = (tracked: string, checked?: CheckedFile): Entry => ({
    path: checked?.path ?? fromCwd(tracked),
    tracked,
    checked,
    content: () => contentAt(join(base.root, tracked)),
  });
  const edited: Pair<Entry>[] = [];
  const [deleted, added, outside]: [Entry[], Entry[], CheckedFile[]] = [[], [], []];
  const unchecked = new Set([...base.touched].filter(isChecked));
  for (const checked of files) {
    const tracked = relativePath(base.root, realPathOf(checked.file));
    unchecked.delete(tracked);
    if (base.has(tracked)) {
      if (base.touched.has(tracked)) edited.push([atBase(tracked, checked.path), now(tracked, checked)]);
    } else if (belongsTo(base, tracked)) added.push(now(tracked, checked));
    else outside.push(checked);
  }
  // A file that this run leaves to another shard can still be the new name of a deleted one.
  for (const tracked of unchecked) {
    if (!base.has(tracked)) added.push(now(tracked));
    else if (!existsSync(join(base.root, tracked))) deleted.push(atBase(tracked));
  }
  const { pairs, rest } = findRenames([deleted, added]);
  return { pairs: [...edited, ...pairs], rest, outside, unchecked: unchecked.size };
}

/** Not to a repository inside it. */
function belongsTo({ root }: Revision, tracked: string): boolean {
  const file = join(root, tracked);
  return isInside(root, file) && (repositoryOf(dirname(file)) ?? root) === root;
}

/** The repository with its models as they were at the base. */
export function repositoryAt(base: Revision, current: Repository): Repository {
  const edited = [...base.touched].filter((path) => isModelName(path) && base.has(path));
  return repositoryWith(
    current,
    (path) => isModelName(path) && !base.has(path) && belongsTo(base, path),
    new Map(edited.map((path) => [path, () => base.contentOf(path)])),
  );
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

/** Of a model without tasks, such as a decision, its own name. */
function taskNamesOf({ content }: Entry): string[] {
  try {
    const { models } = readModelFile(readXml(content() ?? ""));
    return models.flatMap((model) =>
      model.kind === "collaboration" ? [] : (model.behaviour?.().tasks ?? [model.element]).map(shownName),
    );
  } catch (error) {
    if (error instanceof UnreadableError) return [];
    throw error;
  }
}
