import type { Spot, Translation } from "../../../formats/bpmn/translate/translation.js";
import type { Place, Transition } from "../../../net/net.js";

/** Replaces each transition by any number of variants. */
export function withVariants(
  translation: Translation,
  variantsOf: (transition: Transition, index: number) => readonly Transition[],
): Translation {
  const { net, moves } = translation;
  const variants = net.transitions.map(variantsOf);
  return {
    ...translation,
    net: { ...net, transitions: variants.flat() },
    moves: variants.flatMap((own, index) => own.map(() => moves[index])),
  };
}

/** Adds a place that counts something. It is the last of the net. */
export function withCounter(translation: Translation, spot: Spot, holds?: Place["holds"]): Translation {
  const { net, spots } = translation;
  return {
    ...translation,
    net: { ...net, places: [...net.places, { passive: true, holds }] },
    spots: [...spots, spot],
  };
}

export function without(translation: Translation, transitions: ReadonlySet<number>): Translation {
  return withVariants(translation, (transition, index) => (transitions.has(index) ? [] : [transition]));
}

/** The transition with more arcs. */
export function extended(
  transition: Transition,
  more: Partial<Pick<Transition, "consume" | "produce" | "inhibit" | "reset">>,
): Transition {
  const { consume, produce, inhibit = [], reset = [] } = transition;
  return {
    ...transition,
    consume: consume.concat(more.consume ?? []),
    produce: produce.concat(more.produce ?? []),
    inhibit: inhibit.concat(more.inhibit ?? []),
    reset: reset.concat(more.reset ?? []),
  };
}
