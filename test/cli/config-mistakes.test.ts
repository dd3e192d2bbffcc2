import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { lintJson, ROOT, runCli, tempFolder } from "../support/cli.js";
import { commitAll } from "../support/git.js";
import { DEADLOCK, SOUND } from "../support/models.js";

const BY_AMOUNT = readFileSync(join(ROOT, "fixtures/rules/unused-config/fixed.bpmn"), "utf8");

const repository = (config, files = {}) =>
  commitAll(tempFolder({ ".flowproof.yml": config, "a.bpmn": SOUND, "order.bpmn": BY_AMOUNT, ...files }));
const unused = (cwd, ...args) =>
  lintJson(args, { cwd }).files.flatMap(({ path, findings }) =>
    findings
      .filter(({ rule }) => rule === "unused-config")
      .map(({ line, summary }) => `${path}:${line} ${summary}`),
  );

describe("unused-config", () => {
  test("is a pattern that matches nothing, once, in a hook and over shards as in a full run", () => {
    const cwd = repository("models:\n  - files: [order.bpmn, build/*.bpmn]\n  - files: oder.bpmn", {
      ".gitignore": "build",
      "build/generated.bpmn": SOUND,
    });
    const expected = [`.flowproof.yml:3 The pattern "oder.bpmn" matches no file.`];
    expect(unused(cwd, "a.bpmn")).toEqual(expected);
    expect(["1/2", "2/2"].flatMap((shard) => unused(cwd, "--shard", shard))).toEqual(expected);
    expect(runCli([], { cwd }).stdout).toContain(`Did you mean "order.bpmn"?`);
  });

  test("is a pattern whose files are all taken out again", () => {
    const cwd = repository(`models: [{ files: [a.bpmn, "*.bpmn", "!a*"] }]`);
    expect(unused(cwd)).toEqual([
      expect.stringMatching(/"a.bpmn" matches only files that a pattern with "!"/),
    ]);
  });

  test("is a pattern whose files take a nearer config", () => {
    const cwd = repository("models: [{ files: m/b.bpmn }]", { "m/.flowproof.yml": "", "m/b.bpmn": SOUND });
    expect(unused(cwd)).toEqual([expect.stringContaining("only files that have another config")]);
  });

  test("is a variable that no covered model has, and a run that leaves one out keeps its baseline", () => {
    const cwd = repository(`models: [{ files: "*.bpmn", variables: { amount: [1, 200], amout: [1] } }]`);
    expect(unused(cwd)).toEqual([`.flowproof.yml:1 No model in "*.bpmn" uses the variable "amout".`]);
    expect(unused(cwd, "a.bpmn")).toEqual([]);
    runCli(["--baseline", "b.json", "--update-baseline"], { cwd });
    runCli(["--baseline", "b.json", "--update-baseline", "a.bpmn"], { cwd });
    expect(unused(cwd, "--baseline", "b.json")).toEqual([]);
  });
});

test("a negation that YAML would drop stops the run", () => {
  const cwd = tempFolder({
    "a.bpmn": SOUND,
    ".flowproof.yml": "models:\n  - files: a.bpmn\n    policies:\n      - ltl: ! F Pay\n",
  });
  expect(runCli(["a.bpmn"], { cwd })).toMatchObject({
    status: 2,
    stderr: `flowproof: .flowproof.yml:4:14: YAML reads a leading "!" as a tag, and drops it. Put the value in quotes: ltl: '! F Pay'\n`,
  });
});

test("a policy at the top gets an example", () => {
  const cwd = tempFolder({ "a.bpmn": SOUND, ".flowproof.yml": "policies: [{ ltl: F Pay }]" });
  expect(runCli(["a.bpmn"], { cwd }).stderr).toContain(
    `"policies" belongs in an entry of "models", as in models: [{ files: order.bpmn, policies: [{`,
  );
});

test("a near miss of the config's name is noted", () => {
  const misses = [".flowproof.json", ".flowproofrc", ".flowprof.yml", "flowproof.yml"].sort();
  const others = ["flowproof.json", "flowproof.sarif", "flowproof.html", "flowproof.xml", ".flowproof.yml~"];
  const cwd = tempFolder({
    "m/a.bpmn": SOUND,
    ...Object.fromEntries([...misses, ...others].map((name) => [name, ""])),
  });
  expect(lintJson(["m/a.bpmn"], { cwd }).notes.sort()).toEqual(
    misses.map((name) => `${name} is not read: the config is named .flowproof.yml.`),
  );
});

test("a severity may have any letter case", () => {
  const cwd = tempFolder({
    "a.bpmn": DEADLOCK,
    ".flowproof.yml": "rules: { deadlock: Warning, livelock: OFF }",
  });
  expect(lintJson(["a.bpmn"], { cwd }).files[0].findings).toMatchObject([{ severity: "warning" }]);
});

test("--engine wins over the config, also in threads", () => {
  const executable = SOUND.replace("<process ", `<process isExecutable="true" `);
  const names = Array.from({ length: 300 }, (_, index) => `${index}.bpmn`);
  const cwd = tempFolder({
    ".flowproof.yml": "engine: camunda7",
    ...Object.fromEntries(names.map((name) => [name, executable])),
  });
  const engines = lintJson(["--engine", "flowable"], { cwd }).files.map(({ models }) => models[0].engine);
  expect(new Set(engines)).toEqual(new Set(["flowable"]));
  expect(runCli(["--engine", "zeebe"], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--engine must be one of auto, "),
  });
});

test("a second YAML document is refused in plain words", () => {
  const cwd = tempFolder({ ".flowproof.yml": "rules: {}\n---\nexclude: [a.bpmn]", "a.bpmn": SOUND });
  expect(runCli([], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Remove this "---"'),
  });
});
