import type { UnboundedCause } from "../analysis/durations.js";
import type { FlowNode, Scope } from "../../../formats/bpmn/model.js";
import { isActivity, isCompensation } from "../../../formats/bpmn/structure.js";
import type { ProcessDurations, UnknownDurations } from "../bpmn/durations.js";
import { hasBusinessCalendar, isListener, isRaced, listenersOf, waits } from "../bpmn/timetable.js";
import { nodesAmong, timedSteps, type TimedStep } from "../bpmn/trace.js";
import { counted } from "../../../model/counts.js";
import { quote, quoteAll, type Draft } from "../../../model/draft.js";
import type { ModelReport } from "../../../model/report.js";
import { secondsInWords } from "../../../model/run-words.js";
import { INCONCLUSIVE } from "../../soundness/rules/inconclusive.js";
import type { Rule } from "../../../model/rule.js";

export const DEADLINE: Rule = {
  id: "deadline",
  severity: "error",
  summary: "A case can take longer than the configured deadline.",
  description:
    "With the model's timers and the task durations from the config, some run ends after the deadline.",
};

const MOST_RELATED = 20;
const LONGEST_WAITS_NAMED = 3;

/** A case that ends after the deadline, which is in seconds. */
export function missedDeadline(process: Scope, durations: ProcessDurations, deadline: number): Draft {
  const { shortest, longest, unit } = durations;
  const steps = timedSteps(durations.slowCase(), unit);
  const trace = steps.map(({ time, ...step }) => step);
  const limit = `the deadline of ${secondsInWords(deadline)}`;
  if (typeof longest !== "number") {
    const isLate = (steps.at(-1)?.time ?? 0) > deadline;
    const ending = longest.kind === "stuck" ? "stuck" : isLate ? "too late" : "and so on";
    return { rule: DEADLINE, ...withoutLimit(process, durations, longest, limit), trace, ending };
  }
  const inWords = (time: number): string => secondsInWords((time * unit) / 1000);
  const { at } = steps.find(({ time }) => time > deadline) ?? { at: process.element };
  const slowest = longestWaits(steps);
  const always = shortest !== undefined && (shortest * unit) / 1000 > deadline;
  return {
    rule: DEADLINE,
    at,
    summary: `A case can take ${inWords(longest)}, which misses ${limit}.`,
    why: `The deadline passes while the case waits for ${quote(at)}.${always ? ` Even the shortest case takes ${inWords(shortest)}.` : ""}`,
    fix: `Shorten ${quoteAll(slowest, "or")}, add a timeout, or move the deadline.`,
    related: slowest
      .filter((node) => node !== at)
      .map((node) => ({ at: node, message: "The case waits long for this." })),
    trace,
    ending: "too late",
  };
}

/** The steps that end the longest delays of a run. After an event-based gateway, that is the event. */
function longestWaits(steps: readonly TimedStep[]): FlowNode[] {
  const waited = steps.flatMap(({ at, delay = 0 }, nth) =>
    delay > 0 ? { delay, at: at.kind === "eventBased" ? (steps[nth + 1]?.at ?? at) : at } : [],
  );
  return [...new Set(waited.sort((a, b) => b.delay - a.delay).map(({ at }) => at))].slice(
    0,
    LONGEST_WAITS_NAMED,
  );
}

function withoutLimit(
  process: Scope,
  durations: ProcessDurations,
  cause: UnboundedCause,
  limit: string,
): Omit<Draft, "rule"> {
  const summary = (because: string): string => `A case can miss ${limit}, because ${because}.`;
  if (cause.kind === "stuck") {
    return {
      at: process.element,
      summary: summary("its timers can leave it with no way to finish"),
      fix: "Change the timers so that a way to the end stays open.",
    };
  }
  if (cause.kind === "loop") {
    const round = nodesAmong(cause.round());
    const slow = round.filter((node) => waits(node) || node.kind === "boundary");
    const [at = process.element] = [...slow, ...round];
    return {
      at,
      summary: summary(
        `the loop through ${quoteAll(slow.length > 0 ? slow : [at])} can repeat any number of times`,
      ),
      why: "Each round can take time, and no timer ends the loop.",
      fix: "Put the loop in a sub-process, and give that an interrupting timer or a `max` under `durations`.",
    };
  }
  const at = cause.at as FlowNode;
  if (cause.kind === "repeat") {
    const handler = at.kind === "start" ? at.parent.owner : undefined;
    return {
      at,
      summary: summary(`${quote(at)} can repeat any number of times`),
      why: handler
        ? `It can occur again while ${quote(handler)} keeps the case open.`
        : "Its loop or multi-instance marker has no fixed count.",
      fix: handler
        ? "Add an event sub-process with an interrupting timer."
        : `Give ${quote(at)} an interrupting timer, or a \`max\` for all rounds under \`durations\`.`,
    };
  }
  const others = unlimitedWaits(process, durations).filter((node) => node !== at);
  const target = at.kind === "eventBased" ? "one of the events after it" : quote(at);
  const timeout = isActivity(at)
    ? ", or an interrupting timer"
    : at.kind === "eventBased"
      ? ", or add a timer with a fixed duration"
      : "";
  return {
    at,
    summary: summary(`${quote(at)} can take any time`),
    why: `${reasonFor(at)}${others.length > 0 ? ` Nothing limits ${quoteAll(others, "or")} either.` : ""}`,
    fix: `Give ${target} a \`max\` under \`durations\`${timeout}.`,
    related: others
      .slice(0, MOST_RELATED)
      .map((node) => ({ at: node, message: "This can take any time too." })),
  };
}

function reasonFor(node: FlowNode): string {
  if (node.kind === "eventBased") return "No event after it is sure to occur by a known time.";
  if (node.kind === "callActivity")
    return "The config gives it no longest duration. The process that it calls is not timed if the call has an entry under `durations`, or if that process is not found, not sound, or calls itself.";
  if (hasBusinessCalendar(node)) return "Its timer counts by a business calendar.";
  if (node.events.some(({ kind }) => kind === "timer")) return "Its timer is not a fixed duration.";
  return "The config gives it no longest duration, and no timer interrupts it.";
}

/** The activities and events with no longest duration and no timeout on or around them. */
function unlimitedWaits(process: Scope, { timetable }: ProcessDurations): FlowNode[] {
  const hasTimeout = (events: readonly FlowNode[]): boolean =>
    events.some((event) => event.interrupting && timetable.triggerOf(event).max < Infinity);
  const isTimedOut = (scope: Scope): boolean =>
    hasTimeout(listenersOf(scope)) || hasTimeout(scope.owner?.boundaries ?? []);
  return (isTimedOut(process) ? [] : timetable.scopesIn(process, isTimedOut))
    .flatMap(({ nodes }) => nodes)
    .filter(
      (node) =>
        !timetable.bodyOf(node) && !isCompensation(node) && !isListener(node) && !node.incoming.some(isRaced),
    )
    .filter((node) => timetable.waitOf(node).max === Infinity && !hasTimeout(node.boundaries));
}

export function unknownDurations({ element }: Scope, unknown: UnknownDurations, maxStates: number): Draft {
  const draft = {
    rule: INCONCLUSIVE,
    subject: "duration",
    at: element,
    summary: `How long a case of ${quote(element)} can take is not known.`,
  } as const;
  const asOneStep = "give it a `min` and `max` under `durations`, so that it is timed as one step";
  if (unknown.reason === "repeats")
    return {
      ...draft,
      at: unknown.at,
      why: `${quote(unknown.at)} repeats, and its rounds cannot be summed up.`,
      fix: `Leave its inside as it is and ${asOneStep}.`,
    };
  const why =
    unknown.reason === "overlap"
      ? "A sub-process, an event-based gateway or a task with boundary events can start again while it still runs, and only one instance at a time is timed."
      : `The search used up its budget of ${counted(maxStates, "state")}.`;
  const raise = unknown.reason === "budget" ? "Raise --max-states or `limits.states`, or put" : "Put";
  return { ...draft, why, fix: `${raise} the part with the timers in a sub-process and ${asOneStep}.` };
}

export function durationsInWords(
  duration: ModelReport["duration"],
  method: ProcessDurations["method"],
): string {
  const how = method === "structure" ? "summing up its blocks" : "a search of its zones";
  if (!duration) return `time: no case can finish, by ${how}`;
  const longest = duration.longest === null ? "any time" : secondsInWords(duration.longest);
  return `time: a case takes from ${secondsInWords(duration.shortest)} to ${longest}, by ${how}`;
}
