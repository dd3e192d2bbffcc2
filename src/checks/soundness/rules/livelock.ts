import type { SourceElement } from "../../../xml/document.js";
import { quote, quoteAll, type Draft } from "../../../model/draft.js";
import type { Rule } from "../../../model/rule.js";

export const LIVELOCK: Rule = {
  id: "livelock",
  severity: "error",
  summary: "A case can enter a loop that it can never leave.",
  description:
    "Some run reaches a part of the model where steps keep happening, but no choice of them leads to the end.",
  bearsOnVerdict: true,
  isFixable: true,
};

const MAX_RELATED = 8;

export function endlessCall(call: SourceElement, isRecursive: boolean): Draft {
  return {
    rule: LIVELOCK,
    at: call,
    summary: `${quote(call)} starts a chain of calls that never ends.`,
    why: isRecursive
      ? "The called process leads back to this call, and no process on the way can end without making its call."
      : "The called process always calls itself, directly or in a circle.",
    fix: "Give one of the processes a way to end without the call.",
    ending: "and round again",
  };
}

/** `loop` lists the elements that go round, and `at` is the one where a case comes in. */
export function livelock(at: SourceElement, loop: readonly SourceElement[], hasExit: boolean): Draft {
  const others = [...new Set(loop)].filter((element) => element !== at);
  const labelled = others.filter(({ label }) => label !== undefined);
  const through = others.length > 0 ? ` through ${quoteAll(labelled.length > 0 ? labelled : others)}` : "";
  return {
    rule: LIVELOCK,
    at,
    summary: `A case can go round the loop at ${quote(at)} forever and never finish.`,
    why: hasExit
      ? `The loop${through} has a way out on paper, but no case that is in it can finish that way.`
      : `The loop${through} has no way out that leads to an end.`,
    related: others.slice(0, MAX_RELATED).map((element) => ({ at: element, message: "Part of the loop." })),
    ending: "and round again",
  };
}
