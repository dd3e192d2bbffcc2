import { endPlacesOf } from "../../net/borders.js";
import { adjacencyOf, reachable } from "../../net/graph.js";
import { inputsOf, outputsOf, type Firing, type Marking, type Net } from "../../net/net.js";
import type { TokenGame } from "../../net/token-game.js";
import { seededRandom } from "../../util/hash.js";
import type { Budget } from "../budget.js";

/** Picks one of the enabled transitions, and its subset if it scatters. */
export type Strategy = (enabled: readonly number[]) => Firing;

export interface Walk {
  readonly run: Firing[];
  readonly marking: Marking;
  /** Nothing can fire in the last marking. */
  readonly dead: boolean;
}

const STEPS_PER_TRANSITION = 8;

/** Plays one run until it is dead, a place is overfull, `isGoal` holds or it has gone on for too long. */
export function walk(
  game: TokenGame,
  from: Marking,
  strategy: Strategy,
  budget: Budget,
  isGoal?: (marking: Marking) => boolean,
): Walk {
  const run: Firing[] = [];
  let marking = from;
  for (let left = STEPS_PER_TRANSITION * (game.net.transitions.length + 8); left > 0; left--) {
    if (isGoal?.(marking) || game.overfullPlace(marking) !== undefined || !budget.work(100 + marking.length))
      break;
    const enabled = game.enabled(marking);
    if (enabled.length === 0) return { run, marking, dead: true };
    const firing = strategy(enabled);
    run.push(firing);
    marking = game.fire(marking, firing);
  }
  return { run, marking, dead: false };
}

/** In a sound free-choice net, this finishes the case. */
export function towardsTheEnd(net: Net): Strategy {
  const { producers } = adjacencyOf(net);
  const last = [...net.transitions.keys()].filter((index) => outputsOf(net.transitions[index]).length === 0);
  return towards(net, [...endPlacesOf(net).flatMap((place) => producers[place]), ...last]);
}

/** Always takes the transition, and the branch, with the shortest path to one of the goals. */
export function towards(net: Net, goals: readonly number[]): Strategy {
  const { producers, consumers } = adjacencyOf(net);
  const nearestFirst = reachable(goals, (index) =>
    inputsOf(net.transitions[index]).flatMap((place) => producers[place]),
  );
  const ranks = new Int32Array(net.transitions.length).fill(net.transitions.length);
  [...nearestFirst].forEach((index, rank) => (ranks[index] = rank));
  const nearest = (items: readonly number[], rankOf: (item: number) => number): number =>
    items.reduce((a, b) => (rankOf(b) < rankOf(a) ? b : a));
  const rankOfPlace = (place: number): number =>
    consumers[place].reduce((best, index) => Math.min(best, ranks[index]), Infinity);
  return (enabled) => {
    const transition = nearest(enabled, (index) => ranks[index]);
    const { scatter } = net.transitions[transition];
    return scatter?.length ? { transition, chosen: [nearest(scatter, rankOfPlace)] } : { transition };
  };
}

/** Chooses at random, the same way for the same seed. It aborts only when nothing else is left. */
export function atRandom(net: Net, seed: number): Strategy {
  const below = seededRandom(seed);
  return (enabled) => {
    const going = enabled.filter((index) => !net.transitions[index].aborts);
    const options = going.length > 0 ? going : enabled;
    const transition = options[below(options.length)];
    const { scatter } = net.transitions[transition];
    if (!scatter?.length) return { transition };
    const wanted = [1, 2, scatter.length / 2, scatter.length][seed % 4];
    const sure = below(scatter.length);
    return { transition, chosen: scatter.filter((_, i) => i === sure || below(scatter.length) < wanted - 1) };
  };
}
