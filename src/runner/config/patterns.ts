import picomatch from "picomatch";
import { relativePath } from "../io/paths.js";
import type { FileMatcher } from "../../model/settings.js";

/**
 * Patterns read as in .gitignore: one without a slash matches at any depth, a folder stands for all
 * below it, and `!` takes files out again. They start at the config's `folder`; a file outside that
 * folder is also tried from `cwd`, for a config kept in a place such as `.github/`.
 */
export function fileMatcher(patterns: readonly string[], folder: string, cwd: string): FileMatcher {
  const tests = patterns.map((pattern) => {
    const negated = pattern.startsWith("!");
    return { negated, matches: pathTest(negated ? pattern.slice(1) : pattern) };
  });
  return (file) => {
    const path = relativePath(folder, file);
    const paths = path.startsWith("../") ? [path, relativePath(cwd, file)] : [path];
    return tests.findLast(({ matches }) => paths.some(matches))?.negated === false;
  };
}

function pathTest(written: string): (path: string) => boolean {
  const pattern = written.replaceAll("\\", "/").replace(/\/$/, "");
  const anchored = pattern.includes("/");
  const glob = pattern.replace(/^\.?\//, "");
  if (glob === "" || glob === ".") return () => true;
  const globTest = picomatch(glob, { dot: true, nonegate: true });
  // The plain comparison serves names with glob characters, such as "order (old).bpmn".
  const matches = (name: string): boolean => name === glob || globTest(name);
  return (path) => {
    const names = path.split("/");
    if (anchored) return names.some((_, last) => matches(names.slice(0, last + 1).join("/")));
    return names.some(matches);
  };
}
