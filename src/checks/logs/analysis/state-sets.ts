import type { Budget } from "../../../analysis/budget.js";
import { StateStore } from "../../../analysis/search/state-store.js";
import { END, OutOfBudget, spend, type Letter, type MoveGraph } from "./moves.js";

/** Where the events so far can have led. Silent moves are put off until an event needs them. */
export interface StateSet {
  readonly id: number;
  /** Empty once the case has left the model. */
  readonly states: readonly number[];
  /** False if a move was left out on the way, because it overflows. */
  readonly isExact: boolean;
  /** Null where the budget ran out. */
  readonly next: Map<Letter, Step | null>;
}

export interface Step {
  readonly to: StateSet;
  /** One of the letter's transitions that fired. */
  readonly transition?: number;
}

/** The subset construction, made as far as the cases need it. */
export class StateSets {
  readonly initial: StateSet;
  private readonly ids = new StateStore();
  private readonly sets: StateSet[] = [];

  constructor(readonly graph: MoveGraph) {
    this.initial = this.setOf([graph.initial], true);
  }

  /** After `END`, the set has a final state, or none. Throws `OutOfBudget`. */
  step(from: StateSet, letter: Letter, budget: Budget): Step {
    let step = from.next.get(letter);
    if (step === null) throw new OutOfBudget();
    if (step === undefined) {
      const wasFresh = budget.used < budget.states / 2;
      try {
        step = this.search(from, letter, budget);
      } catch (error) {
        if (wasFresh) from.next.set(letter, null);
        throw error;
      }
      from.next.set(letter, step);
    }
    return step;
  }

  private search(from: StateSet, letter: Letter, budget: Budget): Step {
    const { graph } = this;
    const seen = new Set(from.states);
    const reached = new Set<number>();
    let { isExact } = from;
    let fired: number | undefined;
    for (const state of seen) {
      if (letter === END && graph.isFinal(state)) return { to: this.setOf([state], true) };
      const moves = graph.towards(state, letter, false, budget);
      spend(budget, (1 + moves.length) / 8);
      for (const { firing, to, overflows } of moves) {
        if (letter.has(firing.transition)) {
          reached.add(to);
          fired ??= firing.transition;
        }
        if (!graph.recorded.isSilent[firing.transition]) continue;
        if (overflows) isExact = false;
        else seen.add(to);
      }
    }
    const states = [...reached].sort((a, b) => a - b);
    return { to: this.setOf(states, isExact), transition: fired };
  }

  private setOf(states: readonly number[], isExact: boolean): StateSet {
    const id = this.ids.add([Number(isExact), ...states]);
    this.graph.size += 1 + (id < this.sets.length ? 0 : states.length / 8);
    return (this.sets[id] ??= { id, states, isExact, next: new Map() });
  }
}
