import { reachable } from "../../net/graph.js";
import { firstOf, OPTIONAL, optionalPlaces } from "../../net/mutable-net.js";
import { inSeries, withAlternative, type Recipe } from "./recipe.js";
import { isSimple, type WorkNet, type WorkPlace, type WorkTransition } from "./work-net.js";

/** Other rules shorten a branch first, so only shallow ones need comparing. */
const BRANCH_DEPTH = 4;

/** A tree of places and transitions that only one output of a split leads to. */
interface Branch {
  /** Equal for branches that can do the same. */
  readonly shape: string;
  /** Whether its token can end without the inclusive join. */
  readonly leaves: boolean;
  /** The steps that take its token to an inclusive join, and those that end it without aborting. */
  readonly toJoin?: readonly Recipe[];
  readonly toEnd?: readonly Recipe[];
  readonly places: WorkPlace[];
  readonly transitions: WorkTransition[];
}

/**
 * Drops the branches of an inclusive split, or of a split before an inclusive join, that do the same as a
 * sibling. Of branches that can only go to the join, one is enough: the join fires once however many were
 * taken. Of those that can also end, two are kept, since one token may linger while another goes on.
 *
 * This needs the split to run one case at a time, or else nothing later to count tokens.
 */
export function dropTwinBranches(net: WorkNet, split: WorkTransition): void {
  const kept = new Map<string, number>();
  let uncounted: boolean | undefined;
  for (const [output, weight] of [...split.produce]) {
    const branch = weight <= 1 ? branchAt(output, BRANCH_DEPTH) : undefined;
    if (!branch || (output.holds !== "single" && !(uncounted ??= nothingCountsTokens(split)))) continue;
    // A dropped branch that is always taken has to get its token out of the way in every lifted run.
    const wayOut = weight === OPTIONAL ? [] : branch.toJoin && (branch.leaves ? branch.toEnd : branch.toJoin);
    if (!wayOut) continue;
    const key = `${weight} ${branch.shape}`;
    const twins = kept.get(key) ?? 0;
    if (twins < (branch.leaves ? 2 : 1)) {
      kept.set(key, twins + 1);
      continue;
    }
    for (const recipe of wayOut) split.recipe = inSeries(split.recipe, recipe, 1);
    for (const transition of branch.transitions) {
      split.recipe = withAlternative(split.recipe, transition.recipe);
      net.removeTransition(transition);
    }
    for (const place of branch.places) net.removePlace(place);
  }
}

/** An inclusive split or join with one branch is a plain one. */
export function settleSingleBranch(net: WorkNet, transition: WorkTransition): boolean {
  if (transition.optionalInputs === 1) {
    net.setInput(transition, optionalPlaces(transition.consume)[0], 1);
    return true;
  }
  if (transition.optionalOutputs !== 1) return false;
  const [place] = optionalPlaces(transition.produce);
  const main = transition.recipe;
  transition.recipe = { kind: "chosen", main, chosen: [place.index], length: main.length };
  net.setOutput(transition, place, 1);
  return true;
}

/** The split whose branch this place may be part of, if inclusive gateways have to do with it. */
export function splitAbove(place: WorkPlace): WorkTransition | undefined {
  let current = place;
  for (let depth = 0; depth < BRANCH_DEPTH && current.producers.size === 1; depth++) {
    const producer = firstOf(current.producers);
    if (current.producers.get(producer) === OPTIONAL) return producer;
    if (current.feedsJoin && producer.produce.size > 1) return producer;
    if (producer.consume.size !== 1) break;
    current = firstOf(producer.consume);
  }
  return undefined;
}

function branchAt(place: WorkPlace, depth: number): Branch | undefined {
  if (depth === 0 || place.isBorder || place.producers.size > 1 || place.consumers.size === 0)
    return undefined;
  const kind = `${place.holds}@${place.placeClass}`;
  const shapes = new Set<string>();
  const places = [place];
  const transitions: WorkTransition[] = [];
  let leaves = false;
  let toJoin: Branch["toJoin"];
  let toEnd: Branch["toEnd"];
  for (const [consumer, weight] of place.consumers) {
    if (weight === OPTIONAL && place.consumers.size === 1) {
      return { shape: `${kind}(join ${consumer.index})`, leaves, toJoin: [], places, transitions };
    }
    if (weight !== 1 || !isSimple(consumer) || consumer.consume.size > 1 || consumer.produce.size > 1)
      return undefined;
    transitions.push(consumer);
    if (consumer.produce.size === 0) {
      shapes.add(consumer.aborts ? "abort" : "end");
      leaves = true;
      if (!consumer.aborts) toEnd = [consumer.recipe];
      continue;
    }
    const next = firstOf(consumer.produce);
    const rest = consumer.produce.get(next) === 1 ? branchAt(next, depth - 1) : undefined;
    if (!rest) return undefined;
    shapes.add(rest.shape);
    leaves ||= rest.leaves;
    toJoin ??= rest.toJoin && [consumer.recipe, ...rest.toJoin];
    toEnd ??= rest.toEnd && [consumer.recipe, ...rest.toEnd];
    for (const inner of rest.places) places.push(inner);
    for (const inner of rest.transitions) transitions.push(inner);
  }
  const shape = [...shapes].sort().join();
  const onlyPassesOn = shapes.size === 1 && shape.startsWith(`${kind}(`);
  return { shape: onlyPassesOn ? shape : `${kind}(${shape})`, leaves, toJoin, toEnd, places, transitions };
}

/**
 * With several cases in it, an inclusive block may let fewer tokens out than went in. That changes no
 * verdict if no parallel join, bounded place or final marking comes after the split.
 */
function nothingCountsTokens(split: WorkTransition): boolean {
  const later = reachable([split], ({ produce }) =>
    [...produce.keys()].flatMap((place) => [...place.consumers.keys()]),
  );
  return [...later].every(
    (transition) =>
      (transition === split || transition.consume.size - transition.optionalInputs <= 1) &&
      [...transition.produce.keys()].every((place) => place.holds === "many" && !place.isBorder),
  );
}
