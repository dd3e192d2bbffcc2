import { adjacencyOf } from "../../net/graph.js";
import type { Net, Run } from "../../net/net.js";
import { drainable } from "../../net/siphons.js";
import type { Budget } from "../budget.js";
import { asFreeChoice, endsEmpty, type FreeChoiceNet } from "./clusters.js";
import { completeToOneSink, waysTo, type Completion } from "./one-sink.js";
import { findExcess } from "./rank.js";
import { Runner, type Allocation } from "./runner.js";

/** Each try is one run of the net, so this bounds the work on a net that only has endless loops. */
const MAX_TRAP_ENTRIES = 20;

/**
 * A run of one case to a marking that is dead and not final, or has two tokens on a place, found
 * without a search: the condition that fails tells where to steer. Undefined for a sound net, outside the
 * class, past the budget, and for some nets that can enter a loop without a way out.
 */
export function findFreeChoiceFault(net: Net, budget: Budget): Run | undefined {
  const model = asFreeChoice(net);
  if (!model) return undefined;
  for (const runner of suspectRuns(model, budget)) {
    const run = runner.fault(endsEmpty(net));
    if (run) return run.map((transition) => ({ transition: model.original[transition] }));
    if (budget.exhausted) break;
  }
  return undefined;
}

function* suspectRuns(model: FreeChoiceNet, budget: Budget): Generator<Runner> {
  const { net, clusters, trapped } = model;
  const wayOut: Allocation = (cluster) => clusters[cluster].wayOut;
  if (trapped.length > 0) return yield* runsIntoTrap(model, budget);
  if (!endsEmpty(net)) {
    const discarding = allocationOf(model, drainable(net, []).transitions);
    yield finish(model, new Runner(model, budget), (cluster) => discarding.get(cluster) ?? wayOut(cluster));
  }
  const completion = completeToOneSink(model, budget);
  const excess = completion && findExcess(model, completion, budget);
  if (!completion || excess === undefined || excess === "none") return;
  // If both of these runs ended properly, their difference would put the column in the span.
  const rivals = excess === "start" ? [undefined] : [excess, wayOut(clusterOfTransition(model, excess))];
  for (const transition of rivals) {
    const runner = finish(model, steerTo(model, transition, wayOut, budget), wayOut);
    yield runner;
    yield* runsToContestedEnding(model, completion, runner.run, budget);
  }
}

/** A marked trap ends in a dead marking, in ever more tokens, or in an endless loop. */
function* runsIntoTrap(model: FreeChoiceNet, budget: Budget): Generator<Runner> {
  const { net, clusters, clusterOf, trapped } = model;
  const { producers } = adjacencyOf(net);
  // Where a loop has exits, take them: they lead to a dead end, or leave a token behind in each round.
  const exits = new Set([...net.places.keys()].flatMap((p) => (clusterOf[p] < 0 ? producers[p] : [])));
  net.transitions.forEach(({ produce }, index) => produce.length === 0 && exits.add(index));
  const onward = new Map<number, number>();
  for (const transition of exits) {
    const cluster = clusterOfTransition(model, transition);
    if (onward.has(cluster)) continue;
    onward.set(cluster, transition);
    for (const place of clusters[cluster].places) for (const other of producers[place]) exits.add(other);
  }
  const allocation: Allocation = (cluster) =>
    clusters[cluster].wayOut ?? onward.get(cluster) ?? clusters[cluster].transitions[0];

  const deadEndsFirst = trapped.toSorted((a, b) => Number(clusterOf[a] >= 0) - Number(clusterOf[b] >= 0));
  for (const place of deadEndsFirst.slice(0, MAX_TRAP_ENTRIES)) {
    yield finish(model, steerTo(model, producers[place].at(0), allocation, budget), allocation);
  }
}

/**
 * Follows one token along a shortest path to the transition, and fires it. The other tokens move by the
 * allocation only while that one waits; if it waits forever, the case is stuck.
 */
function steerTo(
  model: FreeChoiceNet,
  transition: number | undefined,
  allocation: Allocation,
  budget: Budget,
): Runner {
  const runner = new Runner(model, budget);
  if (transition === undefined) return runner;
  const { net, clusterOf } = model;
  const { towards } = waysTo(model, { transition }, budget);
  const distance = new Map([...towards.keys()].map((cluster, nth) => [cluster, nth]));
  const nearness = (cluster: number): number => distance.get(cluster) ?? Infinity;
  for (let cluster = clusterOf[net.initial[0]]; ;) {
    const next = towards.get(cluster) as number;
    runner.play(withoutEnding(model, allocation), cluster);
    if (!runner.fire(next) || next === transition) return runner;
    cluster = net.transitions[next].produce
      .map(({ place }) => clusterOf[place])
      .reduce((a, b) => (nearness(b) < nearness(a) ? b : a));
  }
}

/**
 * A run can settle an ending twice and still end properly, by giving it up. Then two tokens had a path to
 * it at once. Steered there, the second either gets stuck without the first, or they both arrive.
 */
function* runsToContestedEnding(
  model: FreeChoiceNet,
  { endings, settles }: Completion,
  run: readonly number[],
  budget: Budget,
): Generator<Runner> {
  const counts = new Int32Array(endings.length);
  let contested: number | undefined;
  const second = run.findIndex((transition) => {
    contested = settles[transition].find((ending) => ++counts[ending] === 2);
    return contested !== undefined;
  });
  if (contested === undefined) return;
  const { leading, towards } = waysTo(model, endings[contested], budget);
  const prefix = run.slice(0, second);
  const staying = prefix.filter((index) => leading.has(index) && model.net.transitions[index].produce.length);
  for (const replayed of [staying, prefix]) {
    const runner = new Runner(model, budget);
    for (const transition of replayed) runner.fire(transition);
    yield finish(model, runner, (cluster) => towards.get(cluster) ?? model.clusters[cluster].wayOut);
  }
}

function finish(model: FreeChoiceNet, runner: Runner, allocation: Allocation): Runner {
  runner.play(withoutEnding(model, allocation));
  runner.play(allocation);
  return runner;
}

/** Transitions without outputs wait, so that a second token for one of them meets the first. */
function withoutEnding({ net }: FreeChoiceNet, allocation: Allocation): Allocation {
  return (cluster) => {
    const transition = allocation(cluster);
    return transition !== undefined && net.transitions[transition].produce.length > 0
      ? transition
      : undefined;
  };
}

/** The first of the transitions in each cluster. */
function allocationOf(model: FreeChoiceNet, transitions: readonly number[]): Map<number, number> {
  return new Map(transitions.toReversed().map((index) => [clusterOfTransition(model, index), index]));
}

function clusterOfTransition({ net, clusterOf }: FreeChoiceNet, transition: number): number {
  return clusterOf[net.transitions[transition].consume[0].place];
}
