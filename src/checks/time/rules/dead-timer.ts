import { hasEvent, isActivity } from "../../../formats/bpmn/structure.js";
import type { DeadWait } from "../bpmn/dead-waits.js";
import { outputArcsOf, type TimedArcNet, type TimedTransition } from "../../../net/timed-arc-net.js";
import { reachable } from "../../../net/graph.js";
import { quote, type Draft } from "../../../model/draft.js";
import { secondsInWords } from "../../../model/run-words.js";
import type { Rule } from "../../../model/rule.js";

export const DEAD_TIMER: Rule = {
  id: "dead-timer",
  severity: "warning",
  summary: "Time rules this out: another timer always wins.",
  description:
    "The element could run if time did not matter, but something else always happens before its time has come.",
};

/** A BPMN timer that never fires, or a step with a configured duration that never finishes. */
export function deadWait({ node, earliest, latest, by, within }: DeadWait): Draft {
  const [needs, has] = [earliest, latest].map((time) => secondsInWords(time / 1000));
  const host = "element" in within ? within.element : within;
  const isTimer = hasEvent(node, "timer");
  const never = `${quote(node)} can never ${isTimer ? "fire" : isActivity(node) ? "finish" : "occur"}`;
  const reached = "kind" in within && within.kind === "eventBased" ? "is reached" : "starts";
  const timing = `It takes at least ${needs} from when ${quote(host)} ${reached}`;
  const shorten = isTimer ? "Shorten this timer" : "Lower its `min` under `durations`";
  if (!by || by === within) {
    return {
      rule: DEAD_TIMER,
      at: node,
      summary: `${never}, because ${quote(host)} is always over first.`,
      why: `${timing}, and ${quote(host)} (line {line}) lasts at most ${has}.`,
      fix: `${shorten}, or check how long ${quote(host)} can really take.`,
      related: [{ at: host, message: `This lasts at most ${has}.` }],
    };
  }
  return {
    rule: DEAD_TIMER,
    at: node,
    summary: `${never}, because ${quote(by)} always comes first.`,
    why: `${timing}, and ${quote(by)} (line {line}) ends the wait after at most ${has}.`,
    fix: `${shorten}, or let ${quote(by)} come later.`,
    related: [{ at: by, message: `This comes after at most ${has}.` }],
  };
}

/** The transitions of a timed-arc net that never fire, but for those that only follow such a one. */
export function deadTransitions(net: TimedArcNet, live: ReadonlySet<number>): Draft[] {
  const dead = net.transitions.filter((_, index) => !live.has(index));
  const outputs = (transition: TimedTransition): number[] =>
    outputArcsOf(transition).map(({ place }) => place);
  const marked = new Set([
    net.start,
    ...net.transitions.filter((_, index) => live.has(index)).flatMap(outputs),
  ]);
  const takers = net.places.map((): typeof dead => []);
  for (const transition of dead) for (const { place } of transition.consume) takers[place].push(transition);
  const isReached = ({ consume }: TimedTransition): boolean =>
    consume.every(({ place }) => marked.has(place));
  const explained = new Set<TimedTransition>();
  const isFirst = (transition: TimedTransition): boolean => {
    if (explained.has(transition)) return isReached(transition);
    const next = (from: TimedTransition): TimedTransition[] =>
      outputs(from)
        .flatMap((place) => takers[place])
        .filter((other) => !explained.has(other));
    for (const other of reachable([transition], next)) explained.add(other);
    return true;
  };
  return [...dead.filter(isReached), ...dead.filter((transition) => !isReached(transition))]
    .filter(isFirst)
    .map(({ source, consume, inhibit }) => {
      const empty = consume.find(({ place }) => !marked.has(place));
      const inhibitors = inhibit.length > 0 ? " while its inhibitor arcs allow it" : "";
      return {
        rule: DEAD_TIMER,
        at: source,
        summary: `${quote(source)} can never fire.`,
        why: empty
          ? `No case puts a token on ${quote(net.places[empty.place].source)}.`
          : `At no whole time unit do its input places hold enough tokens of the right age${inhibitors}.`,
        fix: "Change the intervals of its arcs or the invariants before it, or remove it.",
      };
    });
}
