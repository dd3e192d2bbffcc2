import { premisesOf } from "./analysis/formula.js";
import { parseDeclare } from "./declare.js";
import type { Policy } from "./syntax.js";
import { parseTemporal } from "./temporal.js";
import type { FormulaSetting } from "./settings.js";

/** Each constraint of a Declare list is a policy of its own. Throws a `ConfigError`. */
export function parsePolicies(setting: FormulaSetting): Policy[] {
  const { severity } = setting;
  return formulasOf(setting).map((policy) => (severity ? { ...policy, severity } : policy));
}

function formulasOf({ name, language, formula: source }: FormulaSetting): Policy[] {
  const isUnnamed = name === source.text.trim();
  if (language === "ltl" || language === "ctl") {
    const formula = parseTemporal(source, language);
    const text = source.text.replace(/\s+/g, " ").trim();
    const premises = premisesOf(formula);
    return [{ name: isUnnamed ? text : name, text, at: source.at, logic: language, formula, premises }];
  }
  return parseDeclare(source).map((constraint, _, all) => {
    if (isUnnamed) return { ...constraint, name: constraint.text };
    return {
      ...constraint,
      name: all.length > 1 || language === "decl" ? `${name}: ${constraint.text}` : name,
    };
  });
}
