import { expect, test } from "vitest";
import { faultyBlocks } from "../../bench/fixes.mjs";
import { findingsOf, runChecks } from "../../src/checks/check-file.js";
import { contextFor } from "../../src/checks/file-context.js";
import { findBatch } from "../../src/fix/batch.js";
import { spliceText } from "../../src/fix/splice.js";
import type { BpmnFile } from "../../src/formats/bpmn/index.js";
import { readModelFile } from "../../src/formats/index.js";
import type { Finding } from "../../src/model/report.js";
import { gainedWarning } from "../../src/runner/modeler-warnings.js";
import { readXml } from "../../src/xml/read.js";
import { lintJson, tempFolder } from "../support/cli.js";

const CONTEXT = contextFor({});
const read = (text: string) => readModelFile(readXml(text), CONTEXT.settings) as BpmnFile;
const check = (text: string) => findingsOf(runChecks(read(text), CONTEXT));

function batchOf(text: string, checker = check, isWanted: (finding: Finding) => boolean = () => true) {
  let rechecks = 0;
  const batch = findBatch(read(text), checker(text), isWanted, (changed) => (rechecks++, checker(changed)));
  return { rechecks, count: batch?.fixed.length ?? 0, text: spliceText(text, batch?.splices ?? []) };
}

test("the bundle fixes many faults, and has a note for each", () => {
  const report = lintJson(["--fix"], { cwd: tempFolder({ "chain.bpmn": faultyBlocks(12) }) });
  expect(report.files).toMatchObject([{ models: [{ verdict: "sound" }], findings: [] }]);
  expect(report.notes).toHaveLength(12);
});

test.each([8, 32])("%i faults take two rechecks", async (count) => {
  const original = faultyBlocks(count);
  const batch = batchOf(original);
  expect(batch).toMatchObject({ rechecks: 2, count });
  expect(check(batch.text)).toEqual([]);
  expect(await gainedWarning(Buffer.from(original), Buffer.from(batch.text))).toBeUndefined();
});

test("faults that a check leaves out at first join the batch", () => {
  const batch = batchOf(faultyBlocks(20), (text) => check(text).slice(0, 6));
  expect(batch.count).toBe(20);
  expect(check(batch.text)).toEqual([]);
});

test("a finding that is not wanted stays", () => {
  const { text } = batchOf(faultyBlocks(8), check, ({ rule }) => rule === "deadlock");
  expect(check(text).map(({ rule }) => rule)).toEqual(Array(4).fill("lack-of-synchronization"));
});

test("a fix that does harm elsewhere is left out", () => {
  const original = faultyBlocks(8);
  const last = check(original).at(-1)!;
  const harm = { ...last, rule: "dead-element", element: "far", related: [] };
  const checker = (text: string) => {
    const found = check(text);
    return found.some(({ element }) => element === last.element) ? found : [...found, harm];
  };
  const batch = batchOf(original, checker);
  expect(batch.count).toBe(4);
  expect(checker(batch.text)).not.toContain(harm);
});
