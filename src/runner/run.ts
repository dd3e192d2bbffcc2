import { resolve } from "node:path";
import { ConfigError } from "../model/settings.js";
import { causeOf, UsageError } from "../util/errors.js";
import type { Finding, Report } from "../model/report.js";
import type { Comparisons } from "../model/comparison.js";
import type { BaseComparison } from "./base.js";
import type { Baseline } from "./baseline.js";
import { checkJob, unchecked } from "./check-job.js";
import * as affected from "./affected.js";
import type { Configs } from "./config/load.js";
import { nearMisses } from "./config/names.js";
import * as unused from "./config/unused.js";
import { discover, type Discovery } from "./discover.js";
import { isFolder, relativePath } from "./io/paths.js";
import { FileLists } from "./files/file-lists.js";
import { validateOptions } from "../checks/file-context.js";
import { fileFinding } from "../model/finding.js";
import { applyConfig, reportUnusedIgnores } from "./ignores.js";
import { contentAt } from "./model-file.js";
import {
  plan,
  type CheckedFile,
  type Job,
  type LocatorFor,
  type Plan,
  type PlanOptions,
  type ReportedFile,
} from "./plan.js";
import type { Threads } from "./threads.js";
import * as threads from "./threads.js";
import { compareText } from "../util/paths.js";
import { INCONCLUSIVE } from "../checks/soundness/rules/inconclusive.js";

const FILES_THAT_REPAY_THREADS = 64;

/** What only the command line and the action can ask for. */
export interface RunOptions extends PlanOptions {
  fix?: boolean;
  updateBaseline?: boolean;
  /** Also checks the models that use a named process, decision or form. */
  affected?: boolean;
  /** Lets the run use more cores, and change V8's settings. The report is the same. */
  threads?: boolean;
  /** Called before each file; `index` counts from 0. */
  onFile?: (path: string, index: number, total: number) => void;
  /** Is told how far an event log has been read. */
  onProgress?: (text: string) => void;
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
  /** The old version of each changed file, and what to mark in it. */
  readonly comparisons: Comparisons;
  readonly contentOf: (path: string) => Uint8Array | undefined;
}

/** The one run behind the command line, the action and the library. */
export async function runLint(paths: readonly string[], options: RunOptions): Promise<Outcome> {
  validateOptions(options);
  const cwd = resolve(options.cwd ?? ".");
  const mayBeMany =
    paths.length === 0 ||
    paths.length >= FILES_THAT_REPAY_THREADS ||
    paths.some((path) => isFolder(resolve(cwd, path)));
  const pool = options.threads && mayBeMany ? new threads.Threads() : undefined;
  pool?.prepare();
  try {
    return await lint(paths, options, cwd, pool);
  } finally {
    pool?.stop();
  }
}

async function lint(
  paths: readonly string[],
  options: RunOptions,
  cwd: string,
  prepared: Threads | undefined,
): Promise<Outcome> {
  const lists = new FileLists(cwd);
  const baseline = await baselineOf(options, cwd);
  const planned = await plan(
    (configs, locatorFor) => findTargets(paths, configs, lists, options.affected ? locatorFor : undefined),
    options,
    lists,
  );
  const { targets, jobs } = planned;
  const files = targets.map(({ file }) => file);
  const notes = [planned.notes, planned.configs.isNamed ? [] : nearMisses(files, lists)];

  const checked: CheckedFile[] = [];
  const failures: Failure[] = [];
  const guard = (path: string, work: () => Promise<unknown>): Promise<unknown> =>
    work().catch((error: unknown) => {
      // A glob may give one entry of the config to many models, and only this one may be at odds with it.
      if (error instanceof ConfigError)
        throw new ConfigError(`${error.reason} (while checking ${path})`, error.at);
      if (error instanceof UsageError) throw error;
      failures.push({ path, error });
    });
  // A file that was not named is not part of the commit that a hook is checking.
  const mayBeFixed = ({ isAffected }: Job): boolean => !isAffected;
  const fixer = options.fix
    ? new (await import("./fix.js")).Fixer(jobs.filter(mayBeFixed), baseline)
    : undefined;
  const usesThreads = options.threads && jobs.length >= FILES_THAT_REPAY_THREADS;
  const pool = usesThreads ? (prepared ?? new threads.Threads()) : undefined;
  if (pool) pool.share(targets, options, lists, jobs.length);
  else prepared?.stop();
  try {
    for (const [index, job] of jobs.entries()) {
      options.onFile?.(job.path, index, jobs.length);
      await guard(job.path, async () =>
        checked.push({ ...job, report: (await pool?.reportOf(index)) ?? checkJob(job, options.threads) }),
      );
    }
  } finally {
    pool?.stop();
  }
  // Only now, so that a config error in a later file finds no file changed.
  if (fixer)
    for (const file of checked.filter(mayBeFixed))
      await guard(file.report.path, async () => notes.push(await fixer.apply(file)));

  const contentOf = (path: string): Uint8Array | undefined => contentAt(resolve(cwd, path));
  const { changed, comparisons, notes: baseNotes } = await compare(options.base, cwd, checked);
  notes.push(baseNotes);

  for (const file of checked.filter(({ context }) => context.settings.logs.length > 0)) {
    const content = comparisons.get(file.path)?.oldContent;
    const base = content && { ref: options.base!, content };
    const { checkLogs } = await import("./logs/lint.js");
    await guard(file.path, async () =>
      notes.push(await checkLogs(file, { lists, base, onProgress: options.onProgress })),
    );
  }

  reportUnusedIgnores(checked, options, lists);
  const configs = checkConfigs(planned, lists);
  const reported = [...checked, ...configs];
  reported.forEach(applyConfig);
  if (options.updateBaseline) await baseline?.update(reported, lists);
  if (baseline) notes.push(baseline.apply(reported));

  const shown = [...checked, ...configs.filter(({ report }) => report.findings.length > 0)];
  return { report: reportOf(shown, failures, notes.flat()), failures, changed, comparisons, contentOf };
}

function findTargets(
  paths: readonly string[],
  configs: Configs,
  lists: FileLists,
  locatorFor: LocatorFor | undefined,
): Discovery {
  const found = discover(paths, lists);
  const reachesOthers = locatorFor !== undefined || found.targets.some(({ file }) => configs.isPart(file));
  return reachesOthers ? affected.withAffected(found, configs, lists, locatorFor) : found;
}

/** Of several shards, the one with the config's own path reports on it. */
function checkConfigs({ byConfig, configs, inShard }: Plan, lists: FileLists): ReportedFile[] {
  return [...byConfig].flatMap(([config, jobs]) => {
    const { file } = config;
    if (file === undefined) return [];
    const path = relativePath(lists.cwd, file);
    if (!inShard(path) || config.rules.get("unused-config") === "off") return [];
    const { findings, isPartial } = new unused.UnusedConfig(config, jobs, configs, lists).find();
    return { file, config, isPartial, report: { path, format: null, models: [], findings } };
  });
}

async function compare(
  base: string | undefined,
  cwd: string,
  checked: readonly CheckedFile[],
): Promise<BaseComparison> {
  if (base === undefined) return { notes: [], changed: new Set(), comparisons: new Map() };
  return (await import("./base.js")).compareWithRevision(base, cwd, checked);
}

function reportOf(checked: readonly ReportedFile[], failures: readonly Failure[], notes: string[]): Report {
  const byPath = new Map(checked.map(({ report }) => [report.path, report]));
  for (const { path, error } of failures) {
    const finding = internalFailure(error);
    if (byPath.has(path)) byPath.get(path)?.findings.unshift(finding);
    else byPath.set(path, unchecked(path, finding));
  }
  const files = [...byPath.values()].sort((a, b) => compareText(a.path, b.path));
  return { version: 1, files, ...(notes.length > 0 && { notes }) };
}

async function baselineOf(options: RunOptions, cwd: string): Promise<Baseline | undefined> {
  if (options.baseline === undefined) return undefined;
  const { Baseline } = await import("./baseline.js");
  return Baseline.read(options.baseline, cwd, options.updateBaseline ?? false);
}

/** An error that no setting or baseline hides, so that no report shows the file as clean. */
function internalFailure(error: unknown): Finding {
  const finding = fileFinding(INCONCLUSIVE, {
    summary: "An internal failure stopped the check of this file.",
    why: causeOf(error),
    fix: "This is a bug in flowproof, not in the model. Please report it, with the file if you can.",
  });
  return { ...finding, severity: "error" };
}
