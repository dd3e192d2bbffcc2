import type { Budget } from "../../../analysis/budget.js";
import type { ExitsOf } from "../../data/bpmn/narrowed-exits.js";
import { gcd, type Durations } from "../analysis/durations.js";
import { NEVER, quickest, slowest, type Algebra } from "../analysis/spans/algebra.js";
import { Extremes } from "../analysis/spans/extremes.js";
import { slowestOf } from "../analysis/spans/span.js";
import { visitsOf } from "../analysis/spans/witness.js";
import { Values } from "../analysis/spans/values.js";
import type { Undecided } from "../analysis/zones/search.js";
import type { FlowNode, Scope } from "../../../formats/bpmn/model.js";
import { nodesIn } from "../../../formats/bpmn/structure.js";
import { clockProcess } from "./clocks.js";
import { DAY, usualTime, type Length } from "../../../expr/duration.js";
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

/**
 * Keeping every duration of a fragment can grow with the product of its timers and still end inexact.
 * It gets a quarter of the budget, so that most is left for the zone search, which then has to decide.
 */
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
  exits?: ExitsOf,
): ProcessDurations | UnknownDurations {
  const nodes = nodesIn(process);
  const timers = nodes.flatMap(periodsOf).map(({ length }) => length);
  const limits = [...timers, deadline ?? []].flat().map(usualTime);
  const bounds = nodes.flatMap((node) =>
    [estimates.get(node)?.min ?? [], estimates.get(node)?.max ?? []].flat(),
  );
  const unit = [...limits, ...bounds.map(usualTime)].reduce(gcd, DAY);
  const horizon = 1 + limits.reduce((a, b) => Math.max(a, b), 0) / unit;
  const timetable = new Timetable(
    estimates,
    (length) => ({
      min: usualTime(length) / unit,
      max: usualTime(length) / unit,
    }),
    exits,
  );

  const everyValue = new Values(horizon, budget.share(budget.states * SHARE_FOR_VALUES));
  const values = new Summaries(everyValue, timetable);
  const extremes = new Extremes(horizon, budget);
  const summed =
    summedUp(process, extremes, new Summaries(extremes, timetable, values)) ??
    summedUp(process, everyValue, values);
  if (summed) return { ...summed, unit, method: "structure", timetable };
  const clocked = clockProcess(process, timetable, values);
  if (!("net" in clocked)) return { reason: "repeats", at: clocked };
  const found = searchDurations(clocked, horizon, budget);
  return typeof found === "string" ? { reason: found } : { ...found, unit, method: "zones", timetable };
}

function summedUp(process: Scope, algebra: Algebra, summaries: Summaries): Durations | undefined {
  const timing = [...summaries.endingsOf(process).values()].reduce((a, b) => algebra.either(a, b), NEVER);
  if (!timing.exact || timing.spans.length === 0) return undefined;
  const slow = slowestOf(slowest(timing), algebra.horizon);
  return {
    shortest: quickest(timing).min,
    longest: slow.unbounded ?? slow.max,
    slowCase: () => visitsOf(slow, slow.min),
  };
}
