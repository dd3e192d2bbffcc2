import { NEVER, UNKNOWN, type Algebra, type Timing } from "../analysis/spans/algebra.js";
import type { FlowNode } from "../../../formats/bpmn/model.js";
import type { Timetable } from "./timetable.js";

/** A scope completes, is terminated, throws what nothing catches, or throws to a catching event. */
export type Ending = "done" | "terminated" | "uncaught" | FlowNode;

/** How long an activity or a scope takes to each of its endings. */
export type Endings = ReadonlyMap<Ending, Timing>;

export interface Host {
  readonly endings: Endings;
  /** The same, with every duration. */
  readonly values: () => Endings;
}

export function addEnding(
  algebra: Algebra,
  endings: Map<Ending, Timing>,
  ending: Ending,
  timing: Timing,
): void {
  endings.set(ending, algebra.either(endings.get(ending) ?? NEVER, timing));
}

/**
 * The endings of a host that interrupting events race, each of them an ending too. At a tie either can win.
 * An event that catches what the host throws may occur at any time, which includes the time of the throw.
 */
export function race(
  algebra: Algebra,
  timetable: Timetable,
  host: Host,
  events: readonly FlowNode[],
): Endings {
  if (events.length === 0) return host.endings;
  const limit = events.reduce((time, event) => Math.min(time, timetable.triggerOf(event).max), Infinity);
  const active = [...host.endings.values()].reduce((all, timing) => algebra.either(all, timing), NEVER);
  const endings = new Map<Ending, Timing>();
  for (const event of events)
    endings.set(event, algebra.interrupted(active, { min: timetable.triggerOf(event).min, max: limit }));
  for (const [ending, timing] of host.endings) {
    if (!endings.has(ending))
      endings.set(
        ending,
        algebra.upTo(timing, limit, () => host.values().get(ending) ?? UNKNOWN),
      );
  }
  return endings;
}
