import fc from "fast-check";
import { expect, test } from "vitest";
import { patternIndex } from "../../../src/runner/config/pattern-index.js";
import { fileMatcher } from "../../../src/runner/config/patterns.js";

test("the index passes over no pattern that matches", () => {
  const joined = (...parts) =>
    fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 4 }).map((some) => some.join(""));
  const patterns = joined(
    "a",
    "b",
    "é",
    ".",
    "-",
    "/",
    "\\",
    "*",
    "**/",
    "?",
    "[ab]",
    "{a,b}",
    "(a|b)",
    "+(a)",
    "|",
    "+",
    `"a"`,
  );
  const files = fc
    .sample(joined("a", "b", "é", "a.", "-", "a/b", "+"), { numRuns: 60, seed: 1 })
    .map((path) => `/r/${path}`);
  let matched = 0;
  for (const pattern of fc.sample(patterns, { numRuns: 600, seed: 2 })) {
    const candidates = patternIndex([pattern], () => [pattern]);
    const matches = files.filter(fileMatcher([pattern], "/r", "/r"));
    expect(
      matches.filter((file) => candidates(file).length === 0),
      pattern,
    ).toEqual([]);
    matched += matches.length;
  }
  expect(matched).toBeGreaterThan(1000);
});

test.each(["m#.bpmn", "team-#/model.bpmn", "models/**/order-#.*"])(
  "of 2,000 patterns like %s, a file meets one",
  (shape) => {
    const patterns = Array.from({ length: 2000 }, (_, index) => shape.replace("#", String(index)));
    const file = `/r/${patterns[77].replaceAll("*", "x")}`;
    expect(patternIndex(patterns, (pattern) => [pattern])(file)).toEqual([patterns[77]]);
  },
);
