import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runAction } from "../support/action.js";
import { lintJson, runCli, tempFolder, writeFiles } from "../support/cli.js";
import { commitAll } from "../support/git.js";
import { DEADLOCK, definitions, flows, SOUND } from "../support/models.js";

const sequence = (...tasks: string[]) =>
  definitions("Order", [
    `<startEvent id="Start"/><endEvent id="End"/>`,
    ...tasks.map((task) => `<task id="${task}" name="${task}"/>`),
    ...flows(`Start ${tasks.join(" ")} End`),
  ]);

test("convert writes a net that can be checked in turn, in each format", () => {
  const cwd = tempFolder({ "a.bpmn": SOUND });
  expect(runCli(["convert", "a.bpmn", "--output", "a.pnml"], { cwd })).toMatchObject({
    status: 0,
    stdout: "",
  });
  expect(lintJson(["a.pnml"], { cwd }).files[0].models).toMatchObject([{ kind: "net", verdict: "sound" }]);
  expect(runCli(["convert", "a.bpmn", "--to", "dot", "--model", "Order"], { cwd }).stdout).toContain(
    "digraph",
  );
  const transitions = (...args: string[]) =>
    runCli(["convert", "a.pnml", "--to", "lola", ...args], { cwd }).stdout.split("TRANSITION").length;
  expect(transitions("--reduced")).toBeLessThan(transitions());
});

test("diff exits with 0 for the same behaviour and 1 for another", () => {
  const cwd = tempFolder({ "old.bpmn": sequence("Approve", "Ship"), "new.bpmn": sequence("Ship") });
  expect(runCli(["diff", "old.bpmn", "old.bpmn"], { cwd }).status).toBe(0);
  const { status, stdout } = runCli(["diff", "old.bpmn", "new.bpmn", "--format", "json"], { cwd });
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toEqual({
    equivalent: false,
    added: [["Ship"]],
    removed: [["Approve", "Ship"]],
  });
});

test.each([
  [["convert"], "convert takes one model"],
  [["convert", "no.bpmn"], "Cannot read no.bpmn: no such file or folder."],
  [["convert", "empty.bpmn"], "empty.bpmn: Line 1: "],
  [["convert", "a.bpmn", "--output", "./a.bpmn"], "--output would write the net over its source"],
  [["diff", "a.bpmn"], "diff takes two models"],
  [["diff", "a.bpmn", "a.bpmn", "--format", "sarif"], "--format must be one of text, json"],
])("%j ends with exit code 2", (args, message) => {
  const cwd = tempFolder({ "a.bpmn": SOUND, "empty.bpmn": "" });
  expect(runCli(args, { cwd })).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(readFileSync(join(cwd, "a.bpmn"), "utf8")).toBe(SOUND);
});

test("--base adds findings that the config then applies to, and notes", () => {
  const cwd = commitAll(tempFolder({ "a.bpmn": sequence("Approve", "Ship") }));
  writeFiles(cwd, { "a.bpmn": sequence("Ship"), ".flowproof.yml": "rules: { behavior-change: error }" });
  expect(lintJson(["--base", "HEAD"], { cwd }).files[0].findings[0]).toMatchObject({
    rule: "behavior-change",
    severity: "error",
  });
  expect(runCli(["--base", "HEAD^1"], { cwd })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(`No model was compared with the base "HEAD^1"`),
  });
});

test("with the base input, the action annotates changed files first", () => {
  const workspace = commitAll(tempFolder({ "a.bpmn": DEADLOCK }));
  writeFiles(workspace, { "z.bpmn": DEADLOCK });
  const { commands, summary } = runAction(workspace, { base: "HEAD" });
  expect(commands.map((command) => command.split(",")[0])).toEqual([
    "::error file=z.bpmn",
    "::error file=a.bpmn",
  ]);
  expect(summary).toContain("new since HEAD");
});
