import { counted } from "../../model/counts.js";
import { quote, type Draft } from "../../model/draft.js";
import type { SourceElement } from "../../xml/document.js";
import { INCONCLUSIVE } from "./rules/inconclusive.js";

/** The verdict stands, so this is only a notice. */
export function moreFaults(at: SourceElement, parts: number): Draft {
  return {
    rule: INCONCLUSIVE,
    severity: "notice",
    subject: "more faults",
    at,
    summary: `${quote(at)} has so many faults that ${counted(parts, "more part")} of it went unexamined.`,
    fix: "Fix the faults that are shown, and check again.",
  };
}
