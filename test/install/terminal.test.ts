import { spawn } from "node:child_process";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cleanEnv, CLI, run, tempFolder } from "../support/cli.js";
import { DEADLOCK } from "../support/models.js";

test("a terminal gets progress while one file blocks the run, then a clean line and colour", async () => {
  const cwd = tempFolder({ "a.bpmn": DEADLOCK });
  // Reading a pipe blocks as a hard model does, for just as long as the test needs.
  run("mkfifo", ["slow.bpmn"], { cwd });
  const terminal = spawn("script", ["-qec", `"$NODE" "$CLI" a.bpmn slow.bpmn`, "/dev/null"], {
    cwd,
    env: cleanEnv({ NODE: process.execPath, CLI, TERM: "xterm" }),
  });

  let screen = "";
  let released: Promise<void> | undefined;
  for await (const text of terminal.stdout.setEncoding("utf8")) {
    screen += text;
    if (screen.includes("s  Checking 2/2 slow.bpmn"))
      released ??= writeFile(join(cwd, "slow.bpmn"), DEADLOCK);
  }
  const report = screen.split("\r\u001b[K").at(-1);
  expect(report).toContain("\u001b[31m2 errors in 2 files");
  expect(report).not.toContain("Checking");
});
