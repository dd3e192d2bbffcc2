import { settingsFor, type Config } from "./config/config.js";
import { Configs } from "./config/load.js";
import { counted } from "../model/counts.js";
import type { FileReport } from "../model/report.js";
import type { CheckContext } from "../model/check.js";
import type { Discovery, Found, Target } from "./discover.js";
import type { FileLists } from "./files/file-lists.js";
import { contextFor, settingsWith } from "../checks/file-context.js";
import type { LintOptions } from "../model/options.js";
import { locator, type Locator } from "./repository.js";
import { NO_SETTINGS } from "../checks/settings.js";
import { ConfigError, type ModelSettings } from "../model/settings.js";
import { cached, groupBy } from "../util/collections.js";
import { UsageError } from "../util/errors.js";
import { shardTest } from "./shard.js";

/** A file to check, and how. */
export interface Job extends Target {
  readonly config: Config;
  readonly context: CheckContext;
}

/** A model, or a config with findings of its own. */
export interface ReportedFile {
  readonly file: string;
  readonly config: Config;
  readonly report: FileReport;
  /** The run could not look for all of its findings. */
  readonly isPartial?: boolean;
}

export interface CheckedFile extends Job, ReportedFile {}

export interface PlanOptions extends LintOptions {
  /** False names each verified fix without its edits, for a report that does not show them. */
  edits?: boolean;
}

export interface Plan {
  /** Every file that was found, also those that are not to be checked. */
  readonly targets: readonly Target[];
  readonly jobs: readonly Job[];
  /** The jobs of all shards, by their config. */
  readonly byConfig: ReadonlyMap<Config, readonly Job[]>;
  readonly configs: Configs;
  readonly inShard: (path: string) => boolean;
  readonly notes: readonly string[];
}

/** Gives the run's one locator, so that no file is scanned twice. The first call names the run's files. */
export type LocatorFor = (named: readonly Found[]) => Locator;

/** `findTargets` runs once the options and the config are known to be valid. */
export async function plan(
  findTargets: (configs: Configs, locatorFor: LocatorFor) => Discovery,
  options: PlanOptions,
  lists: FileLists,
): Promise<Plan> {
  const inShard = options.shard === undefined ? () => true : await shardTest(options.shard);
  const configs = new Configs(lists.cwd, options.config);
  configs.main();
  let shared: Locator | undefined;
  const locatorFor: LocatorFor = (named) =>
    (shared ??= locator({
      lists,
      named: new Set(named.map(({ file }) => file)),
      settingsOf: (file) => settingsWith(options, settingsOrDefault(configs, file)),
    }));
  const { targets, notes, configFiles = [] } = findTargets(configs, locatorFor);
  const locate = locatorFor(targets);
  const jobs: Job[] = [];
  for (const target of targets) {
    if (configs.excludes(target.file)) continue;
    const config = configs.of(target.file);
    const context = contextFor(options, {
      maxStates: config.maxStates,
      edits: options.edits,
      settings: settingsFor(config, target.file),
      location: locate(target.file),
    });
    jobs.push({ ...target, config, context });
  }
  const byConfig = groupBy(jobs, ({ config }) => config);
  for (const file of configFiles) cached(byConfig, configs.of(file), () => []);
  return {
    targets,
    jobs: jobs.filter((job) => inShard(job.path)),
    byConfig,
    configs,
    inShard,
    // No error: a hook is handed whatever was staged, excluded or not.
    notes:
      jobs.length === 0 && targets.length > 0
        ? [...notes, `The config excludes the ${counted(targets.length, "file")} found.`]
        : notes,
  };
}

/** A wrong config over a file that is only looked up must not stop the check of another. */
function settingsOrDefault(configs: Configs, file: string): ModelSettings {
  try {
    return settingsFor(configs.of(file), file);
  } catch (error) {
    if (error instanceof ConfigError || error instanceof UsageError) return NO_SETTINGS;
    throw error;
  }
}
