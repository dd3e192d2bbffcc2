import type { Rule } from "../../../model/rule.js";

export const UNRESOLVED_REFERENCE: Rule = {
  id: "unresolved-reference",
  severity: "warning",
  summary: "A called process, decision or form is in no file, or in several.",
  description:
    "A step names a process, decision or form that no file of the repository defines, or that several equally near files define.",
};
