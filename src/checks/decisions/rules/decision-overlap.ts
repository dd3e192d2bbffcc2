import type { Rule } from "../../../model/rule.js";

export const DECISION_OVERLAP: Rule = {
  id: "decision-overlap",
  severity: "error",
  summary: "Rules of a decision table match together against its hit policy.",
  description:
    "Two rules of a DMN table match one input, though the hit policy is UNIQUE, or is ANY and their outputs differ.",
  bearsOnVerdict: true,
};
