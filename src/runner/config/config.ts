import type { RuleId, Severity } from "../../model/rule.js";
import { NO_SETTINGS, type ConfigPosition, type ModelSettings } from "../../model/settings.js";

/** Takes an absolute path. */
export type FileMatcher = (file: string) => boolean;

export interface Ignore {
  readonly covers: FileMatcher;
  readonly rule?: RuleId;
  readonly element?: string;
  readonly at: ConfigPosition;
}

export interface ModelEntry extends ModelSettings {
  readonly covers: FileMatcher;
}

/** A `.flowproof.yml`, checked. */
export interface Config {
  readonly excludes: FileMatcher;
  readonly rules: ReadonlyMap<RuleId, Severity | "off">;
  readonly ignores: readonly Ignore[];
  readonly maxStates?: number;
  readonly models: readonly ModelEntry[];
}

export const NO_CONFIG: Config = { excludes: () => false, rules: new Map(), ignores: [], models: [] };

/** Policies add up; for a variable, a task's duration and the deadline, the last entry wins. */
export function settingsFor(config: Config, file: string): ModelSettings {
  const entries = config.models.filter((entry) => entry.covers(file));
  if (entries.length === 0) return NO_SETTINGS;
  const durations = entries.flatMap((entry) => entry.durations);
  return {
    variables: new Map(entries.flatMap((entry) => [...entry.variables])),
    durations: [...new Map(durations.map((duration) => [duration.task.text, duration])).values()],
    deadline: entries.findLast((entry) => entry.deadline)?.deadline,
    policies: entries.flatMap((entry) => entry.policies),
  };
}
