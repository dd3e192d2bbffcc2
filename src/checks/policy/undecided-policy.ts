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
  game: {
    why: "The search used up its budget before it was clear who wins.",
    fix: "Raise --max-states or `limits.states`, name fewer steps in parallel branches, or say under `tasks` what each step writes.",
  },
  limits: {
    why: "It depends on how often something repeats, or on values that could not all be tried. No run that was tried breaks it.",
    fix: "Limit the repetition, or give the variables a finite range under `variables`.",
  },
  scattered: {
    why: "It names elements of processes that neither call each other nor exchange messages.",
    fix: "Write a policy for each process, or draw the message flows between their pools.",
  },
  compensation: {
    why: "It names a part of compensation, which is outside the runs that are checked.",
    fix: "Name the event that throws the compensation instead.",
  },
  ambiguous: {
    why: "It compares a variable that several of these pools have, each for itself.",
    fix: "Rename the variable in one pool, or declare who sets it under `tasks`.",
  },
  "no roles": {
    why: "Only the tasks and events of a BPMN process have a lane or an assignee.",
    fix: "Name two tasks of a process under `separate`.",
  },
  data: {
    why: "It compares variables, and this run checks control flow alone.",
    fix: "Check with data.",
  },
} as const;

export type Undecided = keyof typeof REASONS;

export function undecidedPolicy(
  policy: Pick<Policy, "name">,
  at: SourceElement,
  reason: Undecided | Required<Pick<Draft, "why" | "fix">>,
): Draft {
  const summary = `Whether ${quote(at)} meets the policy ${quotePolicy(policy)} is not known.`;
  return {
    rule: INCONCLUSIVE,
    at,
    subject: `policy ${policy.name}`,
    summary,
    ...(typeof reason === "string" ? REASONS[reason] : reason),
  };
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
