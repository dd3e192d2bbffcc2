import { markedPlaces } from "../../net/marking.js";
import type { Net } from "../../net/net.js";
import type { Budget } from "../budget.js";
import { reduce } from "../reduce/reduce.js";
import { canReach } from "../search/components.js";
import { CounterAbstraction } from "../search/counter-abstraction.js";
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
 * by counter abstraction, whose states cover all real ones. From each, a path must lead to the end by the
 * outcomes with the fewest tokens. More tokens never disable a move, so that path is a real run.
 */
export function finishesWithAnyBacklog(original: Net, budget: Budget): boolean {
  const { net } = reduce(original);
  const leftovers = new Set(net.end.kind === "leftovers" ? net.end.places : []);
  const isMailbox = (place: number): boolean => leftovers.has(place) && net.places[place].holds === "many";
  const exact = new MarkingGraph(net, { saturated: saturablePlaces(net) });
  const counters = new CounterAbstraction(net, OR_MORE, isMailbox);
  const graph: StateGraph = {
    initial: net.initial,
    isFinal: (marking) => markedPlaces(marking).every((place) => leftovers.has(place)),
    successors: (marking, emit) =>
      exact.successors(marking, (transition, next) =>
        counters
          .outcomes(marking, transition, next)
          .every((outcome, nth) => emit(nth === 0 ? SURE : POSSIBLE, outcome)),
      ),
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
