import { tokensOn } from "../../net/marking.js";
import type { Marking, Net } from "../../net/net.js";
import type { Budget } from "../budget.js";
import {
  Composition,
  livePartsOf,
  withAncestors,
  type Checked,
  type LogEntry,
} from "../compose/composition.js";
import { Lifter } from "../compose/lifter.js";
import { distinctFaults } from "../explain/causes.js";
import { Diagnoser } from "../explain/diagnose.js";
import type { Fault } from "../explain/fault.js";
import { Decider } from "./decide.js";
import { mapRuns, type Outcome } from "./outcome.js";

/** Each suspect costs one more pass over the net. */
const MAX_SUSPECTS_REPORTED = 100;
/** The first look at the whole net leaves at least half for composition. */
const FIRST_LOOK_SHARE = 1 / 2;
/** One hard suspect must leave enough for the other suspects and for the whole net. */
const SUSPECT_SHARE = 1 / 8;

export interface Soundness {
  readonly outcome: Outcome<Fault>;
  readonly log: readonly LogEntry[];
  /** Absent when reduction and a short search were enough. */
  readonly composition?: Composition;
}

/** Whether one case can always finish: reduce, compose, check, and lift what is found. */
export function checkSoundness(net: Net, budget: Budget): Soundness {
  const decider = new Decider(net, budget.fraction(FIRST_LOOK_SHARE));
  const quick = decider.quickly();
  if (quick.verdict === "finishes") return { outcome: quick, log: [{ decision: quick.decision }] };

  const log: LogEntry[] = [];
  const composition = new Composition(net, budget, log);
  const { suspects, decomposition } = composition;
  // With no faulty fragment there is no fault that another one hides.
  const hasSeenAll = decider.hasSearchedAll ? suspects.length === 0 : decomposition.fragments.length === 0;
  if (quick.verdict === "faulty" && hasSeenAll) {
    return {
      outcome: {
        verdict: "faulty",
        faults: distinctFaults(net, new Diagnoser(net).diagnoseAll(quick.faults)),
      },
      log: [...log, { decision: quick.decision }],
    };
  }
  const collector = new FaultCollector(composition, budget);
  if (suspects.length > 0) {
    const provedOnly = countsTokens(net);
    // With all others closed, as if repaired, each suspect shows its own fault.
    for (const open of [[], ...suspects.slice(0, MAX_SUSPECTS_REPORTED).map((suspect) => [suspect])]) {
      const checked = composition.decide(undefined, withAncestors(open), budget.fraction(SUSPECT_SHARE));
      collector.collect(checked, provedOnly);
    }
  }
  if (!collector.hasProof || collector.hasDoubts) {
    const whole = composition.decide(undefined, withAncestors(suspects), budget);
    const { outcome } = whole;
    if (outcome.verdict === "finishes") {
      const anyCases = outcome.anyCases && whole.assembly.parts.every((part) => composition.isTrusted(part));
      return {
        outcome: { ...outcome, anyCases, live: composition.liveIn(livePartsOf(whole)) },
        log,
        composition,
      };
    }
    if (outcome.verdict === "faulty") collector.collect(whole, false);
    else if (quick.verdict === "faulty")
      collector.faults.push(...new Diagnoser(net).diagnoseAll(quick.faults));
    else if (!collector.hasProof) return { outcome, log, composition };
  }
  return { outcome: { verdict: "faulty", faults: distinctFaults(net, collector.faults) }, log, composition };
}

/** Only a transition that takes several tokens from a place lets one faulty fragment make up for another. */
function countsTokens({ transitions }: Net): boolean {
  return transitions.some(({ consume }) => consume.some(({ weight }) => weight > 1));
}

/** Lifts the witnesses of assembled nets to faults of the whole one. */
class FaultCollector {
  readonly faults: Fault[] = [];
  /** Whether some fault has a run that is real whatever the closed fragments do. */
  hasProof = false;
  /** Whether a fault was left out that may exist only with the closed fragments repaired. */
  hasDoubts = false;
  private readonly lifter: Lifter;
  private diagnoser?: Diagnoser;

  constructor(composition: Composition, budget: Budget) {
    this.lifter = new Lifter(composition, budget.states);
  }

  collect({ assembly, outcome }: Checked, provedOnly: boolean): void {
    const { lifter } = this;
    for (const found of outcome.verdict === "faulty" ? outcome.faults : []) {
      const witness = mapRuns(found, (run) => lifter.lift(assembly, run));
      const net = lifter.repairedNet;
      if (this.diagnoser?.net.transitions.length !== net.transitions.length)
        this.diagnoser = new Diagnoser(net);
      for (const fault of this.diagnoser.diagnose(witness)) {
        const hasRealLoop = !("loop" in fault) || lifter.isReal(fault.loop);
        const isProved = hasRealLoop && fault.kind !== "livelock" && lifter.isReal(fault.run);
        this.hasProof ||= isProved;
        if (provedOnly && !isProved) this.hasDoubts = true;
        else {
          const run = hasRealLoop ? lifter.realize(fault.run, tokensAtFault(fault)) : undefined;
          this.faults.push({ ...fault, run });
        }
      }
    }
  }
}

function tokensAtFault(fault: Fault): Marking {
  if (fault.kind !== "deadlock" || fault.place === undefined) return fault.marking;
  return [fault.place, tokensOn(fault.marking, fault.place)];
}
