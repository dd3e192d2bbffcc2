import picomatch from "picomatch";
import { relativePath } from "../io/paths.js";
import type { FileMatcher } from "../../model/settings.js";
import { patternIndex } from "./pattern-index.js";

/**
 * Patterns read as in .gitignore: one without a slash matches at any depth, a folder stands for all
 * below it, and `!` takes files out again. They start at the config's `folder`; a file outside that
 * folder is also tried from `cwd`, for a config kept in a place such as `.github/`.
 */
export function fileMatcher(patterns: readonly string[], folder: string, cwd: string): FileMatcher {
  const tests = patterns.map((pattern) => {
    const negated = pattern.startsWith("!");
    return { pattern, negated, matches: pathTest(negated ? pattern.slice(1) : pattern) };
  });
  const testsFor = tests.length > 1 ? patternIndex(tests, ({ pattern }) => [pattern]) : () => tests;
  return (file) => {
    const path = relativePath(folder, file);
    const paths = path.startsWith("../") ? [path, relativePath(cwd, file)] : [path];
    return testsFor(file).findLast(({ matches }) => paths.some(matches))?.negated === false;
  };
}

/** The part of a pattern before its first wildcard, in whole names. */
export function fixedPartOf(pattern: string): string {
  return picomatch.scan(globOf(pattern).glob).base;
}

export function globOf(written: string): { glob: string; anchored: boolean } {
  const pattern = written.replaceAll("\\", "/").replace(/\/$/, "");
  return { glob: pattern.replace(/^\.?\//, ""), anchored: pattern.includes("/") };
}

function pathTest(written: string): (path: string) => boolean {
  const { glob, anchored } = globOf(written);
  if (glob === "" || glob === ".") return () => true;
  let globTest: ((name: string) => boolean) | undefined;
  // The plain comparison serves names with glob characters, such as "order (old).bpmn".
  const matches = (name: string): boolean =>
    name === glob || (globTest ??= picomatch(glob, { dot: true, nonegate: true, posix: true }))(name);
  return (path) => {
    const names = path.split("/");
    if (anchored) return names.some((_, last) => matches(names.slice(0, last + 1).join("/")));
    return names.some(matches);
  };
}
