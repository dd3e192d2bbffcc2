import type { Budget } from "../../../analysis/budget.js";
import { canReach } from "../../../analysis/search/components.js";
import type { State } from "../../../analysis/search/state-graph.js";
import { StateSpace } from "../../../analysis/search/state-space.js";

/** A deterministic automaton, described by what a letter does to a state. */
export interface Machine {
  readonly letters: number;
  readonly initial: State;
  next(state: State, letter: number): State;
  accepts(state: State): boolean;
}

/** A minimal complete deterministic automaton. It starts in state 0, and is a `Digraph`. */
export class Automaton {
  readonly size: number;
  private readonly hopeful: Uint8Array;
  private readonly doubtful: Uint8Array;

  private constructor(
    readonly letters: number,
    private readonly table: readonly number[],
    private readonly accepting: readonly boolean[],
  ) {
    this.size = accepting.length;
    this.hopeful = canReach(this, (state) => accepting[state]);
    this.doubtful = canReach(this, (state) => !accepting[state]);
  }

  /** Undefined when the budget runs out. */
  static of(machine: Machine, budget: Budget): Automaton | undefined {
    const { letters, initial } = machine;
    const space = new StateSpace({
      initial,
      isFinal: (state) => machine.accepts(state),
      successors(state, emit) {
        for (let letter = 0; letter < letters && emit(letter, machine.next(state, letter));) letter++;
        return undefined;
      },
    }).explore(budget);
    const classes = space.complete && !budget.exhausted && equivalentStates(space, letters, budget);
    if (!classes) return undefined;
    const table: number[] = [];
    const accepting: boolean[] = [];
    classes.forEach((each, state) => {
      if (each < accepting.length) return;
      accepting.push(space.isFinal(state));
      for (let letter = 0; letter < letters; letter++) table.push(classes[space.target(state, letter)]);
    });
    return new Automaton(letters, table, accepting);
  }

  degree(): number {
    return this.letters;
  }

  target(state: number, letter: number): number {
    return this.table[state * this.letters + letter];
  }

  accepts(state: number): boolean {
    return this.accepting[state];
  }

  /** No word is accepted from here. */
  isLost(state: number): boolean {
    return !this.hopeful[state];
  }

  /** Every word is accepted from here. */
  isWon(state: number): boolean {
    return !this.doubtful[state];
  }

  /** Whether `then` changes nothing right after `first`. */
  absorbs(first: number, then: number): boolean {
    return this.accepting.every((_, state) => {
      const after = this.target(state, first);
      return this.target(after, then) === after;
    });
  }
}

/** Moore's refinement. Classes are numbered in the order of their first states. */
function equivalentStates(space: StateSpace, letters: number, budget: Budget): number[] | undefined {
  let classes = Array.from({ length: space.size }, (_, state) => Number(space.isFinal(state)));
  for (let count = 0; budget.work(4 * space.size * letters);) {
    const numbers = new Map<string, number>();
    classes = classes.map((own, state, before) => {
      let signature = `${own}`;
      for (let letter = 0; letter < letters; letter++) signature += ` ${before[space.target(state, letter)]}`;
      if (!numbers.has(signature)) numbers.set(signature, numbers.size);
      return numbers.get(signature) as number;
    });
    if (numbers.size === count) return classes;
    count = numbers.size;
  }
  return undefined;
}
