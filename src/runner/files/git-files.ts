import { spawnSync, type SpawnSyncReturns } from "node:child_process";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { causeOf, codeOf } from "../../util/errors.js";
import { isRepository } from "../io/paths.js";
import { isSkipped, type Listing } from "./listing.js";

const MAX_OUTPUT_BYTES = 512 * 1024 * 1024;
const SUBMODULE = "160000";

/** The tracked files, and the untracked ones that are not ignored. Or why git does not list them. */
export function listWithGit(root: string): Listing | { failure: string } {
  const options = ["-z", "-t", "--stage", "--others", "--exclude-standard", "--exclude=node_modules/"];
  const { error, status, stdout, stderr } = git(root, ["ls-files", ...options]);
  if (error) return { failure: codeOf(error) === "ENOENT" ? "git is not installed" : causeOf(error) };
  if (status !== 0) return { failure: stderr.toString().replace(/^fatal: |\n[^]*/g, "") };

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
  return git(root, ["check-ignore", "--quiet", "--no-index", "--", `./${folder}`]).status === 0;
}

/** By path, for those of the files that the last commit has. */
export function committedContents(root: string, paths: readonly string[]): Map<string, Buffer> {
  const asked = paths.filter((path) => !/[\r\n]/.test(path));
  const { stdout } = git(root, ["cat-file", "--batch"], asked.map((path) => `HEAD:${path}\n`).join(""));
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

/** Git is to look at this repository alone, and to write, fetch and start nothing. */
function git(root: string, args: readonly string[], input?: string): SpawnSyncReturns<Buffer> {
  // In a hook these name the repository of the commit, which is the wrong one for a submodule.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX)$/.test(name),
  );
  const env = {
    ...Object.fromEntries(inherited),
    GIT_CEILING_DIRECTORIES: dirname(root),
    GIT_OPTIONAL_LOCKS: "0",
    GIT_NO_LAZY_FETCH: "1",
    LC_ALL: "C",
  };
  return spawnSync("git", ["-c", "core.fsmonitor=", ...args], {
    cwd: root,
    env,
    input,
    maxBuffer: MAX_OUTPUT_BYTES,
  });
}
