import { premisesOf } from "./analysis/formula.js";
import { parseDeclare } from "./declare.js";
import type { Policy } from "./syntax.js";
import { parseTemporal } from "./temporal.js";
import type { FormulaSetting, PolicySetting } from "./settings.js";

/** Each constraint of a Declare list is a policy of its own. Throws a `ConfigError`. */
export function parsePolicies(setting: FormulaSetting): Policy[] {
  const { severity } = setting;
  return formulasOf(setting).map((policy) => (severity ? { ...policy, severity } : policy));
}

function formulasOf({ name, language, formula: source }: FormulaSetting): Policy[] {
  const isUnnamed = name === source.text.trim();
  if (language === "ltl" || language === "ctl") {
    const parsed = parseTemporal(source, language);
    const text = source.text.replace(/\s+/g, " ").trim();
    const premises = premisesOf(parsed.formula);
    return [{ name: isUnnamed ? text : name, text, at: source.at, logic: language, ...parsed, premises }];
  }
  return parseDeclare(source).map((constraint, _, all) => {
    if (isUnnamed) return { ...constraint, name: constraint.text };
    return {
      ...constraint,
      name: all.length > 1 || language === "decl" ? `${name}: ${constraint.text}` : name,
    };
  });
}

/** Equal for two settings that say the same, wherever they stand. */
export function keyOf(setting: PolicySetting): string {
  return JSON.stringify(setting, (key, value: unknown) => (key === "at" ? undefined : value));
}

/** Two entries of the config may give a file the same policy. */
export function distinct(settings: readonly PolicySetting[]): PolicySetting[] {
  return [...new Map(settings.map((each) => [keyOf(each), each])).values()];
}

/** The Declare, LTL and CTL policies, once each. Throws a `ConfigError`. */
export function formulasIn(
  settings: readonly PolicySetting[],
): { policy: Policy; setting: FormulaSetting }[] {
  const all = settings.flatMap((setting) =>
    "formula" in setting ? parsePolicies(setting).map((policy) => ({ policy, setting })) : [],
  );
  return [...new Map(all.map((each) => [`${each.policy.name}\n${each.policy.text}`, each])).values()];
}
