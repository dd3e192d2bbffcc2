import { readFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { settingsFor } from "../../../src/runner/config/config.js";
import { parseConfig } from "../../../src/runner/config/parse.js";
import { fileMatcher } from "../../../src/runner/config/patterns.js";
import { RULE_IDS } from "../../../src/checks/index.js";
import { ROOT, tempFolder } from "../../support/cli.js";

const schema = JSON.parse(readFileSync(join(ROOT, "flowproof.schema.json"), "utf8"));
const meetsSchema = new Ajv({ strict: false }).compile(schema);
const configOf = (text: string, folder = "/repo") =>
  parseConfig(text, join(folder, ".flowproof.yml"), folder);

const FULL = `version: 1
exclude: ["drafts/**"]
rules: { dead-element: warning, concurrent-cases: error, livelock: off }
ignore:
  - { files: "legacy/*.bpmn", rule: deadlock, element: 007, reason: "Replaced in Q3" }
limits: { states: 2000000 }
models:
  - files: "order.bpmn"
    variables: { amount: { type: integer, min: 0 }, tier: [gold, silver] }
    durations: { "Check stock": { min: PT1H, max: P2D } }
    deadline: P30D
    policies:
      - { name: approve first, declare: 'Precedence[Approve, Ship]' }
      - name: paid
        ltl: |
          G("Ship" -> F "Pay")
  - files: ["*.bpmn"]
    deadline: P60D
    policies: [{ name: house rules, decl: rules/house.decl }]
`;

test("every key is read, with the position of each text", () => {
  const folder = tempFolder({ "rules/house.decl": "\ufeffInit[Receive]\n" });
  const config = configOf(FULL, folder);
  expect(meetsSchema(parse(FULL))).toBe(true);
  expect(config.excludes(join(folder, "drafts/a/b.bpmn"))).toBe(true);
  expect(config.rules.get("livelock")).toBe("off");
  expect(config.ignores).toMatchObject([{ rule: "deadlock", element: "007", at: { line: 5 } }]);
  expect(config.maxStates).toBe(2_000_000);

  const settings = settingsFor(config, join(folder, "order.bpmn"));
  expect(Object.fromEntries(settings.variables)).toEqual({
    amount: { type: "integer", min: 0 },
    tier: { type: "enum", values: ["gold", "silver"] },
  });
  expect(settings.durations).toMatchObject([{ task: { text: "Check stock" }, max: { text: "P2D" } }]);
  expect(settings.deadline?.text).toBe("P60D");
  expect(settings.policies).toMatchObject([
    { language: "declare", formula: { at: { file: ".flowproof.yml", line: 13, column: 42 } } },
    { language: "ltl", formula: { at: { line: 16, column: 11 } } },
    { language: "decl", formula: { text: "Init[Receive]\n", at: { file: "rules/house.decl", line: 1 } } },
  ]);
  expect(settingsFor(config, join(folder, "net.pnml")).policies).toEqual([]);
});

test.each(["", "# nothing yet\n", "rules:\nignore:\n"])("%j is a config that sets nothing", (text) => {
  expect(configOf(text)).toMatchObject({ ignores: [], models: [] });
  expect(meetsSchema(parse(text))).toBe(true);
});

test.each([
  ["exclude: []\nrulez: {}", `2:1: Unknown key "rulez". Did you mean "rules"?`],
  ["rules:\n  dead-lock: off", `2:3: Unknown rule "dead-lock". Did you mean "deadlock"?`],
  ["rules: { deadlock: warn }", `1:20: Unknown severity "warn". Did you mean "warning"?`],
  ["rules: { constructor: off }", `1:10: Unknown rule "constructor".`],
  ["rules: { deadlock }", `1:10: "deadlock" needs a value.`],
  ["version: 2\nnewKey: 1", "1:10: This release of flowproof reads config version 1, not 2."],
  ["exclude: drafts", `1:10: "exclude" must be a list.`],
  ["- a", "1:1: The config must be a mapping"],
  ["limits: { states: 0 }", `1:19: "states" must be at least 1.`],
  ["limits: { states: many }", `1:19: "states" must be a number.`],
  ["ignore: [{ reason: old }]", `1:10: An ignore needs "files", "rule" or "element".`],
  ["ignore: [{ file: a }]", `1:12: Unknown key "file". Did you mean "files"?`],
  ["models: [{ deadline: P1D }]", `1:10: An entry of "models" needs "files".`],
  ["models: [{ files: a, variables: { x: [] } }]", "1:38: A list of values must not be empty."],
  ["models: [{ files: a, variables: { x: { type: string, min: 1 } } }]", `A string has no "min" or "max".`],
  ["models: [{ files: a, durations: { x: {} } }]", `A duration needs "min", "max" or both`],
  ["models: [{ files: a, policies: [{ ltl: a, ctl: b }] }]", "A policy needs exactly one of"],
])("both the loader and the schema refuse %j", (text, message) => {
  expect(() => configOf(text)).toThrow(message);
  expect(meetsSchema(parse(text))).toBe(false);
});

test.each([
  ["rules: {", "1:9: This is not valid YAML"],
  ["rules: {}\nrules: {}", "2:1: This is not valid YAML"],
  ["exclude:\n  - *.bpmn", `2:5: There is no anchor ".bpmn". Put a glob in quotes.`],
  [
    "models: [{ files: a, variables: { x: { type: number, min: 2, max: 1 } } }]",
    `"min" is greater than "max".`,
  ],
  ["models: [{ files: a, policies: [{ decl: no.decl }] }]", `1:41: Cannot read "no.decl": no such file`],
  ["[".repeat(50_000), "This is not valid YAML"],
])("the loader refuses what no schema can see (%#)", (text, message) => {
  expect(() => configOf(text)).toThrow(message);
});

const inPolicy = (line) => `models:\n  - files: a\n    policies:\n      - ${line}\n`;
test.each([
  [inPolicy("ltl: !F Pay"), "4:14: YAML reads a leading"],
  [inPolicy("ltl: !!F Pay"), "ltl: '!!F Pay'"],
  [inPolicy("ltl: !(F Pay)"), "ltl: '!(F Pay)'"],
  [inPolicy(`ltl: !"Pay" U "Ship"`), `ltl: '!"Pay" U "Ship"'`],
  [inPolicy("{ name: a, ltl: ! F Pay }"), "Put the value in quotes."],
  [inPolicy(`ltl: "Ship" -> F "Pay"`), `ltl: '"Ship" -> F "Pay"'`],
  [inPolicy(`ltl: F "Step 1: pay"`), `ltl: 'F "Step 1: pay"'`],
  [inPolicy("ltl: [] (a -> <> b)"), "ltl: '[] (a -> <> b)'"],
  [inPolicy("{ declare: Response[A, B] }"), "in single quotes"],
  [inPolicy("{ name: pay, then ship, ltl: F a }"), "put a value that has a comma in quotes"],
  [inPolicy("declare: [Response]"), "put it in quotes"],
  ["exclude:\n  - !drafts/keep.bpmn", "'!drafts/keep.bpmn'"],
  ["ignore:\n  - element: #1", `starts with "#" in quotes`],
  ["ltl: F Pay", `A policy belongs under "policies"`],
  ["models: [{ files: a, ltl: F Pay }]", `A policy belongs under "policies"`],
  ["deadline: P1D", "models: [{ files: order.bpmn, deadline: P"],
  ["models: [{ files: a, rules: {} }]", `"rules" belongs at the top`],
])("%j gets advice", (text, advice) => {
  expect(() => configOf(text)).toThrow(advice);
});

test("a standard tag and a severity in capitals pass", () => {
  const text = "rules: { deadlock: !!str Error }";
  expect(configOf(text).rules.get("deadlock")).toBe("error");
  expect(meetsSchema(parse(text))).toBe(true);
});

test("an alias stands for its anchor", () => {
  const config = configOf("exclude: &old [legacy]\nignore: [{ files: *old }]");
  expect(config.ignores[0].covers("/repo/legacy/a.bpmn")).toBe(true);
});

test("the schema lists every rule", () => {
  expect(Object.keys(schema.properties.rules.properties)).toEqual(RULE_IDS);
  expect(schema.properties.ignore.items.properties.rule.enum).toEqual(RULE_IDS);
});

describe("patterns", () => {
  test.each([
    [["order.bpmn"], "models/order.bpmn", true],
    [["./order.bpmn"], "models/order.bpmn", false],
    [["./order.bpmn"], "order.bpmn", true],
    [["drafts/"], "a/drafts/b/c.bpmn", true],
    [["a/drafts"], "a/drafts/b/c.bpmn", true],
    [["legacy/*.bpmn"], "legacy/deep/a.bpmn", false],
    [["legacy\\*.bpmn"], "legacy/a.bpmn", true],
    [["**/*.bpmn"], ".hidden/a.bpmn", true],
    [["order (old) [1].bpmn"], "order (old) [1].bpmn", true],
    [["drafts", "!drafts/keep.bpmn"], "drafts/keep.bpmn", false],
    [["repo"], "a.bpmn", false],
  ])("%j on %s is %s", (patterns, path, expected) => {
    expect(fileMatcher(patterns, "/repo", "/repo")(`/repo/${path}`)).toBe(expected);
  });

  test("a config kept aside names files from its own folder or the current one", () => {
    for (const pattern of ["../models/*.bpmn", "models/*.bpmn"])
      expect(fileMatcher([pattern], "/repo/.github", "/repo")("/repo/models/a.bpmn")).toBe(true);
  });
});
