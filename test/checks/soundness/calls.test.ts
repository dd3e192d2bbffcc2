import { describe, expect, it } from "vitest";
import { lintJson, tempFolder } from "../../support/cli.js";
import { bpmnXml, scope } from "../../support/process-spec.js";

const throwing = scope("start1 > xor > end1; xor > endFailed", { endFailed: { event: "error", code: "A" } });
const caller = (code) =>
  bpmnXml({
    caller: scope("start > call > end; on > end2", {
      call: { attributes: { calledElement: "called" } },
      on: { host: "call", event: "error", code },
    }),
  });

function findingsOf(file, files) {
  const cwd = tempFolder({ ".git/HEAD": "", ...files });
  return lintJson([file], { cwd }).files[0].findings.map(({ rule, element }) => `${rule} at ${element}`);
}

describe("a hook that is handed one file", () => {
  it("finds the error that a process in another file lets out", () => {
    const called = { "lib/called.bpmn": bpmnXml({ called: throwing }) };
    expect(findingsOf("caller.bpmn", { ...called, "caller.bpmn": caller("B") })).toEqual([
      "uncaught-error at call",
    ]);
    expect(findingsOf("caller.bpmn", { ...called, "caller.bpmn": caller("A") })).toEqual([]);
  });

  it("finds the caller that catches an error out of a sub-process", () => {
    const called = {
      "lib/called.bpmn": bpmnXml({ called: scope("start > sub > end", { sub: { body: throwing } }) }),
    };
    expect(findingsOf("lib/called.bpmn", called)).toEqual(["uncaught-error at endFailed"]);
    expect(findingsOf("lib/called.bpmn", { ...called, "caller.bpmn": caller("A") })).toEqual([]);
  });

  it("does not take a caller of a nearer process with the same id for its own", () => {
    const called = bpmnXml({ called: scope("start > sub > end", { sub: { body: throwing } }) });
    const files = { "a/called.bpmn": called, "b/called.bpmn": called, "b/caller.bpmn": caller("A") };
    expect(findingsOf("a/called.bpmn", files)).toEqual(["uncaught-error at endFailed"]);
  });
});
