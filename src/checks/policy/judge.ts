import { Budget } from "../../analysis/budget.js";
import { checkBranching } from "./analysis/branching.js";
import { lower } from "./analysis/ctl-core.js";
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
    let reading: Reading = {};
    if (first.answer.verdict === "violated" && first.view.throwsAnywhere) {
      const thrown = this.lookAgain(question, { onlyTasksThrow: true });
      if (thrown.answer.verdict !== "unknown") [first, reading] = [thrown, { onlyTasksThrow: true }];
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
  private despiteWriters(question: Question, proof: Judgement, given: Reading): Judgement {
    if (!this.target.silentWrite) return proof;
    let reading: Reading = { ...given, writers: this.writers("unseen") };
    let open = ask(question, this.target.view(question, reading), this.allowance());
    if (open.answer.verdict === "violated" && open.view.omitsConditions) {
      const strict = this.lookAgain(question, { ...reading, allConditions: true });
      if (strict.answer.verdict !== "unknown")
        [open, reading] = [strict, { ...reading, allConditions: true }];
    }
    if (open.answer.verdict === "holds") return this.withAssumptions(question, proof, reading);
    return open.answer.verdict === "violated"
      ? this.blame(question, open, open.answer.breach, reading)
      : open;
  }

  /** Finds out whether a proof needs plain tasks, undeclared tasks or the start to leave the variables alone. */
  private withAssumptions(question: Question, proof: Judgement, given: Reading): Judgement {
    const holds = (reading: Reading): Judgement => this.lookAgain(question, { ...given, ...reading });
    const writers = this.writers("unseen", "drawn", "declared");
    if (holds({ writers, isUnassuming: true }).answer.verdict === "holds") return proof;
    const assumptions: string[] = [];
    const { answer, view } = holds({ writers });
    const suspect =
      answer.verdict === "violated" ? suspectsIn(view, answer.breach, writers).at(-1) : undefined;
    if (answer.verdict !== "holds")
      assumptions.push(
        `a task${suspect ? ` such as ${quote(suspect.step)}` : ""} changes ${suspect ? `"${suspect.variable}"` : "a variable"} only where the model or the config says so`,
      );
    if (
      answer.verdict === "holds" ||
      holds({ writers: this.writers("unseen"), isUnassuming: true }).answer.verdict !== "holds"
    )
      assumptions.push("a case starts without the variables that the model sets later");
    return { ...proof, assumptions };
  }

  private blame(question: Question, open: Judgement, breach: Breach, reading: Reading): Judgement {
    const suspects = suspectsIn(open.view, breach, this.writers("unseen"));
    for (const suspect of suspects.toReversed().slice(0, MOST_SUSPECTS)) {
      const writers = (step: SourceElement, variable: string): boolean =>
        step === suspect.step && variable === suspect.variable;
      const alone = this.lookAgain(question, { ...reading, writers });
      if (alone.answer.verdict === "violated") return { ...alone, suspects: [suspect] };
    }
    return { ...open, suspects };
  }

  private writers(...kinds: SilentWrite[]): NonNullable<Reading["writers"]> {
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

/** The writes of a run that nothing declares. One in a call that is not drawn out is put down to the step that makes it. */
function suspectsIn(
  { subject, insideOf }: View,
  { run }: Breach,
  writes: NonNullable<Reading["writers"]>,
): SuspectWrite[] {
  return [...new Set(run.map(({ transition }) => transition))].flatMap((transition) => {
    const { source } = subject.net.transitions[transition];
    const steps = source ? [source, ...(insideOf?.(source) ?? [])] : [];
    return (subject.data?.actions[transition]?.writes ?? []).flatMap((variable) => {
      const step = steps.find((each) => writes(each, variable));
      return step ? { step, variable } : [];
    });
  });
}
