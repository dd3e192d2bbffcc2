import type { Rule } from "../../../model/rule.js";

export const MISSING_CODE: Rule = {
  id: "missing-code",
  severity: "warning",
  summary: "A class, bean or method that a step runs is not in the repository.",
  description:
    "A model names a class, bean or method that should be in this repository, and no source file has it.",
};
