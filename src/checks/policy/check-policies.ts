import { atomsOf } from "./analysis/formula.js";
import { assign, missingWriters } from "./assign.js";
import { Callers } from "./bpmn/callers.js";
import { restartedPools } from "./bpmn/case.js";
import { CaseTarget } from "./bpmn/target.js";
import { checkDeclarations } from "./declarations.js";
import { isBpmn, isProcess } from "../../formats/bpmn/index.js";
import { anchorDraft, anchorOf, originOf } from "../../formats/bpmn/inline.js";
import type { FlowNode } from "../../formats/bpmn/model.js";
import { isTimedNet } from "../../formats/tapaal/index.js";
import { addDrafts, resultOf, type Checking } from "../../model/check.js";
import { quote, type Draft } from "../../model/draft.js";
import type { ModelSettings } from "../../model/settings.js";
import { checkForce } from "./force/check-force.js";
import { distinct, formulasIn, keyOf } from "./parse.js";
import { assignedTerms, forLogs, onlyOnLogs } from "./log-only.js";
import type { Outcome, PolicyChecker } from "./policy-checker.js";
import { quotePolicy } from "./policy-words.js";
import { requirementsOf } from "./requirements.js";
import { onlyAssuming } from "./rules/policy-violation.js";
import { checkSeparation } from "./separation.js";
import type { FormulaSetting, SeparationSetting } from "./settings.js";
import { subjectsOf, type Subjects } from "./subjects.js";
import { nameFrom, type Policy } from "./syntax.js";
import { policiesOnTimedNet, undecidedPolicy } from "./undecided-policy.js";

/** Adds the findings of the configured policies to the processes or nets of one file. */
export function checkPolicies(checking: Checking): void {
  const { file, context } = checking;
  const timed = context.settings.policies.length > 0 ? file.models.filter(isTimedNet) : [];
  for (const model of timed) addDrafts(checking, model, [policiesOnTimedNet(model.element)]);
  if (file.models.some(isTimedNet)) return;
  new FilePolicies(checking).check();
}

class FilePolicies {
  private readonly subjects: Subjects;
  private readonly callers: Callers;

  constructor(private readonly checking: Checking) {
    const { file, context } = checking;
    this.subjects = subjectsOf(
      file,
      context,
      (model) => resultOf(checking, model).report.verdict === "sound",
    );
    this.callers = new Callers(isBpmn(file) ? file.definitions.processes : [], context);
  }

  check(): void {
    const { checking, subjects } = this;
    const settings = distinct(checking.context.settings.policies);
    const formulas = formulasIn(settings);
    if (subjects.checkers.length === 0) return;
    checkDeclarations(checking, subjects.checkers);
    for (const { policy, setting } of formulas) this.checkFormula(policy, setting);
    for (const setting of settings) {
      if (setting.language === "separate") this.checkSeparation(setting);
      if (setting.language === "force") checkForce(setting, subjects, checking.context);
    }
    this.checkRequirements();
    this.report();
  }

  private checkFormula(written: Policy, setting: FormulaSetting): void {
    const { settings } = this.checking.context;
    const policy = forLogs(written, this.subjects, settings);
    const { checkers, scattered } = assign(assignedTerms(policy), this.subjects);
    scattered?.record(policy, {
      verdict: "unknown",
      draft: undecidedPolicy(policy, scattered.target.element, "scattered"),
    });
    const hasIt = ({ policies }: ModelSettings): boolean =>
      policies.some((other) => keyOf(other) === keyOf(setting));
    for (const checker of checkers) {
      if (policy.needsLog) checker.record(policy, onlyOnLogs(policy, checker, settings));
      else checker.record(policy, this.inContext(checker, policy, hasIt), policy);
    }
  }

  /** A task's pool is checked with the pools that it talks to, if a task of theirs writes what it requires. */
  private checkRequirements(): void {
    const { checkers, conversations } = this.subjects;
    const requirements = ({ target }: PolicyChecker): Policy[] =>
      target instanceof CaseTarget ? requirementsOf(target.subject.declarations) : [];
    for (const pool of checkers) {
      const together = conversations.find(({ pools }) => pools.includes(pool))?.checker;
      for (const policy of requirements(pool)) {
        const terms = atomsOf(policy.formula);
        const conditions = terms.filter(({ kind }) => kind === "condition");
        const isJoint =
          together &&
          (missingWriters(together, terms).length < missingWriters(pool, terms).length ||
            conditions.some((term) => together.names.has(term) && !pool.names.has(term)));
        const checker = isJoint ? together : pool;
        if (checker.target.isUnderstood) assign(conditions, { checkers: [checker], conversations: [] });
        const outcome = this.inContext(checker, policy, ({ tasks }) => tasks.length > 0);
        checker.record(policy, outcome);
      }
    }
  }

  /** What breaks a policy in a process alone may be ruled out by the other pools, or by the process that calls it. */
  private inContext(
    checker: PolicyChecker,
    policy: Policy,
    isCheckedWith: (settings: ModelSettings) => boolean,
  ): Outcome {
    const alone = checker.judge(policy);
    if (alone.verdict !== "violated" || !alone.draft || !isProcess(checker.model)) return alone;
    const terms = atomsOf(policy.formula);
    const lacking = terms.flatMap((term) =>
      term.kind === "name" && !checker.names.has(term) ? term.name : [],
    );
    const callers = this.callers.having(checker.model.process, [
      ...lacking,
      ...missingWriters(checker, terms),
    ]);
    const judging = callers.find(({ file }) => isCheckedWith(file.settings));
    if (judging) {
      const as = `as a part of ${quote(judging.process.element)}, which calls it and has ${quote(judging.step)}`;
      return {
        verdict: "deferred",
        note: `${quote(checker.model.element)} is held to the policy ${quotePolicy(policy)} only ${as}.`,
      };
    }
    if (callers.length > 0) {
      const [{ process, step }] = callers;
      const doubt = `the case does not come from ${quote(process.element)}, which calls this process and has ${quote(step)}`;
      return { ...alone, draft: onlyAssuming(alone.draft, [doubt]) };
    }
    const together = this.subjects.conversations.find(({ pools }) => pools.includes(checker))?.checker;
    if (!together?.isSound || !(together.target instanceof CaseTarget)) return alone;
    const { subject } = together.target;
    const isNamedElsewhere = terms.some(
      (term) =>
        term.kind === "name" &&
        together.names.elementsOf(term).length !== checker.names.elementsOf(term).length,
    );
    // The instances of a pool that starts again could meet the policy between them, and not each for itself.
    if (subject.messages.length === 0 || isNamedElsewhere || restartedPools(subject).size > 0) return alone;
    const joint = together.judge(policy);
    const own = new Set<unknown>(checker.names.vocabulary.steps);
    return joint.verdict === "holds" || (joint.verdict === "violated" && own.has(joint.draft?.at))
      ? joint
      : alone;
  }

  private checkSeparation(setting: SeparationSetting): void {
    const terms = setting.steps.map(nameFrom);
    const { checkers, scattered } = assign(terms, this.subjects);
    scattered?.record(setting, {
      verdict: "unknown",
      draft: undecidedPolicy(setting, scattered.target.element, "scattered"),
    });
    for (const checker of checkers) {
      const { target, names } = checker;
      const steps = terms.map((term) =>
        names.elementsOf(term).filter((step): step is FlowNode => "kind" in step),
      );
      if (
        !(target instanceof CaseTarget) ||
        terms.some((term, index) => !term.optional && steps[index].length === 0)
      ) {
        const draft = undecidedPolicy(setting, target.element, "no roles");
        checker.record(setting, { verdict: "unknown", draft });
      } else if (steps.filter(({ length }) => length > 0).length > 1)
        checker.record(setting, checkSeparation(setting, target.element, steps));
    }
  }

  private report(): void {
    const { checking, subjects } = this;
    const all = [...subjects.checkers, ...subjects.conversations.map(({ checker }) => checker)];
    const results = all.map((checker) => ({ model: checker.model, ...checker.finish() }));
    // What a process of this file shows alone is not said again for its callers.
    const keyOfDraft = ({ rule, subject, at }: Draft): string =>
      `${rule.id}\n${subject}\n${at.id}\n${at.start}`;
    const isInCall = ({ at }: Draft): boolean => originOf(at)?.call !== undefined;
    const own = new Set(
      results.flatMap(({ drafts }) => drafts.filter((draft) => !isInCall(draft)).map(keyOfDraft)),
    );
    for (const { model, drafts, method, coverage } of results) {
      addDrafts(
        checking,
        model,
        drafts.filter((draft) => !isInCall(draft) || !own.has(keyOfDraft(draft))).map(anchorDraft),
      );
      for (const note of coverage) checking.coverage.push({ ...note, at: anchorOf(note.at) });
      const result = resultOf(checking, model);
      if (result.report.method)
        checking.results.set(model, {
          ...result,
          report: { ...result.report, method: result.report.method.concat(method) },
        });
    }
  }
}
