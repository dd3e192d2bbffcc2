import { atomsOf } from "./analysis/formula.js";
import { namesOf } from "../../expr/guard.js";
import type { ModelSettings } from "../../model/settings.js";
import type { Outcome, PolicyChecker } from "./policy-checker.js";
import { quotePolicy } from "./policy-words.js";
import type { Subjects } from "./subjects.js";
import type { Policy, Term } from "./syntax.js";
import { undecidedPolicy } from "./undecided-policy.js";

/** Where there is a log, a variable that no model has is taken for an attribute of its events. */
export function forLogs(policy: Policy, { checkers }: Subjects, settings: ModelSettings): Policy {
  if (policy.needsLog || policy.logic === "ctl" || settings.logs.length === 0) return policy;
  const attribute = atomsOf(policy.formula)
    .flatMap((term) => (term.kind === "condition" ? namesOf(term.guard) : []))
    .find((name) => !checkers.some(({ names }) => names.vocabulary.variables.has(name)));
  if (attribute === undefined) return policy;
  return { ...policy, needsLog: `compares "${attribute}", which is no variable of the model` };
}

/** What a model must have for the policy to apply. It need not know the attributes of a log. */
export function assignedTerms({ formula, needsLog }: Policy): Term[] {
  return atomsOf(formula).filter(({ kind }) => !needsLog || kind === "name");
}

/** What a model alone says about a policy that needs a log. */
export function onlyOnLogs(policy: Policy, checker: PolicyChecker, settings: ModelSettings): Outcome {
  const heading = `The policy ${quotePolicy(policy)} ${policy.needsLog}`;
  if (settings.logs.length > 0)
    return {
      verdict: "deferred",
      draft: checker.readOnlyAtStart(policy),
      note: `${heading}, so it is checked on recorded cases and not proved.`,
    };
  const draft = undecidedPolicy(policy, checker.model.element, {
    why: `It ${policy.needsLog}, so only a log of recorded cases can judge it.`,
    fix: "Add a log under `logs` in the same entry of the config.",
  });
  return { verdict: "unknown", draft, note: `${heading}, and there is no log to check it on.` };
}
