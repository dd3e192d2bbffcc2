import { expect, test } from "vitest";
import { runChecks } from "../../src/checks/check-file.js";
import { contextFor } from "../../src/checks/file-context.js";
import { CHECKS, RULE_IDS } from "../../src/checks/index.js";
import { POLICIES } from "../../src/checks/policy/settings.js";
import { mergeSettings } from "../../src/checks/settings.js";
import { netFromModels } from "../../src/convert/from-net.js";
import { readModelFile } from "../../src/formats/index.js";
import type { Rule } from "../../src/model/rule.js";
import { readXml } from "../../src/xml/read.js";
import { definitions } from "../support/models.js";

const file = readModelFile(
  readXml(
    definitions("Order", [
      `<startEvent id="Start"/><task id="Pay"/><task id="Ship"/>`,
      `<sequenceFlow id="a" sourceRef="Start" targetRef="Pay"/><sequenceFlow id="b" sourceRef="Pay" targetRef="Ship"/>`,
    ]),
  ),
);

test("a rule alone finds and words its findings, and leaves the verdict as it is", () => {
  const unnamed: Rule = {
    id: "unnamed-task",
    severity: "error",
    summary: "A task has no name.",
    description: "Readers of the diagram cannot tell what it does.",
    find: (model) => model.behaviour!().tasks.map((at) => ({ rule: unnamed, at, summary: "No name." })),
  };
  const [{ report, drafts }] = runChecks(file, contextFor({}), [
    ...CHECKS,
    { rules: [unnamed] },
  ]).results.values();
  expect(drafts.map(({ rule, at }) => `${rule.id} ${at.id}`)).toEqual([
    "unnamed-task Pay",
    "unnamed-task Ship",
  ]);
  expect(report.verdict).toBe("sound");
});

test("a model of an unknown format gets policies and a net from its behaviour alone", () => {
  const { element, behaviour } = file.models[0];
  const other = { ...file, models: [{ element, behaviour, kind: "process" as const }] };
  const formula = { text: "Precedence[Ship, Pay]", at: { file: "config", line: 1, column: 1 } };
  const settings = mergeSettings([
    { [POLICIES.key]: [{ name: "ship first", language: "declare", formula }] },
  ]);
  const [{ drafts }] = runChecks(
    { ...other, format: { ...file.format } },
    contextFor({}, { settings }),
  ).results.values();
  expect(drafts.map(({ rule, at }) => `${rule.id} ${at.id}`)).toEqual(["policy-violation Pay"]);
  expect(netFromModels(other).net.transitions).toHaveLength(3);
});

test("no two rules share an id", () => {
  expect(new Set(RULE_IDS).size).toBe(RULE_IDS.length);
});
