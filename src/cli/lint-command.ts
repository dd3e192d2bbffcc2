import { UsageError } from "../util/errors.js";
import { exitCodeOf, FAIL_LEVELS, type ExitCode } from "../runner/gate.js";
import { runLint } from "../runner/run.js";
import { inertLine } from "../util/inert.js";
import { closingCount } from "../report/text.js";
import { choiceOf, engineOf, maxStatesOf, parseArguments, reportFileOf } from "./arguments.js";
import { FORMATS, render } from "./formats.js";
import { describeError, emit, showsProgress, tell, terminalWidth, wantsColour } from "./output.js";

export async function lintCommand(args: readonly string[]): Promise<ExitCode> {
  const { flags, operands } = parseArguments(args, {
    format: "string",
    output: "string",
    "fail-on": "string",
    config: "string",
    "max-states": "string",
    "no-data": "boolean",
    engine: "string",
    base: "string",
    shard: "string",
    baseline: "string",
    "update-baseline": "boolean",
    affected: "boolean",
    fix: "boolean",
    verbose: "boolean",
  });
  const { config, base, shard, baseline, affected, fix, verbose } = flags;
  const format = choiceOf("--format", flags.format, FORMATS);
  const output = reportFileOf("--output", flags.output, [config, baseline]);
  const failOn = choiceOf("--fail-on", flags["fail-on"]?.toLowerCase(), FAIL_LEVELS);
  const maxStates = maxStatesOf(flags["max-states"]);
  const updateBaseline = flags["update-baseline"];
  if (updateBaseline && baseline === undefined)
    throw new UsageError(
      "--update-baseline needs the file to write: add --baseline flowproof-baseline.json.",
    );

  const progress = showsProgress() ? (await import("./progress.js")).startProgress() : undefined;
  const outcome = await runLint(operands, {
    config,
    base,
    shard,
    baseline,
    updateBaseline,
    affected,
    fix,
    verbose,
    maxStates,
    engine: engineOf("--engine", flags.engine),
    data: !flags["no-data"],
    edits: fix === true || format !== "text",
    threads: true,
    onFile: progress?.show,
    onProgress: progress?.say,
  }).finally(progress?.stop);

  const { report, failures } = outcome;
  const exitCode = exitCodeOf(outcome, failOn);
  const [colour, width] = output === undefined ? [wantsColour(), terminalWidth()] : [];
  await emit(await render(outcome, format, colour, width), output);
  await tell([
    ...failures.map(({ path, error }) => `flowproof: ${describeError(error, path)}`),
    // A Code Quality report has no place for notes.
    ...(format === "gitlab" ? (report.notes ?? []).map(inertLine) : []),
    // Without this line, a CI job would fail with an empty log.
    ...(output !== undefined && exitCode === 1 ? [`${closingCount(report)} See ${output}.`] : []),
  ]);
  return exitCode;
}
