import { expect, it } from "vitest";
import { lintJson, runCli, tempFolder } from "../support/cli.js";
import { DEADLOCK, SOUND } from "../support/models.js";
import { bpmnXml, scope } from "../support/process-spec.js";

it("writes nets that get the verdicts of their processes", () => {
  const cwd = tempFolder({ "good.bpmn": SOUND, "stuck.bpmn": DEADLOCK });
  for (const name of ["good", "stuck"]) {
    const result = runCli(["convert", `${name}.bpmn`, "--output", `${name}.pnml`], { cwd });
    expect(result).toEqual({ status: 0, stdout: "", stderr: "" });
  }
  const { files } = lintJson(["good.pnml", "stuck.pnml"], { cwd });
  expect(files.map(({ models }) => models[0].verdict)).toEqual(["sound", "unsound"]);
});

it("keeps notes and refusals off standard output", () => {
  const process = scope("start > and > a > end1; and > b > end2", { end1: { event: "terminate" } });
  const cwd = tempFolder({ "race.bpmn": bpmnXml({ race: process }) });
  expect(runCli(["convert", "race.bpmn"], { cwd })).toEqual({
    status: 0,
    stdout: expect.stringMatching(/^<\?xml.*<\/pnml>\n$/s),
    stderr: expect.stringContaining('reset arcs for "end1"'),
  });
  expect(runCli(["convert", "race.bpmn", "--to", "lola"], { cwd })).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/race\.bpmn: .*LoLA cannot/),
  });
});
