import type { FlowNode } from "../../../formats/bpmn/model.js";
import { roundsOf, successorsOf, triggersOf } from "../../../formats/bpmn/structure.js";
import type { Translation } from "../../../formats/bpmn/translate/translation.js";
import { reachable } from "../../../net/graph.js";
import type { Place } from "../../../net/net.js";

/** A non-interrupting cycle timer that fires several times, and only so many. */
export function isCountedCycle(event: FlowNode): boolean {
  return !event.interrupting && roundsOf(event) > 1 && roundsOf(event) < Infinity;
}

/**
 * A search stops counting the tokens of a `many` place after a few. The rounds of a cycle, and the tokens that
 * only such rounds start, are bounded, so they are counted in full.
 */
export function withBoundedRounds(translation: Translation, nodes: readonly FlowNode[]): Translation {
  const { net, spots } = translation;
  const spawning = nodes.filter(({ host, interrupting }) => host && !interrupting);
  const isInLoop = (node: FlowNode): boolean => reachable(successorsOf(node), successorsOf).has(node);
  const endless = reachable(
    spawning.filter((event) => roundsOf(event) === Infinity || isInLoop(event.host as FlowNode)),
    successorsOf,
  );
  const bounded = reachable(spawning.filter(isCountedCycle), successorsOf);
  const counters = new Set(
    [...spawning, ...nodes.filter((node) => node.isEventSubProcess).flatMap(triggersOf)].filter(
      isCountedCycle,
    ),
  );
  const places = net.places.map((place, index): Place => {
    const spot = spots[index];
    const node = spot.kind === "flow" ? spot.flow.source : "node" in spot ? spot.node : undefined;
    const isCounter = (spot.kind === "armed" || spot.kind === "fired") && counters.has(spot.node);
    const isBounded = isCounter || (node && bounded.has(node) && !endless.has(node));
    return isBounded && place.holds === "many" ? { ...place, holds: undefined } : place;
  });
  return { ...translation, net: { ...net, places } };
}
