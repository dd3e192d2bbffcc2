import type { Budget } from "../../../analysis/budget.js";
import { runThatEnables } from "../../../analysis/search/run-to.js";
import { towards, walk } from "../../../analysis/search/walk.js";
import { adjacencyOf } from "../../../net/graph.js";
import { tokensOn } from "../../../net/marking.js";
import type { Marking, Net, Run } from "../../../net/net.js";
import type { TokenGame } from "../../../net/token-game.js";

export type Pair = readonly [number, number];

/** The net with one more transition, the last, which is enabled when both places are marked. */
export function withProbe(net: Net, pair: Pair): Net {
  const consume = [...new Set(pair)].map((place) => ({ place, weight: 1 }));
  return { ...net, transitions: [...net.transitions, { consume, produce: [] }] };
}

/** A run after which both places are marked. If there is none and the budget is not exhausted, none exists. */
export function runToBoth(game: TokenGame, pair: Pair, budget: Budget): Run | undefined {
  const { net } = game;
  const direct = walkToBoth(game, pair, budget);
  if (direct || !budget.work(50 * net.transitions.length)) return direct;
  return runThatEnables(withProbe(net, pair), [net.transitions.length], budget);
}

/** Heads for one place, leaves its token there, and heads for the other. That does for most models. */
function walkToBoth(game: TokenGame, pair: Pair, budget: Budget): Run | undefined {
  const { net } = game;
  const { producers } = adjacencyOf(net);
  const strategies = pair.map((place) => towards(net, producers[place]));
  budget.work(net.transitions.length);
  let held: number[] = [];
  let isLost = false;
  const isOver = (marking: Marking): boolean => {
    held = pair.filter((place) => tokensOn(marking, place) > 0);
    return isLost || held.length === 2;
  };
  const { run, marking } = walk(
    game,
    net.initial,
    (enabled) => {
      const harmless = enabled.filter((index) => {
        const { consume, produce, aborts } = net.transitions[index];
        return (
          !aborts &&
          consume.every(({ place }) => !held.includes(place) || produce.some((arc) => arc.place === place))
        );
      });
      isLost = harmless.length === 0;
      const firing = strategies[held.includes(pair[0]) ? 1 : 0](isLost ? enabled : harmless);
      if (!firing.chosen) return firing;
      const chosen = strategies.flatMap((strategy) => strategy([firing.transition]).chosen ?? []);
      return { ...firing, chosen: [...new Set(chosen)] };
    },
    budget,
    isOver,
  );
  return pair.every((place) => tokensOn(marking, place) > 0) ? run : undefined;
}
