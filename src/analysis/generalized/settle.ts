import { addMultiple, type Vector } from "../../util/algebra/vector.js";
import { adjacencyOf } from "../../net/graph.js";
import { markingOf } from "../../net/marking.js";
import type { Net, Transition } from "../../net/net.js";
import { drainable, withTransitions } from "../../net/siphons.js";
import type { Budget } from "../budget.js";

/** Undefined if a count would pass 2^53. */
export type Settle = (marking: Vector) => Vector | undefined;

/** Keeps the table of where tokens come to rest linear in the net. */
const MAX_RESTING_PLACES = 200;

/**
 * Moves on each token that needs no other to move. A marking reaches its settled form,
 * which lies in the same lattice, so all markings of the lattice can finish if the settled ones can.
 * The map is linear, and keeps a non-empty marking non-empty.
 */
export function settling(net: Net, sink: number, budget: Budget): Settle {
  const resting = new Map<number, Vector>();
  const settle: Settle = (marking) => {
    let settled: Vector | undefined = marking;
    for (let i = 0; settled && i < marking.length; i += 2) {
      const rest = resting.get(marking[i]);
      if (!rest) continue;
      budget.work(settled.length + rest.length);
      settled = addMultiple(settled, marking[i + 1], rest);
    }
    return settled;
  };
  for (const { consume, produce } of movesOn(net, sink)) {
    const outputs = settle(markingOf(produce));
    const change = outputs && addMultiple(outputs, -1, [consume[0].place, 1]);
    if (change && change.length <= 2 * MAX_RESTING_PLACES) resting.set(consume[0].place, change);
  }
  return settle;
}

/** For most places one transition that needs only that token, each after those of its outputs. */
function movesOn(net: Net, sink: number): Transition[] {
  const isFree = ({ consume, produce }: Transition): boolean =>
    consume.length === 1 &&
    consume[0].weight === 1 &&
    consume[0].place !== net.initial[0] &&
    produce.length > 0;
  const free = { ...net, transitions: net.transitions.filter(isFree) };
  const { consumers } = adjacencyOf(free);
  const decided = new Set([...net.places.keys()].filter((place) => consumers[place].length === 0));
  // A token that could only go round in circles waits where a transition with more inputs takes it on.
  const { hasPlace: drains } = drainable(free, [...decided]);
  const seen = new Set<number>();
  for (const transition of withTransitions(net, drainable(net, [sink])).transitions) {
    for (const { place } of transition.consume) {
      if (!drains[place] && !seen.has(place) && !isFree(transition)) decided.add(place);
      seen.add(place);
    }
  }
  return withTransitions(free, drainable(free, [...decided])).transitions.filter(
    ({ consume: [{ place }] }) => !decided.has(place) && decided.add(place),
  );
}
