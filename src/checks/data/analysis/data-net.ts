import { evaluate } from "../../../expr/evaluate.js";
import type { Guard, Valuation, Variable } from "../../../expr/guard.js";
import type { Firing, Net } from "../../../net/net.js";

/** What a transition does with the variables. */
export interface Action {
  /** Must hold for the values before the step and the written ones. */
  readonly guard: Guard;
  /** Each gets any value that the guard allows. It lists all that the guard mentions as written. */
  readonly writes: readonly string[];
  /** A place of the transition's `scatter` that is listed here gets a token exactly when its guard holds before the step. */
  readonly branches?: ReadonlyMap<number, Guard>;
}

/** A net whose transitions read and write variables. */
export interface DataNet {
  readonly net: Net;
  /** All that the actions, and any observed guards, mention. */
  readonly variables: readonly Variable[];
  /** By transition index; undefined for one that leaves the variables alone. */
  readonly actions: readonly (Action | undefined)[];
}

interface DataStep extends Firing {
  readonly written: Valuation;
}

/** A run with real values. `initial` gives every variable its value at the start. */
export interface DataRun {
  readonly initial: Valuation;
  readonly steps: readonly DataStep[];
}

/** The guards that an action reads its variables in. */
export function guardsOf(action: Action | undefined): Guard[] {
  return action ? [action.guard, ...(action.branches?.values() ?? [])] : [];
}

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
