import { tokensOn } from "../../net/marking.js";
import type { Firing, Marking, Net } from "../../net/net.js";
import { Simulation, TokenGame } from "../../net/token-game.js";
import { seededRandom } from "../../util/hash.js";
import type { Budget } from "../budget.js";

const ORDERS_TRIED = 12;
/** Enough for each case to pass every transition several times. A longer run is caught in a loop. */
const STEPS_PER_CASE_AND_TRANSITION = 8;
const WORK_PER_TRY = 10;

/**
 * A run of these many cases that ends dead and unfinished, if steering towards the `stuck` marking finds one.
 * A search would meet every way to interleave the cases first. Here transitions have a fixed order, in which those
 * that take from the stuck marking come last, and each fires as often as it can. Finding none proves nothing.
 */
export function runIntoDeadlock(
  net: Net,
  cases: number,
  stuck: Marking,
  budget: Budget,
): Firing[] | undefined {
  const game = new TokenGame(net);
  const takesFromStuck = net.transitions.map(({ consume }) =>
    consume.some(({ place }) => tokensOn(stuck, place) > 0),
  );
  for (let seed = 0; seed < ORDERS_TRIED && !budget.exhausted; seed++) {
    const below = seededRandom(seed);
    const ranks = takesFromStuck.map((isLate) => (isLate ? ORDERS_TRIED : 0) + below(ORDERS_TRIED));
    const order = [...ranks.keys()].sort((a, b) => ranks[a] - ranks[b]);
    const simulation = new Simulation(game);
    const run = playInOrder(simulation, order, STEPS_PER_CASE_AND_TRANSITION * cases * order.length, budget);
    if (run && !game.isFinal(simulation.marking())) return run;
  }
  return undefined;
}

/** Undefined unless it ends with nothing enabled. */
function playInOrder(
  simulation: Simulation,
  order: readonly number[],
  most: number,
  budget: Budget,
): Firing[] | undefined {
  const run: Firing[] = [];
  while (run.length < most && budget.work(WORK_PER_TRY * order.length)) {
    const transition = order.find((each) => simulation.isEnabled(each));
    if (transition === undefined) return run;
    while (run.length < most && budget.work(WORK_PER_TRY) && simulation.fire({ transition }))
      run.push({ transition });
  }
  return undefined;
}
