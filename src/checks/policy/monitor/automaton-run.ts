import type { Automaton } from "../analysis/automaton.js";
import type { Position, Run, Standing, Values } from "./run.js";

/** How events move an automaton. */
export interface EventReader {
  heeds(state: number, position: Position): boolean;
  next(state: number, position: Position, values: Values): number;
}

/** A formula that stores no event, by its minimal automaton. The four answers are exact. */
export class AutomatonRun implements Run {
  isSettled: boolean;

  /** `blamed` is the event that lost the policy, or since which the case may not end. */
  constructor(
    private readonly automaton: Automaton,
    private readonly reader: EventReader,
    readonly values: Values,
    private state = 0,
    private blamed?: Position,
  ) {
    this.isSettled = automaton.isLost(state) || automaton.isWon(state);
  }

  step(position: Position): void {
    const { automaton, state } = this;
    if (this.isSettled) return;
    const next = this.reader.next(state, position, this.values);
    if (next === state) return;
    this.state = next;
    this.isSettled = automaton.isLost(next) || automaton.isWon(next);
    if (automaton.accepts(next)) this.blamed = undefined;
    else if (this.isSettled || automaton.accepts(state)) this.blamed = position;
  }

  heeds(position: Position): boolean {
    return this.reader.heeds(this.state, position);
  }

  copy(values: Values): Run {
    return new AutomatonRun(this.automaton, this.reader, values, this.state, this.blamed);
  }

  standing(): Standing {
    const { isSettled: isFinal, blamed: position } = this;
    if (this.automaton.accepts(this.state)) return { holds: true, isFinal };
    return { holds: false, isFinal, blame: { kind: isFinal && position ? "forbidden" : "unmet", position } };
  }
}
