import { dirname, resolve } from "node:path";
import { cached } from "../../util/collections.js";
import { causeOf } from "../../util/errors.js";
import { relativePath } from "../io/paths.js";
import { readText } from "../io/read.js";
import { RULE_IDS } from "../../checks/index.js";
import { ENTRY_SETTINGS, TOP_SETTINGS } from "../../checks/settings.js";
import type { Config, Covering, Declared, Ignore, ModelEntry } from "./config.js";
import { refuseMisplaced } from "./misplaced.js";
import { patternIndex } from "./pattern-index.js";
import { fileMatcher } from "./patterns.js";
import type { ConfigFiles, ConfigValue, Setting } from "../../model/settings.js";
import { Value } from "./value.js";

const TOP_KEYS = [
  "version",
  "exclude",
  "rules",
  "ignore",
  "limits",
  "models",
  ...TOP_SETTINGS.map(({ key }) => key),
];
const ENTRY_KEYS = ["files", ...ENTRY_SETTINGS.map(({ key }) => key)];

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

  refuseMisplaced(root, TOP_KEYS, TOP_KEYS);
  const fields = root.fields(TOP_KEYS);
  const states = fields.limits?.fields(["states"]).states;
  if (states && states.integer() < 1) states.fail(`"states" must be at least 1.`);
  const ignores = fields.ignore?.list().map((entry) => ignoreOf(entry, files)) ?? [];
  const models = fields.models?.list().map((entry) => modelOf(entry, files)) ?? [];
  return {
    file,
    excludes: fields.exclude?.list().length ? files.matcherOf(fields.exclude) : () => false,
    rules: new Map(
      fields.rules
        ?.entries()
        .map(([rule, level]) => [
          rule.oneOf(RULE_IDS, "rule"),
          level.oneOfAnyCase(["off", "notice", "warning", "error"], "severity"),
        ]),
    ),
    ignores,
    maxStates: states?.integer(),
    ...declaredBy(TOP_SETTINGS, fields, files),
    models,
    ignoresOf: finderOf(ignores),
    modelsOf: finderOf(models),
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

function ignoreOf(entry: ConfigValue, configFiles: ConfigFiles): Ignore {
  const { files, rule, element, reason } = entry.fields(["files", "rule", "element", "reason"]);
  if (!files && !rule && !element) entry.fail(`An ignore needs "files", "rule" or "element".`);
  reason?.string();
  return {
    ...(files ? coveringOf(files, configFiles) : { covers: () => true, patterns: [] }),
    rule: rule?.oneOf(RULE_IDS, "rule"),
    element: element?.string(),
    at: entry.at,
  };
}

function modelOf(entry: ConfigValue, files: ConfigFiles): ModelEntry {
  refuseMisplaced(entry, ENTRY_KEYS, TOP_KEYS);
  const fields = entry.fields(ENTRY_KEYS);
  const covering = coveringOf(fields.files ?? entry.fail(`An entry of "models" needs "files".`), files);
  return { ...covering, ...declaredBy(ENTRY_SETTINGS, fields, files) };
}

function coveringOf(value: ConfigValue, files: ConfigFiles): Covering {
  const patterns = (value.isList ? value.list() : [value]).map((pattern) => pattern.text());
  return { covers: files.matcherOf(value), patterns: patterns.filter(({ text }) => !text.startsWith("!")) };
}

function finderOf<Entry extends Covering>(entries: readonly Entry[]): (file: string) => Entry[] {
  const candidates = patternIndex(entries, ({ patterns }) =>
    patterns.length > 0 ? patterns.map(({ text }) => text) : ["*"],
  );
  const found = new Map<string, Entry[]>();
  return (file) => cached(found, file, () => candidates(file).filter(({ covers }) => covers(file)));
}

function declaredBy(
  settings: readonly Setting[],
  fields: Partial<Record<string, ConfigValue>>,
  files: ConfigFiles,
): Declared {
  const given = settings.flatMap((setting) => {
    const written = fields[setting.key];
    return written ? { setting, written, value: setting.read(written, files) } : [];
  });
  return {
    settings: Object.fromEntries(given.map(({ setting, value }) => [setting.key, value])),
    declarations: given.flatMap(({ setting, written, value }) =>
      (setting.declarations?.(value, written) ?? []).map((each) => ({ ...each, at: each.at ?? written.at })),
    ),
  };
}
