import { Budget } from "../../analysis/budget.js";
import { checkBranching } from "./analysis/branching.js";
import { lower } from "./analysis/ctl-core.js";
import type { Formula } from "./analysis/formula.js";
import { checkLinear, noticesUnnamedSteps } from "./analysis/linear.js";
import type { Answer } from "./analysis/subject.js";
import type { Guard } from "../../expr/guard.js";
import type { Policy } from "./syntax.js";
import type { Target, View } from "./target.js";

/** What each check may spend, even after others have used up the model's budget. */
const STATES_IN_RESERVE = 20_000;
/** What all breaches of a model together may spend on being looked for under its conditions. */
const STATES_FOR_SECOND_LOOKS = 100_000;

/** A formula about one model. */
export interface Question {
  readonly logic: Policy["logic"];
  readonly formula: Formula;
  readonly comparisons: readonly Guard[];
}

export interface Judgement {
  readonly answer: Answer;
  /** Where a breach is a run. */
  readonly view: View;
  /** The breach needs conditions to disagree, or a variable to change where nothing says that it does. */
  readonly doubtful?: boolean;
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

  /** A breach is looked for again under all conditions, which also gives its values. */
  judge(question: Question): Judgement {
    const first = this.decide(question);
    const isBroken = first.answer.verdict === "violated";
    const view = isBroken && this.heedsData ? this.target.strictView?.(question.comparisons) : undefined;
    if (!view) return first;
    const { answer } = ask(question, view, this.secondLooks.share(STATES_IN_RESERVE));
    return answer.verdict === "violated"
      ? { answer, view }
      : { ...first, doubtful: answer.verdict === "holds" };
  }

  decide(question: Question): Judgement {
    const { logic, formula, comparisons } = question;
    const view = this.target.view(comparisons);
    const coarse = this.target.coarseView?.(formula, comparisons);
    if (
      coarse &&
      !(logic === "ctl" ? lower(formula).countsSteps : noticesUnnamedSteps(formula, this.reserve()))
    ) {
      const exact = ask(question, view, this.reserve());
      return exact.answer.verdict === "unknown" ? ask(question, coarse, this.allowance()) : exact;
    }
    return ask(question, view, this.allowance());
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
  return { answer: (logic === "ltl" ? checkLinear : checkBranching)(view.subject, formula, budget), view };
}
