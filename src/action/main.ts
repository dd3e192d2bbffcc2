import { error as annotateError } from "@actions/core";
import { describeError } from "../cli/output.js";
import { inertLines } from "../util/inert.js";
import { runAction } from "./run.js";

runAction().then(
  (exitCode) => (process.exitCode = exitCode),
  (error: unknown) => {
    annotateError(inertLines(describeError(error)), { title: "flowproof" });
    process.exitCode = 2;
  },
);
