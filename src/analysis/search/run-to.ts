import type { Marking, Net, Run } from "../../net/net.js";
import type { Budget } from "../budget.js";
import { MarkingGraph } from "./marking-graph.js";
import { StateSpace } from "./state-space.js";
import { towards, walk } from "./walk.js";

/** A short run after which one of these transitions is enabled, if one is found within the budget. */
export function runThatEnables(net: Net, goals: readonly number[], budget: Budget): Run | undefined {
  const graph = new MarkingGraph(net, { partialOrder: true, budget });
  const isGoal = (marking: Marking): boolean => goals.some((goal) => graph.game.isEnabled(marking, goal));
  const direct = walk(graph.game, net.initial, towards(net, goals), budget, isGoal);
  if (isGoal(direct.marking)) return direct.run;
  return shortestRunTo(graph, isGoal, budget);
}

/** The initial marking is not tried. */
export function shortestRunTo(
  graph: MarkingGraph,
  isGoal: (marking: Marking) => boolean,
  budget: Budget,
): Run | undefined {
  let goal: number | undefined;
  const space = new StateSpace(graph).explore(budget, (index, marking) => {
    if (isGoal(marking)) goal = index;
    return goal === undefined;
  });
  return goal === undefined ? undefined : graph.runAlong(space, space.pathTo(goal));
}
