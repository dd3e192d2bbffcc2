import { existsSync } from "node:fs";
import { join } from "node:path";
import { failureOf, runGit } from "../io/git.js";
import { isRepository } from "../io/paths.js";
import { isSkipped, type Listing } from "./listing.js";

const SUBMODULE = "160000";

/** The tracked files, and the untracked ones that are not ignored. Or why git does not list them. */
export function listWithGit(root: string): Listing | { failure: string } {
  const options = ["-z", "-t", "--stage", "--others", "--exclude-standard", "--exclude=node_modules/"];
  const result = runGit(root, ["ls-files", ...options]);
  if (result.error || result.status !== 0) return { failure: failureOf(result) };
  const { stdout, stderr } = result;

  // A file in a merge conflict is listed once for each side.
  const [files, repositories, absent] = [new Set<string>(), new Set<string>(), new Set<string>()];
  for (const entry of stdout.toString().split("\0").slice(0, -1)) {
    // "? path" when untracked; otherwise "H mode object stage<tab>path", with "S" for a file left out.
    const isTracked = entry[0] !== "?";
    const path = entry.slice(isTracked ? entry.indexOf("\t") + 1 : 2);
    if (isSkipped(path)) continue;
    if (isTracked && entry.startsWith(SUBMODULE, 2)) {
      if (isRepository(join(root, path))) repositories.add(path);
      else absent.add(`${path}/`);
    } else if (path.endsWith("/")) repositories.add(path.slice(0, -1));
    else (entry[0] === "S" && !existsSync(join(root, path)) ? absent : files).add(path);
  }
  const unreadable = [
    ...stderr.toString().matchAll(/^warning: could not open directory '(.*)\/': (.*)$/gm),
  ].map(([, folder, cause]) => ({ folder, cause: cause.toLowerCase() }));
  return { files: [...files], repositories: [...repositories], unreadable, absent: [...absent] };
}

export function isIgnoredByGit(root: string, folder: string): boolean {
  return runGit(root, ["check-ignore", "--quiet", "--no-index", "--", `./${folder}`]).status === 0;
}

/** By path, for those of the files that the last commit has. */
export function committedContents(root: string, paths: readonly string[]): Map<string, Buffer> {
  const asked = paths.filter((path) => !/[\r\n]/.test(path));
  const { stdout } = runGit(root, ["cat-file", "--batch"], asked.map((path) => `HEAD:${path}\n`).join(""));
  const contents = new Map<string, Buffer>();
  let start = 0;
  for (const path of stdout ? asked : []) {
    // Each answer is the line "object type size" with the content and a line break, or a line that says "missing".
    const end = stdout.indexOf("\n", start);
    if (end < 0) break;
    const size = /^[0-9a-f]+ \w+ (\d+)$/.exec(stdout.toString("latin1", start, end))?.[1];
    start = end + 1;
    if (size === undefined) continue;
    contents.set(path, stdout.subarray(start, start + Number(size)));
    start += Number(size) + 1;
  }
  return contents;
}
