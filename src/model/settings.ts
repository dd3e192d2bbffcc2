/** Where something stands in a config file or in a file that it names. 1-based. */
export interface ConfigPosition {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** A string from the config; `at` is the position of its first character, inside any quotes. */
export interface ConfigText {
  readonly text: string;
  readonly at: ConfigPosition;
}

/** The config is wrong; the run ends with exit code 2. */
export class ConfigError extends Error {
  constructor(
    readonly reason: string,
    readonly at: ConfigPosition,
  ) {
    super(`${at.file}:${at.line}:${at.column}: ${reason}`);
  }
}

export type VariableDomain =
  | { readonly type: "integer" | "number"; readonly min?: number; readonly max?: number }
  | { readonly type: "boolean" | "string" }
  | { readonly type: "enum"; readonly values: readonly (string | number | boolean)[] };

/** `min` and `max` are ISO 8601 durations. */
export interface DurationSetting {
  readonly task: ConfigText;
  readonly min?: ConfigText;
  readonly max?: ConfigText;
}

export interface PolicySetting {
  readonly name: string;
  /** `decl` is a whole `.decl` file: `formula` holds its content and points into that file. */
  readonly language: "declare" | "decl" | "ltl" | "ctl";
  readonly formula: ConfigText;
}

/** The `models` entries of the config that match one file, merged. */
export interface ModelSettings {
  readonly variables: ReadonlyMap<string, VariableDomain>;
  readonly durations: readonly DurationSetting[];
  readonly deadline?: ConfigText;
  readonly policies: readonly PolicySetting[];
}

export const NO_SETTINGS: ModelSettings = { variables: new Map(), durations: [], policies: [] };
