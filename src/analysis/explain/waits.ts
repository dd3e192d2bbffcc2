import { adjacencyOf, placesAfter, placesFeeding } from "../../net/graph.js";
import { markedPlaces, tokensOn } from "../../net/marking.js";
import { inputsOf, outputsOf, type Net } from "../../net/net.js";
import type { Wait } from "./fault.js";
import { pastOf, type History, type Occurrence } from "./history.js";

const MAX_WAITS = 20;

type BareWait = Pick<Wait, "transition" | "held" | "missing">;

/**
 * The waits that cause a dead marking. A transition that lies behind an earlier wait is only its
 * consequence. `ranks` orders transitions from the start of the net to its end.
 */
export function rootWaits(net: Net, history: History, ranks: Int32Array): BareWait[] {
  const { consumers } = adjacencyOf(net);
  const holding = new Map<number, number>();
  for (const place of markedPlaces(history.marking)) {
    if (net.places[place].passive) continue;
    for (const transition of consumers[place]) if (!holding.has(transition)) holding.set(transition, place);
  }
  const waits: BareWait[] = [];
  const explained = new Set<number>();
  const isExplained = (place: number): boolean => explained.has(place);
  // An inclusive join waits only for tokens that are stuck elsewhere, so it is the last to blame.
  const orderOf = (index: number): number =>
    ranks[index] + (net.transitions[index].gather ? ranks.length : 0);
  for (const [transition, held] of [...holding].sort(([a], [b]) => orderOf(a) - orderOf(b))) {
    if (waits.length === MAX_WAITS) break;
    const { consume, gather = [] } = net.transitions[transition];
    const missing = [
      ...consume
        .filter(({ place, weight }) => tokensOn(history.marking, place) < weight)
        .map(({ place }) => place),
      ...gather.filter((place) => tokensOn(history.marking, place) === 0),
    ];
    // An inclusive join waits for any token that is stuck on its way, and another join for all that it lacks.
    const awaitsStuck = gather.some((place) => isExplained(place) && tokensOn(history.marking, place) === 0);
    if (isExplained(held) || awaitsStuck || (missing.length > 0 && missing.every(isExplained))) continue;
    waits.push({ transition, held, missing });
    const inputs = inputsOf(net.transitions[transition]).filter((place) => !missing.includes(place));
    for (const place of [...missing, ...placesAfter(net, inputs)]) explained.add(place);
  }
  return waits;
}

export function explainWait(net: Net, history: History, ranks: Int32Array, wait: BareWait): Wait {
  const { transition, held, missing } = wait;
  const feeding = placesFeeding(net, missing, transition);
  // Going round a loop, nearly every place feeds every other: the direct way tells more.
  const choice =
    lastChoice(net, history, transition, directlyFeeding(net, missing, ranks, transition)) ??
    lastChoice(net, history, transition, feeding);
  return {
    ...wait,
    choice: choice?.firing,
    choiceLeadsHere: choice !== undefined && pastOf(history.on(held)).has(choice),
    waitsForItself:
      missing.length > 0 &&
      !markedPlaces(net.initial).some((place) => feeding.has(place)) &&
      placesAfter(net, outputsOf(net.transitions[transition])).has(missing[0]),
    firedBefore: history.occurrences.some(({ firing }) => firing.transition === transition),
  };
}

function directlyFeeding(net: Net, places: readonly number[], ranks: Int32Array, join: number): Set<number> {
  const { producers } = adjacencyOf(net);
  const way = new Set<number>();
  const transitions = new Set([join]);
  transitions.forEach((later) => {
    (later === join ? places : inputsOf(net.transitions[later])).forEach((place) => {
      way.add(place);
      producers[place].forEach((index) => ranks[index] < ranks[later] && transitions.add(index));
    });
  });
  return way;
}

/** The last step that took a token off the way to the missing inputs, or could have sent one there and did not. */
function lastChoice(
  net: Net,
  history: History,
  join: number,
  way: ReadonlySet<number>,
): Occurrence | undefined {
  const isOnTheWay = ({ place }: { place: number }): boolean => way.has(place);
  return history.occurrences.findLast(({ firing, taken, made }) => {
    if (firing.transition === join || !taken.some(isOnTheWay)) return false;
    const skipped = net.transitions[firing.transition].scatter?.some(
      (place) => way.has(place) && !firing.chosen?.includes(place),
    );
    return skipped || !made.some(isOnTheWay);
  });
}
