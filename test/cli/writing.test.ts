import { execFile, spawnSync } from "node:child_process";
import {
  chownSync,
  closeSync,
  openSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  utimesSync,
} from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { describe, expect, test } from "vitest";
import { cleanEnv, CLI, lintJson, runCli, tempFolder, writeFiles } from "../support/cli.js";
import { DEADLOCK, SOUND } from "../support/models.js";

const read = (cwd, path) => readFileSync(join(cwd, path), "utf8");

describe("--output", () => {
  test("replaces no model, whatever it is called", () => {
    const cwd = tempFolder({ "a.bpmn": SOUND, "b.xml": SOUND, "cut.bpmn": "<cut" });
    symlinkSync("cut.bpmn", join(cwd, "link"));
    for (const args of [
      ["--output", "b.xml"],
      ["--output", "link"],
      ["convert", "--output", "b.xml"],
    ])
      expect(runCli([...args, "a.bpmn"], { cwd })).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("over the model"),
      });
    expect([read(cwd, "b.xml"), read(cwd, "cut.bpmn")]).toEqual([SOUND, "<cut"]);
    const convert = () => runCli(["convert", "a.bpmn", "--output", "a.pnml"], { cwd }).status;
    expect([convert(), convert()]).toEqual([0, 0]);
  });

  test.skipIf(process.platform === "win32")("appends to /dev/stdout", () => {
    const cwd = tempFolder({ "a.bpmn": SOUND, log: "before\n" });
    const log = openSync(join(cwd, "log"), "a");
    spawnSync(process.execPath, [CLI, "--output", "/dev/stdout", "a.bpmn"], {
      cwd,
      stdio: ["ignore", log, log],
    });
    closeSync(log);
    expect(read(cwd, "log")).toMatch(/^before\nNo findings/);
  });
});

test.runIf(process.getuid?.() === 0)("--fix keeps the owner", () => {
  const cwd = tempFolder({ "a.bpmn": DEADLOCK });
  chownSync(join(cwd, "a.bpmn"), 1234, 5678);
  expect(runCli(["--fix", "a.bpmn"], { cwd }).status).toBe(0);
  expect(statSync(join(cwd, "a.bpmn"))).toMatchObject({ uid: 1234, gid: 5678 });
});

describe("the baseline", () => {
  const BASELINE = ["--baseline", "baseline.json"];

  test("accepts an unreadable file for one cause only", () => {
    const cwd = tempFolder({ "a.bpmn": SOUND.slice(0, -20) });
    runCli([...BASELINE, "--update-baseline", "a.bpmn"], { cwd });
    const statusWith = (content) => {
      writeFiles(cwd, { "a.bpmn": content });
      return runCli([...BASELINE, "a.bpmn"], { cwd }).status;
    };
    expect(statusWith(SOUND.slice(0, -20).replace("\n", "\n\n\n"))).toBe(0);
    expect(statusWith(`<<<<<<< ours\n${SOUND}\n=======\n>>>>>>> theirs\n`)).toBe(1);
  });

  test("of the first release, which has no cause, still accepts it and says so", () => {
    const baseline = { version: 1, findings: [{ path: "a.bpmn", rule: "unreadable-file" }] };
    const cwd = tempFolder({ "a.bpmn": "", "baseline.json": JSON.stringify(baseline) });
    expect(lintJson([...BASELINE, "a.bpmn"], { cwd })).toMatchObject({
      files: [{ findings: [] }],
      notes: [expect.any(String), expect.stringContaining("for any cause")],
    });
  });

  test("loses nothing when shards update it at once, after a run that was killed", async () => {
    const names = Array.from({ length: 12 }, (_, index) => `${index}.bpmn`).sort();
    const cwd = tempFolder({
      ...Object.fromEntries(names.map((name) => [name, ""])),
      "baseline.json.lock": "",
    });
    // The lock turns stale in a moment, so all shards have read the baseline before one writes.
    const since = new Date(Date.now() - 8_500);
    utimesSync(join(cwd, "baseline.json.lock"), since, since);
    await Promise.all(
      ["1/3", "2/3", "3/3"].map((shard) =>
        promisify(execFile)(
          process.execPath,
          [CLI, ...BASELINE, "--update-baseline", "--shard", shard, ...names],
          {
            cwd,
            env: cleanEnv(),
          },
        ),
      ),
    );
    expect(JSON.parse(read(cwd, "baseline.json")).findings.map(({ path }) => path)).toEqual(names);
    expect(readdirSync(cwd).sort()).toEqual([...names, "baseline.json"]);
  });
});
