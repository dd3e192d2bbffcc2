import type { Budget } from "../../../analysis/budget.js";
import { exitOf, type BlockNet, type BlockPlace } from "./block-net.js";
import { blocksIn, flatten, isNothing } from "./block.js";
import { fold, FOLD_SHARE, soleLink } from "./fold.js";
import type { LabelledNet } from "./labelled-net.js";
import { unfold } from "./unfold.js";

/**
 * A net with the same language for any number of tokens, without the silent steps that decide nothing.
 * Versions that differ by an event, or by how their gateways are grouped, mostly come out in one shape.
 */
export function normalForm(labelled: LabelledNet, budget: Budget): LabelledNet {
  const net = fold(labelled, budget.share(budget.states * FOLD_SHARE), ["parallel"]);
  for (const place of net.places) {
    if (place.producers.size + place.consumers.size === 0 && !place.isBorder) net.removePlace(place);
    else bypassIfIdle(net, place);
  }
  blocksIn(
    net.remainingTransitions().map(({ block }) => block),
    flatten,
  );
  return unfold(net);
}

/** Tokens that can only move on silently may as well be put where they would go. */
function bypassIfIdle(net: BlockNet, place: BlockPlace): void {
  const link = soleLink(place.consumers);
  if (place.removed || place.isBorder || !link || !isNothing(link.block)) return;
  const exit = exitOf(link);
  if (!exit || exit === place || [...place.producers.keys()].some(({ produce }) => produce.has(exit))) return;
  net.removeTransition(link);
  place.producers.forEach((weight, producer) => net.setOutput(producer, exit, weight));
  net.removePlace(place);
}
