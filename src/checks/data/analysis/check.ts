import type { Budget } from "../../../analysis/budget.js";
import type { StateSpace } from "../../../analysis/search/state-space.js";
import { stuckComponents, stepsTaken } from "../../../analysis/search/witness.js";
import type { DataGraph } from "./data-graph.js";
import type { DataNet } from "./data-net.js";
import { DataFaultSearch, type DataFault } from "./fault-search.js";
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
  /** What order types could not decide. */
  readonly obstacles: DataGraph["obstacles"];
  readonly method: "order types" | "every value" | "samples";
  readonly states: number;
}

/** A search of samples seldom ends, and finds its faults early, so a larger budget would only add time. */
const STATES_FOR_SAMPLES = 30_000;
/** Going through every value may never end, so half is kept for samples and the relaxed net. */
const EVERY_VALUE_SHARE = 1 / 2;
/** For samples, and again for the relaxed net: both fit in the other half. */
const FALLBACK_SHARE = 1 / 6;
/** Of what samples get, the part for the search; the rest goes to the walks and proofs that reach deeper. */
const SAMPLE_SEARCH_SHARE = 1 / 4;

/** Data-aware soundness (Felli, de Leoni and Montali), for variables with initial values and transitions without `branches`. */
export function checkDataSoundness(dataNet: DataNet, budget: Budget): DataSoundness {
  const exact = new DataFaultSearch(dataNet, budget);
  const { obstacles } = exact.graph;
  if (obstacles.length === 0) return resultOf(exact, "order types", budget.states);
  if (!obstacles.some(({ sampled }) => sampled)) {
    const result = resultOf(exact, "every value", budget.states * EVERY_VALUE_SHARE);
    if (result.verdict !== "unknown") return result;
  }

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
  const { space, graph, dataNet } = search;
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
    obstacles: graph.obstacles,
    method,
    states: space.size,
  };
}

function neverFired({ net }: DataNet, space: StateSpace): number[] {
  const fired = stepsTaken(space);
  return [...net.transitions.keys()].filter((index) => !fired.has(index));
}
