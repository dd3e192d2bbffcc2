import { lstatSync } from "node:fs";
import { resolve } from "node:path";
import { codeOf, UsageError } from "../util/errors.js";
import { nativePath, realPathOf, relativePath } from "./io/paths.js";
import { isFolder, walkFiles, type Found } from "./walk.js";
import { compareText } from "../util/paths.js";

export interface Target extends Found {
  /** As the report names it. */
  readonly path: string;
}

/** The files that paths, folders and globs stand for: each once, sorted by path. */
export async function discover(paths: readonly string[], cwd: string): Promise<Target[]> {
  const byRealPath = new Map<string, Found>();
  for (const path of paths.length > 0 ? paths : ["."]) {
    for (const found of await expand(nativePath(cwd, path), cwd)) {
      const real = realPathOf(found.file);
      // Of a file and the links to it, the file itself is the one to report.
      if (!byRealPath.has(real) || found.file === real) byRealPath.set(real, found);
    }
  }
  if (byRealPath.size === 0) {
    const where = paths.length > 0 ? paths.join(", ") : "the current folder";
    throw new UsageError(`No BPMN or PNML file found in ${where}.`);
  }
  return [...byRealPath.values()]
    .map((found) => ({ ...found, path: relativePath(cwd, found.file) || "." }))
    .sort((a, b) => compareText(a.path, b.path));
}

/** A name that exists is never read as a glob. */
async function expand(path: string, cwd: string): Promise<Found[]> {
  if (path === "") throw new UsageError("A path is empty.");
  const file = resolve(cwd, path);
  if (exists(file)) return isFolder(file) ? walkFiles(file, cwd) : [{ file }];
  const found = /[*?[{(]/.test(path) ? await (await import("./glob.js")).expandGlob(path, cwd) : [];
  // Without a star it is more likely the name of a missing file, such as "order (1).bpmn".
  if (found.length === 0 && !path.includes("*")) throw new UsageError(`${path}: no such file or folder.`);
  return found;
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
