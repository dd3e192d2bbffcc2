import { join } from "node:path";
import { expect, test } from "vitest";
import { lintJson, ROOT } from "../../support/cli.js";

const cwd = join(ROOT, "fixtures", "control-flow");
const FLOW_RULES = /lock$|synchronization|dead-element|uncaught|inconclusive/;

test("the bundle gives each model its faults, and no others", () => {
  const files = lintJson(["."], { cwd }).files.map(
    ({ path, findings }) => [path, findings.filter(({ rule }) => FLOW_RULES.test(rule))] as const,
  );
  const messages = files.flatMap(([path, findings]) =>
    findings.map(({ rule, message }) => `${path} ${rule}: ${message}`),
  );
  expect(files).toHaveLength(13);
  expect(messages).toEqual(
    [
      /^c7-inclusive-join-not-woken.bpmn deadlock: .*On Camunda 7/,
      /^c8-endless-recursion.bpmn livelock: .*never ends/,
      /^choreography.bpmn inconclusive: .*is a choreography/,
      /^duplicate-flow.bpmn lack-of-synchronization: .*is a copy/,
      /^imported-error\/caller.bpmn dead-element/,
      /^start-quantity.bpmn deadlock: .*startQuantity is 2/,
      /^undrawn-flow.bpmn lack-of-synchronization: .*not drawn/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

test("--engine standard wins over the engine that a file names", () => {
  const [{ models }] = lintJson(["--engine", "standard", "c7-inclusive-join-not-woken.bpmn"], { cwd }).files;
  expect(models).toMatchObject([{ engine: "standard", verdict: "sound" }]);
});
