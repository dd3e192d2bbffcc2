import { settingsFor, type Config } from "./config/config.js";
import { Configs } from "./config/load.js";
import { counted } from "../model/counts.js";
import type { FileReport } from "../model/report.js";
import type { CheckContext, ProcessLookup } from "../model/check.js";
import type { Target } from "./discover.js";
import { contextFor } from "../checks/file-context.js";
import type { LintOptions } from "../model/options.js";
import type { ProcessFinder } from "./processes.js";
import { shardTest } from "./shard.js";

/** A file to check, and how. */
export interface Job extends Target {
  readonly config: Config;
  readonly context: CheckContext;
}

export interface CheckedFile extends Job {
  readonly report: FileReport;
}

export interface PlanOptions extends LintOptions {
  /** False names each verified fix without its edits, for a report that does not show them. */
  edits?: boolean;
}

export interface Plan {
  /** Every file that was found, also those that are not to be checked. */
  readonly targets: readonly Target[];
  readonly jobs: readonly Job[];
  readonly notes: readonly string[];
}

/** `findTargets` runs once the options and the config are known to be valid. */
export async function plan(
  findTargets: () => Promise<readonly Target[]>,
  options: PlanOptions,
  cwd: string,
): Promise<Plan> {
  const inShard = options.shard === undefined ? undefined : await shardTest(options.shard);
  const configs = new Configs(cwd, options.config);
  const main = await configs.main();
  const targets = await findTargets();

  const lookupFor = lazyLookups(cwd, targets);
  const jobs: Job[] = [];
  for (const target of targets) {
    if (main.excludes(target.file)) continue;
    const config = await configs.of(target.file);
    if (config.excludes(target.file)) continue;
    const context = contextFor(options, {
      maxStates: config.maxStates,
      edits: options.edits,
      settings: settingsFor(config, target.file),
      processes: lookupFor(target.file),
    });
    jobs.push({ ...target, config, context });
  }
  return {
    targets,
    jobs: inShard ? jobs.filter((job) => inShard(job.path)) : jobs,
    // No error: a hook is handed whatever was staged, excluded or not.
    notes: jobs.length === 0 ? [`The config excludes the ${counted(targets.length, "file")} found.`] : [],
  };
}

/** Nothing is loaded or searched until a call activity asks. */
function lazyLookups(cwd: string, targets: readonly Target[]): (caller: string) => ProcessLookup {
  const files = targets.map(({ file }) => file);
  let finder: Promise<ProcessFinder> | undefined;
  const load = (): Promise<ProcessFinder> =>
    (finder ??= import("./processes.js").then(({ ProcessFinder }) => new ProcessFinder(cwd, files)));
  return (caller) => ({
    find: async (processId) => (await load()).find(processId, caller),
    callersOf: async (processId) => (await load()).callersOf(processId, caller),
  });
}
