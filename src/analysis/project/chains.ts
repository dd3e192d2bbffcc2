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
    return followsInertly || isInert(producer);
  };
  return producers.every(mayFuse) && fuseSeries(net, place);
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
