import { chmodSync, lstatSync, readFileSync, rmSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { lintJson, runCli, tempFolder, writeFiles } from "../support/cli.js";
import { DEADLOCK, deadlockLabelled, definitions, flows, SOUND } from "../support/models.js";

function findingsOf(cwd: string, ...args: string[]) {
  return lintJson(args, { cwd }).files.flatMap(({ path, findings }) =>
    findings.map(({ severity, rule }) => `${path} ${severity} ${rule}`),
  );
}

describe("the config", () => {
  test("changes findings, never verdicts", () => {
    const cwd = tempFolder({ "a.bpmn": DEADLOCK, ".flowproof.yml": "rules: { deadlock: off }" });
    expect(lintJson([], { cwd }).files).toMatchObject([{ models: [{ verdict: "unsound" }], findings: [] }]);
  });

  test("is the nearest one to each file, unless one is named", () => {
    const cwd = tempFolder({
      ".flowproof.yml": "rules: { deadlock: warning }",
      "a/a.bpmn": DEADLOCK,
      "b/.flowproof.yaml": "rules: { deadlock: notice }",
      "b/b.bpmn": DEADLOCK,
      "empty.yml": "",
    });
    expect(findingsOf(cwd)).toEqual(["a/a.bpmn warning deadlock", "b/b.bpmn notice deadlock"]);
    expect(findingsOf(join(cwd, "a"))).toEqual(["a.bpmn warning deadlock"]);
    expect(findingsOf(cwd, "--config", "empty.yml", "b")).toEqual(["b/b.bpmn error deadlock"]);
  });

  test("excludes a file that a hook names, and that is no error", () => {
    const cwd = tempFolder({ "drafts/a.bpmn": DEADLOCK, ".flowproof.yml": `exclude: ["drafts/**"]` });
    expect(runCli(["drafts/a.bpmn"], { cwd })).toMatchObject({
      status: 0,
      stdout: "The config excludes the 1 file found.\n\nNo findings in 0 files.\n",
    });
  });

  test("with a mistake stops the run at its line", () => {
    const cwd = tempFolder({ "a.bpmn": SOUND, ".flowproof.yml": "rules:\n  dedlock: off\n" });
    expect(runCli([], { cwd })).toEqual({
      status: 2,
      stdout: "",
      stderr: `flowproof: .flowproof.yml:2:3: Unknown rule "dedlock". Did you mean "deadlock"?\n`,
    });
  });
});

describe("an ignore", () => {
  const repository = (ignore: string) =>
    tempFolder({ "old/a.bpmn": SOUND, "old/b.bpmn": DEADLOCK, ".flowproof.yml": `ignore:\n  - ${ignore}` });

  test("hides the finding that all of its keys match", () => {
    expect(findingsOf(repository("{ files: old/*.bpmn, rule: deadlock, element: Join }"))).toEqual([]);
  });

  test.each(["{ files: old/a.bpmn }", "{ rule: livelock }", "{ rule: deadlock, element: Split }"])(
    "%s matches nothing, and is reported once",
    (ignore) => {
      expect(findingsOf(repository(ignore))).toEqual([
        "old/a.bpmn warning unused-ignore",
        "old/b.bpmn error deadlock",
      ]);
    },
  );

  test("is not blamed while a file that was not checked may need it", () => {
    expect(findingsOf(repository("{ files: old/*.bpmn, element: Join }"), "old/a.bpmn")).toEqual([]);
    expect(findingsOf(repository("{ files: old/b.bpmn, rule: livelock }"), "old/a.bpmn")).toEqual([]);
    expect(findingsOf(repository("{ files: old/*.bpmn, element: Gone }"), "old/a.bpmn")).toEqual([
      "old/a.bpmn warning unused-ignore",
    ]);
  });

  test("is reported on the same file by a hook as by a full run", () => {
    expect(findingsOf(repository("{ element: Gone }"), "old/b.bpmn")).toEqual(["old/b.bpmn error deadlock"]);
  });
});

describe("a baseline", () => {
  const BASELINE = ["--baseline", "baseline.json"];
  const entry = (path: string) => `    {"path":"${path}","rule":"deadlock","model":"Order","element":"Join"}`;

  function adopted() {
    const cwd = tempFolder({ "b.bpmn": DEADLOCK, "m/a.bpmn": DEADLOCK, "z.bpmn": DEADLOCK });
    expect(runCli([...BASELINE, "--update-baseline"], { cwd }).status).toBe(0);
    return { cwd, read: () => readFileSync(join(cwd, "baseline.json"), "utf8") };
  }

  test("is versioned and sorted, a finding a line", () => {
    const lines = ["b.bpmn", "m/a.bpmn", "z.bpmn"].map(entry).join(",\n");
    expect(adopted().read()).toBe(`{\n  "version": 1,\n  "findings": [\n${lines}\n  ]\n}\n`);
  });

  test("holds when lines move and labels change, from any folder, and lets new findings through", () => {
    const { cwd } = adopted();
    writeFiles(cwd, { "b.bpmn": deadlockLabelled("Renamed").replaceAll("\n", "\n\n"), "new.bpmn": DEADLOCK });
    expect(findingsOf(cwd, ...BASELINE)).toEqual(["new.bpmn error deadlock"]);
    expect(findingsOf(join(cwd, "m"), "--baseline", "../baseline.json")).toEqual([]);
  });

  test("tells when a finding is gone; an update from one file keeps the others that exist", () => {
    const { cwd, read } = adopted();
    writeFiles(cwd, { "b.bpmn": SOUND });
    rmSync(join(cwd, "z.bpmn"));
    expect(runCli(BASELINE, { cwd }).stdout).toContain("1 finding in the baseline no longer occurs");
    runCli([...BASELINE, "--update-baseline", "b.bpmn"], { cwd });
    expect(JSON.parse(read()).findings).toEqual([JSON.parse(entry("m/a.bpmn"))]);
  });

  test.each([
    ["<<<<<<< ours\n", "it holds merge-conflict markers"],
    [`{ "version": 2 }`, "it has version 2, and this release of flowproof reads version 1"],
    [`{ "name": "another file" }`, "it is not a flowproof baseline"],
    [`{ "version": 1, "findings": [null] }`, `its entry 1 needs a "path" and a "rule"`],
  ])("that reads %j is refused and not overwritten", (text, cause) => {
    const cwd = tempFolder({ "a.bpmn": DEADLOCK, "baseline.json": text });
    expect(runCli([...BASELINE, "--update-baseline"], { cwd })).toMatchObject({
      status: 2,
      stderr: `flowproof: Cannot read the baseline baseline.json: ${cause}.\n`,
    });
    expect(readFileSync(join(cwd, "baseline.json"), "utf8")).toBe(text);
  });
});

test("shards split the files, stay as they are when a file is added, and may be empty", () => {
  const names = Array.from({ length: 30 }, (_, index) => `${index}.bpmn`).sort();
  const cwd = tempFolder(Object.fromEntries(names.map((name) => [name, SOUND])));
  const shards = (...paths: string[]) =>
    ["1/3", "2/3", "3/3"].map((shard) =>
      lintJson(["--shard", shard, ...paths], { cwd }).files.map((file) => file.path),
    );
  const all = shards();
  expect(all.flat().sort()).toEqual(names);
  expect(Math.min(...all.map((shard) => shard.length))).toBeGreaterThan(4);
  expect(shards("7.bpmn")).toEqual(all.map((shard) => shard.filter((name) => name === "7.bpmn")));
});

describe("--fix", () => {
  test("writes through a link, keeps the mode, and reports on the fixed file", () => {
    const cwd = tempFolder({ "real.bpmn": DEADLOCK });
    chmodSync(join(cwd, "real.bpmn"), 0o640);
    symlinkSync("real.bpmn", join(cwd, "link.bpmn"));
    const report = lintJson(["--fix", "link.bpmn"], { cwd });
    expect(report.files).toMatchObject([{ models: [{ verdict: "sound" }], findings: [] }]);
    expect(report.notes).toEqual([expect.stringMatching(/^link\.bpmn: Fixed the deadlock on line 8: /)]);
    expect(findingsOf(cwd, "real.bpmn")).toEqual([]);
    expect(lstatSync(join(cwd, "link.bpmn")).isSymbolicLink()).toBe(true);
    expect(statSync(join(cwd, "real.bpmn")).mode & 0o777).toBe(0o640);
  });

  test("leaves alone what is ignored or in the baseline", () => {
    const cwd = tempFolder({ "a.bpmn": DEADLOCK, "ignore.yml": "ignore: [{ element: Join }]" });
    runCli(["--baseline", "baseline.json", "--update-baseline"], { cwd });
    expect(runCli(["--fix", "--baseline", "baseline.json"], { cwd }).status).toBe(0);
    expect(runCli(["--fix", "--config", "ignore.yml"], { cwd }).status).toBe(0);
    expect(readFileSync(join(cwd, "a.bpmn"), "utf8")).toBe(DEADLOCK);
  });
});

test("a called process is found in a file that the run was not given", () => {
  const cwd = tempFolder({
    ".git/HEAD": "",
    "orders/order.bpmn": definitions("Order", [
      `<startEvent id="Start"/><callActivity id="Call" calledElement="Pay"/><endEvent id="End"/>`,
      ...flows("Start Call End"),
    ]),
    "billing/pay.bpmn": definitions("Pay", [
      `<startEvent id="Start"/><exclusiveGateway id="Paid"/><endEvent id="End"/>`,
      `<endEvent id="Failed"><errorEventDefinition/></endEvent>`,
      ...flows("Start Paid End", "Paid Failed"),
    ]),
  });
  expect(findingsOf(join(cwd, "orders"), "order.bpmn")).toEqual(["order.bpmn warning uncaught-error"]);
});
