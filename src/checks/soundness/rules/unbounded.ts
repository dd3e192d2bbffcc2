import type { SourceElement } from "../../../xml/document.js";
import { quote, quoteAll, type Draft } from "../../../model/draft.js";
import type { Rule } from "../../../model/rule.js";

export const UNBOUNDED: Rule = {
  id: "unbounded",
  severity: "error",
  summary: "Tokens pile up in a net without limit.",
  description: "A sequence of transitions can repeat forever and leaves more tokens behind each time.",
  bearsOnVerdict: true,
};

/** `at` is the transition of `loop` that adds to `place`. */
export function unbounded(at: SourceElement, place: SourceElement, loop: readonly SourceElement[]): Draft {
  return {
    rule: UNBOUNDED,
    at,
    summary: `${quote(at)} can pile up tokens on ${quote(place)} without limit.`,
    why: `${quoteAll(loop)} can fire again and again, and each round leaves more tokens on ${quote(place)} (line {line}).`,
    related: [{ at: place, message: "The tokens pile up here." }],
    ending: "and round again",
  };
}
