import { runDiff } from "../runner/diff.js";
import { UsageError } from "../util/errors.js";
import { nativePath } from "../runner/io/paths.js";
import type { ExitCode } from "../runner/gate.js";
import { choiceOf, engineOf, maxStatesOf, parseArguments, reportFileOf } from "./arguments.js";
import { DIFF_FORMATS, renderDiff } from "./diff-formats.js";
import { emit } from "./output.js";

export async function diffCommand(args: readonly string[]): Promise<ExitCode> {
  const { flags, operands } = parseArguments(args, {
    format: "string",
    output: "string",
    engine: "string",
    "max-states": "string",
    "no-data": "boolean",
  });
  const format = choiceOf("--format", flags.format, DIFF_FORMATS);
  const options = {
    engine: engineOf("--engine", flags.engine),
    maxStates: maxStatesOf(flags["max-states"]),
    data: !flags["no-data"],
  };
  const file = reportFileOf("--output", flags.output);
  if (operands.length !== 2) throw new UsageError("diff takes two models: flowproof diff OLD NEW");
  const [oldPath, newPath] = operands.map((path) => nativePath(".", path));
  const outcome = runDiff([oldPath, newPath], options);
  await emit(await renderDiff(outcome, format), file);
  return outcome.exitCode;
}
