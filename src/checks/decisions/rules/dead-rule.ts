import type { Rule } from "../../../model/rule.js";

export const DEAD_RULE: Rule = {
  id: "dead-rule",
  severity: "warning",
  summary: "A rule of a decision table never decides.",
  description: "No input matches the rule, or other rules win over it for every input that does.",
};
