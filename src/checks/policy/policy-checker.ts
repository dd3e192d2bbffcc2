import { Budget } from "../../analysis/budget.js";
import { findConflicts } from "./analysis/conflicts.js";
import { atomsOf, make, type Formula } from "./analysis/formula.js";
import { ConfigError } from "../../model/settings.js";
import { namesOf, type Guard } from "../../expr/guard.js";
import { Judge, type Judgement } from "./judge.js";
import { Names } from "./names.js";
import type { Name, Policy, Term } from "./syntax.js";
import type { Question, Target } from "./target.js";
import { conflictingPolicies } from "./rules/conflicting-policies.js";
import { quote, type Draft } from "../../model/draft.js";
import type { Model } from "../../model/format.js";
import type { Breach } from "./analysis/subject.js";
import {
  onlyAssuming,
  onlyIfDataChanges,
  onlyIfWritten,
  POLICY_VIOLATION,
  policyViolation,
  unmetRequirement,
} from "./rules/policy-violation.js";
import { quotePolicy } from "./policy-words.js";
import {
  uncheckedPolicies,
  undecidedConflicts,
  undecidedPolicy,
  type Undecided,
} from "./undecided-policy.js";
import { forEveryStep, readOnlyAtStart, vacuousPolicy } from "./rules/vacuous-policy.js";
import type { CheckContext, CoverageNote } from "../../model/check.js";

/** What became of one policy on one model. `deferred`: another model answers for it, as `note` says. */
export interface Outcome {
  readonly verdict: "holds" | "violated" | "unknown" | "deferred";
  /** Beside "holds", it says that the policy never applies. */
  readonly draft?: Draft;
  /** Each completes "It is assumed that …". */
  readonly assumptions?: readonly string[];
  readonly note?: string;
  /** Sentences on how it holds. */
  readonly strategy?: string;
}

/** Checks the policies of one process, net or set of pools. */
export class PolicyChecker {
  readonly names: Names;
  private readonly formulas: Policy[] = [];
  private readonly drafts: Draft[] = [];
  private readonly method: string[] = [];
  private readonly coverage: CoverageNote[] = [];
  private readonly decider: Judge;
  private allHold = true;
  private hasUnchecked = false;

  constructor(
    readonly model: Model,
    readonly target: Target,
    readonly isSound: boolean,
    private readonly context: CheckContext,
  ) {
    this.names = new Names(target.vocabulary);
    this.decider = new Judge(target, context.maxStates, context.data);
  }

  judge(policy: Policy): Outcome {
    const { target } = this;
    if (!target.isUnderstood) return { verdict: "unknown" };
    const refused = (reason: Undecided): Outcome => ({
      verdict: "unknown",
      draft: undecidedPolicy(policy, target.element, reason),
    });
    const question = this.questionOf(policy, policy.formula);
    const obstacle = this.obstacleTo(policy, question);
    if (obstacle) return refused(obstacle);
    const judgement = this.decider.judge(question);
    const { answer, assumptions = [] } = judgement;
    if (answer.verdict === "unknown") return refused(answer.reason);
    if (answer.verdict === "violated")
      return { verdict: "violated", draft: this.violation(policy, question, judgement, answer.breach) };
    return {
      verdict: "holds",
      draft: this.vacuity(policy),
      assumptions: [...assumptions, ...(target.assumptionsOf?.(question) ?? [])],
    };
  }

  /** `formula` is given for a policy that can conflict with others. */
  record(policy: Pick<Policy, "name" | "severity">, outcome: Outcome, formula?: Policy): void {
    const { model } = this;
    const { verdict, draft, assumptions = [], note, strategy } = outcome;
    const say = (kind: CoverageNote["kind"], text: string): number =>
      this.coverage.push({ model, kind, at: model.element, text });
    if (verdict === "unknown" && !draft) this.hasUnchecked = true;
    else if (formula) this.formulas.push(formula);
    this.allHold &&= verdict === "holds";
    this.method.push(`policy ${quotePolicy(policy)}: ${verdict}`);
    if (draft) this.drafts.push(withSeverity(draft, policy));
    if (note) say("notChecked", note);
    if (verdict !== "holds" || draft) return;
    const cases = formula?.logic === "ltl" && !this.isSound ? ", for the cases that finish" : "";
    const holds = `The policy ${quotePolicy(policy)} holds in ${quote(model.element)}${cases}.`;
    say("policiesThatHold", strategy ? `${holds} ${strategy}` : holds);
    for (const assumption of assumptions)
      say("notChecked", `The policy ${quotePolicy(policy)} is proved on the assumption that ${assumption}.`);
  }

  finish(): { drafts: readonly Draft[]; method: readonly string[]; coverage: readonly CoverageNote[] } {
    if (this.hasUnchecked) this.drafts.push(uncheckedPolicies(this.target.element));
    // A case that finishes and meets them all shows that they do not conflict.
    else if (!this.allHold || !this.isSound) this.findConflicts();
    const { drafts, method, coverage } = this;
    return { drafts, method, coverage };
  }

  private violation(
    policy: Policy,
    question: Question,
    { view, doubtful, suspects, guesses = [] }: Judgement,
    breach: Breach,
  ): Draft {
    let draft = policyViolation(policy, this.names, this.target.element, view, breach);
    const [task] = atomsOf(policy.formula).flatMap((term) => (term.kind === "name" && term.reached) || []);
    if (task) draft = unmetRequirement(draft, policy);
    else if (this.neverFirst(policy))
      draft = {
        ...draft,
        why: `${draft.why} It speaks only of the start of a case.`,
        fix: forEveryStep(policy),
      };
    if (suspects) draft = onlyIfWritten(draft, suspects);
    else if (doubtful) draft = onlyIfDataChanges(draft);
    return onlyAssuming(draft, [
      ...guesses,
      ...(this.target.doubtsAbout?.(question, draft.trace ?? []) ?? []),
    ]);
  }

  private questionOf({ logic }: Policy, formula: Formula<Term>): Question {
    const comparisons: Guard[] = [];
    return { logic, formula: this.names.resolve(formula, comparisons), comparisons };
  }

  private obstacleTo(policy: Policy, question: Question): Undecided | undefined {
    const { comparisons } = question;
    const [mistyped] = comparisons.length > 0 ? this.target.mistyped(comparisons) : [];
    if (mistyped !== undefined) {
      const uses = (term: Term): boolean =>
        (term.kind === "name" ? [term.name] : namesOf(term.guard)).includes(mistyped);
      const reason = `"${mistyped}" is used here as another type of value than in the model, under "variables" or under "sets".`;
      throw new ConfigError(reason, (atomsOf(policy.formula).find(uses) ?? policy).at);
    }
    return comparisons.length > 0 && !this.context.data ? "data" : this.target.obstacleTo?.(question);
  }

  /** The finding for a formula that lacks its `G`. */
  readOnlyAtStart(policy: Policy): Draft | undefined {
    const late = this.target.isUnderstood ? this.neverFirst(policy) : undefined;
    return late && readOnlyAtStart(policy, this.names.elementsOf(late)[0]);
  }

  private vacuity(policy: Policy): Draft | undefined {
    const { names } = this;
    const lacksG = this.readOnlyAtStart(policy);
    if (lacksG) return lacksG;
    const idle = policy.premises.find(
      ({ premise, never }) =>
        // A name with "?" is allowed to be missing.
        atomsOf(premise).every((term) => names.has(term)) && this.holds(policy, never),
    );
    return idle && vacuousPolicy(policy, idle.premise, names, this.target.element, this.isSound);
  }

  /** A step that the formula asks about outside any temporal operator, if none of those can be the first. */
  private neverFirst(policy: Policy): Name | undefined {
    const isStep = (term: Term): term is Name =>
      term.kind === "name" &&
      atomsOf(this.questionOf(policy, { op: "atom", atom: term }).formula).some(
        (atom) => atom.kind === "step" && atom.steps.size > 0,
      );
    const steps = policy.demand ? [] : outermostAtoms(policy.formula).filter(isStep);
    const never = make<Term>("not", { op: "or", args: steps.map((atom) => ({ op: "atom", atom })) });
    return steps.length > 0 && this.holds(policy, never) ? steps[0] : undefined;
  }

  /** The premise of a policy on data may be met only through what a person or code writes unseen. */
  private holds(policy: Policy, formula: Formula<Term>): boolean {
    const question = this.questionOf(policy, formula);
    if (this.decider.decide(question).answer.verdict !== "holds") return false;
    return question.comparisons.length === 0 || this.decider.judge(question).answer.verdict === "holds";
  }

  /** Among the Declare and LTL policies that speak of steps alone. */
  private findConflicts(): void {
    const { target, names } = this;
    const candidates = this.formulas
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

const CONNECTIVES = new Set(["not", "and", "or", "implies", "iff"]);

function outermostAtoms(formula: Formula<Term>): Term[] {
  if (formula.op === "atom") return [formula.atom];
  return CONNECTIVES.has(formula.op) ? formula.args.flatMap(outermostAtoms) : [];
}

/** A violation that is in doubt stays a warning at most. */
function withSeverity(draft: Draft, { severity }: Pick<Policy, "severity">): Draft {
  if (!severity || draft.rule !== POLICY_VIOLATION) return draft;
  return {
    ...draft,
    severity: severity === "error" ? (draft.severity ?? severity) : severity,
    isSeverityConfigured: true,
  };
}
