import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { globbySync } from "globby";
import type { LogSetting } from "../../checks/logs/settings.js";
import { compareText } from "../../util/paths.js";
import type { Config } from "../config/config.js";
import type { FileLists } from "../files/file-lists.js";
import { isSkipped } from "../files/listing.js";
import { isInside, mayBeFile, realPathOf, relativePath } from "../io/paths.js";

/**
 * The files of a log in the config, absolute and sorted. Logs are often kept out of git, so what git ignores counts
 * too. A stranger's pull request can edit the config, so nothing outside the repository does, nor `.git`.
 */
export function logFiles({ files }: LogSetting, config: Config, lists: FileLists): string[] {
  const folder = config.file === undefined ? lists.cwd : dirname(config.file);
  const root = lists.rootOf(folder);
  const isAllowed = (file: string, top: string): boolean =>
    isInside(top, file) && !isSkipped(relativePath(top, file).toLowerCase());
  const patterns = files
    .map(({ text }) => text.replaceAll("\\", "/"))
    .filter((pattern) => isAllowed(resolve(folder, pattern), root));
  const isName = (pattern: string): boolean =>
    existsSync(resolve(folder, pattern)) && mayBeFile(resolve(folder, pattern));
  const globs = patterns.filter((pattern) => !isName(pattern));
  const matched = globs.some((glob) => !glob.startsWith("!"))
    ? globbySync(globs, { cwd: folder, followSymbolicLinks: false, suppressErrors: true })
    : [];
  return [...new Set([...patterns.filter(isName), ...matched].map((path) => resolve(folder, path)))]
    .filter((file) => isAllowed(realPathOf(file), realPathOf(root)))
    .sort(compareText);
}
