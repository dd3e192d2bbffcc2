import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { NO_SETTINGS } from "../../src/checks/settings.js";
import { findProcess } from "../../src/formats/bpmn/lookup.js";
import { FileLists } from "../../src/runner/files/file-lists.js";
import { locator } from "../../src/runner/repository.js";
import { readXml } from "../../src/xml/read.js";
import { tempFolder } from "../support/cli.js";
import { definitions } from "../support/models.js";

vi.mock("../../src/xml/read.js", { spy: true });

const process = (id: string, task: string) => definitions(id, [`<task id="${task}"/>`]);

/** The task inside the process that `caller` finds. */
function calledTask(files: Record<string, string | Uint8Array>, id: string, caller = "a/b/caller.bpmn") {
  const root = tempFolder({ ".git/HEAD": "", ...files });
  const locate = locator({
    lists: new FileLists(join(root, "a/b")),
    named: new Set(),
    settingsOf: () => NO_SETTINGS,
  });
  return findProcess(locate(join(root, caller)), id)?.nodes[0].id;
}

test("the nearest of several files wins", () => {
  const paths = ["a/b/y.bpmn", "a/b/c/x.bpmn", "a/x.bpmn", "a/c/x.bpmn", "x.bpmn"];
  for (const [nearest] of paths.entries()) {
    const files = paths.map((path, index) => [path, process("Pay", `T${index}`)]).slice(nearest);
    expect(calledTask(Object.fromEntries(files), "Pay")).toBe(`T${nearest}`);
  }
});

const german = process("Prüfung", "Found");
test.each([
  ["UTF-16", Buffer.from(`\ufeff${german.replace("UTF-8", "UTF-16")}`, "utf16le")],
  ["ISO-8859-1", Buffer.from(german.replace("UTF-8", "ISO-8859-1"), "latin1")],
  ["a character reference", german.replace("ü", "&#252;")],
  ["another layout", german.replace(`<process id="Prüfung"`, `<process\r\n name="a > b" id = 'Prüfung'`)],
])("an id is found in %s", (_, content) => {
  expect(calledTask({ "x.bpmn": content }, "Prüfung")).toBe("Found");
});

test("broken files and mere mentions are passed over", () => {
  const files = {
    "a/b/cut.bpmn": process("Pay", "Cut").slice(0, -20),
    "a/b/comment.bpmn": definitions("Other", [`<!-- <process id="Pay"> -->`]),
    "x.bpmn": process("Pay", "Found"),
  };
  expect(calledTask(files, "Pay")).toBe("Found");
  expect(calledTask(files, "Missing")).toBeUndefined();
});

test("only the file that defines the process is parsed", () => {
  const files = Array.from({ length: 30 }, (_, index) => [
    `${index}.bpmn`,
    process(`P${index}`, `T${index}`),
  ]);
  vi.mocked(readXml).mockClear();
  expect(calledTask(Object.fromEntries(files), "P2")).toBe("T2");
  expect(readXml).toHaveBeenCalledTimes(1);
});
