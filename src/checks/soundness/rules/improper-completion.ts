import type { Meeting, Wait } from "../../../analysis/explain/fault.js";
import type { Net } from "../../../net/net.js";
import { placeOf, transitionOf } from "../../../formats/pnml/trace.js";
import { causedBy } from "../cause.js";
import { causeInNet } from "./deadlock.js";
import { quote, type Draft } from "../../../model/draft.js";
import type { Rule } from "../../../model/rule.js";

export const IMPROPER_COMPLETION: Rule = {
  id: "improper-completion",
  severity: "error",
  summary: "A net reaches its end with tokens left over.",
  description: "Some run marks the end of the net while work on the same case is still waiting or going on.",
  bearsOnVerdict: true,
};

/** The end is marked, and a token stays on another place. */
export function tokenLeftOver(net: Net, place: number, wait: Wait | undefined): Draft {
  const at = placeOf(net, place);
  return {
    rule: IMPROPER_COMPLETION,
    at,
    summary: `A case can reach the end with a token left on ${quote(at)}.`,
    ...(wait
      ? causeInNet(net, wait)
      : { why: "Nothing takes a token from this place, and no final marking has it." }),
    ending: "token left over",
  };
}

/** Two tokens of one case come to an end place. */
export function endReachedTwice(net: Net, end: number, meeting: Meeting): Draft {
  const at = placeOf(net, meeting.place);
  const through = meeting.place === end ? "" : `, since two tokens pass ${quote(at)}`;
  const split = meeting.split && transitionOf(net, meeting.split.transition);
  return {
    rule: IMPROPER_COMPLETION,
    at,
    summary: `One case can reach the end ${quote(placeOf(net, end))} more than once${through}.`,
    ...(split &&
      causedBy(
        split,
        "puts out several tokens, and no transition joins them again.",
        "The tokens part here.",
      )),
    ending: "token left over",
  };
}
