import { cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { ROOT, tempFolder } from "../support/cli.js";

const FOLDER = join(ROOT, "fixtures/released");

export const stored = (path: string) => JSON.parse(readFileSync(join(FOLDER, path), "utf8"));
export const RELEASED_RULES: string[] = stored("rules.json");

/** A copy of the stored project, with today's package installed. */
export function project() {
  const cwd = tempFolder();
  cpSync(join(FOLDER, "project"), cwd, { recursive: true });
  // Marks the top of a repository, so that nothing above it is read.
  mkdirSync(join(cwd, ".git"));
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(ROOT, join(cwd, "node_modules/flowproof"), "junction");
  return cwd;
}

const isReleased = ({ rule }) => RELEASED_RULES.includes(rule);

export const laterFindings = (output) =>
  (output.files ?? []).flatMap(({ findings }) => findings).filter((finding) => !isReleased(finding));

/** `actual` without what a later release may add: fields, findings of new rules, notes and lines of `method`. */
function releasedPart(actual, expected, key?: string) {
  if (Array.isArray(actual) && Array.isArray(expected)) {
    if (key === "notes" || key === "method") return actual.filter((line) => expected.includes(line));
    const items = key === "findings" ? actual.filter(isReleased) : actual;
    return items.map((item, i) => releasedPart(item, expected[i]));
  }
  if (!(actual instanceof Object && expected instanceof Object)) return actual;
  return Object.fromEntries(
    Object.keys(expected).map((name) => [name, releasedPart(actual[name], expected[name], name)]),
  );
}

/** Every value that the release printed for this command line is still there. */
export function expectAsReleased(output, name: string) {
  const expected = stored(`expected/${name}.json`);
  expect(releasedPart(output, expected)).toEqual(expected);
}
