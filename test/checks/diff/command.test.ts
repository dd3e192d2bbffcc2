import { expect, it } from "vitest";
import { commandsIn } from "../../support/action.js";
import { runCli, tempFolder } from "../../support/cli.js";
import { engineModel } from "../../support/engine-model.js";
import { bpmn } from "./support.js";

function diff(before: string, after: string, ...flags: string[]) {
  const cwd = tempFolder({ "old.bpmn": before, "new.bpmn": after });
  return runCli(["diff", "old.bpmn", "new.bpmn", ...flags], { cwd });
}

const ORDER = bpmn("start > Approve > Ship > end");

it("exits with 0 for a rename, and lists it", () => {
  expect(diff(ORDER, bpmn("start > Approve > Ship > end", { Ship: { name: "Send" } }))).toMatchObject({
    status: 0,
    stdout: 'Renamed: "Ship" is now "Send".\nResult: behaviour unchanged.\n',
  });
});

it("exits with 1 for a new verdict, which the JSON tells in words", () => {
  const { status, stdout } = diff(
    ORDER,
    bpmn("start > Approve > Ship > end; Never > end"),
    "--format",
    "json",
  );
  expect([status, JSON.parse(stdout)]).toEqual([
    1,
    {
      equivalent: false,
      added: [],
      removed: [],
      changes: [
        'Added: the step "Never".',
        'Verdict changed: "P" was sound and is now unsound (an element can never run).',
      ],
    },
  ]);
});

it("exits with 2 when it cannot tell", () => {
  const { status, stdout } = diff(ORDER, "", "--format", "json");
  expect([status, JSON.parse(stdout)]).toEqual([
    2,
    {
      equivalent: null,
      added: [],
      removed: [],
      undecided: [expect.stringContaining("new version is unreadable")],
    },
  ]);
});

it("names a file that is missing", () => {
  expect(runCli(["diff", "gone.bpmn", "gone.bpmn"], { cwd: tempFolder() })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Cannot read gone.bpmn: no such file or folder."),
  });
});

it.each(["text", "json"])("keeps labels and ids inert in %s", (format) => {
  const id = "##[error]forged\u009b2J\u202e";
  const { stdout } = diff(
    ORDER,
    bpmn("start > Approve > X > Ship > end").replaceAll('"X"', `"${id}"`),
    "--format",
    format,
  );
  expect(stdout).toContain("forged");
  expect(commandsIn(stdout)).toEqual([]);
  expect(stdout).not.toMatch(/[\u009b\u202e]/);
});

it("says what it assumed of a reworded condition", () => {
  const [before, after] = ["${x > 1}", "${!(x <= 1)}"].map((condition) =>
    engineModel("camunda7", "start > xor > A > end; xor > end", {
      "xor > A": condition,
      "xor > end": "default",
    }),
  );
  const cwd = tempFolder({ "a.bpmn": before, "b.bpmn": after });
  expect(runCli(["diff", "a.bpmn", "b.bpmn"], { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Assumed: x has a value.*\nResult: behaviour unchanged/),
  });
  const { stdout } = runCli(["diff", "a.bpmn", "b.bpmn", "--format", "json"], { cwd });
  expect(JSON.parse(stdout)).toMatchObject({ equivalent: true, assumptions: [expect.any(String)] });
});
