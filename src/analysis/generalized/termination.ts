import type { Marking, Net } from "../../net/net.js";
import { TokenGame } from "../../net/token-game.js";
import type { Budget } from "../budget.js";
import { ROUND_GROWTH } from "../search/graph-faults.js";
import type { Emit, State, StateGraph } from "../search/state-graph.js";
import { StateSpace } from "../search/state-space.js";
import { stuckComponents } from "../search/witness.js";
import type { Settle } from "./settle.js";

export interface Termination {
  readonly net: Net;
  readonly sink: number;
  /** The minimal settled markings. */
  readonly minimal: readonly Marking[];
  readonly settle: Settle;
  /** Whether each of them has a positive weight. */
  readonly allPositive: boolean;
}

const WORK_PER_KEY_NUMBER = 12;

/**
 * The markings, one of each stuck component found, that minimal ones reach and that cannot reach tokens on the
 * sink alone. None when all can finish; undefined past the budget.
 */
export function stuckMarkings(problem: Termination, budget: Budget): Marking[] | undefined {
  // Settling after each move gives up choices. That finds most ways to finish, and cannot show there is none.
  const settledOnly = new StateSpace(new FinishGraph(problem, true, budget)).explore(budget);
  const stuck = stuckComponents(settledOnly);
  if (stuck.length === 0) return settledOnly.complete ? [] : undefined;
  const dead = stuck.filter(({ kind }) => kind === "deadlock");
  if (dead.length > 0) return dead.map(({ states }) => settledOnly.state(states[0]));

  const space = new StateSpace(new FinishGraph(problem, false, budget));
  for (let share = 2 * settledOnly.size; ; share *= ROUND_GROWTH) {
    const before = budget.used;
    const found = stuckComponents(space.explore(budget.share(share)));
    if (found.length > 0) return found.map(({ states }) => space.state(states[0]));
    // A search that stops short of its share has reached its limit on memory.
    if (space.exhausted || budget.used - before < share) return space.complete ? [] : undefined;
  }
}

/** Two states that are no markings, by their odd length. */
const ROOT: State = [0];
const FINISHES: State = [1];

/**
 * The markings that the minimal ones reach. With positive weights it ends at each that does not settle to
 * a minimal one: that is a sum of lighter ones, and finishes if they all do (the paper's Lemma 5). By
 * induction on the weight, all can finish exactly when this graph has no stuck component.
 */
class FinishGraph implements StateGraph {
  readonly initial = ROOT;
  private readonly game: TokenGame;
  private readonly keys: Set<string>;

  constructor(
    private readonly problem: Termination,
    private readonly settlesEachMove: boolean,
    private readonly budget: Budget,
  ) {
    this.game = new TokenGame(problem.net);
    this.keys = new Set(problem.minimal.map(String));
  }

  isFinal(state: State): boolean {
    return state.length === 1 && state[0] === FINISHES[0];
  }

  successors(state: State, emit: Emit): "cut" | undefined {
    if (state.length === 1) {
      if (!this.isFinal(state)) this.problem.minimal.every((start) => emit(-1, this.stateOf(start, start)));
      return undefined;
    }
    for (const transition of this.game.enabled(state)) {
      const next = this.game.fire(state, { transition });
      const settled = next.every((value) => Number.isSafeInteger(value)) && this.problem.settle(next);
      if (!settled) return "cut";
      if (!emit(transition, this.stateOf(next, settled))) break;
    }
    return undefined;
  }

  private stateOf(marking: Marking, settled: Marking): State {
    const { sink, allPositive } = this.problem;
    this.budget.work(WORK_PER_KEY_NUMBER * settled.length);
    if (settled.length === 0 || (settled.length === 2 && settled[0] === sink)) return FINISHES;
    if (allPositive && !this.keys.has(String(settled))) return FINISHES;
    return this.settlesEachMove ? settled : marking;
  }
}
