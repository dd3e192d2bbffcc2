import type { Rule } from "../../../model/rule.js";

export const AMBIGUOUS_MESSAGE: Rule = {
  id: "ambiguous-message",
  severity: "warning",
  summary: "Two receivers can wait at once for one message and key.",
  description:
    "Two receivers of one case can wait at the same time for a message with the same name and correlation key, so the engine cannot tell which of them is meant.",
};
