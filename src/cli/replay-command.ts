import { DATE_ORDERS } from "../formats/log/layout.js";
import type { ReplayReport } from "../model/replay-report.js";
import { renderReplayText } from "../report/replay-text.js";
import type { ExitCode } from "../runner/gate.js";
import { realPathOf } from "../runner/io/paths.js";
import { runReplay, type ReplayOutcome } from "../runner/logs/replay.js";
import { UsageError } from "../util/errors.js";
import { inertJson } from "../util/inert.js";
import { choiceOf, engineOf, maxStatesOf, parseArguments, reportFileOf } from "./arguments.js";
import { emit, showsProgress, terminalWidth, wantsColour } from "./output.js";

export async function replayCommand(args: readonly string[]): Promise<ExitCode> {
  const { flags, operands } = parseArguments(args, {
    format: "string",
    output: "string",
    config: "string",
    engine: "string",
    "max-states": "string",
    model: "string",
    case: "string",
    activity: "string",
    time: "string",
    dates: "string",
    open: "boolean",
    now: "string",
  });
  const format = choiceOf("--format", flags.format, ["text", "json", "html"]);
  const output = reportFileOf("--output", flags.output, [flags.config]);
  const [model, ...logs] = operands;
  if (logs.length === 0) throw new UsageError("replay takes a model and a log: flowproof replay MODEL LOG");
  if (output !== undefined && logs.some((log) => realPathOf(log) === realPathOf(output)))
    throw new UsageError(`--output would write the report over the log ${output}. Choose another name.`);
  const options = {
    ...flags,
    engine: engineOf("--engine", flags.engine),
    maxStates: maxStatesOf(flags["max-states"]),
    dates: flags.dates === undefined ? undefined : choiceOf("--dates", flags.dates, DATE_ORDERS),
    countsPasses: format === "html",
  };

  const progress = showsProgress() ? (await import("./progress.js")).startProgress() : undefined;
  const outcome = await runReplay(model, logs, { ...options, onProgress: progress?.say }).finally(
    progress?.stop,
  );
  const { report } = outcome;
  if (format === "html") await emit(await asHtml(outcome), output);
  else if (format === "json") await emit(`${inertJson(JSON.stringify(report, null, 2))}\n`, output);
  else
    await emit(
      output === undefined
        ? renderReplayText(report, wantsColour(), terminalWidth())
        : renderReplayText(report),
      output,
    );
  return isClean(report) ? 0 : 1;
}

function isClean({ cases, fit, open, policies }: ReplayReport): boolean {
  return fit + open === cases && policies.every(({ broken }) => broken === 0);
}

async function asHtml({ report, content, passes }: ReplayOutcome): Promise<string> {
  const { renderReplayHtml } = await import("../report/html/replay-page.js");
  const { viewerAssets } = await import("./viewer-assets.js");
  return renderReplayHtml(report, content, passes, viewerAssets());
}
