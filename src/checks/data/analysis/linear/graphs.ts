import type { Budget } from "../../../../analysis/budget.js";
import { StateSpace } from "../../../../analysis/search/state-space.js";
import type { DataGraph, DataGraphOptions } from "../data-graph.js";
import type { DataNet } from "../data-net.js";
import type { ValuedGraph } from "../valued-graph.js";
import { Bisimulation } from "./bisimulation.js";
import { ConstraintGraph } from "./constraint-graph.js";
import { attempt } from "./polyhedron.js";
import { LinearSystem } from "./system.js";

/** What may go into finding out whether the constraint graph is finite, and into cutting it into blocks. */
const TRIAL_SHARE = 1 / 4;

/** The graph of a net whose linear variables go by elimination. Undefined where `plain` is the better one. */
export function linearGraphOf(
  dataNet: DataNet,
  plain: DataGraph,
  budget: Budget,
  options: DataGraphOptions,
): ValuedGraph | undefined {
  return attempt(() => {
    const system = new LinearSystem(dataNet, plain.linearVariables, budget, options);
    const trial = (system.regions.budget = budget.fraction(TRIAL_SHARE));
    const graph = new ConstraintGraph(system);
    const space = new StateSpace(graph).explore(trial);
    const isFinite = space.exhausted && !trial.exhausted;
    if (graph.isMixed) return undefined;
    if (options.eager) return isFinite ? new Bisimulation(graph, space) : undefined;
    system.regions.budget = budget;
    // An endless graph is still exact as far as it is searched, which samples are not.
    return isFinite || plain.obstacles.some(({ sampled }) => sampled) ? graph : undefined;
  });
}
