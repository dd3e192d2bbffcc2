import { isPlain, type Arc, type Net, type Run } from "../../net/net.js";
import type { Budget } from "../budget.js";
import * as freeChoiceTest from "../free-choice/decide.js";
import * as freeChoiceWitness from "../free-choice/witness.js";
import { reduce, type Reduction } from "../reduce/reduce.js";
import { FaultSearch } from "./fault-search.js";
import { mapRuns, type Decision, type Outcome, type Size } from "./outcome.js";
import { probe } from "./probe.js";

const QUICK_STATES = 2000;
const QUICK_STATES_PER_NODE = 4;
/** The rank theorem can prove soundness where no search ends, so it may take as much as all that follows. */
const RANK_SHARE = 1 / 2;
/** A steered run and random walks can only find faults, so each leaves most of the budget to the search. */
const SHORTCUT_SHARE = 1 / 8;

export type Decided = Outcome & { readonly decision: Decision };

/** Decides one net as a whole: reduction, then the cheapest method that gives an answer. */
export class Decider {
  private readonly reduction: Reduction;
  private readonly search: FaultSearch;
  private first?: Decided;

  constructor(
    private readonly net: Net,
    private readonly budget: Budget,
  ) {
    this.reduction = reduce(net);
    this.search = new FaultSearch(this.reduction.net, budget);
  }

  /** Reduction and a short search. */
  quickly(): Decided {
    const { net } = this.reduction;
    if (this.first) return this.first;
    const states = QUICK_STATES + QUICK_STATES_PER_NODE * (net.places.length + net.transitions.length);
    const outcome = this.search.advance(states);
    const isPlainlySound = outcome.verdict === "finishes" && isStateMachine(net);
    this.first = isPlainlySound
      ? this.lifted({ ...outcome, anyCases: true }, net.transitions.length <= 2 ? "reduction" : "search")
      : this.lifted(outcome, "search");
    return this.first;
  }

  thoroughly(): Decided {
    const quick = this.quickly();
    if (quick.verdict !== "unknown" || quick.reason !== "budget") return quick;
    const { net } = this.reduction;
    const share = (): Budget => this.budget.fraction(SHORTCUT_SHARE);
    const isOneCase = net.initial.length === 2 && net.initial[1] === 1;
    const freeChoice = isOneCase
      ? freeChoiceTest.decideFreeChoice(net, this.budget.fraction(RANK_SHARE))
      : undefined;
    if (freeChoice === "sound") {
      return this.lifted(
        { verdict: "finishes", live: new Set(net.transitions.keys()), withoutAbort: true, anyCases: true },
        "free choice",
      );
    }
    const prefix = freeChoice === "unsound" ? freeChoiceWitness.findFreeChoiceFault(net, share()) : undefined;
    const witness = probe(net, share(), prefix);
    if (witness)
      return this.lifted({ verdict: "faulty", faults: [witness] }, prefix ? "free choice" : "random walks");
    const searched = this.search.finish();
    const isProvedFaulty =
      freeChoice === "unsound" &&
      searched.verdict === "unknown" &&
      net.end.kind === "markings" &&
      net.places.every((place) => !place.holds);
    return isProvedFaulty
      ? this.lifted({ verdict: "faulty", faults: [] }, "free choice")
      : this.lifted(searched, "search");
  }

  get hasSearchedAll(): boolean {
    return this.search.isOver;
  }

  /** For each end place that the search found marked in a final marking, a run to that marking. */
  runsToEndPlaces(): Run[] {
    return [...this.search.runsToEndPlaces().values()].map(this.reduction.lift);
  }

  private lifted(outcome: Outcome, method: Decision["method"]): Decided {
    const { net, lift, liftLive } = this.reduction;
    const decision = {
      before: sizeOf(this.net),
      after: sizeOf(net),
      method,
      states: this.search.states,
      verdict: outcome.verdict,
    };
    if (outcome.verdict === "finishes") return { ...outcome, live: liftLive(outcome.live), decision };
    if (outcome.verdict === "unknown") return { ...outcome, decision };
    return { verdict: "faulty", faults: outcome.faults.map((witness) => mapRuns(witness, lift)), decision };
  }
}

function sizeOf({ places, transitions }: Net): Size {
  return { places: places.length, transitions: transitions.length };
}

/** No transition forks or joins, so the tokens of different cases never meet. */
export function isStateMachine({ transitions }: Net): boolean {
  const isSingle = (arcs: readonly Arc[]): boolean => arcs.every(({ weight }, i) => weight === 1 && i === 0);
  return transitions.every((t) => isPlain(t) && isSingle(t.consume) && isSingle(t.produce));
}
