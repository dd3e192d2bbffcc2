import type { Breach } from "../analysis/subject.js";
import type { Value } from "../../../expr/guard.js";
import type { Names } from "../names.js";
import type { Policy } from "../syntax.js";
import type { View } from "../target.js";
import type { SourceElement } from "../../../xml/document.js";
import type { SuspectWrite } from "../unseen-writers.js";
import { quote, quoteAll, type Draft, type DraftStep } from "../../../model/draft.js";
import { demandOf, quotePolicy, whereIs } from "../policy-words.js";
import type { Rule } from "../../../model/rule.js";

export const POLICY_VIOLATION: Rule = {
  id: "policy-violation",
  severity: "error",
  summary: "A run breaks a configured policy.",
  description:
    "The model allows a run that a policy from the config forbids, reaches a task without what it requires, or lets one role do two steps that must be separate. The finding sits on the step at which the policy is lost.",
};

const CONSEQUENCES: Record<Breach["kind"], string> = {
  forbidden: "",
  unmet: " This run ends without that.",
  branching: " After this run that cannot hold.",
};

export function policyViolation(
  policy: Policy,
  names: Names,
  model: SourceElement,
  view: View,
  breach: Breach,
): Draft {
  const elementAt = (position = -1): SourceElement | undefined =>
    position < 0 ? undefined : view.subject.net.transitions[breach.run[position].transition].source;
  const [at, choice] = [elementAt(breach.lostAt), elementAt(breach.decidedAt)];
  const demand = `The policy demands ${demandOf(policy, names)}.`;
  const common = { rule: POLICY_VIOLATION, subject: policy.name, trace: traceOf(view, breach) } as const;
  if (!at) {
    return {
      ...common,
      at: model,
      summary: `${quote(model)} does not meet the policy ${quotePolicy(policy)}.`,
      why: `${demand} That is false from the start.`,
      fix: `Change the model, or correct the policy on ${whereIs(policy)}.`,
    };
  }
  const isChosen = choice !== undefined && choice !== at;
  const cause = isChosen ? ` The choice is made at ${quote(choice)} (line {line}).` : "";
  return {
    ...common,
    at,
    summary: `A case can break the policy ${quotePolicy(policy)} at ${quote(at)}.`,
    why: `${demand}${CONSEQUENCES[breach.kind]}${cause}`,
    fix: `Rule this run out in the model, or correct the policy on ${whereIs(policy)}.`,
    related: isChosen ? [{ at: choice, message: "After this choice the policy can no longer be met." }] : [],
    ending: breach.kind === "unmet" ? "ends" : undefined,
  };
}

/** A case reaches a task while what that requires is false. */
export function unmetRequirement(violation: Draft, policy: Policy): Draft {
  const task = quote(violation.at);
  return {
    ...violation,
    summary: `A case can reach ${task} while ${policy.text} is false.`,
    why: `The config says that ${task} requires it.`,
    fix: `Let a task set it on this run, after any that undoes it, or correct "requires" on ${whereIs(policy)}.`,
    related: [],
  };
}

/** A violation that needs a person or code to write a variable, which the model neither shows nor rules out. */
export function onlyIfWritten(violation: Draft, suspects: readonly SuspectWrite[]): Draft {
  if (suspects.length === 0) return onlyIfDataChanges(violation);
  const steps = suspects.map(({ step }) => step);
  const variables = [...new Set(suspects.map(({ variable }) => `"${variable}"`))].join(" or ");
  return {
    ...violation,
    severity: "warning",
    why: `${violation.why} This run needs ${quoteAll(steps, "or")} to change ${variables}, which the model does not rule out.`,
    fix: `If that cannot happen, list what it writes under "tasks", as in ${quote(steps[0])}: { writes: [] }. Otherwise rule this run out in the model.`,
  };
}

/** A violation that rests on what could not be seen. Each doubt completes "It is assumed that …". */
export function onlyAssuming(violation: Draft, doubts: readonly string[]): Draft {
  if (doubts.length === 0) return violation;
  return {
    ...violation,
    severity: "warning",
    why: `${violation.why} It is assumed that ${doubts.join(", and that ")}.`,
  };
}

/** A violation that the conditions rule out, unless a task changes a variable without saying so. */
export function onlyIfDataChanges(violation: Draft): Draft {
  return {
    ...violation,
    severity: "warning",
    why: `${violation.why} The conditions on the flows ${violation.trace?.length ? "rule this run out" : "make it so"}, unless a variable changes where the model declares no write to it.`,
  };
}

export function traceOf(view: View, { run, values, lostAt }: Omit<Breach, "kind">): DraftStep[] {
  const trace = view.traceOf(run);
  const amend = (position: number, change: (step: DraftStep) => Partial<DraftStep>): void => {
    const index = Math.max(view.traceOf(run.slice(0, position + 1)).length - 1, 0);
    if (index < trace.length) trace[index] = { ...trace[index], ...change(trace[index]), quiet: false };
  };
  const shown = new Map<string, Value>();
  for (const [position, valuation] of values) {
    const isNews = ([name, value]: [string, Value]): boolean =>
      position === lostAt || shown.get(name) !== value;
    const set = [...valuation].filter(([, value]) => value !== null || position > 0).filter(isNews);
    for (const [name, value] of set) shown.set(name, value);
    if (set.length > 0 && position < run.length)
      amend(position, (step) => ({ values: { ...step.values, ...Object.fromEntries(set) } }));
  }
  if (lostAt >= 0) amend(lostAt, () => ({}));
  return trace;
}
