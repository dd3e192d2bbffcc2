import { existsSync } from "node:fs";
import { getInput, getMultilineInput } from "@actions/core";
import { choiceOf, engineOf, reportFileOf } from "../cli/arguments.js";
import { nativePath } from "../runner/io/paths.js";
import { FAIL_LEVELS, type FailLevel } from "../runner/gate.js";
import type { LintOptions } from "../model/options.js";

export interface Inputs {
  readonly paths: readonly string[];
  readonly options: LintOptions;
  readonly failOn: FailLevel;
  readonly sarifFile?: string;
  readonly htmlFile?: string;
}

export function readInputs(): Inputs {
  return {
    paths: getMultilineInput("paths").filter(Boolean).flatMap(pathsOnLine),
    options: {
      config: input("config"),
      baseline: input("baseline"),
      base: input("base"),
      shard: input("shard"),
      engine: engineOf('The input "engine"', input("engine")),
    },
    failOn: choiceOf('The input "fail-on"', input("fail-on")?.toLowerCase(), FAIL_LEVELS),
    sarifFile: reportFileOf('The input "sarif-file"', input("sarif-file")),
    htmlFile: reportFileOf('The input "html-file"', input("html-file")),
  };
}

/** The runner passes an input that was not given as "". */
function input(name: string): string | undefined {
  return getInput(name) || undefined;
}

/** A line is one path, which may hold spaces, unless each of its words is a path or glob by itself. */
function pathsOnLine(line: string): string[] {
  const exists = (path: string): boolean => existsSync(nativePath(".", path));
  const words = line.split(/\s+/);
  return !exists(line) && words.every((word) => exists(word) || /^!|\*/.test(word)) ? words : [line];
}
