import type { Valuation } from "../../guards/guard.js";
import { adjacencyOf } from "../../net/graph.js";
import { inputsOf, type Firing, type Run } from "../../net/net.js";
import { Board, TokenGame, type TokenMoves } from "../../net/token-game.js";
import { ingredientsOf } from "../reduce/recipe.js";
import type { Arena, Stretch } from "./arena.js";
import { NO_STEP, type Subject } from "./subject.js";

/** A run of the subject, with where each move of the search begins in it. */
export interface Lifted {
  readonly run: Run;
  readonly starts: readonly number[];
  readonly values: ReadonlyMap<number, Valuation>;
}

export function joinStretches(stretches: readonly Stretch[]): Lifted {
  const run: Firing[] = [];
  const values = new Map<number, Valuation>();
  const starts = stretches.map((stretch) => {
    if (stretch.values) values.set(run.length, stretch.values);
    const start = run.length;
    for (const firing of stretch.firings) run.push(firing);
    return start;
  });
  return { run, starts, values };
}

/**
 * Which firing of a move makes its choice: the first with a rival that the move does not stand for.
 * The projection only fuses what decides nothing onto a choice, so there is at most one.
 */
export function choiceWithin({ subject: { net }, projection }: Arena, step: number): number {
  const own = ingredientsOf([projection.recipes[step]]);
  const { consumers } = adjacencyOf(net);
  const hasRival = ({ transition }: Firing): boolean =>
    inputsOf(net.transitions[transition]).some((place) => consumers[place].some((rival) => !own.has(rival)));
  return Math.max(projection.lift([{ transition: step }]).findIndex(hasRival), 0);
}

/** The first step that is, or follows from, the firing at a position; failing that, the firing itself. */
export function stepAfter({ net, steps }: Subject, run: Run, position: number): number {
  const board = new Board(new TokenGame(net));
  const reached = new Set<number>();
  for (const [index, firing] of run.entries()) {
    const moves: TokenMoves = { taken: [], put: [] };
    board.fire(firing, moves);
    if (index !== position && !moves.taken.some((place) => reached.has(place))) continue;
    if (steps[firing.transition] !== NO_STEP) return index;
    for (const place of moves.put) reached.add(place);
  }
  return position;
}
