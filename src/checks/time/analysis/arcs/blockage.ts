import type { TimedArc } from "../../../../net/timed-arc-net.js";
import { countOn, type AgedTokens, type AgeGraph } from "./age-graph.js";

/** Why a transition cannot take the token on `place`. */
export type Blockage = { readonly place: number; readonly transition: number } & (
  | { readonly kind: "too old"; readonly oldest: number }
  /** `by` is the place whose invariant stops time first. */
  | { readonly kind: "too young"; readonly youngest: number; readonly by: number }
  /** `by` is a place that lacks tokens, or one that inhibits. */
  | { readonly kind: "missing" | "inhibited"; readonly by: number }
);

/**
 * Why nothing can fire any more. A transition that only time holds up is the best answer. Every place
 * but the end has a transition that takes from it, so there always is one.
 */
export function blockageOf(graph: AgeGraph, tokens: readonly AgedTokens[]): Blockage {
  const { places, transitions } = graph.net;
  const slack = ({ place, age }: AgedTokens): number => places[place].maxAge - age;
  const pressing = tokens.reduce((a, b) => (slack(b) < slack(a) ? b : a));
  const holds = ({ place, weight }: TimedArc, youngest: number, oldest: number): boolean =>
    countOn(
      tokens.filter(({ age }) => age >= youngest && age <= oldest),
      place,
    ) >= weight;

  const blockages = transitions.flatMap(({ consume, inhibit }, transition): Blockage | [] => {
    const place = consume.find((arc) => countOn(tokens, arc.place) > 0)?.place;
    if (place === undefined) return [];
    const missing = consume.find((arc) => !holds(arc, 0, Infinity));
    if (missing) return { kind: "missing", place, transition, by: missing.place };
    const inhibiting = inhibit.find((arc) => countOn(tokens, arc.place) >= arc.weight);
    if (inhibiting) return { kind: "inhibited", place, transition, by: inhibiting.place };
    const late = consume.find((arc) => !holds(arc, 0, graph.oldestFor(arc)));
    if (late) return { kind: "too old", place: late.place, transition, oldest: graph.oldestFor(late) };
    const early = consume.find((arc) => !holds(arc, arc.min, graph.oldestFor(arc)));
    // With no such arc, two arcs want the same tokens.
    if (!early) return { kind: "missing", place, transition, by: place };
    return { kind: "too young", place: early.place, transition, youngest: early.min, by: pressing.place };
  });
  const ofKind = (kind: Blockage["kind"]): Blockage | undefined =>
    blockages.find((blockage) => blockage.kind === kind);
  return ofKind("too old") ?? ofKind("too young") ?? ofKind("inhibited") ?? blockages[0];
}
