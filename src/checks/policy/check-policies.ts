import { atomsOf } from "./analysis/formula.js";
import { Names, unknownTerm } from "./names.js";
import { netTarget } from "./net-target.js";
import { parsePolicies } from "./parse.js";
import { processTarget } from "./process-target.js";
import type { Policy, Term } from "./syntax.js";
import { quoteAll, type CheckedModel } from "../../model/draft.js";
import { isProcess } from "../../formats/bpmn/index.js";
import { isTimedNet } from "../../formats/tapaal/index.js";
import type { Model } from "../../model/format.js";
import type { Target } from "./target.js";
import { policiesOnTimedNet } from "./undecided-policy.js";
import { addDrafts, type CheckContext, type Checking } from "../../model/check.js";
import { PolicyChecker } from "./policy-checker.js";

/** Adds the findings of the configured policies to the processes or nets of one file. */
export function checkPolicies(checking: Checking): void {
  const { file, context, results } = checking;
  for (const model of file.models.filter(isTimedNet))
    addDrafts(checking, model, [policiesOnTimedNet(model.element)]);
  if (file.models.some(isTimedNet)) return;
  const parsed = context.settings.policies.flatMap(parsePolicies);
  // Two entries of the config may give a file the same policy.
  const policies = [...new Map(parsed.map((policy) => [`${policy.name}\n${policy.text}`, policy])).values()];
  const checkers = new Map<Model, PolicyChecker>();
  for (const [model, checked] of results) {
    const target = targetOf(model, checked, context);
    if (target)
      checkers.set(model, new PolicyChecker(target, new Names(target.vocabulary), checked, context));
  }
  if (checkers.size === 0) return;
  for (const policy of policies) assign(policy, [...checkers.values()]);
  for (const [model, checker] of checkers) results.set(model, checker.check());
}

function targetOf(
  model: Model,
  { report }: CheckedModel,
  { settings, data }: CheckContext,
): Target | undefined {
  if (isProcess(model)) return processTarget(model.process, report.verdict === "sound", settings.variables);
  const behaviour = model.behaviour?.();
  return behaviour && netTarget(model, behaviour, settings.variables, data);
}

/** A policy goes to each model that has all the names which it requires, and at least one name. */
function assign(policy: Policy, checkers: readonly PolicyChecker[]): void {
  const terms = atomsOf(policy.formula);
  const required = terms.filter((term) => term.kind !== "name" || !term.optional);
  const isKnown = (term: Term): boolean => checkers.some(({ names }) => names.has(term));
  const unknown = required
    .filter((term) => !isKnown(term))
    .sort((a, b) => a.at.line - b.at.line || a.at.column - b.at.column);
  if (unknown.length > 0) {
    // What is missing may be in the part that could not be read, and that is a finding already.
    const unread = checkers.find(({ target }) => !target.isUnderstood);
    if (unread) return unread.add(policy);
    const where = quoteAll(
      checkers.map(({ target }) => target.element),
      "or",
    );
    throw unknownTerm(
      unknown[0],
      checkers.map(({ names }) => names.vocabulary),
      where,
    );
  }
  const having = checkers.filter(({ names }) => required.every((term) => names.has(term)));
  if (having.length === 0) checkers.find(({ names }) => names.has(required[0]))?.refuse(policy, "scattered");
  for (const checker of having)
    if (terms.length === 0 || terms.some((term) => checker.names.has(term))) checker.add(policy);
}
