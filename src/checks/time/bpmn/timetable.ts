import type { Range } from "../analysis/durations.js";
import type { Trigger } from "../analysis/spans/algebra.js";
import type { ExitsOf } from "../../data/bpmn/narrowed-exits.js";
import { childNamed, childrenNamed, flagOf } from "../../../xml/elements.js";
import type { FlowNode, Scope, SequenceFlow } from "../../../formats/bpmn/model.js";
import {
  firesOnce,
  hasEvent,
  isActivity,
  isAdHoc,
  isCompensation,
  triggersOf,
} from "../../../formats/bpmn/structure.js";
import { reachable } from "../../../net/graph.js";
import { periodOf, type Length } from "../../../expr/duration.js";

/** What the config says about an activity or a catch event. */
export interface Estimate {
  readonly min?: Length;
  readonly max?: Length;
}

export type Estimates = ReadonlyMap<FlowNode, Estimate>;

const ANY_TIME: Range = { min: 0, max: Infinity };
const NO_TIME: Range = { min: 0, max: 0 };

/** How long each element of a file can take, in the unit of `measure`. */
export class Timetable {
  constructor(
    private readonly estimates: Estimates,
    private readonly measure: (length: Length) => Range,
    /** The ways out of a split, where its conditions leave only some. */
    readonly exits?: ExitsOf,
  ) {}

  /** The inside of a sub-process, unless it is timed as a whole, like a task. */
  bodyOf(node: FlowNode): Scope | undefined {
    const { body } = node;
    const isWhole =
      !body || this.estimates.has(node) || body.nodes.length === 0 || isAdHoc(body) || isCompensation(node);
    return isWhole ? undefined : body;
  }

  /** A scope and those inside it that are timed step by step, each before those it contains. */
  scopesIn(scope: Scope, skips: (scope: Scope) => boolean = () => false): Scope[] {
    return [
      ...reachable([scope], ({ nodes }) =>
        nodes.flatMap((node) => this.bodyOf(node) ?? []).filter((body) => !skips(body)),
      ),
    ];
  }

  /** How long a node holds its token, if nothing interrupts it. */
  waitOf(node: FlowNode): Range {
    if (!waits(node)) return NO_TIME;
    const estimate = this.estimates.get(node);
    if (!estimate) return this.triggerOf(node);
    const { min, max } = estimate;
    return { min: min ? this.measure(min).min : 0, max: max ? this.measure(max).max : Infinity };
  }

  /** When an event occurs, counted from when it is first awaited. */
  triggerOf(event: FlowNode): Trigger {
    const timers = periodsOf(event).map(({ length, rounds }) => ({ ...this.measure(length), rounds }));
    if (timers.length === 1 && event.events.length === 1) return timers[0];
    const rounds = firesOnce(event) ? 1 : Infinity;
    if (timers.length === 0 || !event.interrupting || flagOf(event.xml.attributes.parallelMultiple))
      return { ...ANY_TIME, rounds };
    // The first of several definitions to occur triggers the event.
    const least = (end: keyof Range): number =>
      timers.reduce((time, timer) => Math.min(time, timer[end]), Infinity);
    return { min: timers.length < event.events.length ? 0 : least("min"), max: least("max"), rounds };
  }

  /** When a branch of an event-based gateway can be taken. */
  windowOf(flow: SequenceFlow): Range {
    return isRaced(flow) ? this.waitOf(flow.target) : ANY_TIME;
  }
}

/** Whether time passes in the node itself. An event that starts compensation waits for the handlers. */
export function waits(node: FlowNode): boolean {
  if (node.kind !== "throw" && node.kind !== "end")
    return isActivity(node) || (node.kind === "catch" && !hasEvent(node, "link"));
  return hasEvent(node, "compensate") || (hasEvent(node, "cancel") && node.parent.nodes.some(isCompensation));
}

/** Whether the target of the flow does its waiting at the event-based gateway before it. */
export function isRaced({ source, target }: SequenceFlow): boolean {
  const receives =
    target.kind === "catch" || (target.xml.name === "receiveTask" && target.boundaries.length === 0);
  return source.kind === "eventBased" && receives;
}

/** The timers of an event that have a plain length. */
export function periodsOf(event: FlowNode): { length: Length; rounds: number }[] {
  const periods = event.events.flatMap(({ timer }) => periodOf(timer) ?? []);
  return periods.length > 0 && hasBusinessCalendar(event) ? [] : periods;
}

/** Flowable's own calendars, which count clock time. */
const CLOCK_CALENDARS = ["duration", "dueDate", "cycle"];

/** Its hours are working hours, or whatever else the application's calendar makes of them. */
export function hasBusinessCalendar({ xml }: FlowNode): boolean {
  return childrenNamed(xml, "timerEventDefinition").some((timer) => {
    const attribute = Object.entries(timer.attributes).find(([key]) => key.endsWith("businessCalendarName"));
    const name = (
      attribute?.[1] ?? childNamed(childNamed(timer, "extensionElements"), "calendar")?.text
    )?.trim();
    return !!name && !CLOCK_CALENDARS.includes(name);
  });
}

export function boundariesOf(activity: FlowNode): FlowNode[] {
  return activity.boundaries.filter((event) => !isCompensation(event));
}

/** The start events of a scope's event sub-processes, without those that only compensate. */
export function listenersOf(scope: Scope): FlowNode[] {
  return scope.nodes.filter((node) => isListener(node)).flatMap(triggersOf);
}

export function isListener(node: FlowNode): boolean {
  return node.isEventSubProcess && node.incoming.length === 0 && !isCompensation(node);
}

/** A larger count is read as any number of rounds. */
const MOST_COUNTED_ROUNDS = 1_000_000;

/** How many times in a row a sub-process runs. */
export function roundsOf({ repeats, xml }: FlowNode): Range {
  const count = (text: string | undefined): number | undefined => {
    const value = Number(/^\s*\d+\s*$/.exec(text ?? "")?.[0]);
    return value > 0 && value <= MOST_COUNTED_ROUNDS ? value : undefined;
  };
  if (repeats === "loop") {
    const { testBefore, loopMaximum } = childNamed(xml, "standardLoopCharacteristics")?.attributes ?? {};
    return { min: flagOf(testBefore) ? 0 : 1, max: count(loopMaximum) ?? Infinity };
  }
  if (repeats !== "sequential") return { min: 1, max: 1 };
  const marker = childNamed(xml, "multiInstanceLoopCharacteristics");
  const instances = count(childNamed(marker, "loopCardinality")?.text);
  return {
    min: childNamed(marker, "completionCondition") ? 1 : (instances ?? 1),
    max: instances ?? Infinity,
  };
}
