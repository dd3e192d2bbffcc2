// What users wrote against release 39cf33a keeps working. See fixtures/released/README.md.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { runAction } from "../support/action.js";
import { lintJson, ROOT, run, runCli } from "../support/cli.js";
import { commitAll } from "../support/git.js";
import { expectAsReleased, laterFindings, project, RELEASED_RULES, stored } from "./support.js";

describe("command lines", () => {
  test.each<{ name: string; status: number; args: string }>(stored("commands.json"))(
    "flowproof $args",
    ({ name, status, args }) => {
      const result = runCli(args.split(" "), { cwd: project() });
      expect(result.stderr).toBe("");
      const output = JSON.parse(result.stdout);
      expectAsReleased(output, name);
      // A later rule may fail a run that used to pass.
      const mayFail = laterFindings(output).some(({ severity }) => severity !== "notice");
      expect(mayFail ? [status, 1] : [status]).toContain(result.status);
    },
  );

  test("--base, --fix and --output", () => {
    const cwd = commitAll(project());
    const args = [
      "--base",
      "HEAD",
      "--fix",
      "--format",
      "sarif",
      "--output",
      "a.sarif",
      "models/deadlock.bpmn",
    ];
    expect(runCli(args, { cwd }).status).toBe(0);
    expect(JSON.parse(readFileSync(join(cwd, "a.sarif"), "utf8")).version).toBe("2.1.0");
    expect(lintJson(["models/deadlock.bpmn"], { cwd }).files[0].models[0].verdict).toBe("sound");
  });

  test("convert, explain, and the exit code of bad usage", () => {
    const cwd = project();
    const converted = runCli(["convert", "--to", "lola", "--reduced", "models/sound.bpmn"], { cwd });
    expect(converted).toMatchObject({ status: 0, stdout: expect.stringContaining("MARKING") });
    expect(runCli(["explain"]).stdout.split(/\s+/)).toEqual(expect.arrayContaining(RELEASED_RULES));
    expect(runCli(["missing.bpmn"], { cwd }).status).toBe(2);
  });
});

describe("programs", () => {
  test.each([
    ["program.mjs", "all"],
    ["program.cjs", "no-data"],
  ])("%s", (program, name) => {
    const { stdout, stderr } = run(process.execPath, [program], { cwd: project() });
    expect(stderr).toBe("");
    expectAsReleased(JSON.parse(stdout), name);
  });

  test("program.mts type-checks", () => {
    const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
    const options = "--strict --noEmit --module nodenext --target es2022 --lib es5,es2015.promise".split(" ");
    const result = run(process.execPath, [tsc, ...options, "program.mts"], { cwd: project() });
    expect(result).toMatchObject({ status: 0, stdout: "" });
  });
});

test("the action takes every input, and the baseline accepts its findings there too", () => {
  const workspace = commitAll(project());
  const { outputs, stderr } = runAction(workspace, {
    paths: "models/d*.bpmn\nmodels/policy-violation.bpmn",
    config: ".flowproof.yml",
    "fail-on": "never",
    "sarif-file": "out/a.sarif",
    "html-file": "out/a.html",
    base: "HEAD",
    shard: "1/1",
    baseline: "flowproof-baseline.json",
  });
  expect(stderr).toBe("");
  const { results } = JSON.parse(readFileSync(join(workspace, "out/a.sarif"), "utf8")).runs[0];
  expect(results.filter(({ ruleId }) => RELEASED_RULES.includes(ruleId))).toEqual([]);
  const count = (wanted) => String(results.filter(({ level }) => level === wanted).length);
  expect(outputs).toMatchObject({
    errors: count("error"),
    warnings: count("warning"),
    "sarif-file": "out/a.sarif",
  });
  expect(existsSync(join(workspace, "out/a.html"))).toBe(true);
});

test("the comparison lets additions pass, and nothing else", () => {
  const changed = (change) => () => {
    const report = stored("expected/lenient.json");
    change(report.files[0]);
    expectAsReleased(report, "lenient");
  };
  expect(changed((file) => (file.added = 1))).not.toThrow();
  expect(changed((file) => file.findings.unshift({ rule: "later" }))).not.toThrow();
  expect(changed((file) => file.findings.push({ rule: "livelock" }))).toThrow();
  expect(changed((file) => file.findings.pop())).toThrow();
  expect(changed((file) => file.findings[0].line++)).toThrow();
  expect(changed((file) => delete file.models[0].duration)).toThrow();
});
