import { DEFAULT_MAX_STATES } from "../analysis/budget.js";
import { diffCommand as compare } from "../runner/diff.js";
import { UsageError } from "../util/errors.js";
import { nativePath } from "../runner/io/paths.js";
import type { ExitCode } from "../runner/gate.js";
import { choiceOf, maxStatesOf, parseArguments, reportFileOf } from "./arguments.js";
import { emit } from "./output.js";

export async function diffCommand(args: readonly string[]): Promise<ExitCode> {
  const { flags, operands } = parseArguments(args, {
    format: "string",
    output: "string",
    "max-states": "string",
    "no-data": "boolean",
  });
  const options = {
    format: choiceOf("--format", flags.format, ["text", "json"]),
    maxStates: maxStatesOf(flags["max-states"]) ?? DEFAULT_MAX_STATES,
    data: !flags["no-data"],
  };
  const file = reportFileOf("--output", flags.output);
  if (operands.length !== 2) throw new UsageError("diff takes two models: flowproof diff OLD NEW");
  const [oldPath, newPath] = operands.map((path) => nativePath(".", path));
  const { output, exitCode } = compare(oldPath, newPath, options);
  await emit(output, file);
  return exitCode;
}
