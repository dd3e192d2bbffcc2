import type { BrokenReference } from "../../../xml/document.js";
import type { Draft } from "../../../model/draft.js";
import type { Rule } from "../../../model/rule.js";

export const BROKEN_REFERENCE: Rule = {
  id: "broken-reference",
  severity: "error",
  summary: "A flow, arc or link leads nowhere, or an id is used twice.",
  description:
    "The file refers to an element that is not there, or gives two elements one id, so that tools cannot agree on what the model means.",
  bearsOnVerdict: true,
};

export function brokenReference({ at, message, excuse, related }: BrokenReference): Draft {
  return {
    rule: BROKEN_REFERENCE,
    at,
    summary: message,
    ...(excuse && { why: excuse, severity: "warning" }),
    related: related && [related],
  };
}
