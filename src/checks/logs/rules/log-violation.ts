import type { Rule } from "../../../model/rule.js";

export const LOG_VIOLATION: Rule = {
  id: "log-violation",
  severity: "error",
  summary: "Recorded cases break a policy.",
  description:
    "The policies of the config are checked on each case of an event log. A case that is still open counts only when nothing that may follow can put it right.",
};
