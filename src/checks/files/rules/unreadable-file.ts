import type { Rule } from "../../../model/rule.js";

export const UNREADABLE_FILE: Rule = {
  id: "unreadable-file",
  severity: "error",
  summary: "The file cannot be read as a model or a form.",
  description:
    "The file cannot be opened, is not well-formed XML, holds another format, or is past a stated limit. Nothing in it was checked.",
};
