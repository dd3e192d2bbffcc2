import type { Policy } from "./syntax.js";
import type { SourceElement } from "../../xml/document.js";
import { quote, type Draft } from "../../model/draft.js";
import { quotePolicy } from "./policy-words.js";
import { INCONCLUSIVE } from "../soundness/rules/inconclusive.js";

const REASONS = {
  budget: {
    why: "The search used up its budget without a proof or a run that breaks it.",
    fix: "Raise --max-states or `limits.states`, or split the policy into ones that name fewer tasks and do not speak of the next step.",
  },
  limits: {
    why: "It depends on how often something repeats, or on values that could not all be tried. No run that was tried breaks it.",
    fix: "Limit the repetition, or give the variables a finite range under `variables`.",
  },
  scattered: {
    why: "It names elements of different processes, and a policy is checked in one process at a time.",
    fix: "Write a policy for each process. For a called process, name the call activity.",
  },
  compensation: {
    why: "It names a part of compensation, which is outside the runs that are checked.",
    fix: "Name the event that throws the compensation instead.",
  },
  data: {
    why: "It compares variables, and this run checks control flow alone.",
    fix: "Check with data.",
  },
} as const;

export type Undecided = keyof typeof REASONS;

export function undecidedPolicy(policy: Policy, at: SourceElement, reason: Undecided): Draft {
  const summary = `Whether ${quote(at)} meets the policy ${quotePolicy(policy)} is not known.`;
  return { rule: INCONCLUSIVE, at, subject: `policy ${policy.name}`, summary, ...REASONS[reason] };
}

export function uncheckedPolicies(at: SourceElement): Draft {
  return {
    rule: INCONCLUSIVE,
    at,
    subject: "policies",
    summary: `The policies of ${quote(at)} are not checked, because its runs are not known.`,
    fix: "Mend the model's other findings first.",
  };
}

export function policiesOnTimedNet(at: SourceElement): Draft {
  return {
    rule: INCONCLUSIVE,
    at,
    subject: "policies",
    summary: `The policies of ${quote(at)} are not checked, because it is a timed-arc net.`,
    fix: "Leave this file out of the entry under `models`.",
  };
}

export function undecidedConflicts(at: SourceElement): Draft {
  return {
    rule: INCONCLUSIVE,
    severity: "notice",
    at,
    subject: "conflicting policies",
    summary: `Whether the policies of ${quote(at)} contradict each other is not known.`,
    why: "The search for a conflict used up its budget. Each policy was still checked against the model.",
    fix: "Raise --max-states or `limits.states`.",
  };
}
