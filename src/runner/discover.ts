import { lstatSync } from "node:fs";
import { join, resolve } from "node:path";
import { FORM_NAME } from "../formats/form/name.js";
import * as forms from "../formats/form/read.js";
import { counted } from "../model/counts.js";
import { codeOf, UsageError } from "../util/errors.js";
import { compareText } from "../util/paths.js";
import * as patterns from "./config/patterns.js";
import type { FileLists } from "./files/file-lists.js";
import type { Selection } from "./files/glob.js";
import * as globs from "./files/glob.js";
import { isChecked } from "./files/listing.js";
import {
  isFolder,
  isInside,
  mayBeFile,
  nativePath,
  realPathOf,
  relativePath,
  repositoryOf,
} from "./io/paths.js";
import { readModel } from "./model-file.js";

/** A file to check, or a folder that could not be listed. */
export interface Found {
  /** Absolute. */
  readonly file: string;
  /** Why the folder could not be listed. */
  readonly error?: string;
  /** It is checked only because a file that it depends on was named. */
  readonly isAffected?: boolean;
}

export interface Target extends Found {
  /** As the report names it. */
  readonly path: string;
}

export interface Discovery {
  readonly targets: readonly Target[];
  /** What was asked for and is not among the targets. */
  readonly notes: readonly string[];
  /** The configs that were named in place of their models. */
  readonly configFiles?: readonly string[];
}

/** The files that paths, folders and globs stand for. */
export function discover(given: readonly string[], lists: FileLists): Discovery {
  const { cwd } = lists;
  const all = given.map((path) => nativePath(cwd, path));
  const excludes = (path: string): boolean => path.startsWith("!") && !exists(resolve(cwd, path));
  // An exclusion takes files out of the paths before it. Those at the start, as in a hook, hold for all.
  const first = all.findIndex((path) => !excludes(path));
  const paths = first < 0 ? [".", ...all] : [...all.slice(first), ...all.slice(0, first)];

  const notes: string[] = [];
  let found: Found[] = [];
  let foundAny = false;
  for (const path of paths) {
    if (excludes(path)) {
      const isExcluded = patterns.fileMatcher([path.slice(1)], cwd, cwd);
      found = found.filter(({ file }) => !isExcluded(file));
      continue;
    }
    const files = expand(path, lists, notes);
    if (files.length === 0) notes.push(`No model file found in ${path}.`);
    else foundAny = true;
    for (const each of files) found.push(each);
  }
  if (!foundAny) {
    const where = first < 0 ? "the current folder" : given.join(", ");
    const causes = notes.filter((note) => !note.startsWith("No model file"));
    throw new UsageError([`No model file found in ${where}.`, ...causes].join(" "));
  }
  if (found.length === 0) notes.push(`The paths that start with "!" exclude every file found.`);
  return { targets: targetsOf(found, cwd), notes: [...new Set([...lists.notes, ...notes])] };
}

/** Each file once, sorted by path. */
export function targetsOf(files: readonly Found[], cwd: string): Target[] {
  const byRealPath = new Map<string, Found>();
  for (const found of files) {
    const real = realPathOf(found.file);
    const earlier = byRealPath.get(real);
    // Of a file and the links to it, the file itself is the one to report.
    if (!earlier || (found.file === real && earlier.file !== real)) byRealPath.set(real, found);
  }
  return [...byRealPath.values()]
    .map((found) => ({ ...found, path: relativePath(cwd, found.file) || "." }))
    .sort((a, b) => compareText(a.path, b.path));
}

export function modelsIn(folder: string, lists: FileLists, notes: string[] = []): Found[] {
  return select({ folder, takes: isChecked, reaches: () => true }, lists, notes);
}

/** A name that exists is never read as a glob. */
function expand(path: string, lists: FileLists, notes: string[]): Found[] {
  if (path === "") throw new UsageError("A path is empty.");
  const file = resolve(lists.cwd, path);
  if (exists(file)) return isFolder(file) ? modelsIn(file, lists, notes) : [{ file }];
  const found = /[*?[{(]/.test(path) ? select(globs.selectionOf(path, lists.cwd), lists, notes) : [];
  // Without a star it is more likely the name of a missing file, such as "order (1).bpmn".
  if (found.length === 0 && !path.includes("*")) throw new UsageError(`${path}: no such file or folder.`);
  return found;
}

function select({ folder, takes, reaches }: Selection, lists: FileLists, notes: string[]): Found[] {
  const { files, unreadable, absent } = lists.below(folder);
  const shown = (path: string): string => relativePath(lists.cwd, join(folder, path)) || ".";
  const left = absent.filter(takes).length;
  if (left > 0) notes.push(`Not checked: ${counted(left, "file")} outside the sparse checkout.`);
  for (const path of absent)
    if (path.endsWith("/") && reaches(path.slice(0, -1)))
      notes.push(`${shown(path)}: not checked, since this submodule is not checked out.`);

  const root = repositoryOf(realPathOf(folder));
  const found: Found[] = [];
  for (const path of files.filter(takes).sort(compareText)) {
    const file = join(folder, path);
    if (!exists(file) || !mayBeFile(file)) continue;
    const real = realPathOf(file);
    if (root === undefined || real === file || isInside(root, real)) {
      if (!isOtherToolsForm(file)) found.push({ file });
    } else notes.push(`${shown(path)}: not checked, since it is a link that leaves the repository.`);
  }
  for (const { folder: path, cause } of unreadable)
    if (reaches(path)) found.push({ file: join(folder, path), error: cause });
  return found;
}

/** IntelliJ and others use the ending too. A broken form passes, so that its check reports it. */
function isOtherToolsForm(file: string): boolean {
  try {
    return FORM_NAME.test(file) && forms.readForm(readModel(file)) === undefined;
  } catch {
    return false;
  }
}

/** A path that cannot be looked at counts as there, so that reading it tells why. */
function exists(file: string): boolean {
  try {
    lstatSync(file);
    return true;
  } catch (error) {
    return codeOf(error) === "EACCES" || codeOf(error) === "ELOOP";
  }
}
