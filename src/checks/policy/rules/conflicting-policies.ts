import { atomsOf } from "../analysis/formula.js";
import type { Names } from "../names.js";
import type { Policy } from "../syntax.js";
import type { SourceElement } from "../../../xml/document.js";
import { quote, type Draft } from "../../../model/draft.js";
import { demandOf, quotePolicy, whereIs } from "../policy-words.js";
import type { Rule } from "../../../model/rule.js";

export const CONFLICTING_POLICIES: Rule = {
  id: "conflicting-policies",
  severity: "error",
  summary: "No run at all can meet these policies together.",
  description: "The policies contradict each other, so no change to the model can satisfy all of them.",
};

/** Every policy is named, since the set is minimal: to drop any one of them ends the conflict. */
export function conflictingPolicies(clash: readonly Policy[], names: Names, model: SourceElement): Draft {
  const quoted = clash.map(quotePolicy);
  const terms = clash.flatMap(({ formula }) => atomsOf(formula));
  const named = new Set(terms.flatMap((term) => (term.kind === "name" ? names.elementsOf(term) : [])));
  const isAlone = clash.length === 1;
  return {
    rule: CONFLICTING_POLICIES,
    at: model,
    subject: clash.map(({ name }) => name).join(" + "),
    summary: isAlone
      ? `No run at all can meet the policy ${quoted[0]}.`
      : `No run at all can meet the policies ${quoted.slice(0, -1).join(", ")} and ${quoted.at(-1)} together.`,
    why: clash.map((policy) => `The one on ${whereIs(policy)} demands ${demandOf(policy, names)}.`).join(" "),
    fix: `No change to the model can help. Correct or remove ${isAlone ? "the policy" : "one of these policies"}.`,
    related: [...named].map((at) => ({ at, message: `${quote(at)} is part of the conflict.` })),
  };
}
