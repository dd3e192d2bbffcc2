import type { Rule } from "../../../model/rule.js";

export const DECISION_GAP: Rule = {
  id: "decision-gap",
  severity: "warning",
  summary: "No rule of a decision table matches some input.",
  description:
    "For some input no rule of a DMN table matches, so the decision gives no result. A hole between rules or a listed value is a warning, and an open end a notice.",
  bearsOnVerdict: true,
};
