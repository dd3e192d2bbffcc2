import { atomsOf, type Formula } from "../analysis/formula.js";
import type { Names } from "../names.js";
import type { Policy, Term } from "../syntax.js";
import type { SourceElement } from "../../../xml/document.js";
import { quote, type Draft } from "../../../model/draft.js";
import { inWords, quotePolicy, whereIs } from "../policy-words.js";
import type { Rule } from "../../../model/rule.js";

export const VACUOUS_POLICY: Rule = {
  id: "vacuous-policy",
  severity: "warning",
  summary: "A policy holds only because its premise never occurs.",
  description: "No run triggers the policy, so it protects nothing. The policy or the model is likely wrong.",
};

/** A formula without G is read at the first step alone, and none of the steps that it asks about there can be first. */
export function readOnlyAtStart(policy: Policy, at: SourceElement): Draft {
  return {
    rule: VACUOUS_POLICY,
    at,
    subject: policy.name,
    summary: `The policy ${quotePolicy(policy)} holds only because it never applies.`,
    why: `It speaks only of the start of a case, where ${quote(at)} never happens.`,
    fix: forEveryStep(policy),
  };
}

export function forEveryStep(policy: Policy): string {
  const { logic, text, quantifiers } = policy;
  const start = quantifiers?.at(-1)?.end ?? 0;
  const whole = `${text.slice(0, start)} ${logic === "ltl" ? "G" : "AG"}(${text.slice(start).trim()})`;
  return `To demand it at every step, write ${whole.trim()} on ${whereIs(policy)}.`;
}

export function vacuousPolicy(
  policy: Policy,
  premise: Formula<Term>,
  names: Names,
  model: SourceElement,
  isSound: boolean,
): Draft {
  const [at = model] = atomsOf(premise).flatMap((term) =>
    term.kind === "name" ? names.elementsOf(term) : [],
  );
  const cases = policy.logic === "ltl" ? "a case that finishes" : "any case";
  return {
    rule: VACUOUS_POLICY,
    at,
    subject: policy.name,
    summary: `The policy ${quotePolicy(policy)} holds only because it never applies.`,
    why: `Its premise, ${inWords(premise, names)}, is never met in ${cases}.`,
    fix: `${isSound ? "Check that the model allows what it should" : "Mend the model's other findings first"}, or correct the policy on ${whereIs(policy)}.`,
  };
}
