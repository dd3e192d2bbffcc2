import { everyArc, firstOf, OPTIONAL } from "../../net/mutable-net.js";
import { inSeries } from "./recipe.js";
import { isSimple, type WorkNet, type WorkPlace, type WorkTransition } from "./work-net.js";

/** Fusing many producers with many consumers multiplies arcs; past this it is left to the search. */
const MAX_COPIED_ARCS = 256;
/** Weights and lifted runs multiply with each fusion, and could otherwise grow exponentially. */
const MAX_WEIGHT = 1_000_000;
const MAX_RECIPE_LENGTH = 1_000_000;

/**
 * Berthelot's post-agglomeration, which covers both of Murata's series rules. When every consumer of a
 * place needs one token from it and nothing else, a consumer may as well fire at once: the place goes,
 * and each producer is fused with each consumer. That holds for any number of cases.
 */
export function fuseSeries(net: WorkNet, place: WorkPlace): boolean {
  if (place.isBorder || place.producers.size === 0 || place.consumers.size === 0) return false;
  if (place.producers.size * place.consumers.size > MAX_COPIED_ARCS) return false;
  if (place.producers.size === 1 && place.consumers.size === 1) return fusePair(net, place);
  const producers = [...place.producers];
  const consumers = [...place.consumers.keys()];
  if (!consumers.every((consumer) => mayFireAtOnce(place, consumer))) return false;
  if (!consumers.some((consumer) => keepsBound(place, consumer)) && !isBoundedByInput(place)) return false;
  if (place.feedsJoin && (consumers.length > 1 || consumers[0].produce.size > 1)) return false;
  const mayFuseAll = producers.every(([producer, weight]) =>
    consumers.every((consumer) => mayFuse(producer, weight, consumer, consumers.length)),
  );
  const arcs = consumers.reduce((sum, consumer) => sum + 1 + consumer.produce.size, 0);
  if (!mayFuseAll || producers.length * arcs > MAX_COPIED_ARCS) return false;

  net.removePlace(place);
  for (const [each, weight] of producers) {
    for (const consumer of consumers.slice(1)) append(net, copyOf(net, each), consumer, weight);
    append(net, each, consumers[0], weight);
  }
  for (const consumer of consumers) net.removeTransition(consumer);
  return true;
}

/** With one producer and one consumer nothing is copied, so there is no limit on their arcs. */
function fusePair(net: WorkNet, place: WorkPlace): boolean {
  const consumer = firstOf(place.consumers);
  if (!mayFireAtOnce(place, consumer) || (place.feedsJoin && consumer.produce.size > 1)) return false;
  if (!keepsBound(place, consumer) && !isBoundedByInput(place)) return false;
  const producer = firstOf(place.producers);
  const times = place.producers.get(producer) as number;
  if (!mayFuse(producer, times, consumer, 1)) return false;

  net.removePlace(place);
  if (
    times === 1 &&
    isSimple(producer) &&
    producer.consume.size + producer.produce.size <= consumer.produce.size
  ) {
    prepend(net, producer, consumer);
  } else {
    append(net, producer, consumer, times);
    net.removeTransition(consumer);
  }
  return true;
}

/** Nothing else can disable the consumer, and no inhibitor or reset arc can tell whether it has fired. */
function mayFireAtOnce(place: WorkPlace, consumer: WorkTransition): boolean {
  if (!isSimple(consumer) || consumer.consume.size > 1 || consumer.consume.get(place) !== 1) return false;
  if (consumer.produce.has(place) || (place.placeClass !== 0 && consumer.produce.size === 0)) return false;
  for (const output of consumer.produce.keys()) if (output.placeClass !== place.placeClass) return false;
  return true;
}

/** Whether an output's bound is at least as strict, so that too many tokens are still a fault after the move. */
function keepsBound(place: WorkPlace, consumer: WorkTransition): boolean {
  if (place.holds === "many") return true;
  for (const output of consumer.produce.keys()) {
    if (output.holds === "single" || output.holds === place.holds) return true;
  }
  return false;
}

/**
 * A `single` place whose tokens only end may go if its one producer moves a token from another `single`
 * place. Nothing notices that move, so a run that puts two tokens here can delay it and put both there.
 */
function isBoundedByInput(place: WorkPlace): boolean {
  const producer = firstOf(place.producers);
  if (place.holds !== "single" || place.producers.size > 1 || !isSimple(producer)) return false;
  if (producer.consume.size !== 1 || producer.produce.size > 1 || producer.produce.get(place) !== 1)
    return false;
  const input = firstOf(producer.consume);
  const ends = [...place.consumers.keys()].every(({ produce }) => produce.size === 0);
  return ends && input.holds === "single" && input.placeClass === 0 && !input.feedsJoin;
}

function mayFuse(
  producer: WorkTransition,
  weight: number,
  consumer: WorkTransition,
  choices: number,
): boolean {
  if (weight === OPTIONAL || producer.recipe.length + weight * consumer.recipe.length > MAX_RECIPE_LENGTH)
    return false;
  if (choices > 1 || consumer.aborts) {
    // The producer is copied, or loses the state that follows it; neither may change what else can happen.
    if (weight > 1 || !isSimple(producer) || producer.consume.size !== 1 || producer.produce.size > 1)
      return false;
    const input = firstOf(producer.consume);
    if (consumer.aborts && (input.feedsJoin || input.placeClass !== 0)) return false;
  }
  if (weight === 1 && producer.produce.size === 1) return true;
  return everyArc(consumer.produce, (output, tokens) => {
    const present = producer.produce.get(output) ?? 0;
    return present !== OPTIONAL && present + weight * tokens <= MAX_WEIGHT;
  });
}

function append(net: WorkNet, producer: WorkTransition, consumer: WorkTransition, times: number): void {
  addOutputs(net, producer, consumer, times);
  producer.aborts = consumer.aborts;
  producer.recipe = inSeries(producer.recipe, consumer.recipe, times);
}

/** The same fusion, moving the arcs of the smaller transition. */
function prepend(net: WorkNet, producer: WorkTransition, consumer: WorkTransition): void {
  producer.consume.forEach((weight, input) => net.setInput(consumer, input, weight));
  addOutputs(net, consumer, producer, 1);
  consumer.recipe = inSeries(producer.recipe, consumer.recipe, 1);
  net.removeTransition(producer);
}

function addOutputs(net: WorkNet, to: WorkTransition, from: WorkTransition, times: number): void {
  from.produce.forEach((weight, output) => net.addOutput(to, output, times * weight));
}

function copyOf(net: WorkNet, transition: WorkTransition): WorkTransition {
  const copy = net.addTransition(transition.recipe);
  for (const [input, weight] of transition.consume) net.setInput(copy, input, weight);
  return copy;
}
