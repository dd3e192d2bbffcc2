import type { Check } from "../model/check.js";
import type { RuleId } from "../model/report.js";
import type { Rule } from "../model/rule.js";
import { COLLABORATION } from "./collaboration/index.js";
import { DATA } from "./data/index.js";
import { DIFF } from "./diff/index.js";
import { FILES } from "./files/index.js";
import { POLICY } from "./policy/index.js";
import { SOUNDNESS } from "./soundness/index.js";
import { TIME } from "./time/index.js";
import { DEPLOYMENT_CHECK } from "./deployment/index.js";
import { EXPRESSIONS_CHECK } from "./expressions/index.js";
import { REFERENCES_CHECK } from "./references/index.js";
import { VARIABLES_CHECK } from "./variables/index.js";
import { DECISIONS_CHECK } from "./decisions/index.js";
import { EPC_CHECK } from "./epc/index.js";
import { LOGS_CHECK } from "./logs/index.js";
import { RESOURCES_CHECK } from "./resources/index.js";

/** In the order in which they run. */
export const CHECKS: readonly Check[] = [
  SOUNDNESS,
  EPC_CHECK,
  DATA,
  RESOURCES_CHECK,
  TIME,
  COLLABORATION,
  POLICY,
  DEPLOYMENT_CHECK,
  EXPRESSIONS_CHECK,
  REFERENCES_CHECK,
  VARIABLES_CHECK,
  DECISIONS_CHECK,
  LOGS_CHECK,
  DIFF,
  FILES,
];

export const RULES: readonly Rule[] = CHECKS.flatMap(({ rules }) => rules);

export const RULE_IDS: readonly RuleId[] = RULES.map(({ id }) => id);

export function ruleWithId(id: string): Rule | undefined {
  return RULES.find((rule) => rule.id === id);
}
