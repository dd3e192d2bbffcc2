import type { Budget } from "../../../analysis/budget.js";
import type { StateSpace } from "../../../analysis/search/state-space.js";
import { stuckComponents, stepsTaken } from "../../../analysis/search/witness.js";
import type { Obstacle } from "./data-graph.js";
import type { DataNet } from "./data-net.js";
import { DataFaultSearch, type DataFault } from "./fault-search.js";
import * as elimination from "./linear/soundness.js";
import { searchRelaxed } from "./relax.js";
import { faultFromSamples } from "./sampling.js";

export interface DataSoundness {
  /** Whether every case can finish. */
  readonly verdict: "finishes" | "faulty" | "unknown";
  /** Empty for a faulty net only when no real values were found for the run. */
  readonly faults: readonly DataFault[];
  /** Transitions that never fire, less those that a fault accounts for. */
  readonly dead: readonly number[];
  /** Those of `dead` that get their tokens, so that their guard is the cause. */
  readonly blocked: ReadonlySet<number>;
  /** For an unknown verdict, the comparison that stood in the way. `isMixed`: an integer is tied to a real. */
  readonly obstacle?: Obstacle & { readonly isMixed: boolean };
  readonly method: "order types" | "elimination" | "every value" | "samples";
  readonly states: number;
}

/** A search of samples seldom ends, and finds its faults early, so a larger budget would only add time. */
const STATES_FOR_SAMPLES = 30_000;
/** Neither elimination nor going through every value need end. Elimination has the half, unless the other may need it. */
const LARGER_SHARE = 1 / 2;
/** For elimination in that case, for samples, and for the relaxed net: all three fit in the other half. */
const FALLBACK_SHARE = 1 / 6;
/** Of what samples get, the part for the search; the rest goes to the walks and proofs that reach deeper. */
const SAMPLE_SEARCH_SHARE = 1 / 4;

/** Data-aware soundness (Felli, de Leoni and Montali), for variables with initial values and transitions without `branches`. */
export function checkDataSoundness(dataNet: DataNet, budget: Budget): DataSoundness {
  const exact = new DataFaultSearch(dataNet, budget);
  const { obstacles } = exact.graph;
  if (obstacles.length === 0) return resultOf(exact, "order types", budget.states);
  const isSampled = obstacles.some(({ sampled }) => sampled);
  const { linearVariables } = exact.graph;
  const linear =
    linearVariables.length > 0
      ? elimination.checkLinearSoundness(
          dataNet,
          linearVariables,
          budget.fraction(isSampled ? LARGER_SHARE : FALLBACK_SHARE),
        )
      : undefined;
  if (linear && (linear.verdict === "finishes" || linear.faults.length > 0))
    return { ...linear, method: "elimination" };

  const tried = isSampled ? undefined : resultOf(exact, "every value", budget.states * LARGER_SHARE);
  const result = tried && tried.verdict !== "unknown" ? tried : fromSamples(dataNet, budget);
  if (result.verdict !== "unknown") return result;
  if (linear?.verdict === "faulty") return { ...linear, method: "elimination" };
  const obstacle =
    obstacles.find(({ isLinear, sampled }) => sampled && !isLinear) ??
    obstacles.find(({ sampled }) => sampled) ??
    obstacles[0];
  return {
    ...result,
    dead: [...new Set([...result.dead, ...(linear?.dead ?? [])])],
    obstacle: { ...obstacle, isMixed: linear?.isMixed ?? false },
  };
}

function fromSamples(dataNet: DataNet, budget: Budget): DataSoundness {
  const share = (): Budget => budget.share(Math.min(STATES_FOR_SAMPLES, budget.states * FALLBACK_SHARE));
  const allowance = share();
  const samples = new DataFaultSearch(dataNet, allowance, { sampled: true });
  const result = resultOf(samples, "samples", allowance.states * SAMPLE_SEARCH_SHARE);
  if (result.verdict !== "unknown") return result;
  const fault = faultFromSamples(samples, allowance);
  if (fault) return { ...result, verdict: "faulty", faults: [fault] };
  const relaxed = searchRelaxed(dataNet, share());
  return { ...result, dead: relaxed.complete ? neverFired(dataNet, relaxed) : [] };
}

function resultOf(search: DataFaultSearch, method: DataSoundness["method"], limit: number): DataSoundness {
  const faults = search.faults(limit);
  const { space, dataNet } = search;
  let dead = space.complete ? neverFired(dataNet, space) : [];
  const blocked = new Set(
    dead.length > 0 ? search.blockedIn(Array.from({ length: space.size }, (_, index) => index)) : [],
  );
  if (faults && dead.length > 0) {
    const inFaults = new Set(stuckComponents(space).flatMap(({ states }) => search.blockedIn(states)));
    dead = dead.filter((index) => blocked.has(index) && !inFaults.has(index));
  }
  const verdict = faults ? "faulty" : space.complete ? "finishes" : "unknown";
  return {
    verdict,
    faults: faults ?? [],
    dead,
    blocked,
    method,
    states: space.size,
  };
}

function neverFired({ net }: DataNet, space: StateSpace): number[] {
  const fired = stepsTaken(space);
  return [...net.transitions.keys()].filter((index) => !fired.has(index));
}
