import { TokenGame } from "../../../net/token-game.js";
import { canReach } from "../../../analysis/search/components.js";
import type { Edge, StateSpace } from "../../../analysis/search/state-space.js";
import type { Abstraction } from "./abstraction.js";
import type { Automaton } from "./automaton.js";
import { joinSegments, stepAfter, type Lifted } from "./blame.js";
import { cheapestPath } from "../../../analysis/project/cheapest.js";
import type { Product } from "./product.js";
import { NO_STEP, type Breach } from "./subject.js";

/** A search of a product that has found a final state. */
export interface Refutation {
  readonly abstraction: Abstraction;
  readonly automaton: Automaton;
  readonly product: Product;
  readonly space: StateSpace;
}

/**
 * The shortest run that shows the formula broken: up to the step that no continuation can make up for,
 * or else to the end of the case. Either way the whole case is replayed.
 */
export function linearBreach(refutation: Refutation): Breach | undefined {
  const { abstraction, automaton, space } = refutation;
  const path = shortestRefutation(refutation);
  const states = [0, ...path.map(({ to }) => to)].map((index) => space.state(index));
  const segments = abstraction.realize(
    states.map((state) => state.slice(1)),
    path.map(({ step }) => step),
  );
  if (!segments) return undefined;
  const lifted = joinSegments(segments);
  const { run, values } = lifted;
  const game = new TokenGame(abstraction.subject.net);
  const end = game.replay(run);
  if (!end || !game.isFinal(end)) throw new Error("The run that breaks a policy does not replay");

  const seen = automatonAlong(refutation, path, lifted);
  const fatal = automaton.isLost(seen[0]) ? -1 : seen.findIndex((state) => automaton.isLost(state)) - 1;
  if (fatal >= 0) return { kind: "forbidden", run: run.slice(0, fatal + 1), lostAt: fatal, values };

  const owedSince = seen.findLastIndex((state) => automaton.accepts(state));
  const decidedAt = pointOfNoReturn(refutation, path, lifted);
  if (decidedAt > owedSince)
    return { kind: "unmet", run, lostAt: stepAfter(abstraction.subject, run, decidedAt), decidedAt, values };
  const lastStep = run.findLastIndex(({ transition }) => abstraction.subject.steps[transition] !== NO_STEP);
  return { kind: "unmet", run, lostAt: owedSince >= 0 ? owedSince : lastStep, values };
}

function shortestRefutation({ abstraction, automaton, space }: Refutation): Edge[] {
  if (space.isFinal(0)) return [];
  const canEnd = canReach(space, (index) => space.isFinal(index));
  const isLost = (index: number): boolean => automaton.isLost(space.state(index)[0]);
  const pathTo = (from: number, isGoal: (index: number) => boolean): Edge[] =>
    cheapestPath(space, {
      from,
      cost: ({ step, to }) => (canEnd[to] ? abstraction.costOf(step) : undefined),
      lastCost: ({ step, to }) => (canEnd[to] && isGoal(to) ? abstraction.costOf(step) : undefined),
    }) ?? [];
  const prefix = isLost(0) ? [] : pathTo(0, (index) => space.isFinal(index) || isLost(index));
  const last = prefix.at(-1)?.to ?? 0;
  return space.isFinal(last) ? prefix : prefix.concat(pathTo(last, (index) => space.isFinal(index)));
}

/** The automaton's state before each firing, and after the last. */
function automatonAlong(
  { abstraction, product, space }: Refutation,
  path: readonly Edge[],
  lifted: Lifted,
): number[] {
  const seen = [space.state(0)[0]];
  path.forEach(({ from, to }, i) => {
    let before = abstraction.valuationOf(space.state(from).slice(1));
    const after = abstraction.valuationOf(space.state(to).slice(1));
    for (const { transition } of lifted.run.slice(lifted.starts[i], lifted.starts[i + 1])) {
      seen.push(product.read(seen[seen.length - 1], abstraction.kindOfOriginal(transition), before, after));
      before = after;
    }
  });
  return seen;
}

/** The firing after which no way to finish the case meets the formula; -1 if there never was one. */
function pointOfNoReturn(refutation: Refutation, path: readonly Edge[], { starts }: Lifted): number {
  const { abstraction, automaton, product, space } = refutation;
  const canMeet = canReach(space, (index) => {
    const state = space.state(index);
    return space.isOpen(index) || automaton.isWon(state[0]) || (product.ends(state) && !space.isFinal(index));
  });
  const move = path.findIndex(({ from, to }) => canMeet[from] && !canMeet[to]);
  return move < 0 ? -1 : starts[move] + abstraction.choiceWithin(path[move].step);
}
