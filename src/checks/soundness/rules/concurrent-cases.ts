import type { SourceElement } from "../../../xml/document.js";
import { quote, type Draft } from "../../../model/draft.js";
import type { Rule } from "../../../model/rule.js";

export const CONCURRENT_CASES: Rule = {
  id: "concurrent-cases",
  severity: "warning",
  summary: "One case of a net finishes, but several at once may not.",
  description:
    "The net is not generalized sound: when several cases share it, they can take each other's tokens so that some never finish.",
};

/** `fault` is what goes wrong with this many cases, worded as if for one. */
export function concurrentCases(fault: Draft, cases: number): Draft {
  return {
    ...fault,
    rule: CONCURRENT_CASES,
    cases,
    // Which step belongs to which case is the whole point, so none is left out.
    trace: fault.trace?.map((step) => ({ ...step, quiet: false })),
    summary: `One case can always finish, but ${cases} cases at once can get in each other's way at ${quote(fault.at)}.`,
    why: `Their tokens mix. ${fault.summary.replace("One case can", "They can").replace("A case can", "They can")}`,
  };
}

/** The algebra proved it, and the search for a run ran out of budget. */
export function concurrentCasesWithoutRun(at: SourceElement, atLeast: number): Draft {
  return {
    rule: CONCURRENT_CASES,
    at,
    cases: atLeast,
    summary: `One case of ${quote(at)} can always finish, but some number of cases at once cannot.`,
    why: `It takes at least ${atLeast} cases. That is proved, but finding the run takes more than the budget.`,
    fix: "Raise --max-states or `limits.states` to see it.",
  };
}
