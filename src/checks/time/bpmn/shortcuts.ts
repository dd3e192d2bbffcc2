import type { Range } from "../analysis/durations.js";
import { MOST_SPANS, type Timing } from "../analysis/spans/algebra.js";
import { sizeOf } from "../analysis/spans/span.js";
import type { Arc, Transition } from "../../../net/net.js";
import type { SequenceFlow } from "../../../formats/bpmn/model.js";
import type { Translation } from "../../../formats/bpmn/translate/translation.js";
import type { Shortcut } from "./blocks.js";

/** All durations of a timing as a few ranges, if they are known and so simple. */
export function rangesOf({ spans, exact }: Timing): Range[] | undefined {
  const count = spans.reduce((sum, span) => sum + (span.step === 1 ? 1 : sizeOf(span)), 0);
  if (!exact || count === 0 || count > MOST_SPANS) return undefined;
  return spans.flatMap((span): Range[] => {
    const point = (_: unknown, nth: number): Range => ({
      min: span.min + nth * span.step,
      max: span.min + nth * span.step,
    });
    return span.step === 1 ? [span] : Array.from({ length: sizeOf(span) }, point);
  });
}

/** A net in which one token, on a `waiting` place, stands for all branches of a shortcut. */
export function withShortcuts(
  { net, moves, spots }: Translation,
  all: readonly Shortcut[],
): Translation & { waiting: Map<number, Shortcut> } {
  const places = new Map(
    spots.flatMap((spot, place) => (spot.kind === "flow" ? [[spot.flow, place] as const] : [])),
  );
  const placeOf = (flow: SequenceFlow): number => places.get(flow) as number;
  const waiting = new Map(outermost(all).map((shortcut, nth) => [net.places.length + nth, shortcut]));
  const standIns = new Map(
    [...waiting].flatMap(([place, { flows }]) => flows.map((flow) => [placeOf(flow), place] as const)),
  );
  const arcsTo = (list: Iterable<number>): Arc[] => [...new Set(list)].map((place) => ({ place, weight: 1 }));
  const placesOf = (arcs: readonly Arc[]): number[] => arcs.map(({ place }) => place);
  const standInsOf = (list: readonly number[] = []): number[] => [
    ...new Set(list.flatMap((place) => standIns.get(place) ?? [])),
  ];

  const rerouted = net.transitions.map(({ produce, scatter, inhibit, reset, ...rest }): Transition => ({
    ...rest,
    produce: arcsTo([
      ...placesOf(produce).map((place) => standIns.get(place) ?? place),
      ...standInsOf(scatter),
    ]),
    scatter: standInsOf(scatter).length > 0 ? undefined : scatter,
    inhibit: inhibit?.concat(arcsTo(standInsOf(placesOf(inhibit)))),
    reset: reset?.concat(standInsOf(reset)),
  }));
  const crossings = [...waiting].map(([place, { arrivals }]) => ({
    consume: arcsTo([place]),
    produce: arcsTo(arrivals.map(placeOf)),
  }));
  const firsts = [...waiting.values()].map(({ flows }) => placeOf(flows[0]));
  return {
    net: {
      ...net,
      places: net.places.concat(firsts.map((place) => net.places[place])),
      transitions: rerouted.concat(crossings),
    },
    moves: moves.concat(crossings.map(() => undefined)),
    spots: spots.concat(firsts.map((place) => spots[place])),
    waiting,
  };
}

/** A later shortcut of a split includes the earlier ones that it shares a flow with. */
function outermost(shortcuts: readonly Shortcut[]): Shortcut[] {
  const covered = new Set<SequenceFlow>();
  return shortcuts.toReversed().filter(({ flows, timing }) => {
    if (!rangesOf(timing) || flows.some((flow) => covered.has(flow))) return false;
    for (const flow of flows) covered.add(flow);
    return true;
  });
}
