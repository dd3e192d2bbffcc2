import { outputArcsOf, type TimedArcNet } from "../net/timed-arc-net.js";
import { reachable } from "../net/graph.js";
import { quote, type Draft } from "./draft.js";

/** The transitions of a timed-arc net that never fire, but for those that only follow such a one. */
export function deadTransitions(net: TimedArcNet, live: ReadonlySet<number>): Draft[] {
  const dead = net.transitions.filter((_, index) => !live.has(index));
  const outputs = (transition: TimedArcNet["transitions"][number]): number[] => outputArcsOf(transition).map(({ place }) => place);
  const marked = new Set([net.start, ...net.transitions.filter((_, index) => live.has(index)).flatMap(outputs)]);
  const takers = net.places.map((): typeof dead => []);
  for (const transition of dead) for (const { place } of transition.consume) takers[place].push(transition);
  const first = new Set(dead.filter(({ consume }) => consume.every(({ place }) => marked.has(place))));
  const explained = reachable(first, (transition) => outputs(transition).flatMap((place) => takers[place]));
  return dead
    .filter((transition) => first.has(transition) || !explained.has(transition))
    .map(({ source, consume, inhibit }) => {
      const empty = consume.find(({ place }) => !marked.has(place));
      const inhibitors = inhibit.length > 0 ? " while its inhibitor arcs allow it" : "";
      return {
        rule: "dead-timer",
        at: source,
        summary: `${quote(source)} can never fire.`,
        why: empty
          ? `No case puts a token on ${quote(net.places[empty.place].source)}.`
          : `At no whole time unit do its input places hold enough tokens of the right age${inhibitors}.`,
        fix: "Change the intervals of its arcs or the invariants before it, or remove it.",
      };
    });
}
