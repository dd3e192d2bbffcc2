import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { lint } from "../../../src/index.js";
import { CLI, lintJson, ROOT, run, runCli, tempFolder, writeFiles } from "../../support/cli.js";
import { commitAll, git } from "../../support/git.js";
import { bpmnXml, scope } from "../../support/process-spec.js";
import { csvOf } from "./support.js";

const EITHER_ORDER = bpmnXml({ process: scope("start > and1 > a > and2 > c > end; and1 > b > and2") });
const ONE_ORDER = bpmnXml({ process: scope("start > a > b > c > end") });
const configOf = (log, more = {}) => JSON.stringify({ models: [{ files: "*.bpmn", logs: [log], ...more }] });

describe("flowproof replay", () => {
  it("prints what the manual shows", () => {
    const page = readFileSync(join(ROOT, "docs/logs.md"), "utf8");
    const [, command, stdout] = page.match(/^```console\n\$ flowproof (.+)\n([^]*?)^```/m);
    expect(runCli(command.split(" "))).toEqual({ status: 1, stdout, stderr: "" });
  });

  it("exits with 0 when all cases fit or are open, and reads a log as its entry in the config says", () => {
    const cwd = tempFolder({
      "m.bpmn": ONE_ORDER,
      "log.csv": csvOf("a b note c", "a").replace("case,", "No,"),
      ".flowproof.yml": configOf({ files: "*.csv", case: "No", open: true, ignore: ["note"] }),
    });
    const { status, stdout } = runCli(["replay", "m.bpmn", "log.csv", "--format", "json"], { cwd });
    expect([status, JSON.parse(stdout)]).toMatchObject([
      0,
      { cases: 2, fit: 1, unfinished: 1, open: 1, deviating: 0, cost: 2 },
    ]);
  });

  it.each([
    [["m.bpmn", "odd.csv"], /log odd\.csv: no column .* Set --case to .* Its columns are "No", "activity"\./],
    [["m.bpmn", "missing.csv"], /log missing\.csv: no such file/],
    [["odd.csv", "m.bpmn"], /Cannot read the model odd\.csv/],
    [["m.bpmn", "odd.csv", "--output", "./odd.csv"], /over the log/],
    [["m.bpmn", "odd.csv", "--output", ".flowproof.yml"], /over \.flowproof\.yml/],
  ])("exits with 2 for %j", (args, message) => {
    const cwd = tempFolder({ "m.bpmn": ONE_ORDER, "odd.csv": "No,activity\n1,a\n" });
    expect(runCli(["replay", ...args], { cwd })).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(message),
    });
  });

  it("keeps a case id from giving orders to a terminal or a runner", () => {
    const cwd = tempFolder({
      "m.bpmn": ONE_ORDER,
      "log.csv": 'case,activity\n"x\n::error::forged \u001b[2J",b\n',
    });
    const { stdout } = runCli(["replay", "m.bpmn", "log.csv"], { cwd });
    expect(stdout).toContain('"x ::error::forged [2J"');
  });
});

describe("a lint run", () => {
  const findingsIn = async (files) => {
    const {
      files: [{ findings }],
      notes,
    } = await lint("m.bpmn", { cwd: tempFolder({ "m.bpmn": ONE_ORDER, ...files }) });
    return { findings, notes };
  };

  it("adds up the files of a log, and is quiet while `minFit` is met", async () => {
    const logs = { "logs/1.csv": csvOf("a b c", "a c"), "logs/2.csv": csvOf("a c", "a b c") };
    const withMinFit = (minFit) =>
      findingsIn({ ...logs, ".flowproof.yml": configOf({ files: "logs/*.csv", minFit }) });
    expect((await withMinFit(0.51)).findings).toMatchObject([
      {
        rule: "log-deviation",
        severity: "warning",
        element: "a",
        summary: '2 recorded cases leave the model after "a".',
      },
    ]);
    const { findings, notes } = await withMinFit(0.5);
    expect(findings).toEqual([]);
    expect(notes.at(-1)).toContain("2 of 4 cases fit; 2 deviate. That meets");
  });

  it("reports a log that is missing or damaged, quotes nothing from it, and checks the others", async () => {
    const logs = [{ files: "*.csv" }, { files: "absent.xes" }];
    const { findings } = await findingsIn({
      "bad.csv": "case,activity,time\n1,c,2026-01-01\n1,a,private\n",
      "good.csv": csvOf("b"),
      ".flowproof.yml": JSON.stringify({ models: [{ files: "*.bpmn", logs }] }),
    });
    expect(findings.map(({ rule, summary }) => `${rule}: ${summary}`)).toEqual([
      "unreadable-file: Cannot read the log bad.csv, line 3: a time is not understood. Write it as 2026-01-31T09:30:00Z.",
      "log-deviation: 1 recorded case leaves the model at the start.",
      'unused-config: No file in the repository matches the log "absent.xes".',
    ]);
    expect(JSON.stringify(findings)).not.toContain("private");
  });

  it.each(["../outside.csv", "{..,x}/*.csv", "link.csv", ".git/inside.csv"])(
    "does not read %s for a config",
    async (files) => {
      const cwd = join(tempFolder({ "outside.csv": csvOf("private") }), "repository");
      writeFiles(cwd, { "m.bpmn": ONE_ORDER, ".flowproof.yml": configOf({ files }) });
      git(cwd, "init", "--quiet");
      writeFiles(cwd, { ".git/inside.csv": csvOf("private") });
      symlinkSync("../outside.csv", join(cwd, "link.csv"));
      expect((await lint("m.bpmn", { cwd })).files[0].findings).toMatchObject([{ rule: "unused-config" }]);
    },
  );

  it("keeps the attributes of events out of its report", async () => {
    const policies = [
      {
        name: "four eyes",
        severity: "warning",
        ltl: "forall r in clerk: G(a & clerk = r -> G !(c & clerk = r))",
      },
    ];
    const report = await findingsIn({
      "log.csv": "case,activity,clerk\n9,a,private\n9,b,other\n9,c,private\n",
      ".flowproof.yml": configOf({ files: "log.csv" }, { policies }),
    });
    expect(report.findings).toMatchObject([{ rule: "log-violation", severity: "warning", element: "c" }]);
    expect(report.findings[0].why).toContain('case "9" of log.csv breaks it with event 3, "c"');
    expect(JSON.stringify(report)).not.toContain("private");
  });

  it("tells a change which recorded cases it makes impossible, whatever `minFit` says", () => {
    const cwd = tempFolder({
      "m.bpmn": EITHER_ORDER,
      "log.csv": csvOf("a b c", "b a c", "b a c", "b c"),
      ".flowproof.yml": configOf({ files: "log.csv", minFit: 0.1 }),
    });
    commitAll(cwd);
    writeFiles(cwd, { "m.bpmn": ONE_ORDER });
    const { findings } = lintJson(["--base", "HEAD"], { cwd }).files[0];
    expect(findings.filter(({ rule }) => rule === "log-deviation")).toMatchObject([
      {
        summary: "This change makes 2 recorded cases impossible at the start.",
        why: expect.stringContaining("They fitted at HEAD."),
      },
    ]);
  });

  it("loads no code for logs unless the config has one", () => {
    const hook = 'process.on("exit", () => console.error(Object.keys(require.cache).join("\\n")));';
    const cwd = tempFolder({ "m.bpmn": ONE_ORDER, "log.csv": csvOf("a b c"), "hook.cjs": hook });
    const loaded = (config) => {
      writeFiles(cwd, { ".flowproof.yml": config });
      const { stderr } = run(process.execPath, ["--require", "./hook.cjs", CLI], { cwd });
      return stderr.split("\n").filter((path) => /\.logs?\.|csv|monitor/.test(path.split(/[\\/]/).at(-1)));
    };
    expect(loaded("version: 1")).toEqual([]);
    expect(loaded(configOf({ files: "log.csv" }))).not.toEqual([]);
  });
});
