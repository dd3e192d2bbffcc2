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

/** Samples rarely run out, and a fault that they show at all they show early. */
const STATES_FOR_SAMPLES = 30_000;

/** Data-aware soundness (Felli, de Leoni and Montali), for variables with initial values and transitions without `branches`. */
export function checkDataSoundness(dataNet: DataNet, budget: Budget): DataSoundness {
  const exact = new DataFaultSearch(dataNet, budget);
  const { obstacles } = exact.graph;
  if (obstacles.length === 0) return resultOf(exact, "order types", budget.states);
  if (!obstacles.some(({ sampled }) => sampled)) {
    const result = resultOf(exact, "every value", budget.states / 2);
    if (result.verdict !== "unknown") return result;
  }

  const share = (): Budget => budget.share(Math.min(STATES_FOR_SAMPLES, budget.states / 6));
  const allowance = share();
  const samples = new DataFaultSearch(dataNet, allowance, { sampled: true });
  const result = resultOf(samples, "samples", allowance.states / 4);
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
