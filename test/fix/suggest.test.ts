import { expect, test } from "vitest";
import { readBpmn } from "../../src/formats/bpmn/read.js";
import { suggestFixes } from "../../src/fix/suggest.js";
import { fileFinding } from "../../src/model/finding.js";
import { ruleWithId } from "../../src/checks/index.js";
import type { Finding, RuleId } from "../../src/model/report.js";
import { readXml } from "../../src/xml/read.js";
import { DEADLOCK, flowModel } from "../support/flow-model.js";

function finding(rule: RuleId, element: string, related?: string, model = "process"): Finding {
  return {
    ...fileFinding(ruleWithId(rule)!, { summary: "Summary.", why: "Why.", fix: "Advice." }),
    model,
    element,
    related: related ? [{ element: related, line: 1, column: 1, message: "" }] : [],
  };
}

/** Runs the search against a made-up checker, and gives the first finding and the number of rechecks. */
function suggest(findings: Finding[], check: (text: string) => Finding[], text = flowModel(DEADLOCK)) {
  const document = readXml(text);
  let rechecks = 0;
  suggestFixes(document, readBpmn(document), findings, (changed) => (rechecks++, check(changed)), true);
  return { ...findings[0], rechecks };
}

const deadlock = () => finding("deadlock", "and", "xor");

test("a verified fix replaces the general advice", () => {
  expect(
    suggest([deadlock()], (text) => (text.includes("inclusiveGateway") ? [] : [deadlock()])),
  ).toMatchObject({
    fix: 'Make "and" an inclusive gateway.',
    message: 'Summary. Why. Make "and" an inclusive gateway.',
    fixes: [{ edits: [{ line: 6, column: 2, endLine: 6, endColumn: 17, text: "inclusiveGateway" }] }],
  });
});

test.each([
  ["the finding stays", [], [deadlock()]],
  ["another is gained", [], [finding("dead-element", "b")]],
  [
    "a warning becomes an error",
    [{ ...finding("livelock", "b"), severity: "warning" }],
    [finding("livelock", "b")],
  ],
  ["the verdict is lost", [], [finding("inconclusive", "process")]],
  [
    "the model still has no verdict",
    [finding("inconclusive", "process")],
    [finding("inconclusive", "process")],
  ],
])("no fix is offered when %s", (_, others, after) => {
  const { fix, fixes } = suggest([deadlock(), ...others], () => after);
  expect({ fix, fixes }).toEqual({ fix: "Advice.", fixes: undefined });
});

test("findings that were there before do not stand in the way", () => {
  const others = [finding("dead-element", "b"), finding("inconclusive", "other", undefined, "other")];
  expect(suggest([deadlock(), ...others], () => others).fix).toBe('Make "and" an exclusive gateway.');
});

test("a change that uncovers another fault is offered together with that one's fix", () => {
  const model = flowModel("start > xor > a > and > xor2 > end; xor > b > and; b > xor2");
  const check = (text: string) =>
    text.includes('<parallelGateway id="and"')
      ? [deadlock()]
      : text.includes('<inclusiveGateway id="xor2"')
        ? []
        : [finding("lack-of-synchronization", "xor2", "b")];
  expect(suggest([deadlock()], check, model).fix).toBe(
    'Make "and" an exclusive gateway, and make "xor2" an inclusive gateway.',
  );
});

test.each([
  [0, 8, 32],
  [0, 50, 6],
  [1_000_000, 8, 3],
  [4_000_000, 8, 0],
])("with %i more characters and %i findings a check, %i changes are checked", (padding, left, most) => {
  const ids = Array.from({ length: 50 }, (_, i) => i);
  const text =
    flowModel(ids.map((i) => `xor${i} > a${i} > and${i}; xor${i} > and${i}`).join(";")) + " ".repeat(padding);
  const findings = ids.map((i) => finding("deadlock", `and${i}`, `xor${i}`));
  expect(suggest(findings, () => findings.slice(0, left), text).rechecks).toBe(most);
});
