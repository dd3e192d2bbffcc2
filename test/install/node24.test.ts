import { expect, test } from "vitest";
import { testAction } from "../action/suite.js";
import { testCompileCache } from "../cli/compile-cache-suite.js";
import { CLI, run, tempFolder } from "../support/cli.js";
import { DEADLOCK } from "../support/models.js";

const node = process.env.FLOWPROOF_NODE24;
if (!node) throw new Error("Set FLOWPROOF_NODE24 to the path of a Node 24 binary, as .ci/run does.");

test("the binary is Node 24", () => {
  expect(run(node, ["--version"]).stdout).toMatch(/^v24\./);
});

test("the command line prints the same there", () => {
  const options = { cwd: tempFolder({ "a.bpmn": DEADLOCK }), env: { TMPDIR: tempFolder() } };
  const result = run(node, [CLI], options);
  expect(result.status).toBe(1);
  expect(run(process.execPath, [CLI], options)).toEqual(result);
});

testCompileCache(node);
testAction(node);
