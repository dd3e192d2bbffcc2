import { markedPlaces } from "../../net/marking.js";
import { firstOf, OPTIONAL, sameArcs } from "../../net/mutable-net.js";
import type { Net } from "../../net/net.js";
import { withAlternative } from "./recipe.js";
import { isSimple, type WorkNet, type WorkPlace, type WorkTransition } from "./work-net.js";

/**
 * Murata's parallel places, the simplest case of Berthelot's place substitution: two unmarked places
 * with the same arcs always hold the same tokens, so one will do. `isSink` names the places of a net
 * that may end on any of its sinks, where the end does not mind either.
 */
export function dropParallelPlace(
  net: WorkNet,
  place: WorkPlace,
  twin: WorkPlace,
  isSink: (place: WorkPlace) => boolean,
): boolean {
  if ((place.isBorder || twin.isBorder) && !(isSink(place) && isSink(twin))) return false;
  if (place.placeClass !== twin.placeClass || place.original.passive !== twin.original.passive) return false;
  if (!sameArcs(place.producers, twin.producers) || !sameArcs(place.consumers, twin.consumers)) return false;
  for (const weight of place.producers.values()) if (weight === OPTIONAL) return false;
  if (place.holds === "single" || twin.holds === "many") twin.holds = place.holds;
  net.removePlace(place);
  return true;
}

/** The `isSink` of a net: its sinks, but for those that start marked. */
export function sinkTest(net: Net): (place: WorkPlace) => boolean {
  const sinks = new Set(net.end.kind === "sinks" ? net.end.places : []);
  for (const place of markedPlaces(net.initial)) sinks.delete(place);
  return ({ index }) => sinks.has(index);
}

/** Murata's parallel transitions, Berthelot's identical ones: with the same arcs, one will do. */
export function dropParallelTransition(
  net: WorkNet,
  transition: WorkTransition,
  twin: WorkTransition,
): boolean {
  if (!isSimple(transition) || !isSimple(twin) || transition.aborts !== twin.aborts) return false;
  if (!sameArcs(transition.consume, twin.consume) || !sameArcs(transition.produce, twin.produce))
    return false;
  const [shorter, longer] =
    transition.recipe.length < twin.recipe.length ? [transition, twin] : [twin, transition];
  twin.recipe = withAlternative(shorter.recipe, longer.recipe);
  net.removeTransition(transition);
  return true;
}

/**
 * Murata's self-loop transitions: one that changes nothing can go. It goes only when another transition
 * is enabled in the same markings, which tells whether it was dead and keeps a livelock from turning
 * into a deadlock.
 */
export function dropSelfLoop(net: WorkNet, loop: WorkTransition): boolean {
  if (!isSimple(loop) || loop.consume.size === 0 || !sameArcs(loop.consume, loop.produce)) return false;
  for (const other of firstOf(loop.consume).consumers.keys()) {
    if (other === loop || other.guard?.inhibit?.length || !sameArcs(loop.consume, other.consume)) continue;
    other.recipe = withAlternative(other.recipe, loop.recipe);
    net.removeTransition(loop);
    return true;
  }
  return false;
}
