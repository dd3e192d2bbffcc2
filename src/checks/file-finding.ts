import { RULES } from "./catalog.js";
import type { RuleId } from "../model/rule.js";
import type { Finding } from "../model/report.js";

/** A finding about a file as a whole, on its first line. */
export function fileFinding(
  rule: RuleId,
  words: Pick<Finding, "summary" | "why" | "fix" | "subject">,
): Finding {
  return {
    rule,
    severity: RULES[rule].severity,
    message: [words.summary, words.why, words.fix].filter(Boolean).join(" "),
    ...words,
    model: null,
    element: null,
    line: 1,
    column: 1,
    endLine: 1,
    endColumn: 2,
    related: [],
    trace: [],
    cases: 1,
  };
}
