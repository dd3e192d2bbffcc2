import { existsSync, readdirSync, statSync, type Dirent } from "node:fs";
import { dirname, join } from "node:path";
import type { Ignore } from "ignore";
import { isModelName } from "../formats/model-names.js";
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
 * The model files below a folder. Like git, it does not enter a link to a folder, so no loop can form.
 * globby would do too, but loading it takes longer than checking a small repository.
 */
export async function walkModels(root: string, cwd: string): Promise<Found[]> {
  const found: Found[] = [];
  // A folder that was asked for is searched even when git ignores it.
  const inherited = await gitignoresAbove(root, cwd);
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
    const gitignores = hasGitignore ? [...(await gitignoreIn(folder)), ...above] : above;
    for (const entry of entries) {
      const isDirectory = entry.isDirectory();
      if (isDirectory ? SKIPPED_FOLDERS.has(entry.name) : !isModelName(entry.name)) continue;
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

export async function isGitignored(folder: string, cwd: string): Promise<boolean> {
  return isIgnored(await gitignoresAbove(folder, cwd), folder, true);
}

/** Nearest first. */
async function gitignoresAbove(root: string, cwd: string): Promise<Gitignore[]> {
  const top = repositoryOf(root) ?? cwd;
  if (top === root) return [];
  const gitignores: Gitignore[] = [];
  for (const folder of foldersUpToRepository(dirname(root)))
    if (isInside(top, folder) && existsSync(join(folder, ".gitignore")))
      gitignores.push(...(await gitignoreIn(folder)));
  return gitignores;
}

async function gitignoreIn(folder: string): Promise<Gitignore[]> {
  const { default: ignore } = await import("ignore");
  try {
    const rules = ignore.default({ ignorecase: false, allowRelativePaths: true });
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
