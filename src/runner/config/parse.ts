import { dirname, resolve } from "node:path";
import { causeOf } from "../../util/errors.js";
import { relativePath } from "../io/paths.js";
import { readText } from "../io/read.js";
import { RULE_IDS } from "../../checks/catalog.js";
import type { Config, FileMatcher, Ignore, ModelEntry } from "./config.js";
import { fileMatcher } from "./patterns.js";
import type { DurationSetting, PolicySetting, VariableDomain } from "../../model/settings.js";
import { Value } from "./value.js";

interface Folders {
  /** The folder of the config file. */
  readonly folder: string;
  readonly cwd: string;
}

const LANGUAGES = ["declare", "decl", "ltl", "ctl"] as const;

/** `file` is absolute; messages name it relative to `cwd`. */
export function parseConfig(text: string, file: string, cwd: string): Config {
  const folders = { folder: dirname(file), cwd };
  const root = Value.parse(relativePath(cwd, file), text);
  // A later version may have other keys, so its number is the more useful complaint.
  const version = root.entries().find(([key]) => key.string() === "version")?.[1];
  if (version && version.scalar() !== 1)
    version.fail(
      `This release of flowproof reads config version 1, not ${JSON.stringify(version.scalar())}.`,
    );

  const fields = root.fields(["version", "exclude", "rules", "ignore", "limits", "models"]);
  const states = fields.limits?.fields(["states"]).states;
  if (states && states.integer() < 1) states.fail(`"states" must be at least 1.`);
  return {
    excludes: fields.exclude ? matcherOf(fields.exclude.list(), folders) : () => false,
    rules: new Map(
      fields.rules
        ?.entries()
        .map(([rule, level]) => [
          rule.oneOf(RULE_IDS, "rule"),
          level.oneOf(["off", "notice", "warning", "error"], "severity"),
        ]),
    ),
    ignores: fields.ignore?.list().map((entry) => ignoreOf(entry, folders)) ?? [],
    maxStates: states?.integer(),
    models: fields.models?.list().map((entry) => modelOf(entry, folders)) ?? [],
  };
}

function matcherOf(patterns: readonly Value[], { folder, cwd }: Folders): FileMatcher {
  const texts = patterns.map((pattern) => pattern.string());
  return fileMatcher(texts, folder, cwd);
}

function filesOf(files: Value, folders: Folders): FileMatcher {
  return matcherOf(files.isList ? files.list() : [files], folders);
}

function ignoreOf(entry: Value, folders: Folders): Ignore {
  const { files, rule, element, reason } = entry.fields(["files", "rule", "element", "reason"]);
  if (!files && !rule && !element) entry.fail(`An ignore needs "files", "rule" or "element".`);
  reason?.string();
  return {
    covers: files ? filesOf(files, folders) : () => true,
    rule: rule?.oneOf(RULE_IDS, "rule"),
    element: element?.string(),
    at: entry.at,
  };
}

function modelOf(entry: Value, folders: Folders): ModelEntry {
  const fields = entry.fields(["files", "variables", "durations", "deadline", "policies"]);
  return {
    covers: filesOf(fields.files ?? entry.fail(`An entry of "models" needs "files".`), folders),
    variables: new Map(
      fields.variables?.entries().map(([name, domain]) => [name.string(), domainOf(domain)]),
    ),
    durations: fields.durations?.entries().map(([task, range]) => durationOf(task, range)) ?? [],
    deadline: fields.deadline?.text(),
    policies: fields.policies?.list().map((policy) => policyOf(policy, folders)) ?? [],
  };
}

function domainOf(domain: Value): VariableDomain {
  if (domain.isList) {
    const values = domain.list().map((value) => value.scalar());
    return values.length > 0 ? { type: "enum", values } : domain.fail("A list of values must not be empty.");
  }
  const fields = domain.fields(["type", "min", "max"]);
  const type =
    fields.type?.oneOf(["integer", "number", "boolean", "string"], "type") ??
    domain.fail(`A variable needs a "type", or a list of its values.`);
  if (type === "boolean" || type === "string") {
    (fields.min ?? fields.max)?.fail(`A ${type} has no "min" or "max".`);
    return { type };
  }
  const [min, max] = [fields.min, fields.max].map((bound) =>
    type === "integer" ? bound?.integer() : bound?.number(),
  );
  if (min !== undefined && max !== undefined && min > max) domain.fail(`"min" is greater than "max".`);
  return { type, min, max };
}

function durationOf(task: Value, range: Value): DurationSetting {
  const { min, max } = range.fields(["min", "max"]);
  if (!min && !max) range.fail(`A duration needs "min", "max" or both.`);
  return { task: task.text(), min: min?.text(), max: max?.text() };
}

function policyOf(policy: Value, { folder, cwd }: Folders): PolicySetting {
  const fields = policy.fields(["name", ...LANGUAGES]);
  const [language, second] = LANGUAGES.filter((key) => fields[key]);
  const body = fields[language];
  if (!body || second) policy.fail(`A policy needs exactly one of "declare", "decl", "ltl" and "ctl".`);
  const name = (fields.name ?? body).string().trim();
  if (language !== "decl") return { name, language, formula: body.text() };

  const written = body.string();
  const file = resolve(folder, written.replaceAll("\\", "/"));
  try {
    const at = { file: relativePath(cwd, file), line: 1, column: 1 };
    return { name, language, formula: { text: readText(file), at } };
  } catch (error) {
    return body.fail(`Cannot read "${written}": ${causeOf(error)}.`);
  }
}
