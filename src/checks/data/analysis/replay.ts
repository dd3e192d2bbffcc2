import { evaluate } from "../../../expr/evaluate.js";
import type { Valuation } from "../../../expr/guard.js";
import type { DataNet, DataRun } from "./data-net.js";

/** The values at the end of a run, or undefined if a step's values break its guard. */
export function replayValues({ actions }: DataNet, { initial, steps }: DataRun): Valuation | undefined {
  const values = new Map(initial);
  for (const { transition, written } of steps) {
    const action = actions.at(transition);
    if (action && !evaluate(action.guard, values, written)) return undefined;
    for (const [name, value] of written) values.set(name, value);
  }
  return values;
}
