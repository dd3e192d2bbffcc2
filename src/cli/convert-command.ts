import { DEFAULT_MAX_STATES } from "../analysis/budget.js";
import { type ConvertOptions, convert, ConvertError } from "../convert/convert.js";
import { UsageError } from "../util/errors.js";
import { nativePath, realPathOf } from "../runner/io/paths.js";
import type { ExitCode } from "../runner/gate.js";
import { readNamedModel } from "../runner/model-file.js";
import { inertLine } from "../util/inert.js";
import { choiceOf, engineOf, maxStatesOf, parseArguments } from "./arguments.js";
import { emit, tell } from "./output.js";
import { holdsModel } from "./output-file.js";

export async function convertCommand(args: readonly string[]): Promise<ExitCode> {
  const { flags, operands } = parseArguments(args, {
    to: "string",
    reduced: "boolean",
    model: "string",
    engine: "string",
    output: "string",
    "max-states": "string",
  });
  const options = {
    to: choiceOf("--to", flags.to, ["pnml", "dot", "lola"]),
    reduced: flags.reduced ?? false,
    model: flags.model,
    engine: engineOf("--engine", flags.engine),
    maxStates: maxStatesOf(flags["max-states"]) ?? DEFAULT_MAX_STATES,
  };
  if (operands.length !== 1) throw new UsageError("convert takes one model: flowproof convert MODEL");
  const path = nativePath(".", operands[0]);
  if (flags.output !== undefined && realPathOf(flags.output) === realPathOf(path))
    throw new UsageError(`--output would write the net over its source ${path}. Choose another name.`);

  const { text, notes } = convertFile(path, options);
  if (flags.output !== undefined && costsModel(flags.output, text))
    throw new UsageError(`--output would write the net over the model ${flags.output}. Choose another name.`);
  await emit(text, flags.output);
  await tell(notes.map(inertLine));
  return 0;
}

/** A script may convert again. A net that an earlier run wrote opens just as the new one does. */
function costsModel(file: string, net: string): boolean {
  const opening = (text: string): string =>
    text
      .split(/\r?\n/, 3)
      .join()
      .replace(/ id="[^"]*"/, "");
  return holdsModel(file) && opening(readNamedModel(file).toString()) !== opening(net);
}

function convertFile(path: string, options: ConvertOptions): ReturnType<typeof convert> {
  try {
    return convert(readNamedModel(path), options);
  } catch (error) {
    throw error instanceof ConvertError ? new UsageError(`${path}: ${error.message}`) : error;
  }
}
