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
const COVER_SHARE = 1 / 16;
const WIDENS_AFTER = 32;

/** The graph of a net whose linear variables go by elimination. Undefined where `plain` is the better one. */
export function linearGraphOf(
  dataNet: DataNet,
  plain: DataGraph,
  budget: Budget,
  options: DataGraphOptions,
): ValuedGraph | undefined {
  return attempt(() => {
    const system = new LinearSystem(dataNet, plain.linearVariables, budget, options);
    const search = (graph: ConstraintGraph, share: number): StateSpace | undefined => {
      const trial = (system.regions.budget = budget.fraction(share));
      const space = new StateSpace(graph).explore(trial);
      return space.exhausted && !trial.exhausted && !graph.isMixed ? space : undefined;
    };
    const graph = new ConstraintGraph(system);
    if (options.eager) {
      const space = search(graph, TRIAL_SHARE);
      return space && new Bisimulation(graph, space);
    }
    const cover = new ConstraintGraph(system, { subsumes: true, widensAfter: WIDENS_AFTER }, graph.sets);
    if (search(cover, COVER_SHARE)) graph.cover = cover;
    // An endless graph is still exact as far as it is searched, which samples are not.
    const isBetter = plain.obstacles.some(({ sampled }) => sampled)
      ? !cover.isMixed
      : search(graph, TRIAL_SHARE);
    system.regions.budget = budget;
    return isBetter ? graph : undefined;
  });
}
