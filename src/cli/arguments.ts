import { existsSync } from "node:fs";
import { basename } from "node:path";
import { parseArgs } from "node:util";
import { didYouMean } from "../util/nearest.js";
import { UsageError } from "../util/errors.js";
import { isModelName } from "../formats/index.js";
import { ENGINE_CHOICES, parseEngine } from "../formats/bpmn/engine.js";
import { CONFIG_NAMES } from "../runner/config/names.js";
import { realPathOf } from "../runner/io/paths.js";
import { hasModelName, holdsModel } from "./output-file.js";

type FlagTypes = Record<string, "string" | "boolean">;
type Flags<Types extends FlagTypes> = {
  [Name in keyof Types]?: Types[Name] extends "string" ? string : true;
};

export function parseArguments<const Types extends FlagTypes>(
  args: readonly string[],
  types: Types,
): { flags: Flags<Types>; operands: string[] } {
  // Node loads its parser on first use, which a plain list of files can do without.
  if (!args.some((arg) => arg.startsWith("-"))) return { flags: {}, operands: [...args] };
  const { tokens } = parseArgs({
    // pre-commit puts no "--" before the file names, and a name may begin with a dash.
    args: args.map((arg) => (arg.startsWith("-") && isModelName(arg) && existsSync(arg) ? `./${arg}` : arg)),
    options: Object.fromEntries(Object.entries(types).map(([name, type]) => [name, { type }])),
    strict: false,
    tokens: true,
  });
  const flags: Record<string, string | true> = {};
  const operands: string[] = [];
  for (const token of tokens) {
    if (token.kind === "positional") operands.push(token.value);
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue, index } = token;
    if (!Object.hasOwn(types, name)) {
      const given = args[index].split("=")[0];
      const known = [...Object.keys(types), "help", "version"].map((flag) => `--${flag}`);
      throw new UsageError(`Unknown option ${given}.${didYouMean(given, known)}`);
    }
    if (types[name] === "boolean" && value !== undefined) throw new UsageError(`${rawName} takes no value.`);
    if (types[name] === "string" && (!value || (!inlineValue && value.startsWith("--"))))
      throw new UsageError(`${rawName} needs a value.`);
    flags[name] = value ?? true;
  }
  return { flags: flags as Flags<Types>, operands };
}

/** The first choice is the default. */
export function choiceOf<Choice extends string>(
  name: string,
  given: string | undefined,
  choices: readonly Choice[],
): Choice {
  const choice = given === undefined ? choices[0] : choices.find((known) => known === given);
  if (choice === undefined)
    throw new UsageError(`${name} must be one of ${choices.join(", ")}, not "${given}".`);
  return choice;
}

export function maxStatesOf(given: string | undefined): number | undefined {
  if (given === undefined) return undefined;
  const states = Number(given);
  if (!Number.isSafeInteger(states) || states < 1)
    throw new UsageError(`--max-states must be a whole number above 0, not "${given}".`);
  return states;
}

export function engineOf(name: string, given: string | undefined): string | undefined {
  if (given !== undefined && !parseEngine(given))
    throw new UsageError(`${name} must be one of ${ENGINE_CHOICES}. It is "${given}".`);
  return given;
}

/** "--output *.bpmn", with the report's name forgotten, must not cost a model, nor a file that the run `reads`. */
export function reportFileOf(
  name: string,
  given: string | undefined,
  reads: readonly (string | undefined)[] = [],
): string | undefined {
  if (given === undefined) return undefined;
  if (hasModelName(given) || holdsModel(given))
    throw new UsageError(`${name} would write the report over the model ${given}. Choose another name.`);
  const isRead = reads.some((file) => file !== undefined && realPathOf(file) === realPathOf(given));
  if (isRead || CONFIG_NAMES.includes(basename(given)))
    throw new UsageError(
      `${name} would write the report over ${given}, which flowproof reads. Choose another name.`,
    );
  return given;
}
