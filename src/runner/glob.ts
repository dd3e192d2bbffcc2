import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { globby } from "globby";
import { isModelName } from "../formats/index.js";
import { isFolder, isGitignored, mayBeFile, walkFiles, type Found } from "./walk.js";
import { compareText } from "../util/paths.js";

/** The files that a glob matches, and the models in the folders that it matches. */
export async function expandGlob(glob: string, cwd: string): Promise<Found[]> {
  const { base, pattern } = splitGlob(glob, cwd);
  const matches = await globby(pattern, {
    cwd: base,
    dot: true,
    gitignore: !isGitignored(base, cwd),
    ignore: ["**/.git/**", "**/node_modules/**"],
    onlyFiles: false,
    expandDirectories: false,
    followSymbolicLinks: false,
    suppressErrors: true,
  });
  // "*.xml" says which files are meant; "models/*" leaves that open, and so means models.
  const leavesTypeOpen = /[*/]$/.test(pattern);
  const found: Found[][] = [];
  for (const match of matches.map((match) => resolve(base, match)).sort(compareText)) {
    if (mayBeFile(match)) found.push(leavesTypeOpen && !isModelName(match) ? [] : [{ file: match }]);
    // A pattern that ends in "**" has matched the files in its folders as well.
    else if (!pattern.endsWith("**") && isFolder(match)) found.push(walkFiles(match, cwd));
  }
  return found.flat();
}

/** The leading folders that exist are names, whatever characters they hold. */
function splitGlob(glob: string, cwd: string): { base: string; pattern: string } {
  for (let cut = glob.lastIndexOf("/"); cut >= 0; cut = cut > 0 ? glob.lastIndexOf("/", cut - 1) : -1) {
    const base = resolve(cwd, glob.slice(0, cut + 1));
    if (existsSync(base) && isFolder(base)) return { base, pattern: glob.slice(cut + 1) };
  }
  return { base: cwd, pattern: glob };
}
