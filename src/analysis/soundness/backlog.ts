import { markedPlaces, tokensOn } from "../../net/marking.js";
import type { Marking, Net } from "../../net/net.js";
import type { Budget } from "../budget.js";
import { reduce } from "../reduce/reduce.js";
import { canReach } from "../search/components.js";
import { MANY_LIMIT, MarkingGraph } from "../search/marking-graph.js";
import type { StateGraph } from "../search/state-graph.js";
import { StateSpace } from "../search/state-space.js";
import { saturablePlaces } from "./saturation.js";

/** A mailbox with this many tokens stands for one with at least this many. */
const OR_MORE = MANY_LIMIT - 1;
const SURE = 0;
const POSSIBLE = 1;

/**
 * Tries to prove that a net with a `leftovers` end can always finish although its mailboxes have no bound,
 * by counter abstraction. Taking from a full mailbox may leave it full, which covers every real state. A way
 * to the end must count on the fewest tokens only, and more never disable a move, so it is a real way.
 */
export function finishesWithAnyBacklog(original: Net, budget: Budget): boolean {
  const { net } = reduce(original);
  const leftovers = new Set(net.end.kind === "leftovers" ? net.end.places : []);
  const isMailbox = (place: number): boolean => leftovers.has(place) && net.places[place].holds === "many";
  const exact = new MarkingGraph(net, { saturated: saturablePlaces(net) });
  const capped = (marking: Marking, full: readonly number[] = []): Marking =>
    marking.map((value, i) =>
      i % 2 === 1 && isMailbox(marking[i - 1]) && (value > OR_MORE || full.includes(marking[i - 1]))
        ? OR_MORE
        : value,
    );
  const graph: StateGraph = {
    initial: net.initial,
    isFinal: (marking) => markedPlaces(marking).every((place) => leftovers.has(place)),
    successors: (marking, emit) =>
      exact.successors(marking, (transition, next) => {
        const inputs = net.transitions[transition].consume.map(({ place }) => place);
        const full = inputs.filter((place) => isMailbox(place) && tokensOn(marking, place) === OR_MORE);
        return emit(SURE, capped(next)) && (full.length === 0 || emit(POSSIBLE, capped(next, full)));
      }),
  };
  const space = new StateSpace(graph).explore(budget);
  if (!space.complete) return false;
  const sureMoves = {
    size: space.size,
    degree: (index: number) => space.degree(index),
    target: (index: number, nth: number) =>
      space.step(index, nth) === SURE ? space.target(index, nth) : index,
  };
  return canReach(sureMoves, (index) => space.isFinal(index)).every(Boolean);
}
