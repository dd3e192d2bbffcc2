import { firstOf, OPTIONAL, sameArcs } from "../../net/mutable-net.js";
import { inSeries, withAlternative } from "../reduce/recipe.js";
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
    if (!onlyFeeds(producer, place))
      return followsInertly && isHiddenSideBranch(producer, consumers[0], hidden);
    if (followsInertly) return true;
    // Fusing delays the producer until a consumer fires. That is harmless if the consumer could as well have
    // fired earlier. An abort could not: the runs with visible steps between an anonymous producer and the
    // abort would be lost.
    return (
      isInert(producer) && !(consumers.some(({ aborts }) => aborts) && hidden.hasAnonymous(producer.recipe))
    );
  };
  if (!producers.every(mayFuse)) return false;
  return fuseSeries(net, place) || (followsInertly && fuseEnd(net, place, consumers[0]));
}

/**
 * The series rule leaves a token's last move alone where an inhibitor arc waits for it. Here the producers
 * take their tokens from places of the same class, so what waited for that move now waits for them.
 */
function fuseEnd(net: WorkNet, place: WorkPlace, end: WorkTransition): boolean {
  if (place.isBorder || place.producers.size === 0 || end.produce.size > 0) return false;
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
      ({ placeClass, feedsJoin }) => placeClass === place.placeClass && feedsJoin === place.feedsJoin,
    )
  );
}

/** The producer only adds a token, which the consumer ends. No shortest run needs it, and it fuses to a self-loop. */
function isHiddenSideBranch(producer: WorkTransition, consumer: WorkTransition, hidden: Hidden): boolean {
  return (
    isSimple(producer) &&
    consumer.produce.size === 0 &&
    producer.produce.size === producer.consume.size + 1 &&
    [...producer.consume].every(([input, weight]) => producer.produce.get(input) === weight) &&
    !hidden.hasAnonymous(consumer.recipe)
  );
}

/**
 * A dropped loop is recorded in the recipe of a transition with the same inputs. Anonymous firings are read
 * only from the recipes of hidden transitions, so an observer that counts them needs all of those hidden.
 */
export function mayDropLoop(loop: WorkTransition, hidden: Hidden): boolean {
  if (loop.consume.size === 0 || !loop.produce.has(firstOf(loop.consume))) return false;
  const neighbours = [...firstOf(loop.consume).consumers.keys()];
  return !hidden.observer.anonymous || neighbours.every((other) => hidden.has(other));
}

/** A branch of a split that is one hidden, inert transition. */
interface Branch {
  readonly entry: WorkPlace;
  readonly body: WorkTransition;
  /** Absent when the token ends in the branch. */
  readonly exit?: WorkPlace;
}

/** Makes one branch of those that leave a split together and meet again in the same join, or end. */
export function mergeSiblings(net: WorkNet, split: WorkTransition, hidden: Hidden): void {
  const branches = [...split.produce.keys()].flatMap((entry) => branchAt(entry, hidden) ?? []);
  const kept = new Map<string, Branch>();
  for (const branch of branches.sort((a, b) => a.body.recipe.length - b.body.recipe.length)) {
    const key = keyOf(branch);
    const twin = kept.get(key);
    if (!twin || !merge(net, twin, branch)) kept.set(key, branch);
  }
}

function branchAt(entry: WorkPlace, hidden: Hidden): Branch | undefined {
  if (entry.isBorder || hidden.keeps(entry) || entry.consumers.size !== 1) return undefined;
  const body = firstOf(entry.consumers);
  if (!hidden.has(body) || !isInert(body) || body.produce.size > 1) return undefined;
  if (body.produce.size === 0) return { entry, body };
  const exit = firstOf(body.produce);
  return exit.producers.size === 1 && body.produce.get(exit) === 1 ? { entry, body, exit } : undefined;
}

function keyOf({ entry, exit }: Branch): string {
  const arcs = (weights: Map<WorkTransition, number>): string =>
    [...weights].map(([transition, weight]) => `${transition.index}*${weight}`).join();
  return `${entry.placeClass} ${entry.holds} ${arcs(entry.producers)} ${exit ? arcs(exit.consumers) : "ends"}`;
}

function merge(net: WorkNet, kept: Branch, { entry, body, exit }: Branch): boolean {
  // An earlier merge may have changed a join that both lead to.
  if (kept.exit && exit && !sameArcs(kept.exit.consumers, exit.consumers)) return false;
  if ([...entry.producers.values()].includes(OPTIONAL)) {
    // An inclusive join fires once however many were taken, if one case at a time passes the split.
    if (entry.producers.size > 1 || (exit && !waitsInclusively(entry, exit))) return false;
    kept.body.recipe = withAlternative(kept.body.recipe, body.recipe);
    if (exit) net.removePlace(exit);
  } else {
    // Whatever waits for one of the two waits for both, so they may as well fire together.
    if (exit?.isBorder && exit.consumers.size > 0) return false;
    kept.body.recipe = inSeries(kept.body.recipe, body.recipe, 1);
    if (exit) net.setOutput(kept.body, exit, 1);
  }
  net.removeTransition(body);
  net.removePlace(entry);
  return true;
}

function waitsInclusively(entry: WorkPlace, exit: WorkPlace): boolean {
  return (
    entry.holds === "single" &&
    !exit.isBorder &&
    exit.consumers.size === 1 &&
    exit.consumers.get(firstOf(exit.consumers)) === OPTIONAL
  );
}
