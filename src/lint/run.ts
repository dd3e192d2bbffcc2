import { resolve } from "node:path";
import { settingsFor, type Config } from "../config/config.js";
import { Configs } from "../config/load.js";
import { ConfigError } from "../config/settings.js";
import { causeOf, UsageError } from "../io/errors.js";
import { counted } from "../rules/counts.js";
import type { FileReport, Finding, Report } from "../rules/result.js";
import type { Baseline } from "./baseline.js";
import { checkFile } from "./check-file.js";
import type { CheckContext, ProcessLookup } from "./context.js";
import { discover, type Target } from "./discover.js";
import { contextFor, validateOptions } from "./file-context.js";
import { fileFinding } from "./file-finding.js";
import { applyConfig, reportUnusedIgnores, type CheckedFile } from "./ignores.js";
import { contentAt, readModel } from "./model-file.js";
import type { LintOptions } from "./options.js";
import type { ProcessFinder } from "./processes.js";
import { shardTest } from "./shard.js";

/** What only the command line and the action can ask for. */
export interface RunOptions extends LintOptions {
  fix?: boolean;
  updateBaseline?: boolean;
  /** Called before each file; `index` counts from 0. */
  onFile?: (path: string, index: number, total: number) => void;
}

/** A bug of ours that one file brought out. */
export interface Failure {
  readonly path: string;
  readonly error: unknown;
}

export interface Outcome {
  readonly report: Report;
  readonly failures: readonly Failure[];
  /** The paths that differ from the base revision. */
  readonly changed: ReadonlySet<string>;
  readonly contentOf: (path: string) => Uint8Array | undefined;
}

interface Job extends Target {
  readonly config: Config;
  readonly context: CheckContext;
}

/** The one run behind the command line, the action and the library. */
export async function runLint(paths: readonly string[], options: RunOptions): Promise<Outcome> {
  validateOptions(options);
  const cwd = resolve(options.cwd ?? ".");
  const baseline = await baselineOf(options, cwd);
  const notes: string[] = [];
  const jobs = await plan(paths, options, cwd, notes);

  const files: FileReport[] = [];
  const checked: CheckedFile[] = [];
  const failures: Failure[] = [];
  for (const [index, job] of jobs.entries()) {
    options.onFile?.(job.path, index, jobs.length);
    try {
      const report = await check(job);
      files.push(report);
      checked.push({ file: job.file, config: job.config, report });
    } catch (error) {
      if (error instanceof ConfigError || error instanceof UsageError) throw error;
      files.push(unchecked(job.path, internalFailure(error)));
      failures.push({ path: job.path, error });
    }
  }

  const contentOf = (path: string): Uint8Array | undefined => contentAt(resolve(cwd, path));
  const changed = new Set<string>();

  await reportUnusedIgnores(checked, options, cwd);
  checked.forEach(applyConfig);
  if (options.updateBaseline) baseline?.update(checked);
  notes.push(...(baseline?.apply(checked) ?? []));

  return { report: { version: 1, files, ...(notes.length > 0 && { notes }) }, failures, changed, contentOf };
}

async function baselineOf(options: RunOptions, cwd: string): Promise<Baseline | undefined> {
  if (options.baseline === undefined) return undefined;
  const { Baseline } = await import("./baseline.js");
  return Baseline.read(options.baseline, cwd, options.updateBaseline ?? false);
}

async function plan(
  paths: readonly string[],
  options: RunOptions,
  cwd: string,
  notes: string[],
): Promise<Job[]> {
  const inShard = options.shard === undefined ? undefined : await shardTest(options.shard);
  const configs = new Configs(cwd, options.config);
  const main = await configs.main();
  const targets = await discover(paths, cwd);

  const lookupFor = lazyLookups(cwd, targets);
  const jobs: Job[] = [];
  for (const target of targets) {
    if (main.excludes(target.file)) continue;
    const config = await configs.of(target.file);
    if (config.excludes(target.file)) continue;
    const context = contextFor(options, {
      maxStates: config.maxStates,
      settings: settingsFor(config, target.file),
      processes: lookupFor(target.file),
    });
    jobs.push({ ...target, config, context });
  }
  // No error: a hook is handed whatever was staged, excluded or not.
  if (jobs.length === 0) notes.push(`The config excludes the ${counted(targets.length, "file")} found.`);
  return inShard ? jobs.filter((job) => inShard(job.path)) : jobs;
}

/** Nothing is loaded or searched until a call activity asks. */
function lazyLookups(cwd: string, targets: readonly Target[]): (caller: string) => ProcessLookup {
  const files = targets.map(({ file }) => file);
  let finder: Promise<ProcessFinder> | undefined;
  return (caller) => ({
    find: async (processId) => {
      finder ??= import("./processes.js").then(({ ProcessFinder }) => new ProcessFinder(cwd, files));
      return (await finder).find(processId, caller);
    },
  });
}

async function check({ file, path, error, context }: Job): Promise<FileReport> {
  if (error) return unchecked(path, unreadable("folder", error));
  let content: Uint8Array;
  try {
    content = readModel(file);
  } catch (error) {
    return unchecked(path, unreadable("file", error));
  }
  return checkFile(path, content, context);
}

function unchecked(path: string, finding: Finding): FileReport {
  return { path, format: null, models: [], findings: [finding] };
}

function unreadable(kind: "file" | "folder", error: unknown): Finding {
  return fileFinding("unreadable-file", { summary: `This ${kind} cannot be read: ${causeOf(error)}.` });
}

/** An error that no setting or baseline hides, so that no report shows the file as clean. */
function internalFailure(error: unknown): Finding {
  const finding = fileFinding("inconclusive", {
    summary: "An internal failure stopped the check of this file.",
    why: causeOf(error),
    fix: "This is a bug in flowproof, not in the model. Please report it, with the file if you can.",
  });
  return { ...finding, severity: "error" };
}
