import type { SourceElement } from "../../../xml/document.js";
import { formatCount } from "../../../xml/limits.js";
import { quote, type Draft } from "../../../model/draft.js";
import type { Rule } from "../../../model/rule.js";
import { quoteAs } from "../../../xml/elements.js";

export const INCONCLUSIVE: Rule = {
  id: "inconclusive",
  severity: "warning",
  summary: "The check reached no verdict.",
  description:
    "The model was neither proved sound nor shown to be faulty. The finding says why, and what to change to get an answer.",
};

const RAISE_THE_BUDGET = "Raise --max-states or `limits.states`";

export function undecided(at: SourceElement, reason: "budget" | "pile-up", maxStates: number): Draft {
  const summary = `Whether every case of ${quote(at)} can finish is not known.`;
  if (reason === "pile-up") {
    return {
      rule: INCONCLUSIVE,
      at,
      summary,
      why: "A non-interrupting event or a message can repeat without limit and then meet other branches. No fault showed in a few repetitions, and more were not tried.",
      fix: "Let the repeating branch run to an end event of its own, or put it in an event sub-process.",
    };
  }
  return {
    rule: INCONCLUSIVE,
    at,
    summary,
    why: `The search used up its budget of ${formatCount(maxStates)} states without a proof or a fault.`,
    fix: `${RAISE_THE_BUDGET}, or rebuild tangled parts as blocks with one way in and one way out.`,
  };
}

/** The classical verdict stands, so this is only a notice. */
export function undecidedForManyCases(at: SourceElement, maxStates: number): Draft {
  return {
    rule: INCONCLUSIVE,
    severity: "notice",
    subject: "generalized",
    at,
    summary: `One case of ${quote(at)} can always finish, but whether several at once can is not known.`,
    why: `The proof for any number of cases used up its budget of ${formatCount(maxStates)} states.`,
    fix: `${RAISE_THE_BUDGET}.`,
  };
}

export function unsupportedElement(at: SourceElement, tag: string): Draft {
  return {
    rule: INCONCLUSIVE,
    at,
    summary: `A sequence flow is attached to ${quote(at)}, a <${tag}> whose behaviour is not known, so this part is not checked.`,
    fix: "Use a standard task, event or gateway here.",
  };
}

/** A fault that shows only if complex gateways behave like inclusive ones. */
export function dependsOnComplexGateway(fault: Draft, gateway: SourceElement): Draft {
  return {
    rule: INCONCLUSIVE,
    at: gateway,
    subject: fault.at.id,
    summary: `Whether this part is sound depends on the rule of ${quoteAs("complex gateway", gateway)}, which is not checked.`,
    why: `If it behaves like an inclusive gateway: ${fault.summary}`,
    fix: "Use an exclusive, parallel or inclusive gateway.",
    related: fault.at === gateway ? [] : [{ at: fault.at, message: "The fault would show here." }],
    trace: fault.trace,
    ending: fault.ending,
  };
}

export function dependsOnLoopEnd(fault: Draft, event: SourceElement): Draft {
  return {
    rule: INCONCLUSIVE,
    at: event,
    subject: fault.at.id,
    summary: `Whether this part is sound depends on ${quote(event)}, which ends a multi-instance activity further out. That is not followed.`,
    why: `If it ended only its own sub-process: ${fault.summary}`,
    fix: "Throw an error or an escalation, and catch it on the multi-instance activity.",
    related: [{ at: fault.at, message: "The fault would show here." }],
  };
}

export function needsSeveralInstances(at: SourceElement, pool: SourceElement): Draft {
  return {
    rule: INCONCLUSIVE,
    at,
    summary: "Whether the pools can block each other is not known.",
    why: `${quote(pool)} (line {line}) can be started again while it is still running, and only one instance at a time is checked.`,
    fix: "Mark its pool as multi-instance.",
    related: [{ at: pool, message: "This can be started again while it runs." }],
  };
}
