import type { RuleId, Severity } from "../../model/report.js";
import { mergeSettings } from "../../checks/settings.js";
import type { ConfigPosition, FileMatcher, ModelSettings } from "../../model/settings.js";

export interface Ignore {
  readonly covers: FileMatcher;
  readonly rule?: RuleId;
  readonly element?: string;
  readonly at: ConfigPosition;
}

export interface ModelEntry extends Partial<ModelSettings> {
  readonly covers: FileMatcher;
}

/** A `.flowproof.yml`, checked. */
export interface Config {
  readonly excludes: FileMatcher;
  readonly rules: ReadonlyMap<RuleId, Severity | "off">;
  readonly ignores: readonly Ignore[];
  readonly maxStates?: number;
  /** What stands at the top, for all files. */
  readonly settings: Partial<ModelSettings>;
  readonly models: readonly ModelEntry[];
}

export const NO_CONFIG: Config = {
  excludes: () => false,
  rules: new Map(),
  ignores: [],
  settings: {},
  models: [],
};

export function settingsFor(config: Config, file: string): ModelSettings {
  return mergeSettings([config.settings, ...config.models.filter((entry) => entry.covers(file))]);
}
