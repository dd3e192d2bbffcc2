import { expect, test } from "vitest";
import { testAction } from "../action/suite.js";
import { CLI, run, tempFolder } from "../support/cli.js";
import { DEADLOCK } from "../support/models.js";

const node = process.env.FLOWPROOF_NODE24;
if (!node) throw new Error("Set FLOWPROOF_NODE24 to the path of a Node 24 binary, as .ci/run does.");

test("the binary is Node 24", () => {
  expect(run(node, ["--version"]).stdout).toMatch(/^v24\./);
});

test("the command line prints the same there, with a cold and a warm compile cache", () => {
  const options = { cwd: tempFolder({ "a.bpmn": DEADLOCK }), env: { TMPDIR: tempFolder() } };
  const cold = run(node, [CLI], options);
  expect(cold.status).toBe(1);
  expect(run(node, [CLI], options)).toEqual(cold);
  expect(run(process.execPath, [CLI], options)).toEqual(cold);
});

testAction(node);
