import { quote, type Draft } from "../../model/draft.js";
import type { ReplayedPolicy } from "../../model/replay-report.js";
import { groupBy } from "../../util/collections.js";
import { quotePolicy, whereIs } from "../policy/policy-words.js";
import { INCONCLUSIVE } from "../soundness/rules/inconclusive.js";
import type { Conformance } from "./conformance.js";
import type { Breach, PolicyTally } from "./policies.js";
import { LOG_VIOLATION } from "./rules/log-violation.js";
import type { Subject } from "./subject.js";
import { caseInWords, casesThat, listed, LONGEST_RUN } from "./words.js";

export function replayedPolicy({ monitor, counts, reason }: PolicyTally, cases: number): ReplayedPolicy {
  const { name } = monitor.policy;
  const obstacle = monitor.obstacle();
  if (obstacle !== undefined)
    return { name, met: 0, metSoFar: 0, pending: 0, broken: 0, undecided: cases, reason: obstacle };
  const { met, "met so far": metSoFar, pending, broken, undecided } = counts;
  return { name, met, metSoFar, pending, broken, undecided, ...(reason !== undefined && { reason }) };
}

/** "Of 4 policies, 1 is met in every case, 2 are broken and 1 is undecided." Empty if the findings say all. */
export function policiesInWords({ policies, cases }: Conformance): string {
  const answers = policies.map((tally) => replayedPolicy(tally, cases));
  const states = groupBy(answers, ({ met, broken, undecided }) =>
    broken > 0
      ? "broken"
      : undecided > 0
        ? "undecided"
        : met < cases
          ? "unbroken so far"
          : "met in every case",
  );
  if ((states.get("broken")?.length ?? 0) === answers.length) return "";
  if (answers.length === 1) return `The policy is ${[...states.keys()][0]}.`;
  const parts = [...states].map(([state, { length }]) => `${length} ${length === 1 ? "is" : "are"} ${state}`);
  return `Of ${answers.length} policies, ${listed(parts)}.`;
}

export function policyDrafts({ subject, policies, cases }: Conformance, log: string): Draft[] {
  return policies.flatMap((tally) => {
    const { name, broken, undecided, reason } = replayedPolicy(tally, cases);
    const drafts = broken > 0 && tally.breach ? [violation(subject, tally, tally.breach, log)] : [];
    if (undecided > 0)
      drafts.push({
        rule: INCONCLUSIVE,
        // The model itself is held to any other policy.
        severity: tally.monitor.policy.needsLog ? undefined : "notice",
        at: subject.model.element,
        subject: `${log}: policy ${name}`,
        summary: `Whether ${casesThat(undecided, "meets", "meet")} the policy ${quotePolicy({ name })} is not known.`,
        why: `${log} cannot tell, because ${reason}.`,
        fix: "Export what the policy needs with the log, and spell it alike in both.",
      });
    return drafts;
  });
}

function violation(subject: Subject, { monitor, counts }: PolicyTally, breach: Breach, log: string): Draft {
  const { policy, demand } = monitor;
  const { name, kind, activities, hasEvent } = breach;
  const activity = hasEvent ? activities.at(-1) : undefined;
  const event = activity && `event ${activities.length}, ${quote(subject.elementOf(activity) ?? activity)}`;
  const deed = {
    forbidden: event ? `breaks it with ${event}` : "breaks it",
    overdue: event ? `runs out of time after ${event}` : "runs out of time",
    unmet: event ? `ends without meeting it after ${event}` : "ends without meeting it",
  }[kind];
  const who = counts.broken === 1 ? `The ${caseInWords(name)}` : `The first, ${caseInWords(name)},`;
  const steps = activities.length <= LONGEST_RUN ? activities.map((each) => subject.elementOf(each)) : [];
  return {
    rule: LOG_VIOLATION,
    at: monitor.elementOf(activity) ?? subject.model.element,
    subject: `${log}: ${policy.name}`,
    summary: `${casesThat(counts.broken, "breaks", "break")} the policy ${quotePolicy(policy)}.`,
    // A formula without a name is in the summary already.
    why: `${demand === policy.name ? "" : `The policy demands ${demand}. `}${who} ${deed}.`,
    fix: `Look into ${counts.broken === 1 ? "this case" : "these cases"}, or correct the policy on ${whereIs(policy)}.`,
    trace: steps.flatMap((at) => (at ? { at } : [])),
    ...(policy.severity && { severity: policy.severity, isSeverityConfigured: true }),
  };
}
