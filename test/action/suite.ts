import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runAction } from "../support/action.js";
import { runCli, tempFolder } from "../support/cli.js";
import { DEADLOCK, deadlockLabelled, HOSTILE_LABEL, SOUND } from "../support/models.js";
import { sarifErrors } from "../support/sarif.js";

/** The tests of the bundled action, for one Node binary. */
export function testAction(node: string) {
  test("a deadlock fails the step, with an annotation, outputs, reports and a summary", () => {
    const workspace = tempFolder({ "models/order.bpmn": DEADLOCK, "models/good.bpmn": SOUND });
    const result = runAction(workspace, { "sarif-file": "out/a.sarif", "html-file": "out/a.html" }, node);
    expect(result).toMatchObject({ status: 1, stderr: "" });
    expect(result.commands).toEqual([expect.stringMatching(/^::error file=models\/order\.bpmn,line=8,/)]);
    expect(result.outputs).toEqual({ errors: "1", warnings: "0", "sarif-file": "out/a.sarif" });
    expect(result.summary).toContain("```mermaid");
    const log = JSON.parse(readFileSync(join(workspace, "out/a.sarif"), "utf8"));
    expect(sarifErrors(log)).toEqual([]);
    expect(log.runs[0].results).toMatchObject([{ ruleId: "deadlock" }]);
    expect(readFileSync(join(workspace, "out/a.html"), "utf8")).toMatch(/^<!doctype html>/);
  });

  test("a clean run passes and still writes SARIF, unless it is told not to", () => {
    const workspace = tempFolder({ "a.bpmn": SOUND });
    expect(runAction(workspace, { "sarif-file": "" }, node).outputs["sarif-file"]).toBe("");
    expect(existsSync(join(workspace, "flowproof.sarif"))).toBe(false);
    expect(runAction(workspace, {}, node)).toMatchObject({ status: 0, commands: [] });
    expect(JSON.parse(readFileSync(join(workspace, "flowproof.sarif"), "utf8")).runs[0].results).toEqual([]);
  });

  test("paths are lines, or words that are each a path", () => {
    const names = ["a b.bpmn", "c.bpmn", "d/e.bpmn", "f g/h.bpmn", "unnamed.bpmn"];
    const workspace = tempFolder(Object.fromEntries(names.map((name) => [name, DEADLOCK])));
    const { outputs } = runAction(workspace, { paths: "a b.bpmn\n\n  c.bpmn d/*.bpmn\nf g/*.bpmn\n" }, node);
    expect(outputs.errors).toBe("4");
  });

  test("the engine is an input, and a line with ! excludes", () => {
    const workspace = tempFolder({ "a.bpmn": SOUND, "old/b.bpmn": DEADLOCK });
    const errors = (engine) => runAction(workspace, { paths: ".\n!old", engine }, node).outputs.errors;
    // Flowable always takes the first flow without a condition, so the other branch is dead.
    expect([errors("auto"), errors("flowable")]).toEqual(["0", "1"]);
    expect(runAction(workspace, { engine: "zeebe" }, node)).toMatchObject({
      status: 2,
      commands: [expect.stringContaining('The input "engine" must be one of')],
    });
  });

  test("config, fail-on, shard and baseline reach the run", () => {
    const workspace = tempFolder({ "a.bpmn": DEADLOCK, "soft.yml": "rules: { deadlock: warning }" });
    const run = (inputs) => runAction(workspace, inputs, node);
    expect(run({ config: "soft.yml" })).toMatchObject({ status: 0, outputs: { warnings: "1" } });
    expect(run({ config: "soft.yml", "fail-on": "warning" }).status).toBe(1);
    expect(["1/2", "2/2"].map((shard) => run({ shard }).status).sort()).toEqual([0, 1]);
    runCli(["--baseline", "baseline.json", "--update-baseline"], { cwd: workspace });
    expect(run({ baseline: "baseline.json" }).status).toBe(0);
  });

  test.each([
    [{ "fail-on": "always" }, `The input "fail-on" must be one of error, warning, never, not "always".`],
    [{ paths: "missing" }, "missing: no such file or folder."],
  ])("the inputs %j give one error", (inputs, message) => {
    expect(runAction(tempFolder({ "a.bpmn": SOUND }), inputs, node)).toMatchObject({
      status: 2,
      commands: [`::error title=flowproof::${message}`],
    });
  });

  test("a hostile label or file name forges no command", () => {
    const workspace = tempFolder({ "a\n::warning::b,c.bpmn": deadlockLabelled(HOSTILE_LABEL) });
    const { commands, stdout, summary } = runAction(workspace, {}, node);
    expect(commands).toEqual([
      expect.stringMatching(/^::error file=a %3A%3Awarning%3A%3Ab%2Cc\.bpmn,line=8,/),
    ]);
    expect(stdout).not.toMatch(/##\[|\u009b|\u202e/);
    expect(summary.replace(/^(`{3,})[^]*?^\1$/gm, "")).not.toContain("<img");
  });
}
