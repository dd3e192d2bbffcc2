import { Budget } from "../../analysis/budget.js";
import { checkBranching } from "./analysis/branching.js";
import { lower } from "./analysis/ctl-core.js";
import { onlyForbids } from "./analysis/formula.js";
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
  /** What the breach rests on. Each completes "It is assumed that …". */
  readonly guesses?: readonly string[];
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
    const { causes = [] } = first.view;
    const needsCauses = first.answer.verdict === "violated" || !onlyForbids(question.formula);
    if (needsCauses && causes.length > 0) {
      const exact = { ...reading, needsCauses };
      const caused = this.lookAgain(question, exact);
      if (caused.answer.verdict !== "unknown") [first, reading] = [caused, exact];
    }
    const judgement = this.withData(question, first, reading);
    if (judgement.answer.verdict === "violated") return this.withoutGuesses(question, judgement, reading);
    if (!reading.needsCauses) return judgement;
    return { ...judgement, assumptions: [...(judgement.assumptions ?? []), ...causes] };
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
    if (verdict === "holds") {
      const proof =
        question.comparisons.length > 0 ? this.unseen.despiteWriters(question, first, reading) : first;
      const mayBeRuledOut = this.heedsData && first.view.omitsConditions && !onlyForbids(question.formula);
      return mayBeRuledOut && proof.answer.verdict === "holds"
        ? this.underConditions(question, proof, reading)
        : proof;
    }
    if (verdict === "unknown" || !this.heedsData || !first.view.omitsConditions) return first;
    const all = { ...reading, allConditions: true };
    const strict = this.lookAgain(question, all);
    if (strict.answer.verdict !== "holds") return strict.answer.verdict === "violated" ? strict : first;
    const open = this.lookAgain(question, { ...all, writers: this.unseen.writers("unseen", "drawn") });
    return open.answer.verdict === "holds"
      ? this.unseen.withAssumptions(question, strict, all)
      : { ...first, doubtful: true };
  }

  /**
   * A proof that something is possible may use a branch that the conditions rule out. If they do so in every case,
   * that is a breach. If they do once a variable has its value, the proof says that it leaves them open.
   */
  private underConditions(question: Question, proof: Judgement, reading: Reading): Judgement {
    const all = { ...reading, allConditions: true };
    const strict = this.lookAgain(question, all);
    const { answer } = strict;
    if (answer.verdict === "holds") return proof;
    if (answer.verdict === "violated" && answer.breach.run.length === 0) {
      const open = this.lookAgain(question, { ...all, writers: this.unseen.writers("unseen", "drawn") });
      return { ...strict, doubtful: open.answer.verdict !== "violated" };
    }
    const assumption = "each condition on a variable that it does not name can still go either way";
    return { ...proof, assumptions: [...(proof.assumptions ?? []), assumption] };
  }

  /** A breach that rests on a guess gives way to one that does not. */
  private withoutGuesses(question: Question, breach: Judgement, reading: Reading): Judgement {
    const { answer, view } = breach;
    const guesses = (answer.verdict === "violated" && view.guessesOf?.(answer.breach.run)) || [];
    if (guesses.length === 0) return breach;
    const certain = { ...reading, omitsGuesses: true };
    const first = onlyForbids(question.formula) ? this.lookAgain(question, certain) : undefined;
    const other = first?.answer.verdict === "violated" ? this.withData(question, first, certain) : undefined;
    return other?.answer.verdict === "violated" ? other : { ...breach, guesses };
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
