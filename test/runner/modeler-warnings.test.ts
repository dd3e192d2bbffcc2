import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { fixFile } from "../../src/runner/apply-fixes.js";
import { gainedWarning } from "../../src/runner/modeler-warnings.js";
import { runLint } from "../../src/runner/run.js";
import { ROOT, tempFolder } from "../support/cli.js";
import { saveAs, VARIANTS } from "../support/variants.js";

vi.mock("../../src/runner/apply-fixes.js", { spy: true });

const CLAIM = readFileSync(join(ROOT, "fixtures/fixes/claim.bpmn"), "utf8");
const ORDER = readFileSync(join(ROOT, "fixtures/report/order.bpmn"), "utf8");

async function fixOnDisk(content: string | Uint8Array) {
  const file = join(tempFolder({ "model.bpmn": content }), "model.bpmn");
  const { report } = await runLint([file], { fix: true });
  return { notes: report.notes, verdict: report.files[0].models[0].verdict, saved: readFileSync(file) };
}

test.each([
  ...Object.keys(VARIANTS).map((variant) => [variant, saveAs(variant, CLAIM)] as const),
  ["a join before Prüfung", CLAIM.replace(/\bPay(?=["<_])/g, "Prüfung")],
  ["a process with such an id", CLAIM.replaceAll(/process id="(\w+)"/.exec(CLAIM)![1], "Prüfung")],
  [
    "another type for a gateway with such an id",
    ORDER.replaceAll(/parallelGateway id="(\w+)"/.exec(ORDER)![1], "Prüfung"),
  ],
])("writes the fix of a file with %s", async (_, content) => {
  const { notes, verdict, saved } = await fixOnDisk(content);
  expect(notes).toEqual([expect.stringContaining("Fixed the")]);
  expect(verdict).toBe("sound");
  expect(saved.equals(Buffer.from(content))).toBe(false);
});

test("leaves a file alone that would gain a warning, and says why", async () => {
  const content = Buffer.from(ORDER.replaceAll("parallelGateway", "exclusivGateway"));
  vi.mocked(fixFile).mockReturnValueOnce({ content, applied: ["Fixed."] });
  const { notes, verdict, saved } = await fixOnDisk(ORDER);
  expect(notes).toEqual([
    expect.stringMatching(/Not fixed\. .* new warning: unknown type <bpmn:ExclusivGateway>/),
  ]);
  expect(verdict).toBe("unsound");
  expect(saved.toString()).toBe(ORDER);
});

test.each([
  ["a reference to nothing", 'targetRef="Pay"', 'targetRef="Gone"', "unresolved reference <Gone>"],
  ["a repeated id", 'id="Flow_5"', 'id="Flow_4"', "duplicate ID <Flow_4>"],
  ["an old warning once more", 'id="Flow_5"', 'id="Flow_5" odd="1"', "unknown attribute <odd>"],
  ["a root that does not open", "20100524/MODEL", "other", "failed to parse"],
])("notices %s", async (_, from, to, warning) => {
  const before = CLAIM.replace('id="Flow_4"', '$& odd="1"');
  const [original, changed] = [before, before.replace(from, to)].map((text) => saveAs("UTF-16BE", text));
  expect(await gainedWarning(original, changed)).toContain(warning);
});
