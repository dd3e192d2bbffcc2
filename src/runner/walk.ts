import { existsSync, readdirSync, statSync, type Dirent } from "node:fs";
import { dirname, join } from "node:path";
import type { Ignore } from "ignore";
import * as ignore from "ignore";
import { MODEL_NAME } from "../formats/index.js";
import { foldersUpToRepository, isInside, relativePath, repositoryOf } from "./io/paths.js";
import { readText } from "./io/read.js";

const SKIPPED_FOLDERS = new Set(["node_modules", ".git"]);

/** A file to check, or a folder that could not be listed. */
export interface Found {
  /** Absolute. */
  readonly file: string;
  readonly error?: unknown;
}

interface Gitignore {
  readonly folder: string;
  readonly rules: Ignore;
}

/**
 * The files below a folder whose name matches. Like git, it does not enter a link to a folder, so no loop can form.
 * globby would do too, but loading it takes longer than checking a small repository.
 */
export function walkFiles(root: string, cwd: string, name: RegExp = MODEL_NAME): Found[] {
  const found: Found[] = [];
  // A folder that was asked for is searched even when git ignores it.
  const inherited = gitignoresAbove(root, cwd);
  const pending = [{ folder: root, above: inherited.filter((one) => !isIgnored([one], root, true)) }];
  for (const { folder, above } of pending) {
    let entries: Dirent[];
    try {
      entries = readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      found.push({ file: folder, error });
      continue;
    }
    const hasGitignore = entries.some((entry) => entry.name === ".gitignore" && entry.isFile());
    const gitignores = hasGitignore ? [...gitignoreIn(folder), ...above] : above;
    for (const entry of entries) {
      const isDirectory = entry.isDirectory();
      if (isDirectory ? SKIPPED_FOLDERS.has(entry.name) : !name.test(entry.name)) continue;
      const file = join(folder, entry.name);
      if (isIgnored(gitignores, file, isDirectory)) continue;
      if (isDirectory) pending.push({ folder: file, above: gitignores });
      else if (entry.isFile() || mayBeFile(file)) found.push({ file });
    }
  }
  return found;
}

/** False for a folder, pipe or device. A broken link passes, so that it is reported when it is read. */
export function mayBeFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return true;
  }
}

export function isFolder(path: string): boolean {
  return !mayBeFile(path) && statSync(path).isDirectory();
}

export function isGitignored(folder: string, cwd: string): boolean {
  return isIgnored(gitignoresAbove(folder, cwd), folder, true);
}

/** Nearest first. */
function gitignoresAbove(root: string, cwd: string): Gitignore[] {
  const top = repositoryOf(root) ?? cwd;
  if (top === root) return [];
  const gitignores: Gitignore[] = [];
  for (const folder of foldersUpToRepository(dirname(root)))
    if (isInside(top, folder) && existsSync(join(folder, ".gitignore")))
      gitignores.push(...gitignoreIn(folder));
  return gitignores;
}

function gitignoreIn(folder: string): Gitignore[] {
  try {
    const rules = ignore.default.default({ ignorecase: false, allowRelativePaths: true });
    return [{ folder, rules: rules.add(readText(join(folder, ".gitignore"))) }];
  } catch {
    // Git, too, goes on without a .gitignore that it cannot read.
    return [];
  }
}

function isIgnored(gitignores: readonly Gitignore[], file: string, isDirectory: boolean): boolean {
  for (const { folder, rules } of gitignores) {
    const { ignored, unignored } = rules.test(relativePath(folder, file) + (isDirectory ? "/" : ""));
    if (ignored || unignored) return ignored;
  }
  return false;
}
