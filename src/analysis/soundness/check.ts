import type { Net } from "../../net/net.js";
import type { Budget } from "../budget.js";
import {
  Composition,
  livePartsOf,
  withAncestors,
  type Checked,
  type LogEntry,
} from "../compose/composition.js";
import { distinctFaults } from "../explain/causes.js";
import { Diagnoser } from "../explain/diagnose.js";
import type { Fault } from "../explain/fault.js";
import { Decider, isStateMachine } from "./decide.js";
import { type Outcome } from "./outcome.js";
import { assemble } from "../compose/assembly.js";
import { faultInWhole } from "../compose/apart.js";
import type { Fragment } from "../compose/fragments.js";
import { traverse } from "../../net/order.js";
import { FaultCollector } from "./fault-collector.js";

/** Examining a suspect within the net costs one more pass over it. Passes are limited, and so are their nodes. */
const MAX_PASSES = 100;
const MAX_NODES_IN_PASSES = 100_000;
/** Each run of a long chain is long, so only this many steps lead up to faults that are found apart. */
const MAX_PREFIX_STEPS = 50_000;
/** The first look at the whole net leaves at least half for composition. */
const FIRST_LOOK_SHARE = 1 / 2;
/** One hard suspect must leave enough for the other suspects and for the whole net. */
const SUSPECT_SHARE = 1 / 8;

export interface Soundness {
  readonly outcome: Outcome<Fault>;
  readonly log: readonly LogEntry[];
  /** Absent when reduction and a short search were enough. */
  readonly composition?: Composition;
  /** How many fragments seem faulty and were not examined, in a net with very many of them. */
  readonly unexamined?: number;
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
  const unexamined = suspects.length > 0 ? examineSuspects(composition, collector, budget) : 0;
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
  const faults = distinctFaults(net, collector.faults);
  return { outcome: { verdict: "faulty", faults }, log, composition, unexamined };
}

/** With all others closed, as if repaired, each suspect shows its own fault. Returns how many are left over. */
function examineSuspects(composition: Composition, collector: FaultCollector, budget: Budget): number {
  const { net, suspects } = composition;
  const provedOnly = countsTokens(net);
  const examine = (open: readonly Fragment[]): Checked => {
    const checked = composition.decide(undefined, withAncestors(open), budget.fraction(SUSPECT_SHARE));
    collector.collect(checked, provedOnly);
    return checked;
  };
  const closed = examine([]);
  const isChain = !provedOnly && closed.outcome.verdict === "finishes" && isStateMachine(closed.assembly.net);
  const affordable = Math.ceil(MAX_NODES_IN_PASSES / (net.places.length + net.transitions.length));
  const passes = isChain ? Math.min(MAX_PASSES, affordable) : MAX_PASSES;
  // The last suspects lie nearest to the start.
  for (const suspect of suspects.slice(-passes)) examine([suspect]);
  const rest = suspects.slice(0, -passes);
  return isChain && rest.length > 0 ? examineApart(rest, closed, collector, budget) : rest.length;
}

/**
 * Where one token passes from one outermost fragment to the next, nothing else runs beside a fragment, so its own
 * faults are faults of the net. Each is then checked as a net of its own, and the run up to it is found apart.
 */
function examineApart(
  suspects: readonly Fragment[],
  closed: Checked,
  collector: FaultCollector,
  budget: Budget,
): number {
  const { net } = collector.composition;
  const faulty = withAncestors(suspects);
  const { assembly } = closed;
  let unexamined = 0;
  let stepsLeft = MAX_PREFIX_STEPS;
  const live = new Set(livePartsOf(closed));
  const { ranks } = traverse(assembly.net);
  for (const index of [...assembly.parts.keys()].sort((a, b) => ranks[a] - ranks[b])) {
    const within = assembly.parts[index];
    if (typeof within === "number" || !faulty.has(within) || !live.has(within)) continue;
    const own = assemble(net, { within, parts: within.parts, opens: () => true, takesOne: () => false });
    const soundness = checkSoundness(own.net, budget.fraction(SUSPECT_SHARE));
    const { outcome } = soundness;
    unexamined += outcome.verdict === "unknown" ? 1 : (soundness.unexamined ?? 0);
    for (const fault of outcome.verdict === "faulty" ? outcome.faults : []) {
      const prefix = stepsLeft > 0 ? collector.runTo(assembly, index) : undefined;
      // What stops one run stops the longer ones too.
      stepsLeft = prefix ? stepsLeft - prefix.length : 0;
      collector.faults.push(faultInWhole(fault, net, own, prefix));
    }
  }
  return unexamined;
}

/** Only a transition that takes several tokens from a place lets one faulty fragment make up for another. */
function countsTokens({ transitions }: Net): boolean {
  return transitions.some(({ consume }) => consume.some(({ weight }) => weight > 1));
}
