import type { Arc, Transition } from "../../../net/net.js";
import type { XmlElement } from "../../../xml/document.js";
import type { FileArc } from "./arcs.js";
import { sourceOf } from "./labels.js";
import type { Problems } from "./problems.js";

/** All that one transition does to one place. */
interface Effect {
  consume: number;
  produce: number;
  test: number;
  /** Enabled only below this many tokens. */
  inhibit: number;
  reset: number;
}

/** `capacities` holds 0 for a place without one. */
export function transitionOf(
  xml: XmlElement,
  arcs: readonly FileArc[],
  capacities: readonly number[],
  problems: Problems,
): Transition {
  const consume: Arc[] = [];
  const produce: Arc[] = [];
  const inhibit: Arc[] = [];
  const reset: number[] = [];
  for (const [place, effect] of effectsOf(arcs, problems)) {
    // A read arc takes what it needs beyond the consumed tokens, and puts that back.
    const borrowed = Math.max(effect.test - effect.consume, 0);
    const taken = effect.consume + borrowed;
    const put = effect.produce + (effect.reset ? 0 : borrowed);
    const threshold = Math.min(effect.inhibit, capacityThreshold(effect, capacities[place]));
    if (taken > 0) consume.push({ place, weight: taken });
    if (put > 0) produce.push({ place, weight: put });
    if (threshold < Infinity) inhibit.push({ place, weight: threshold });
    if (effect.reset) reset.push(place);
  }
  return {
    source: sourceOf(xml),
    // The copies have no spare room, which is a sixth of the memory of a large net.
    consume: consume.slice(),
    produce: produce.slice(),
    ...(inhibit.length > 0 && { inhibit }),
    ...(reset.length > 0 && { reset }),
  };
}

function effectsOf(arcs: readonly FileArc[], problems: Problems): Map<number, Effect> {
  const effects = new Map<number, Effect>();
  for (const { place, weight, role, xml } of arcs) {
    let effect = effects.get(place);
    if (!effect)
      effects.set(place, (effect = { consume: 0, produce: 0, test: 0, inhibit: Infinity, reset: 0 }));
    if (role === "inhibit") effect.inhibit = Math.min(effect.inhibit, weight);
    else effect[role] = problems.withinLimit(effect[role] + weight, xml, "weight");
  }
  return effects;
}

/** A firing may not leave more tokens than the capacity. A threshold of 0 forbids it for good. */
function capacityThreshold({ consume, produce, reset }: Effect, capacity: number): number {
  if (capacity === 0) return Infinity;
  if (reset) return produce > capacity ? 0 : Infinity;
  const gain = produce - consume;
  return gain > 0 ? Math.max(capacity - gain + 1, 0) : Infinity;
}
