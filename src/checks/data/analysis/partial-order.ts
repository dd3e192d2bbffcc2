import type { Arc, Net } from "../../../net/net.js";
import type { Uses } from "./liveness.js";

/** Past this many pairs of a reader and a writer, all users of a variable share one place. */
const MOST_PAIRS = 400;

/**
 * The net with extra input places that make a variable's writers conflict with each other and with its
 * readers. Their arcs weigh nothing, so they stop no transition. Its stubborn sets are stubborn with data
 * too: a transition that only its guard stops counts as enabled, and so brings in all that could change
 * the guard.
 */
export function withDataConflicts(net: Net, uses: Iterable<Uses>): Net {
  const places = [...net.places];
  const extras = net.transitions.map((): Arc[] => []);
  const share = (transitions: Iterable<number>): void => {
    const place = places.push({ passive: true }) - 1;
    for (const index of new Set(transitions)) extras[index].push({ place, weight: 0 });
  };
  for (const { readers, writers } of uses) {
    if (writers.size === 0) continue;
    if (readers.size * writers.size > MOST_PAIRS) share([...readers, ...writers]);
    else for (const reader of readers) share([reader, ...writers]);
  }
  const transitions = net.transitions.map((transition, index) => ({
    ...transition,
    consume: transition.consume.concat(extras[index]),
  }));
  return { ...net, places, transitions };
}
