import { withCases } from "../../net/borders.js";
import { adjacencyOf } from "../../net/graph.js";
import { isPlain, type Net } from "../../net/net.js";
import type { Budget } from "../budget.js";
import { assemble, type Assembly } from "../compose/assembly.js";
import { Composition, withAncestors } from "../compose/composition.js";
import type { Fragment } from "../compose/fragments.js";
import { Lifter } from "../compose/lifter.js";
import { Diagnoser } from "../explain/diagnose.js";
import type { Fault } from "../explain/fault.js";
import { decideAnyCases, type AnyCases } from "./any-cases.js";
import type { Soundness } from "./check.js";
import { Decider } from "./decide.js";
import { mapRuns, type Witness } from "./outcome.js";

/** With no verdict from the algebra, a search can still refute; it tries no more cases than this. */
const CASES_TRIED_IN_DOUBT = 3;
const MAX_DOUBTFUL_TRIED = 8;
const MOST_CASES_SEARCHED_FIRST = 8;
/** A proof by algebra, for the fragments or the whole, leaves half to the search for a counterexample. */
const PROOF_SHARE = 1 / 2;
/** Where several nets are searched, a hard one must not keep the others from their turn. */
const ASSEMBLY_SHARE = 1 / MAX_DOUBTFUL_TRIED;

export interface Counterexample {
  readonly cases: number;
  readonly fault: Fault;
}

export interface Generalized extends AnyCases {
  /** With the least number of cases that the budget could refute. Absent when one case fails already. */
  readonly counterexample?: Counterexample;
}

/** Generalized soundness is asked of plain nets that go from one token on a source to one on a sink. */
export function isBatchNet(net: Net): boolean {
  const { initial, end } = net;
  if (end.kind !== "markings" || end.markings.length !== 1 || !net.transitions.every(isPlain)) return false;
  const { producers, consumers } = adjacencyOf(net);
  const [final] = end.markings;
  const isOneToken = (marking: readonly number[]): boolean => marking.length === 2 && marking[1] === 1;
  return (
    isOneToken(initial) &&
    isOneToken(final) &&
    producers[initial[0]].length === 0 &&
    consumers[final[0]].length === 0
  );
}

/** Whether any number of cases can finish, given the answer for one. */
export function checkGeneralized(
  net: Net,
  { outcome, composition: known }: Soundness,
  budget: Budget,
): Generalized {
  if (outcome.verdict === "faulty") return { verdict: "unsound", method: "one case fails" };
  if (outcome.verdict === "unknown") return { verdict: "unknown", method: "one case is undecided" };
  if (outcome.anyCases) return { verdict: "sound", method: "the proof for one case holds for any number" };

  const composition = known ?? new Composition(net, budget, []);
  const refuter = new Refuter(composition, budget);
  const pair = refuter.tryCases(2, true);
  if (pair) return { verdict: "unsound", method: "search with 2 cases", counterexample: pair };

  const decided = decideAnyCases(refuter.whole.net, budget.fraction(PROOF_SHARE));
  if (decided.verdict === "sound") return decided;
  const most = decided.verdict === "unsound" ? Infinity : CASES_TRIED_IN_DOUBT;
  const atLeast = Math.max(2, decided.atLeast ?? 2);
  for (let cases = atLeast; cases <= most; cases++) {
    // A search gives the shortest run, but only a few cases are few enough for it.
    const steered = cases > MOST_CASES_SEARCHED_FIRST ? refuter.trySteering(cases, decided) : undefined;
    const counterexample = steered ?? refuter.tryCases(cases, decided.verdict === "unknown");
    const how = steered ? "a run built for" : "search with";
    if (counterexample)
      return { verdict: "unsound", method: `${decided.method}; ${how} ${cases} cases`, counterexample };
    if (budget.exhausted) break;
  }
  return { verdict: decided.verdict, method: decided.method, atLeast };
}

/** Looks for a run of several cases that cannot finish. */
class Refuter {
  /** The net with its generalized sound fragments closed. */
  readonly whole: Assembly;
  /** Smaller nets, each with one doubtful fragment open. A dead marking of one is dead in the whole. */
  private readonly narrowed: Assembly[];

  constructor(
    private readonly composition: Composition,
    private readonly budget: Budget,
  ) {
    const sound = composition.generalizedSound(budget.fraction(PROOF_SHARE));
    const { net, decomposition, doubtful, suspects } = composition;
    const opening = (opens: (fragment: Fragment) => boolean): Assembly =>
      assemble(net, { parts: decomposition.parts, opens, takesOne: () => false });
    this.whole = opening((fragment) => !sound.has(fragment));
    const singles =
      doubtful.length > 1
        ? [
            [],
            ...doubtful
              .slice(-MAX_DOUBTFUL_TRIED)
              .reverse()
              .map((fragment) => [fragment]),
          ]
        : [];
    this.narrowed = singles
      .map((single) => withAncestors([...single, ...suspects]))
      .map((open) => opening((fragment) => open.has(fragment)));
  }

  tryCases(cases: number, quickly: boolean): Counterexample | undefined {
    const { budget } = this;
    for (const assembly of [...this.narrowed, this.whole]) {
      const isWhole = assembly === this.whole;
      const share = this.narrowed.length > 0 ? budget.fraction(ASSEMBLY_SHARE) : budget;
      const decider = new Decider(withCases(assembly.net, cases), share);
      const outcome = isWhole && !quickly ? decider.thoroughly() : decider.quickly();
      const witnesses = outcome.verdict === "faulty" ? outcome.faults : [];
      const witness = witnesses.find(({ kind }) => isWhole || kind === "deadlock");
      const fault = witness && this.lift(assembly, witness, cases);
      if (fault) return { cases, fault };
    }
    return undefined;
  }

  trySteering(cases: number, { runOf }: AnyCases): Counterexample | undefined {
    const run = runOf?.(cases, this.budget.fraction(ASSEMBLY_SHARE));
    const fault = run && this.lift(this.whole, { kind: "deadlock", run }, cases);
    return fault && { cases, fault };
  }

  private lift(assembly: Assembly, found: Witness, cases: number): Fault | undefined {
    const lifter = new Lifter(this.composition, this.budget.states);
    const witness = mapRuns(found, (run) => lifter.lift(assembly, run));
    if (lifter.repairedNet !== this.composition.net) return undefined;
    return new Diagnoser(withCases(this.composition.net, cases)).diagnose(witness)[0];
  }
}
