import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { BpmnModdle } from "bpmn-moddle";
import { expect, test, vi } from "vitest";
import { checkFile } from "../../src/checks/check-file.js";
import { bpmnlintRule, lintSource } from "../../src/editor/index.js";
import { RECOMMENDED } from "../../src/editor/recommended.js";
import { ROOT, run, tempFolder } from "../support/cli.js";
import { DEADLOCK, SOUND } from "../support/models.js";
import { modelFixtures } from "../support/variants.js";

vi.mock("../../src/checks/check-file.js", { spy: true });

const { Linter } = createRequire(import.meta.url)("bpmnlint");
const treeOf = async (text) => (await new BpmnModdle().fromXML(text)).rootElement;
const linter = (rules = RECOMMENDED.rules) =>
  new Linter({ config: { rules }, resolver: { resolveRule: (_, id) => bpmnlintRule(id) } });

test("the real bpmnlint finds the plugin by its name, and reports on the element", () => {
  const cwd = tempFolder({
    ".bpmnlintrc": `{ "extends": "plugin:flowproof/recommended" }`,
    "order.bpmn": DEADLOCK,
    "fine.bpmn": SOUND,
  });
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(ROOT, join(cwd, "node_modules/bpmnlint-plugin-flowproof"), "junction");
  const bin = join(ROOT, "node_modules/bpmnlint/bin/bpmnlint.js");
  const { status, stdout } = run(process.execPath, [bin, "order.bpmn", "fine.bpmn"], { cwd });
  expect(stdout).toMatch(/Join +error +"Ready to ship" can wait forever.* flowproof\/deadlock/);
  expect(stdout).toContain("1 problem (1 error, 0 warnings)");
  expect(stdout).not.toContain("(line");
  expect(status).toBe(1);
});

test("a document is analysed once for all rules, and again after an edit in place", async () => {
  const root = await treeOf(DEADLOCK);
  vi.mocked(checkFile).mockClear();
  expect(Object.keys(await linter().lint(root))).toEqual(["flowproof/deadlock"]);
  expect(checkFile).toHaveBeenCalledTimes(1);

  await linter({ "flowproof/livelock": "error" }).lint(root);
  root.rootElements = (await treeOf(SOUND)).rootElements;
  expect(await linter({ "flowproof/deadlock": "error" }).lint(root)).toEqual({});
});

test("a rule takes the options of a check", async () => {
  const root = await treeOf(DEADLOCK);
  vi.mocked(checkFile).mockClear();
  await linter({ "flowproof/deadlock": ["error", { maxStates: 77 }] }).lint(root);
  expect(vi.mocked(checkFile).mock.calls[0][2].maxStates).toBe(77);
});

test("a model that is too hard is inconclusive, with advice that fits an editor", async () => {
  const reports = await linter({ "flowproof/inconclusive": ["warn", { maxStates: 1 }] }).lint(
    await treeOf(DEADLOCK),
  );
  expect(reports["flowproof/inconclusive"][0].message).toContain("Raise the option maxStates");
});

test("a tree that cannot be written out gets one finding, not a failure of each rule", async () => {
  const camunda = {
    name: "Camunda",
    prefix: "camunda",
    uri: "http://camunda.org/schema/1.0/bpmn",
    types: [],
  };
  const old = DEADLOCK.replace(` id="Definitions"`, `$& xmlns:camunda="http://activiti.org/bpmn"`).replace(
    /<(\w+:)?process .*?>/,
    "$&<$1extensionElements><camunda:properties/></$1extensionElements>",
  );
  const { rootElement: root } = await new BpmnModdle({ camunda }).fromXML(old);
  expect(await linter().lint(root)).toEqual({
    "flowproof/unreadable-file": [
      expect.objectContaining({ id: "Definitions", message: expect.stringContaining("no namespace") }),
    ],
  });
});

test("a moddle tree gives the verdicts and findings of its text", async () => {
  const meaningOf = ({ files: [{ models, findings }] }) => ({
    verdicts: models.map(({ id, verdict }) => `${id} ${verdict}`).sort(),
    findings: findings.map(({ rule, element, severity }) => `${rule} ${element} ${severity}`).sort(),
  });
  let compared = 0;
  for (const [name, text] of modelFixtures()) {
    const opened = await new BpmnModdle().fromXML(text).catch(() => undefined);
    // What bpmn-moddle warns of, it has left out of the tree.
    if (!opened || opened.warnings.length > 0) continue;
    expect(meaningOf(lintSource(opened.rootElement)), name).toEqual(meaningOf(lintSource(text)));
    compared++;
  }
  expect(compared).toBeGreaterThan(20);
});

test("the export ./browser runs with nothing of Node, and answers at once", () => {
  const exports: { lintSource?: typeof lintSource } = {};
  const code = readFileSync(createRequire(import.meta.url).resolve("flowproof/browser"), "utf8");
  runInNewContext(code, { exports, TextDecoder, TextEncoder, structuredClone });
  expect(exports.lintSource!(DEADLOCK).files[0].findings).toMatchObject([{ rule: "deadlock", line: 8 }]);
  const net = readFileSync(join(ROOT, "examples/request.pnml"));
  expect(exports.lintSource!(net).files[0].format).toBe("pnml");
  expect(() => exports.lintSource!({ $type: "bpmn:Process" })).toThrow(/bpmn:Definitions/);
});
