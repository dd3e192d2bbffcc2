import { borderPlacesOf } from "../../net/borders.js";
import { adjacencyOf } from "../../net/graph.js";
import { isUnweighted, type Net } from "../../net/net.js";

/** What a first pass settles, so that the work net is built without it. */
export interface Chains {
  /** By place: 1 if it is gone. */
  readonly dropped: Uint8Array;
  /** By transition: those that fire with it, itself first. Absent for one that fires with another. */
  readonly members: readonly (readonly number[] | undefined)[];
}

/**
 * The commonest case of the parallel-place and series rules, in one pass over a net with plain arcs of
 * weight one. It is about half of a typical net. Of the places that link only the same two transitions one
 * is kept, and a transition with only that input fires with the one before it.
 */
export function chainsOf(net: Net): Chains | undefined {
  const { places, transitions } = net;
  if (places.some(({ holds, passive }) => holds || passive) || !transitions.every(isUnweighted))
    return undefined;

  const { producers, consumers } = adjacencyOf(net);
  const borders = borderPlacesOf(net);
  const dropped = new Uint8Array(places.length);
  const lastLinkedTo = new Int32Array(transitions.length).fill(-1);
  const soleLinks = transitions.map(({ consume, produce }, index) => {
    let link = -1;
    let inputs = 0;
    for (let i = 0; i < consume.length; i++) {
      const { place } = consume[i];
      if (producers[place].length !== 1 || consumers[place].length !== 1 || borders.has(place)) inputs++;
      else if (lastLinkedTo[producers[place][0]] === index) dropped[place] = 1;
      else {
        lastLinkedTo[producers[place][0]] = index;
        link = place;
        inputs++;
      }
    }
    return inputs === 1 && produce.length > 0 ? link : -1;
  });

  // A circle of links has no head, and each of its transitions stays as it is.
  const members = transitions.map((_, index): number[] | undefined => [index]);
  soleLinks.forEach((link, head) => {
    if (link >= 0) return;
    const chain = members[head] as number[];
    for (let i = 0; i < chain.length; i++) {
      transitions[chain[i]].produce.forEach(({ place }) => {
        const next = consumers[place][0];
        if (soleLinks[next] !== place) return;
        dropped[place] = 1;
        members[next] = undefined;
        chain.push(next);
      });
    }
  });
  return { dropped, members };
}
