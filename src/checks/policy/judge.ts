import { Budget } from "../../analysis/budget.js";
import { checkBranching } from "./analysis/branching.js";
import { lower } from "./analysis/ctl-core.js";
import { atomsOf } from "./analysis/formula.js";
import { checkLinear, noticesUnnamedSteps } from "./analysis/linear.js";
import type { Answer, Breach } from "./analysis/subject.js";
import { quote } from "../../model/draft.js";
import type { SourceElement } from "../../xml/document.js";
import type { Question, Reading, SilentWrite, Target, View } from "./target.js";

/** What each check may spend, even after others have used up the model's budget. */
const STATES_IN_RESERVE = 20_000;
/** What all breaches of a model together may spend on being looked for under its conditions. */
const STATES_FOR_SECOND_LOOKS = 100_000;
/** How many writes of a run are tried alone, to find one that is enough to break the policy. */
const MOST_SUSPECTS = 12;

type Writers = NonNullable<Reading["writers"]>;

/** A step, and a variable that it changes without saying so. */
export interface SuspectWrite {
  readonly step: SourceElement;
  readonly variable: string;
}

export interface Judgement {
  readonly answer: Answer;
  /** Where a breach is a run. */
  readonly view: View;
  /** The breach needs conditions to disagree, or a variable to change where nothing says that it does. */
  readonly doubtful?: boolean;
  /** The breach needs these writes, or some of them. */
  readonly suspects?: readonly SuspectWrite[];
  /** What a proof rests on. Each completes "It is assumed that …". */
  readonly assumptions?: readonly string[];
}

/** Decides the formulas of one model on one budget. */
export class Judge {
  private readonly budget: Budget;
  private readonly secondLooks: Budget;

  constructor(
    private readonly target: Target,
    maxStates: number,
    private readonly heedsData: boolean,
  ) {
    this.budget = new Budget(maxStates);
    this.secondLooks = new Budget(Math.min(STATES_FOR_SECOND_LOOKS, maxStates));
  }

  /** A breach is looked for again in stricter readings, and a proof is tried again with all who may write. */
  judge(question: Question): Judgement {
    let first = this.decide(question);
    let reading: Reading = { countsCycles: true };
    // Counting rounds costs states, and most policies hold for any number.
    if (first.answer.verdict !== "holds" && first.view.omitsCounts)
      first = ask(question, this.target.view(question, reading), this.allowance());
    if (first.answer.verdict === "violated" && first.view.throwsAnywhere) {
      const exact = { ...reading, onlyTasksThrow: true };
      const thrown = this.lookAgain(question, exact);
      if (thrown.answer.verdict !== "unknown") [first, reading] = [thrown, exact];
    }
    const judgement = this.withData(question, first, reading);
    if (!reading.onlyTasksThrow || judgement.answer.verdict !== "holds") return judgement;
    return {
      ...judgement,
      assumptions: [...(judgement.assumptions ?? []), "no listener or expression throws an error"],
    };
  }

  decide(question: Question): Judgement {
    const { logic, formula } = question;
    const view = this.target.view(question);
    const coarse = this.target.coarseView?.(question);
    if (
      coarse &&
      coarse.subject.net.transitions.length < view.subject.net.transitions.length &&
      !(logic === "ctl" ? lower(formula).countsSteps : noticesUnnamedSteps(formula, this.reserve()))
    ) {
      const exact = ask(question, view, this.reserve());
      return exact.answer.verdict === "unknown" ? ask(question, coarse, this.allowance()) : exact;
    }
    return ask(question, view, this.allowance());
  }

  private withData(question: Question, first: Judgement, reading: Reading): Judgement {
    const { verdict } = first.answer;
    if (verdict === "holds")
      return question.comparisons.length > 0 ? this.despiteWriters(question, first, reading) : first;
    if (verdict === "unknown" || !this.heedsData || !first.view.omitsConditions) return first;
    const all = { ...reading, allConditions: true };
    const strict = this.lookAgain(question, all);
    if (strict.answer.verdict !== "holds") return strict.answer.verdict === "violated" ? strict : first;
    const open = this.lookAgain(question, { ...all, writers: this.writers("unseen", "drawn") });
    return open.answer.verdict === "holds"
      ? this.withAssumptions(question, strict, all)
      : { ...first, doubtful: true };
  }

  /** A policy on data holds only if it does whatever people and code write unseen. */
  private despiteWriters(
    question: Question,
    proof: Judgement,
    given: Reading,
    spared: readonly SourceElement[] = [],
  ): Judgement {
    if (!this.target.silentWrite) return proof;
    const unseen = this.writers("unseen");
    const writers: Writers = (step, variable) => !spared.includes(step) && unseen(step, variable);
    let reading: Reading = { ...given, writers };
    let open = ask(question, this.target.view(question, reading), this.allowance());
    if (open.answer.verdict === "violated" && open.view.omitsConditions) {
      const strict = this.lookAgain(question, { ...reading, allConditions: true });
      if (strict.answer.verdict !== "unknown")
        [open, reading] = [strict, { ...reading, allConditions: true }];
    }
    const { answer, view } = open;
    if (answer.verdict === "unknown") return open;
    if (answer.verdict === "holds") return this.withAssumptions(question, proof, reading, spared);
    // G(Pay -> approved) asks what Pay finds, though it is read as Pay completes.
    const last = namedLastStep(question, view, answer.breach);
    if (last && suspectsIn(view, answer.breach, writers).some(({ step }) => step === last))
      return this.despiteWriters(question, proof, given, [...spared, last]);
    return this.blame(question, open, suspectsIn(view, answer.breach, writers), reading);
  }

  /** Finds out whether a proof needs plain tasks, undeclared tasks or the start to leave the variables alone. */
  private withAssumptions(
    question: Question,
    proof: Judgement,
    given: Reading,
    spared: readonly SourceElement[] = [],
  ): Judgement {
    const look = (isUnassuming: boolean, ...kinds: SilentWrite[]): Judgement => {
      const silent = this.writers(...kinds);
      const writers: Writers = (step, variable) => !spared.includes(step) && silent(step, variable);
      return this.lookAgain(question, { ...given, writers, isUnassuming });
    };
    const assumptions = spared.map(
      (step) => `${quote(step)} does not itself change the variables that the policy asks about`,
    );
    if (look(true, "unseen", "drawn", "declared").answer.verdict === "holds")
      return { ...proof, assumptions };
    const { answer, view } = look(false, "unseen", "drawn", "declared");
    if (answer.verdict !== "holds") {
      const suspects =
        answer.verdict === "violated"
          ? suspectsIn(view, answer.breach, this.writers("drawn", "declared"))
          : [];
      const suspect = this.blame(question, { answer, view }, suspects, given).suspects?.at(-1);
      const change = suspect
        ? `such as ${quote(suspect.step)} changes "${suspect.variable}"`
        : "changes a variable";
      assumptions.push(`a task ${change} only where the model or the config says so`);
    }
    if (answer.verdict === "holds" || look(true, "unseen").answer.verdict !== "holds")
      assumptions.push("a case starts without the variables that the model sets later");
    return { ...proof, assumptions };
  }

  private blame(
    question: Question,
    open: Judgement,
    suspects: readonly SuspectWrite[],
    reading: Reading,
  ): Judgement {
    for (const suspect of suspects.toReversed().slice(0, MOST_SUSPECTS)) {
      const writers = (step: SourceElement, variable: string): boolean =>
        step === suspect.step && variable === suspect.variable;
      const alone = this.lookAgain(question, { ...reading, writers });
      if (alone.answer.verdict === "violated") return { ...alone, suspects: [suspect] };
    }
    return { ...open, suspects };
  }

  private writers(...kinds: SilentWrite[]): Writers {
    return (step, variable) => kinds.includes(this.target.silentWrite?.(step, variable) as SilentWrite);
  }

  private lookAgain(question: Question, reading: Reading): Judgement {
    const { states, used } = this.secondLooks;
    // A small look must still be possible after large ones.
    const budget =
      used < states ? this.secondLooks.share(STATES_IN_RESERVE) : this.reserve().fraction(1 / 10);
    return ask(question, this.target.view(question, reading), budget);
  }

  private allowance(): Budget {
    const { states, used } = this.budget;
    return states - used > STATES_IN_RESERVE ? this.budget.share(states - used) : this.reserve();
  }

  private reserve(): Budget {
    return new Budget(Math.min(STATES_IN_RESERVE, this.budget.states));
  }
}

function ask({ logic, formula }: Question, view: View, budget: Budget): Judgement {
  const check = logic === "ltl" ? checkLinear : checkBranching;
  return { answer: check(view.subject, view.formula ?? formula, budget), view };
}

/** The step with which a run breaks the formula, if the formula names it. */
function namedLastStep(
  { formula }: Question,
  { subject }: View,
  { kind, run }: Breach,
): SourceElement | undefined {
  const last = kind === "unmet" ? undefined : run.at(-1)?.transition;
  if (last === undefined) return undefined;
  const isNamed = atomsOf(formula).some(
    (atom) => atom.kind === "step" && atom.steps.has(subject.steps[last]),
  );
  return isNamed ? subject.net.transitions[last].source : undefined;
}

/** The writes of a run that nothing declares. One in a call that is not drawn out is put down to the step that makes it. */
function suspectsIn({ subject, insideOf }: View, { run }: Breach, writes: Writers): SuspectWrite[] {
  return [...new Set(run.map(({ transition }) => transition))].flatMap((transition) => {
    const { source } = subject.net.transitions[transition];
    const steps = source ? [source, ...(insideOf?.(source) ?? [])] : [];
    return (subject.data?.actions[transition]?.writes ?? []).flatMap((variable) => {
      const step = steps.find((each) => writes(each, variable));
      return step ? { step, variable } : [];
    });
  });
}
