import type { ModelFile } from "./format.js";
import type { Location } from "./repository.js";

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

/** Takes an absolute path. */
export type FileMatcher = (file: string) => boolean;

/** A place in a config. Each accessor returns the kind of value it names, or throws a `ConfigError`. */
export interface ConfigValue {
  readonly at: ConfigPosition;
  readonly isList: boolean;
  fail(reason: string): never;
  list(): ConfigValue[];
  /** A mapping whose keys the user chooses. */
  entries(): [key: ConfigValue, value: ConfigValue][];
  /** A mapping with no other keys than these. */
  fields<Key extends string>(keys: readonly Key[]): Partial<Record<Key, ConfigValue>>;
  oneOf<Name extends string>(names: readonly Name[], kind: string): Name;
  scalar(): string | number | boolean;
  string(): string;
  text(): ConfigText;
  number(): number;
  integer(): number;
}

/** The files that a config refers to. */
export interface ConfigFiles {
  /** The text of the file that this value names. */
  textOf(path: ConfigValue): ConfigText;
  /** For a pattern or a list of patterns. */
  matcherOf(patterns: ConfigValue): FileMatcher;
}

export const FILES_SCHEMA: object = {
  description: "A pattern or a list of patterns, relative to this file.",
  anyOf: [
    { type: "string", minLength: 1 },
    { type: "array", items: { type: "string", minLength: 1 } },
  ],
};

/** What the config says about one file. Each check adds its own keys to this interface. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface ModelSettings {}

/** Something that the config says about a name. It is `unused-config` when no model that it covers uses it. */
export interface Declaration {
  /** Completes "No model uses the …", such as `variable "amount"`. */
  readonly what: string;
  /** By default, where the setting's value stands. */
  readonly at?: ConfigPosition;
  /** True when in doubt. The file is read for this alone: no check has run on it. */
  isUsedIn(file: ModelFile, settings: ModelSettings, location?: Location): boolean;
}

/** One key of the config. */
export interface Setting<Key extends keyof ModelSettings = keyof ModelSettings> {
  readonly key: Key;
  /** By default a key stands in an entry of `models`. At the top it counts as a first entry for all files. */
  readonly where?: "top" | "top or entry";
  /** Its JSON Schema. */
  readonly schema: object;
  read(value: ConfigValue, files: ConfigFiles): ModelSettings[Key];
  /** The key with a value, on one line of YAML. It is shown when the key stands in the wrong place. */
  readonly example?: string;
  /** `written` is the value as it stands in the config, for its positions. */
  declarations?(value: ModelSettings[Key], written: ConfigValue): readonly Declaration[];
  /** Joins the values of the entries that cover one file, in their order. There may be none. */
  merge(values: readonly ModelSettings[Key][]): ModelSettings[Key];
}
