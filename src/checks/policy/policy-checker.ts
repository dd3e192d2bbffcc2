import { Budget } from "../../analysis/budget.js";
import { findConflicts } from "./analysis/conflicts.js";
import { atomsOf, type Formula } from "./analysis/formula.js";
import { ConfigError } from "../../model/settings.js";
import { namesOf, type Guard } from "../../expr/guard.js";
import { Judge, type Question } from "./judge.js";
import type { Names } from "./names.js";
import type { Policy, Term } from "./syntax.js";
import type { Target } from "./target.js";
import { conflictingPolicies } from "./rules/conflicting-policies.js";
import type { CheckedModel, Draft } from "../../model/draft.js";
import { onlyIfDataChanges, policyViolation } from "./rules/policy-violation.js";
import { quotePolicy } from "./policy-words.js";
import {
  uncheckedPolicies,
  undecidedConflicts,
  undecidedPolicy,
  type Undecided,
} from "./undecided-policy.js";
import { vacuousPolicy } from "./rules/vacuous-policy.js";
import type { CheckContext } from "../../model/check.js";

/** Checks the policies of one process or net. */
export class PolicyChecker {
  private readonly policies: Policy[] = [];
  private readonly drafts: Draft[] = [];
  private readonly method: string[] = [];
  private readonly judge: Judge;

  constructor(
    readonly target: Target,
    readonly names: Names,
    private readonly checked: CheckedModel,
    private readonly context: CheckContext,
  ) {
    this.judge = new Judge(target, context.maxStates, context.data);
  }

  add(policy: Policy): void {
    this.policies.push(policy);
  }

  refuse(policy: Policy, reason: Undecided): void {
    this.drafts.push(undecidedPolicy(policy, this.target.element, reason));
  }

  check(): CheckedModel {
    const { target, policies } = this;
    if (target.isUnderstood) {
      const allHold = policies.map((policy) => this.holds(policy)).every(Boolean);
      // A case that finishes and meets them all shows that they do not conflict.
      if (!allHold || !this.isSound) this.findConflicts();
    } else if (policies.length > 0) this.drafts.push(uncheckedPolicies(target.element));
    const { report, drafts } = this.checked;
    return {
      report: report.method ? { ...report, method: report.method.concat(this.method) } : report,
      drafts: drafts.concat(this.drafts),
    };
  }

  private get isSound(): boolean {
    return this.checked.report.verdict === "sound";
  }

  private holds(policy: Policy): boolean {
    const question = this.questionOf(policy, policy.formula);
    const obstacle = this.obstacleTo(policy, question);
    if (obstacle) {
      this.refuse(policy, obstacle);
      return false;
    }
    const { answer, view, doubtful } = this.judge.judge(question);
    this.method.push(`policy ${quotePolicy(policy)}: ${answer.verdict}`);
    if (answer.verdict === "holds") this.findVacuity(policy);
    else if (answer.verdict === "unknown") this.refuse(policy, answer.reason);
    else {
      const violation = policyViolation(policy, this.names, this.target.element, view, answer.breach);
      this.drafts.push(doubtful ? onlyIfDataChanges(violation) : violation);
    }
    return answer.verdict === "holds";
  }

  private questionOf({ logic }: Policy, formula: Formula<Term>): Question {
    const comparisons: Guard[] = [];
    return { logic, formula: this.names.resolve(formula, comparisons), comparisons };
  }

  private obstacleTo(policy: Policy, { comparisons }: Question): Undecided | undefined {
    const terms = atomsOf(policy.formula);
    const [mistyped] = comparisons.length > 0 ? this.target.mistyped(comparisons) : [];
    if (mistyped !== undefined) {
      const uses = (term: Term): boolean =>
        (term.kind === "name" ? [term.name] : namesOf(term.guard)).includes(mistyped);
      const reason = `"${mistyped}" is used here as another type of value than in the model or under "variables".`;
      throw new ConfigError(reason, (terms.find(uses) ?? policy).at);
    }
    if (comparisons.length > 0 && !this.context.data) return "data";
    const named = terms.flatMap((term) => (term.kind === "name" ? this.names.elementsOf(term) : []));
    return named.some((element) => this.target.outsideTheFlow.has(element)) ? "compensation" : undefined;
  }

  private findVacuity(policy: Policy): void {
    const { names } = this;
    const idle = policy.premises.find(
      ({ premise, never }) =>
        // A name with "?" is allowed to be missing.
        atomsOf(premise).every((term) => names.has(term)) &&
        this.judge.decide(this.questionOf(policy, never)).answer.verdict === "holds",
    );
    if (idle) this.drafts.push(vacuousPolicy(policy, idle.premise, names, this.target.element, this.isSound));
  }

  /** Among the Declare and LTL policies that speak of steps alone. */
  private findConflicts(): void {
    const { target, names } = this;
    const candidates = this.policies
      .filter(({ logic, formula }) => logic === "ltl" && atomsOf(formula).every((term) => names.has(term)))
      .map((policy) => ({ policy, formula: this.questionOf(policy, policy.formula).formula }))
      .filter(({ formula }) => atomsOf(formula).every(({ kind }) => kind === "step"));
    const formulas = candidates.map(({ formula }) => formula);
    const { clashes, complete } = findConflicts(formulas, target.border, new Budget(this.context.maxStates));
    for (const clash of clashes) {
      const policies = clash.map((index) => candidates[index].policy);
      this.drafts.push(conflictingPolicies(policies, names, target.element));
    }
    if (!complete) this.drafts.push(undecidedConflicts(target.element));
  }
}
