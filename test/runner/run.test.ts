import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { exitCodeOf } from "../../src/runner/gate.js";
import { runLint } from "../../src/runner/run.js";
import { tempFolder } from "../support/cli.js";
import { finding, reportOf } from "../support/reports.js";

// No model is known to crash the real check, so this one stands in for it.
vi.mock("../../src/checks/check-file.js", () => ({
  checkFile: (path: string, _: Uint8Array, { maxStates, data }) => {
    if (path === "crash.bpmn") throw new RangeError("Out of range");
    const severity = path === "soft.bpmn" ? "warning" : "error";
    return reportOf({ [path]: [finding({ severity, subject: `${maxStates} ${data}` })] }).files[0];
  },
}));

test("an internal failure names its file, keeps the others and cannot be hidden", async () => {
  const cwd = tempFolder({
    "a.bpmn": "",
    "crash.bpmn": "",
    "z.bpmn": "",
    ".flowproof.yml": "rules: { inconclusive: off }",
  });
  const outcome = await runLint([], { cwd });
  expect(outcome.failures).toEqual([{ path: "crash.bpmn", error: new RangeError("Out of range") }]);
  expect(outcome.report.files).toMatchObject([
    { path: "a.bpmn", findings: [{ rule: "deadlock" }] },
    { path: "crash.bpmn", models: [], findings: [{ rule: "inconclusive", severity: "error" }] },
    { path: "z.bpmn", findings: [{ rule: "deadlock" }] },
  ]);
  expect(exitCodeOf(outcome, "never")).toBe(2);

  await runLint([], { cwd, baseline: "baseline.json", updateBaseline: true });
  expect(readFileSync(join(cwd, "baseline.json"), "utf8")).not.toContain("crash");
});

test("a setting lowers a softened finding, but does not raise it", async () => {
  const severityWith = async (setting: string) => {
    const cwd = tempFolder({ "soft.bpmn": "", ".flowproof.yml": `rules: { deadlock: ${setting} }` });
    return (await runLint([], { cwd })).report.files[0].findings[0].severity;
  };
  expect([await severityWith("error"), await severityWith("notice")]).toEqual(["warning", "notice"]);
});

test("an option wins over the config's budget", async () => {
  const cwd = tempFolder({ "a.bpmn": "", ".flowproof.yml": "limits: { states: 7 }" });
  const seen = async (options) =>
    (await runLint([], { cwd, ...options })).report.files[0].findings[0].subject;
  expect([await seen({}), await seen({ maxStates: 9, data: false })]).toEqual(["7 true", "9 false"]);
});
