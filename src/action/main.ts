import { error as annotateError } from "@actions/core";
import { describeError } from "../cli/output.js";
import { inertLines } from "../report/inert.js";
import { runAction } from "./run.js";

try {
  process.exitCode = await runAction();
} catch (error) {
  annotateError(inertLines(describeError(error)), { title: "flowproof" });
  process.exitCode = 2;
}
