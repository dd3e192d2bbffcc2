import type { RuleId, Severity } from "../../model/report.js";
import { mergeSettings } from "../../checks/settings.js";
import type {
  ConfigPosition,
  ConfigText,
  Declaration,
  FileMatcher,
  ModelSettings,
} from "../../model/settings.js";

/** The `files` of an entry. */
export interface Covering {
  readonly covers: FileMatcher;
  /** Those without "!". There are none when the entry has no `files`, and so covers all. */
  readonly patterns: readonly ConfigText[];
}

export interface Ignore extends Covering {
  readonly rule?: RuleId;
  readonly element?: string;
  readonly at: ConfigPosition;
}

export interface Declared {
  readonly settings: Partial<ModelSettings>;
  readonly declarations: readonly Required<Declaration>[];
}

export interface ModelEntry extends Covering, Declared {}

/** A `.flowproof.yml`, checked. What it declares itself stands at the top, for all files. */
export interface Config extends Declared {
  /** Absolute. */
  readonly file?: string;
  readonly excludes: FileMatcher;
  readonly rules: ReadonlyMap<RuleId, Severity | "off">;
  readonly ignores: readonly Ignore[];
  readonly maxStates?: number;
  readonly models: readonly ModelEntry[];
  /** Those that cover a file, in their order. */
  ignoresOf(file: string): readonly Ignore[];
  modelsOf(file: string): readonly ModelEntry[];
}

export const NO_CONFIG: Config = {
  excludes: () => false,
  rules: new Map(),
  ignores: [],
  settings: {},
  declarations: [],
  models: [],
  ignoresOf: () => [],
  modelsOf: () => [],
};

export function settingsFor(config: Config, file: string): ModelSettings {
  return mergeSettings([config, ...config.modelsOf(file)].map(({ settings }) => settings));
}
