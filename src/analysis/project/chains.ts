import { inSeries } from "../reduce/recipe.js";
import { fuseSeries } from "../reduce/series.js";
import { isSimple, type WorkNet, type WorkPlace, type WorkTransition } from "../reduce/work-net.js";
import { isInert, type Hidden } from "./hidden.js";

/**
 * The series rule, where it loses nothing that an observer can tell. One side must decide nothing, so
 * that the state between the two is branching bisimilar to one beside it (Groote and Sellink's
 * confluence). The producer must be of no use alone, so that no shortest run stops between the two.
 */
export function fuseHiddenSeries(net: WorkNet, place: WorkPlace, hidden: Hidden): boolean {
  const producers = [...place.producers.keys()];
  const consumers = [...place.consumers.keys()];
  if (![...producers, ...consumers].every((transition) => hidden.has(transition))) return false;
  const followsInertly = consumers.length === 1 && isInert(consumers[0]);
  const mayFuse = (producer: WorkTransition): boolean => {
    if (!onlyFeeds(producer, place)) return followsInertly && isIdleDetour(producer, consumers[0], hidden);
    if (followsInertly) return true;
    // Fused noise is heard last of all, so what follows it must be free to happen sooner. An abort is not.
    return isInert(producer) && !(consumers.some(({ aborts }) => aborts) && hidden.isNoisy(producer.recipe));
  };
  if (!producers.every(mayFuse)) return false;
  return fuseSeries(net, place) || (followsInertly && fuseEnd(net, place, consumers[0]));
}

/**
 * The series rule leaves a token's last move alone where an inhibitor arc waits for it. Here the producers
 * take their tokens from the same zone, so what waited for that move now waits for them.
 */
function fuseEnd(net: WorkNet, place: WorkPlace, end: WorkTransition): boolean {
  if (place.pinned || place.producers.size === 0 || end.produce.size > 0) return false;
  for (const [producer, times] of place.producers)
    producer.recipe = inSeries(producer.recipe, end.recipe, times);
  net.removeTransition(end);
  net.removePlace(place);
  return true;
}

function onlyFeeds(producer: WorkTransition, place: WorkPlace): boolean {
  return (
    !producer.guard &&
    producer.produce.size === 1 &&
    producer.produce.get(place) === 1 &&
    [...producer.consume.keys()].every(
      ({ zone, watched }) => zone === place.zone && watched === place.watched,
    )
  );
}

/** A repeating event whose token just runs out. No shortest run needs it, and it fuses to a self-loop. */
function isIdleDetour(producer: WorkTransition, consumer: WorkTransition, hidden: Hidden): boolean {
  return (
    isSimple(producer) &&
    consumer.produce.size === 0 &&
    producer.produce.size === producer.consume.size + 1 &&
    [...producer.consume].every(([input, weight]) => producer.produce.get(input) === weight) &&
    !hidden.isNoisy(consumer.recipe)
  );
}
