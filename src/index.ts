import { contextFor, validateOptions } from "./checks/file-context.js";
import { checkFile } from "./checks/check-file.js";
import type { LintOptions, LintSourceOptions } from "./model/options.js";
import type { ReplayOptions, ReplayReport } from "./model/replay-report.js";
import { runLint } from "./runner/run.js";
import type { Report } from "./model/report.js";

export type { LintOptions, LintSourceOptions } from "./model/options.js";
export type { ReplayDeviation, ReplayedPolicy, ReplayOptions, ReplayReport } from "./model/replay-report.js";
export type { FileReport, Finding, ModelReport, Report, RuleId, Severity, Verdict } from "./model/report.js";

/**
 * Checks files, folders and globs as the command line does; by default, the current folder.
 * Rejects for a wrong option or config, a missing path, or when no model file is found.
 */
export async function lint(
  paths: string | readonly string[] = [],
  options: LintOptions = {},
): Promise<Report> {
  const { report } = await runLint(typeof paths === "string" ? [paths] : paths, options);
  return report;
}

/** Checks one model, given as its text or its bytes. Reads no file and no config. */
export async function lintSource(
  source: string | Uint8Array,
  options: LintSourceOptions = {},
): Promise<Report> {
  if (typeof source !== "string" && !ArrayBuffer.isView(source))
    throw new TypeError("lintSource takes the text or the bytes of a model.");
  validateOptions(options);
  return { version: 1, files: [checkFile(options.path ?? "model", source, contextFor(options))] };
}

/**
 * Replays the cases of one or more event logs on a model, as `flowproof replay` does.
 * Rejects for a wrong option or config, and for a model or log that cannot be read.
 */
export async function replay(
  model: string,
  logs: string | readonly string[],
  options: ReplayOptions = {},
): Promise<ReplayReport> {
  const { runReplay } = await import("./runner/logs/replay.js");
  return (await runReplay(model, typeof logs === "string" ? [logs] : logs, options)).report;
}
