import { Budget } from "../../analysis/budget.js";
import { checkBranching } from "./analysis/branching.js";
import { lower } from "./analysis/ctl-core.js";
import { checkLinear, noticesUnnamedSteps } from "./analysis/linear.js";
import type { Answer } from "./analysis/subject.js";
import type { Question, Reading, Target, View } from "./target.js";
import { UnseenWriters, type SuspectWrite } from "./unseen-writers.js";

/** What each check may spend, even after others have used up the model's budget. */
const STATES_IN_RESERVE = 20_000;
/** What all breaches of a model together may spend on being looked for under its conditions. */
const STATES_FOR_SECOND_LOOKS = 100_000;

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
  private readonly unseen: UnseenWriters;

  constructor(
    private readonly target: Target,
    maxStates: number,
    private readonly heedsData: boolean,
  ) {
    this.budget = new Budget(maxStates);
    this.secondLooks = new Budget(Math.min(STATES_FOR_SECOND_LOOKS, maxStates));
    this.unseen = new UnseenWriters(
      target,
      (question, reading) => ask(question, target.view(question, reading), this.allowance()),
      (question, reading) => this.lookAgain(question, reading),
    );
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
      return question.comparisons.length > 0 ? this.unseen.despiteWriters(question, first, reading) : first;
    if (verdict === "unknown" || !this.heedsData || !first.view.omitsConditions) return first;
    const all = { ...reading, allConditions: true };
    const strict = this.lookAgain(question, all);
    if (strict.answer.verdict !== "holds") return strict.answer.verdict === "violated" ? strict : first;
    const open = this.lookAgain(question, { ...all, writers: this.unseen.writers("unseen", "drawn") });
    return open.answer.verdict === "holds"
      ? this.unseen.withAssumptions(question, strict, all)
      : { ...first, doubtful: true };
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
