import { bind } from "../../../expr/evaluate.js";
import { withoutArithmetic } from "../../../expr/guard.js";
import type { Budget } from "../../../analysis/budget.js";
import { StateSpace } from "../../../analysis/search/state-space.js";
import { DataGraph } from "./data-graph.js";
import type { DataNet } from "./data-net.js";

/**
 * Searches a net that has every run of this one, and more, and that order types decide. What a
 * complete search does not reach there, no real run reaches.
 */
export function searchRelaxed(dataNet: DataNet, budget: Budget): StateSpace {
  const written = new Set(dataNet.actions.flatMap((action) => action?.writes ?? []));
  const constants = new Map(
    dataNet.variables.filter(({ name }) => !written.has(name)).map(({ name, initial }) => [name, initial]),
  );
  const actions = dataNet.actions.map(
    (action) =>
      action && {
        ...action,
        guard: withoutArithmetic(bind(action.guard, ({ name }) => constants.get(name))),
      },
  );
  return new StateSpace(
    new DataGraph({ ...dataNet, actions }, budget, { relaxed: true, partialOrder: true }),
  ).explore(budget);
}
