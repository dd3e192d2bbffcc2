import type { Budget } from "../../../analysis/budget.js";
import { transitionsIn } from "../../../analysis/reduce/recipe.js";
import { StateSpace } from "../../../analysis/search/state-space.js";
import { firstFinal } from "../../../analysis/search/witness.js";
import { Alphabet, OTHER } from "./alphabet.js";
import { Abstraction, unnamedSteps } from "./abstraction.js";
import type { Automaton } from "./automaton.js";
import { CounterGraph } from "./counter-graph.js";
import type { Formula } from "./formula.js";
import { linearBreach } from "./linear-breach.js";
import { automatonOf } from "./ltl.js";
import { Product } from "./product.js";
import type { Answer, Subject } from "./subject.js";

/** How far a search goes on, once it has a violation, to find the shortest. */
const STATES_FOR_SHORTEST = 50_000;
/** What a violation among fused steps may spend on a search that fuses none. */
const STATES_FOR_UNFUSED = 5_000;
const MAX_REFINEMENTS = 8;
/** One round must not use up what the next, or the last search with every step visible, needs. */
const REFINEMENT_SHARE = 1 / 2;

/** Whether every run that finishes meets an LTL formula. */
export function checkLinear(subject: Subject, formula: Formula, budget: Budget): Answer {
  const alphabet = new Alphabet(formula);
  const automaton = automatonOf(formula, alphabet, budget);
  if (!automaton) return { verdict: "unknown", reason: "budget" };
  const check = new LinearCheck(subject, alphabet, automaton);
  return ignoresUnnamedSteps(alphabet, automaton) ? check.attempt(budget).answer : check.refine(budget);
}

/** Whether it may matter to a formula that a step happened which it does not name. */
export function noticesUnnamedSteps(formula: Formula, budget: Budget): boolean {
  const alphabet = new Alphabet(formula);
  const automaton = automatonOf(formula, alphabet, budget);
  return !automaton || !ignoresUnnamedSteps(alphabet, automaton);
}

/** An unnamed step repeats the valuation before it, and changes nothing if the automaton then stays put. */
function ignoresUnnamedSteps(alphabet: Alphabet, automaton: Automaton): boolean {
  for (let letter = 0; letter < alphabet.size; letter++)
    if (!automaton.absorbs(letter, alphabet.otherAfter(letter))) return false;
  return automaton.target(0, OTHER) === 0;
}

interface Attempt {
  readonly answer: Answer;
  /** Hidden steps that may have stood in the way of a better answer. */
  readonly suspects?: readonly number[];
}

class LinearCheck {
  constructor(
    private readonly subject: Subject,
    private readonly alphabet: Alphabet,
    private readonly automaton: Automaton,
  ) {}

  /**
   * For a formula that notices unnamed steps. They are fused all the same: a violation is then real, and
   * none in the loose product proves the formula. Steps that leave it in doubt are made visible.
   */
  refine(budget: Budget): Answer {
    const others = new Set<number>();
    let best: Answer | undefined;
    for (let round = 0; round < MAX_REFINEMENTS; round++) {
      const { answer, suspects = [] } = this.attempt(
        budget.share(best ? STATES_FOR_UNFUSED : budget.states * REFINEMENT_SHARE),
        others,
      );
      if (answer.verdict === "holds") return answer;
      const isNoBetter = best !== undefined && lengthOf(answer) >= lengthOf(best);
      if (answer.verdict === "violated" && !isNoBetter) best = answer;
      if (isNoBetter || suspects.length === 0) break;
      for (const transition of suspects) others.add(transition);
    }
    const all = unnamedSteps(this.subject, this.alphabet);
    const { answer } = this.attempt(best ? budget.share(STATES_FOR_UNFUSED) : budget, all);
    return best && lengthOf(best) < lengthOf(answer) ? best : answer;
  }

  attempt(budget: Budget, others?: ReadonlySet<number>): Attempt {
    const { subject, alphabet, automaton } = this;
    const abstraction = new Abstraction(subject, alphabet, budget, { others });
    if (abstraction.cover) {
      const covering = new StateSpace(new Product(abstraction, alphabet, automaton, abstraction.cover, true));
      if (firstFinal(covering, budget.fraction(REFINEMENT_SHARE)) === undefined && covering.complete)
        return { answer: { verdict: "holds" } };
    }
    const product = new Product(abstraction, alphabet, automaton);
    const space = new StateSpace(product);
    const final = firstFinal(space, budget);
    const isHidden = (transition: number): boolean =>
      abstraction.unnamed.has(transition) && !others?.has(transition);
    if (final !== undefined) {
      space.explore(budget.share(STATES_FOR_SHORTEST));
      const breach = linearBreach({ abstraction, automaton, product, space });
      if (!breach) return { answer: { verdict: "unknown", reason: "budget" } };
      const hidden = breach.run.map(({ transition }) => transition).filter(isHidden);
      return { answer: { verdict: "violated", breach }, suspects: hidden.slice(-1) };
    }
    if (!space.exhausted) return { answer: { verdict: "unknown", reason: "budget" } };
    if (space.complete && !product.unnamedIn.some(({ possible }) => possible))
      return { answer: { verdict: "holds" } };

    const graph = subject.data ? abstraction.graph : new CounterGraph(abstraction.projection.net);
    const loose = new StateSpace(new Product(abstraction, alphabet, automaton, graph, true));
    const looseFinal = firstFinal(loose, budget);
    if (looseFinal === undefined && loose.complete) return { answer: { verdict: "holds" } };
    const invented = loose.pathTo(looseFinal ?? 0).filter(({ step }) => step < 0);
    return {
      answer: { verdict: "unknown", reason: budget.exhausted ? "budget" : "limits" },
      suspects: invented.flatMap(({ step }) =>
        [...transitionsIn([abstraction.projection.recipes[~step]])].filter(isHidden).slice(0, 1),
      ),
    };
  }
}

function lengthOf(answer: Answer): number {
  return answer.verdict === "violated" ? answer.breach.run.length : Infinity;
}
