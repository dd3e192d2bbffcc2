import { describe, expect, it } from "vitest";
import { contextFor } from "../../src/checks/file-context.js";
import { checkFile } from "../../src/checks/check-file.js";
import type { FileReport } from "../../src/model/report.js";
import { decode } from "../../src/xml/decode.js";
import { forSeeds } from "../support/sketch.js";
import { ID_MARK, modelFixtures, mutate, saveAs, VARIANTS, withAccents } from "../support/variants.js";

// An engine refuses some of the ways to save a file, which test/checks/deployment covers.
const check = (content: string | Uint8Array) =>
  checkFile("model", content, contextFor({ maxStates: 20_000, engine: "standard" }));

const POSITIONAL = new Set(["line", "column", "endLine", "endColumn", "excerpt", "edits"]);

/** A report, less all that depends on how the file was saved. */
function meaningOf(report: FileReport) {
  const json = JSON.stringify(report, (key, value) => (POSITIONAL.has(key) ? undefined : value));
  return JSON.parse(
    json
      .replaceAll(ID_MARK, "")
      .replaceAll("tns:", "")
      .replace(/\bline \d+/g, "line"),
  );
}

function expectPositionsAtTheirElements({ findings }: FileReport, content: Uint8Array) {
  const lines = decode(content).text.split(/\r\n?|\n/);
  for (const { element, line, column } of findings.flatMap((finding) => [finding, ...finding.related])) {
    const from = lines
      .slice(line - 1)
      .join(" ")
      .slice(column - 1);
    if (element) expect(/^<[^<]*?\sid\s*=\s*["']([^"']*)/.exec(from)?.[1]).toBe(element);
  }
}

/** A quick run gives each model a third of the variants. */
function variantsFor(name: string) {
  const all = Object.keys(VARIANTS);
  return process.env.PROPERTY_RUNS ? all : all.filter((_, index) => (index + name.length) % 3 === 0);
}

describe.each(modelFixtures())("%s", (name, fixture) => {
  it("gives the same findings however it is saved", () => {
    const text = withAccents(fixture);
    const expected = meaningOf(check(text));
    expect(expected.format).not.toBeNull();
    for (const variant of variantsFor(name)) {
      // A flow can be missing from a diagram only where there is one.
      if (variant === "no diagram part" && /not drawn/.test(JSON.stringify(expected))) continue;
      const content = saveAs(variant, text);
      const report = check(content);
      expect(meaningOf(report), variant).toEqual(expected);
      expectPositionsAtTheirElements(report, content);
    }
  });
});

function reportOn(mutant: Uint8Array) {
  try {
    return check(mutant);
  } catch (cause) {
    throw new Error(`No report for:\n${Buffer.from(mutant).toString()}`, { cause });
  }
}

it("ends in a report for a file with parts cut, swapped, repeated or deleted", () => {
  const texts = modelFixtures().map(([, text]) => text);
  const mutants: Uint8Array[] = [];
  forSeeds(600, (dice) => void mutants.push(mutate(texts[dice(texts.length)], dice)));
  let readable = 0;
  for (const mutant of mutants) {
    const { format, findings } = reportOn(mutant);
    if (format) readable++;
    else expect(findings.map(({ rule }) => rule)).toEqual(["unreadable-file"]);
    for (const { line, column } of findings) expect(Math.min(line, column)).toBeGreaterThan(0);
  }
  // Otherwise the mutants would try the XML parser alone.
  expect(readable).toBeGreaterThan(mutants.length / 5);
});
