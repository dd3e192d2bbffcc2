import type { SourceElement } from "../../../xml/document.js";
import { quote, quoteAll, type Draft } from "../../../model/draft.js";

/** `at` is the transition of `loop` that adds to `place`. */
export function unbounded(at: SourceElement, place: SourceElement, loop: readonly SourceElement[]): Draft {
  return {
    rule: "unbounded",
    at,
    summary: `${quote(at)} can pile up tokens on ${quote(place)} without limit.`,
    why: `${quoteAll(loop)} can fire again and again, and each round leaves more tokens on ${quote(place)} (line {line}).`,
    related: [{ at: place, message: "The tokens pile up here." }],
    ending: "and round again",
  };
}
