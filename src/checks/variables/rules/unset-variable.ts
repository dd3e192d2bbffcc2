import type { Rule } from "../../../model/rule.js";

export const UNSET_VARIABLE: Rule = {
  id: "unset-variable",
  severity: "warning",
  summary: "A variable is read where it cannot have a value, or is a misspelling.",
  description:
    "A condition or mapping reads a variable that is misspelt, that a call does not pass, that a mapping has set to null, or whose form field was hidden.",
};
