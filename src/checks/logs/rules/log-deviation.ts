import type { Rule } from "../../../model/rule.js";

export const LOG_DEVIATION: Rule = {
  id: "log-deviation",
  severity: "warning",
  summary: "Recorded cases do something that the model does not allow.",
  description:
    "The cases of an event log are replayed on the model. Some leave it, or stop before its end. Either the model no longer describes the work, or the work did not follow the model.",
};
