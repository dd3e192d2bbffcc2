import { dirname, resolve } from "node:path";
import { causeOf } from "../../util/errors.js";
import { relativePath } from "../io/paths.js";
import { readText } from "../io/read.js";
import { RULE_IDS } from "../../checks/index.js";
import { ENTRY_SETTINGS, TOP_SETTINGS } from "../../checks/settings.js";
import type { Config, Ignore, ModelEntry } from "./config.js";
import { fileMatcher } from "./patterns.js";
import type { ConfigFiles, ConfigValue, ModelSettings, Setting } from "../../model/settings.js";
import { Value } from "./value.js";

/** `file` is absolute; messages name it relative to `cwd`. */
export function parseConfig(text: string, file: string, cwd: string): Config {
  const files = filesOf(dirname(file), cwd);
  const root = Value.parse(relativePath(cwd, file), text);
  // A later version may have other keys, so its number is the more useful complaint.
  const version = root.entries().find(([key]) => key.string() === "version")?.[1];
  if (version && version.scalar() !== 1)
    version.fail(
      `This release of flowproof reads config version 1, not ${JSON.stringify(version.scalar())}.`,
    );

  const fields = root.fields([
    "version",
    "exclude",
    "rules",
    "ignore",
    "limits",
    "models",
    ...TOP_SETTINGS.map(({ key }) => key),
  ]);
  const states = fields.limits?.fields(["states"]).states;
  if (states && states.integer() < 1) states.fail(`"states" must be at least 1.`);
  return {
    excludes: fields.exclude?.list().length ? files.matcherOf(fields.exclude) : () => false,
    rules: new Map(
      fields.rules
        ?.entries()
        .map(([rule, level]) => [
          rule.oneOf(RULE_IDS, "rule"),
          level.oneOf(["off", "notice", "warning", "error"], "severity"),
        ]),
    ),
    ignores: fields.ignore?.list().map((entry) => ignoreOf(entry, files)) ?? [],
    maxStates: states?.integer(),
    settings: settingsOf(TOP_SETTINGS, fields, files),
    models: fields.models?.list().map((entry) => modelOf(entry, files)) ?? [],
  };
}

function filesOf(folder: string, cwd: string): ConfigFiles {
  return {
    matcherOf(value) {
      const patterns = (value.isList ? value.list() : [value]).map((pattern) => pattern.string());
      return fileMatcher(patterns, folder, cwd);
    },
    textOf(path) {
      const written = path.string();
      const file = resolve(folder, written.replaceAll("\\", "/"));
      try {
        return { text: readText(file), at: { file: relativePath(cwd, file), line: 1, column: 1 } };
      } catch (error) {
        return path.fail(`Cannot read "${written}": ${causeOf(error)}.`);
      }
    },
  };
}

function ignoreOf(entry: ConfigValue, { matcherOf }: ConfigFiles): Ignore {
  const { files, rule, element, reason } = entry.fields(["files", "rule", "element", "reason"]);
  if (!files && !rule && !element) entry.fail(`An ignore needs "files", "rule" or "element".`);
  reason?.string();
  return {
    covers: files ? matcherOf(files) : () => true,
    rule: rule?.oneOf(RULE_IDS, "rule"),
    element: element?.string(),
    at: entry.at,
  };
}

function modelOf(entry: ConfigValue, files: ConfigFiles): ModelEntry {
  const fields = entry.fields(["files", ...ENTRY_SETTINGS.map(({ key }) => key)]);
  const covers = files.matcherOf(fields.files ?? entry.fail(`An entry of "models" needs "files".`));
  return { covers, ...settingsOf(ENTRY_SETTINGS, fields, files) };
}

function settingsOf(
  settings: readonly Setting[],
  fields: Partial<Record<string, ConfigValue>>,
  files: ConfigFiles,
): Partial<ModelSettings> {
  const given = settings.flatMap((setting) => {
    const value = fields[setting.key];
    return value ? [[setting.key, setting.read(value, files)]] : [];
  });
  return Object.fromEntries(given) as Partial<ModelSettings>;
}
