import { resolve } from "node:path";
import picomatch from "picomatch";
import { isFolder } from "../io/paths.js";
import { isChecked } from "./listing.js";

/** Some of the files below a folder. */
export interface Selection {
  readonly folder: string;
  /** Takes a path from that folder. */
  readonly takes: (path: string) => boolean;
  /** Whether a folder below it may hold such files. */
  readonly reaches: (path: string) => boolean;
}

/** The files that a glob matches, and the models in the folders that it matches. */
export function selectionOf(glob: string, cwd: string): Selection {
  const { folder, pattern } = splitGlob(glob, cwd);
  const matches = picomatch(pattern.replace(/\/$/, ""), { dot: true, nonegate: true, posix: true });
  const inMatch = (path: string): boolean =>
    path.includes("/") && [path.slice(0, path.lastIndexOf("/"))].some((up) => matches(up) || inMatch(up));
  // "*.xml" says which files are meant; "models/*" leaves that open, and so means models.
  const takes = (path: string): boolean =>
    isChecked(path)
      ? (matches(path) && !pattern.endsWith("/")) || inMatch(path)
      : !/[*/]$/.test(pattern) && matches(path);
  return { folder, takes, reaches: (path) => pattern.includes("/") || matches(path) || inMatch(path) };
}

/** The leading folders that exist are names, whatever characters they hold. */
function splitGlob(glob: string, cwd: string): { folder: string; pattern: string } {
  for (let cut = glob.lastIndexOf("/"); cut >= 0; cut = cut > 0 ? glob.lastIndexOf("/", cut - 1) : -1) {
    const folder = resolve(cwd, glob.slice(0, cut + 1));
    if (isFolder(folder)) return { folder, pattern: glob.slice(cut + 1) };
  }
  return { folder: cwd, pattern: glob };
}
