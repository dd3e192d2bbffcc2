import { DEFAULT_MAX_STATES } from "../analysis/budget.js";
import { type ConvertOptions, convert, ConvertError } from "../convert/convert.js";
import { causeOf, UsageError } from "../util/errors.js";
import { nativePath, realPathOf } from "../runner/io/paths.js";
import type { ExitCode } from "../runner/gate.js";
import { readModel } from "../runner/model-file.js";
import { inertLine } from "../util/inert.js";
import { choiceOf, maxStatesOf, parseArguments } from "./arguments.js";
import { emit, tell } from "./output.js";

export async function convertCommand(args: readonly string[]): Promise<ExitCode> {
  const { flags, operands } = parseArguments(args, {
    to: "string",
    reduced: "boolean",
    model: "string",
    output: "string",
    "max-states": "string",
  });
  const options = {
    to: choiceOf("--to", flags.to, ["pnml", "dot", "lola"]),
    reduced: flags.reduced ?? false,
    model: flags.model,
    maxStates: maxStatesOf(flags["max-states"]) ?? DEFAULT_MAX_STATES,
  };
  if (operands.length !== 1) throw new UsageError("convert takes one model: flowproof convert MODEL");
  const path = nativePath(".", operands[0]);
  if (flags.output !== undefined && realPathOf(flags.output) === realPathOf(path))
    throw new UsageError(`--output would write the net over its source ${path}. Choose another name.`);

  const { text, notes } = convertFile(path, options);
  await emit(text, flags.output);
  await tell(notes.map(inertLine));
  return 0;
}

function convertFile(path: string, options: ConvertOptions): ReturnType<typeof convert> {
  try {
    return convert(read(path), options);
  } catch (error) {
    throw error instanceof ConvertError ? new UsageError(`${path}: ${error.message}`) : error;
  }
}

function read(path: string): Uint8Array {
  try {
    return readModel(path);
  } catch (error) {
    throw new UsageError(`Cannot read ${path}: ${causeOf(error)}.`);
  }
}
