import type { Rule } from "../../../model/rule.js";
import type { Finding, RuleId } from "../../../model/report.js";
import type { ConfigPosition } from "../../../model/settings.js";
import { fileFinding } from "../../../model/finding.js";

export const UNUSED_IGNORE: Rule = {
  id: "unused-ignore",
  severity: "warning",
  summary: "An ignore in the config matches no finding.",
  description:
    "The finding that this ignore was written for is gone, or the ignore has a typo. Left in place, it would hide the next such fault.",
};

export function unusedIgnore({
  rule,
  element,
  at,
}: {
  rule?: RuleId;
  element?: string;
  at: ConfigPosition;
}): Finding {
  const what = `${rule ? `${rule} ` : ""}finding${element ? ` at "${element}"` : ""}`;
  return fileFinding(UNUSED_IGNORE, {
    summary: `The ignore on line ${at.line} of ${at.file} matches nothing.`,
    why: `This file has no ${what}.`,
    fix: "Remove the ignore, or correct its files, rule or element.",
    subject: `${rule ?? "*"} ${element ?? "*"}`,
  });
}
