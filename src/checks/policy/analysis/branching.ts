import type { Budget } from "../../../analysis/budget.js";
import { StateSpace } from "../../../analysis/search/state-space.js";
import { Alphabet } from "./alphabet.js";
import { Abstraction, unnamedSteps } from "./abstraction.js";
import { branchingBreach } from "./branching-breach.js";
import { CounterGraph } from "./counter-graph.js";
import { lower } from "./ctl-core.js";
import type { Formula } from "./formula.js";
import { Kripke, SETTLE } from "./kripke.js";
import { Labelling, type Doubts } from "./labelling.js";
import type { Answer, Subject } from "./subject.js";

/** A search is labelled once this much is spent, since an endless one may be decided by its beginning. */
const STATES_FOR_FIRST_LOOK = 20_000;

/** Whether a CTL formula holds at the start. */
export function checkBranching(subject: Subject, formula: Formula, budget: Budget): Answer {
  const alphabet = new Alphabet(formula);
  const { core, countsSteps } = lower(formula);
  const others = countsSteps ? unnamedSteps(subject, alphabet) : undefined;
  const abstraction = new Abstraction(subject, alphabet, budget, { others, eager: true });
  const judge = (space: StateSpace, doubts?: Doubts): Answer | undefined => {
    const labelling = new Labelling(space, abstraction, alphabet, budget, doubts);
    const { sure, maybe } = labelling.of(core);
    if (sure[0]) return { verdict: "holds" };
    const breach = maybe[0] ? undefined : branchingBreach({ abstraction, space, labelling }, core);
    return breach && { verdict: "violated", breach };
  };

  const space = new StateSpace(new Kripke(abstraction, abstraction.graph));
  let answer = judge(space.explore(budget.share(STATES_FOR_FIRST_LOOK)));
  if (!answer && !space.exhausted) answer = judge(space.explore(budget));
  if (!answer && space.exhausted && !subject.data) {
    const counted = new CounterGraph(abstraction.projection.net);
    const loose = new StateSpace(new Kripke(abstraction, counted)).explore(budget);
    answer = judge(loose, {
      isDoubtful: (index, step) =>
        step !== SETTLE && counted.counters.uncertainAfter(loose.state(index).slice(1), step).length > 0,
      drains: (step) => step === SETTLE || counted.drains(step),
    });
  }
  return answer ?? { verdict: "unknown", reason: budget.exhausted || !space.exhausted ? "budget" : "limits" };
}
