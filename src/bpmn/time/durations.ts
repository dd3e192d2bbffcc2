import type { Budget } from "../../analysis/budget.js";
import { gcd, type Durations } from "../../analysis/timed/durations.js";
import { NEVER, quickest, slowest } from "../../analysis/timed/spans/algebra.js";
import { Extremes } from "../../analysis/timed/spans/extremes.js";
import { happeningsOf } from "../../analysis/timed/spans/span.js";
import { Values } from "../../analysis/timed/spans/values.js";
import type { Undecided } from "../../analysis/timed/zones/search.js";
import type { FlowNode, Scope } from "../model.js";
import { nodesIn } from "../structure.js";
import { clockProcess } from "./clocks.js";
import { DAY, usualTime, type Length } from "./iso.js";
import { Summaries } from "./summaries.js";
import { periodsOf, Timetable, type Estimates } from "./timetable.js";
import { searchDurations } from "./zone-durations.js";

export interface ProcessDurations extends Durations {
  /** The milliseconds in one unit of its times. */
  readonly unit: number;
  readonly method: "structure" | "zones";
  readonly timetable: Timetable;
}

/** Why the durations are not known. `repeats`: the search cannot count the rounds of this sub-process. */
export type UnknownDurations =
  { readonly reason: Undecided } | { readonly reason: "repeats"; readonly at: FlowNode };

/** The part of the budget for keeping every duration of a fragment, so that the search has the rest. */
const SHARE_FOR_VALUES = 0.25;

/**
 * The shortest and longest case of a sound process. All bounds include their ends, so these lie on the
 * grid of the bounds' greatest common divisor (digitization, after Henzinger, Manna and Pnueli).
 */
export function durationsOf(
  process: Scope,
  estimates: Estimates,
  deadline: Length | undefined,
  budget: Budget,
): ProcessDurations | UnknownDurations {
  const nodes = nodesIn(process);
  const timers = nodes.flatMap(periodsOf).map(({ length }) => length);
  const limits = [...timers, deadline ?? []].flat().map(usualTime);
  const bounds = nodes.flatMap((node) =>
    [estimates.get(node)?.min ?? [], estimates.get(node)?.max ?? []].flat(),
  );
  const unit = [...limits, ...bounds.map(usualTime)].reduce(gcd, DAY);
  const patience = 1 + limits.reduce((a, b) => Math.max(a, b), 0) / unit;
  const timetable = new Timetable(estimates, (length) => ({
    min: usualTime(length) / unit,
    max: usualTime(length) / unit,
  }));

  const values = new Summaries(
    new Values(patience, budget.share(budget.states * SHARE_FOR_VALUES)),
    timetable,
  );
  const extremes = new Extremes(patience, budget);
  const endings = new Summaries(extremes, timetable, values).endingsOf(process);
  const timing = [...endings.values()].reduce((a, b) => extremes.either(a, b), NEVER);
  if (timing.exact && timing.spans.length > 0) {
    const slow = slowest(timing);
    const slowCase = (): ReturnType<Durations["slowCase"]> => happeningsOf(slow, slow.min);
    return {
      shortest: quickest(timing).min,
      longest: slow.endless ?? slow.max,
      slowCase,
      unit,
      method: "structure",
      timetable,
    };
  }
  const clocked = clockProcess(process, timetable, values);
  if (!("net" in clocked)) return { reason: "repeats", at: clocked };
  const found = searchDurations(clocked, patience, budget);
  return typeof found === "string" ? { reason: found } : { ...found, unit, method: "zones", timetable };
}
