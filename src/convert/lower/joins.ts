import type { Scope } from "../../formats/bpmn/model.js";
import { placesFeeding, reachable } from "../../net/graph.js";
import { traverse } from "../../net/order.js";
import { subsetsOf } from "../../util/collections.js";
import { Block } from "./block.js";
import { isOrdinary, netOf, stepsFrom, type Draft, type DraftPlace, type Step } from "./draft.js";

/** A wider join that closes no block gets a step for each input, not for each subset. */
const MAX_SUBSET_INPUTS = 8;

/**
 * Turns each inclusive join of the scope that closes a sound free-choice block into a parallel one. The
 * completion sends a token to every input that a case leaves out. In such a block a token never has a path
 * to a filled input, so the inclusive join too fires exactly when no token is left on the way.
 */
export function lowerBlockJoins(draft: Draft, scope: Scope): void {
  const places = [...draft.regionOf(scope)];
  const steps = stepsFrom(places);
  const joins = steps.filter(({ gather, move }) => gather.length > 0 && move?.node.parent === scope);
  const ready = draft.find(scope, "ready");
  if (joins.length === 0 || !ready) return;
  // An event sub-process starts before its start events, not on its `ready` place.
  const entries = places.filter(
    (place) => place === ready || (ready.consumers.size === 0 && place.spot?.kind === "before"),
  );
  const whole = netOf(places, steps, ready);
  const { ranks } = traverse({ ...whole, initial: entries.flatMap((place) => [places.indexOf(place), 1]) });
  const rankOf = new Map(steps.map((step, index) => [step, ranks[index]]));
  const rank = (step: Step): number => rankOf.get(step) ?? Infinity;
  // A join on a loop's way back comes later than the join after the loop, which has to wait for it.
  let pending = joins.sort((a, b) => rank(a) - rank(b));
  for (let before = Infinity; pending.length < before;) {
    before = pending.length;
    pending = pending.filter((join) => !lowerBlockJoin(draft, join, rank));
  }
}

function lowerBlockJoin(draft: Draft, join: Step, rank: (step: Step) => number): boolean {
  const found = blockBefore(join, rank);
  if (!found) return false;
  const inner = stepsFrom(found.places).filter((step) => step !== join);
  const block = new Block([...found.places], inner, found.start, join.gather);
  if (!isClosed(found.places, inner, join) || block.verdict !== "sound") return false;
  const inputs = block.complete(draft);
  if (inputs) draft.change(join, { take: inputs, gather: [] });
  return inputs !== undefined;
}

/** Walks back from the join, latest place first, until one place is left that every path comes by. */
function blockBefore(
  join: Step,
  rank: (step: Step) => number,
): { start: DraftPlace; places: Set<DraftPlace> } | undefined {
  const places = new Set(join.gather);
  const frontier = new Map(join.gather.map((place) => [place, rank(join)]));
  while (frontier.size > 1) {
    const [latest] = [...frontier].reduce((a, b) => (b[1] > a[1] ? b : a));
    frontier.delete(latest);
    if (latest.producers.size === 0) return undefined;
    for (const producer of latest.producers.keys()) {
      if (producer === join || !isOrdinary(producer)) return undefined;
      for (const place of producer.take) {
        if (!places.has(place))
          frontier.set(
            place,
            [...place.consumers.keys()].map(rank).reduce((a, b) => Math.min(a, b)),
          );
        places.add(place);
      }
    }
  }
  return { start: [...frontier.keys()][0], places };
}

/** Whether the block holds one case at a time, and no token that leaves it can come back to the join. */
function isClosed(places: ReadonlySet<DraftPlace>, steps: readonly Step[], join: Step): boolean {
  if (!steps.every((step) => isOrdinary(step) && step.take.every((place) => places.has(place)))) return false;
  const leaving = steps.flatMap(({ put }) => put.filter((place) => !places.has(place)));
  const later = reachable(leaving, ({ consumers }) => [...consumers.keys()].flatMap(({ put }) => put));
  return (
    [...places].every((place) => place.holds === "single" && !later.has(place)) && join.take.length === 0
  );
}

/**
 * Gives each remaining inclusive join a step for each set of filled inputs, inhibited by the tokens that it
 * would wait for. A split that is still `deciding` holds it back too, as the diagram's split is one move.
 * Returns the joins that were too wide for that: they wait for any token with no path to their first input.
 */
export function lowerOtherJoins(draft: Draft, deciding: ReadonlySet<DraftPlace>): Step[] {
  const places = draft.remainingPlaces();
  const steps = draft.remainingTransitions();
  const net = netOf(places, steps, draft.start);
  const numbers = new Map(places.map((place, number) => [place, number]));
  const wide: Step[] = [];
  steps.forEach((join, index) => {
    const { gather } = join;
    if (gather.length === 0) return;
    const feeding = (inputs: readonly DraftPlace[]): Set<number> =>
      placesFeeding(
        net,
        inputs.map((place) => numbers.get(place) as number),
        index,
      );
    const all = [...feeding(gather)];
    const add = (take: DraftPlace[], alsoTaken: readonly DraftPlace[] = []): void => {
      const harmless = feeding(take);
      const awaited = all.filter((number) => !harmless.has(number) || deciding.has(places[number]));
      const inhibit = new Map(awaited.map((number) => [places[number], 1]));
      for (const place of alsoTaken) inhibit.delete(place);
      draft.addVariant(join, { gather: [], take, inhibit, reset: new Set([...join.reset, ...alsoTaken]) });
    };
    if (gather.length <= MAX_SUBSET_INPUTS) for (const filled of subsetsOf(gather)) add(filled);
    else {
      gather.forEach((first, nth) => add([first], gather.slice(nth + 1)));
      wide.push(join);
    }
    draft.removeTransition(join);
  });
  return wide;
}
