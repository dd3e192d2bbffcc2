import { spawnSync, type SpawnSyncReturns } from "node:child_process";
import { dirname } from "node:path";
import { causeOf, codeOf } from "../../util/errors.js";
import { repositoryOf } from "./paths.js";

export const MAX_GIT_OUTPUT_BYTES = 512 * 1024 * 1024;

/** In a hook these name the repository of the commit, which is wrong from a subfolder or a submodule. */
const OF_THE_HOOK = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX)$/;

/** Git is to look at the repository around `cwd` alone, and to write, fetch and start nothing. */
export function runGit(cwd: string, args: readonly string[], input?: string): SpawnSyncReturns<Buffer> {
  const root = repositoryOf(cwd);
  const inherited = Object.entries(process.env).filter(([name]) => !root || !OF_THE_HOOK.test(name));
  const env = {
    ...Object.fromEntries(inherited),
    ...(root && { GIT_CEILING_DIRECTORIES: dirname(root) }),
    GIT_OPTIONAL_LOCKS: "0",
    // An older git knows no GIT_NO_LAZY_FETCH, and is allowed no protocol.
    GIT_NO_LAZY_FETCH: "1",
    GIT_ALLOW_PROTOCOL: "none",
    LC_ALL: "C",
  };
  return spawnSync("git", ["-c", "core.fsmonitor=", ...args], {
    cwd,
    env,
    input,
    maxBuffer: MAX_GIT_OUTPUT_BYTES,
  });
}

/** Why git did not start, or the first line of its complaint. */
export function failureOf({ error, stderr }: SpawnSyncReturns<Buffer>): string {
  if (error) return codeOf(error) === "ENOENT" ? "git is not installed" : causeOf(error);
  return stderr.toString().replace(/^fatal: |\n[^]*/g, "");
}
