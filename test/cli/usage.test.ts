import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  truncateSync,
} from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { RULE_IDS } from "../../src/checks/index.js";
import { MAX_FILE_BYTES } from "../../src/xml/limits.js";
import { commandsIn } from "../support/action.js";
import { CLI, lintJson, ROOT, runCli, tempFolder } from "../support/cli.js";
import { DEADLOCK, deadlockLabelled, HOSTILE_LABEL, SOUND } from "../support/models.js";
import { sarifErrors } from "../support/sarif.js";

const FORMATS = ["text", "json", "sarif", "github", "gitlab", "html"];

test("--version is the package's", () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  expect(runCli(["--version"])).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
});

test("the manual has every flag of --help", () => {
  const { status, stdout } = runCli(["--help"]);
  const manual = readFileSync(join(ROOT, "docs/cli.md"), "utf8");
  expect(status).toBe(0);
  expect(stdout).toContain("--fail-on");
  expect(stdout.match(/--[a-z-]+/g)?.filter((flag) => !manual.includes(flag))).toEqual([]);
});

test("explain lists the rules and shows a page, from any folder", () => {
  const cwd = tempFolder();
  expect(runCli(["explain"], { cwd }).stdout.match(/^\S+/gm)).toEqual(RULE_IDS);
  const { stdout } = runCli(["explain", "unused-ignore"], { cwd });
  expect(stdout).toMatch(/^unused-ignore \(warning by default\)\n[^]+\nHow to fix it\n/);
  expect(stdout).not.toContain("```");
});

test.each([
  [["--formt", "json"], `Unknown option --formt. Did you mean "--format"?`],
  [["--format", "xml"], `--format must be one of text, json, sarif, github, gitlab, html, not "xml".`],
  [["--format"], "--format needs a value."],
  [["--output", "--fix"], "--output needs a value."],
  [["--fix=yes"], "--fix takes no value."],
  [["--max-states", "-1"], `--max-states must be a whole number above 0, not "-1".`],
  [["--shard", "3/2"], `A shard is I/N with I from 1 to N, such as 2/4, not "3/2".`],
  [["--config", "no.yml"], "Cannot read the config no.yml: no such file or folder."],
  [["--output", "a.bpmn"], "--output would write the report over the model a.bpmn. Choose another name."],
  [["--output", "a.bpmn/out"], "Cannot write a.bpmn/out: a part of the path is not a folder."],
  [["a.bpmn", "b.bpmn"], "b.bpmn: no such file or folder."],
  [["docs"], "No model file found in docs."],
  [
    ["explain", "dedlock"],
    `Unknown rule "dedlock". Did you mean "deadlock"? "flowproof explain" lists them all.`,
  ],
])("%j ends with exit code 2 and one line", (args, message) => {
  const cwd = tempFolder({ "a.bpmn": SOUND, "docs/a.md": "" });
  expect(runCli(args, { cwd })).toEqual({ status: 2, stdout: "", stderr: `flowproof: ${message}\n` });
});

describe("exit codes", () => {
  test.each(FORMATS)("do not depend on the format %s", (format) => {
    const cwd = tempFolder({ "bad.bpmn": DEADLOCK, "good.bpmn": SOUND });
    expect(runCli(["--format", format, "good.bpmn"], { cwd })).toMatchObject({ status: 0, stderr: "" });
    expect(runCli(["--format", format], { cwd })).toMatchObject({ status: 1, stderr: "" });
  });

  test.each([
    ["error", [1, 1, 0]],
    ["warning", [0, 1, 0]],
    ["notice", [0, 0, 0]],
  ])("follow --fail-on for a finding of severity %s", (severity, codes) => {
    const cwd = tempFolder({ "a.bpmn": DEADLOCK, ".flowproof.yml": `rules: { deadlock: ${severity} }` });
    const levels = ["error", "warning", "never"];
    expect(levels.map((level) => runCli(["--fail-on", level], { cwd }).status)).toEqual(codes);
  });
});

describe("output", () => {
  test("text names the line, and has colour only when it is wanted", () => {
    const cwd = tempFolder({ "a.bpmn": DEADLOCK });
    expect(runCli([], { cwd }).stdout).toMatch(/^a\.bpmn:8:5 {2}error {2}deadlock\n[^]+\n1 error in 1 file/);
    expect(runCli([], { cwd, env: { FORCE_COLOR: "1" } }).stdout).toContain("\u001b[31merror");
    expect(runCli([], { cwd, env: { FORCE_COLOR: "1", NO_COLOR: "1" } }).stdout).not.toContain("\u001b");
  });

  test("--verbose tells how a verdict was reached", () => {
    const cwd = tempFolder({ "a.bpmn": SOUND });
    const [step] = lintJson(["--verbose"], { cwd }).files[0].models[0].method!;
    expect(runCli(["--verbose"], { cwd }).stdout).toContain(`a.bpmn  process Order  sound\n  ${step}\n`);
    expect(lintJson([], { cwd }).files[0].models[0].method).toBeUndefined();
  });

  test("the SARIF of every rule's example is valid", () => {
    const log = JSON.parse(runCli(["--format", "sarif", "fixtures/rules"]).stdout);
    expect(sarifErrors(log)).toEqual([]);
    expect(log.runs[0].results.some((result) => result.codeFlows && result.fixes)).toBe(true);
    for (const rule of log.runs[0].tool.driver.rules)
      expect(rule.help.markdown).toContain("## How to fix it");
  });

  test("gitlab is a Code Quality report", () => {
    const cwd = tempFolder({ "m/a.bpmn": DEADLOCK });
    expect(JSON.parse(runCli(["--format", "gitlab"], { cwd }).stdout)).toMatchObject([
      { check_name: "deadlock", severity: "major", location: { path: "m/a.bpmn", lines: { begin: 8 } } },
    ]);
  });

  test("github paths start at the workspace", () => {
    const root = tempFolder({ "m/a.bpmn": DEADLOCK });
    const { stdout } = runCli(["--format", "github"], {
      cwd: join(root, "m"),
      env: { GITHUB_WORKSPACE: root },
    });
    expect(stdout).toMatch(/^::error file=m\/a\.bpmn,line=8,/);
  });

  test.each(["text", "json", "sarif", "gitlab"])(
    "%s lets no label or file name command a runner",
    (format) => {
      const cwd = tempFolder({ "::error::a.bpmn": deadlockLabelled(HOSTILE_LABEL) });
      const { stdout } = runCli(["--format", format], { cwd });
      expect(stdout).toContain("forged");
      expect(commandsIn(stdout)).toEqual([]);
    },
  );

  test("--output makes folders, and keeps a file's mode and a link to it", () => {
    const cwd = tempFolder({ "a.bpmn": DEADLOCK });
    expect(runCli(["--output", "out/report"], { cwd })).toMatchObject({
      stdout: "",
      stderr: expect.stringMatching(/^1 error in 1 file.* See out\/report\.\n$/),
    });
    chmodSync(join(cwd, "out/report"), 0o660);
    symlinkSync("out/report", join(cwd, "link"));
    runCli(["--format", "json", "--output", "link"], { cwd });
    expect(JSON.parse(readFileSync(join(cwd, "out/report"), "utf8")).version).toBe(1);
    expect(statSync(join(cwd, "out/report")).mode & 0o777).toBe(0o660);
    expect(lstatSync(join(cwd, "link")).isSymbolicLink()).toBe(true);
    expect(readdirSync(join(cwd, "out"))).toEqual(["report"]);
  });

  test("a closed pipe ends quietly, with the exit code of the findings", async () => {
    const child = spawn(process.execPath, [CLI], { cwd: tempFolder({ "a.bpmn": DEADLOCK }) });
    child.stdout.destroy();
    const stderr = child.stderr.toArray();
    expect(await once(child, "exit")).toEqual([1, null]);
    expect(await stderr).toEqual([]);
  });
});

describe("paths", () => {
  test("a name may begin with a dash, with or without --", () => {
    const cwd = tempFolder({ "-a.bpmn": SOUND, "--help": SOUND });
    const pathsOf = (...args: string[]) => lintJson(args, { cwd }).files.map((file) => file.path);
    expect(pathsOf("-a.bpmn")).toEqual(["-a.bpmn"]);
    expect(pathsOf("--", "-a.bpmn", "--help")).toEqual(["--help", "-a.bpmn"]);
  });

  test("a file that cannot be read is a finding, and the others are checked", () => {
    const cwd = tempFolder({ "big.bpmn": "", "good.bpmn": SOUND });
    truncateSync(join(cwd, "big.bpmn"), MAX_FILE_BYTES + 1);
    symlinkSync("nowhere", join(cwd, "dangling.bpmn"));
    symlinkSync("loop.bpmn", join(cwd, "loop.bpmn"));
    const { files } = lintJson([], { cwd });
    expect(
      files.map(({ path, findings }) => [path, ...findings.map((f) => `${f.rule}: ${f.message}`)]),
    ).toEqual([
      ["big.bpmn", expect.stringMatching(/^unreadable-file: .* larger than the limit of \d+ MB\.$/)],
      ["dangling.bpmn", "unreadable-file: This file cannot be read: no such file or folder."],
      ["good.bpmn"],
      ["loop.bpmn", "unreadable-file: This file cannot be read: its symbolic links form a loop."],
    ]);
  });
});
