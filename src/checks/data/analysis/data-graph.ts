import { atomsOf, TRUE, type Atom, type Guard, type Value, type Variable } from "../../../expr/guard.js";
import { sameMarking } from "../../../net/marking.js";
import type { Firing, Marking } from "../../../net/net.js";
import { Budget } from "../../../analysis/budget.js";
import { MANY_LIMIT, MarkingGraph } from "../../../analysis/search/marking-graph.js";
import type { Emit, State } from "../../../analysis/search/state-graph.js";
import type { Edge } from "../../../analysis/search/state-space.js";
import { StubbornSets } from "../../../analysis/search/stubborn.js";
import { DataGame, type Change, type DataOptions } from "./data-game.js";
import { guardsOf, type DataNet, type DataRun } from "./data-net.js";
import { linearVariablesOf } from "./group.js";
import type { Uses } from "./liveness.js";
import { exampleOf, MemoryCodes, type Memory } from "./memory.js";
import { withDataConflicts } from "./partial-order.js";
import type { States, ValuedGraph } from "./valued-graph.js";

export interface DataGraphOptions extends DataOptions {
  /** Keeps soundness, stuck states and live transitions, but not the order of concurrent steps. */
  readonly partialOrder?: boolean;
  /** Of variables that the caller keeps, whose readers and writers must not be reordered either. */
  readonly otherUses?: readonly Uses[];
}

/** A comparison that order types cannot decide. */
export interface Obstacle {
  readonly atom: Atom;
  /** The first transition whose guards have it. */
  readonly transition: number;
  /** The variables of its group. */
  readonly names: readonly string[];
  /** They have too many values to try each. */
  readonly sampled: boolean;
  readonly isLinear: boolean;
}

/** What a move costs in `Budget.work` for each variable that it carries along, and once more. */
const WORK_PER_VARIABLE = 40;

/**
 * The states of a net with data: a marking and one valuation for all that no guard can tell apart.
 * A step is a transition's index. Every path is a real run. Where only some values could be tried,
 * the state is "cut", and `obstacles` says why.
 */
export class DataGraph implements ValuedGraph {
  readonly initial: State;
  private readonly markings: MarkingGraph;
  private readonly game: DataGame;
  private readonly codes = new MemoryCodes();
  private readonly stubborn?: StubbornSets;

  constructor(
    private readonly dataNet: DataNet,
    private readonly budget: Budget,
    options: DataGraphOptions = {},
  ) {
    const { net } = dataNet;
    this.markings = new MarkingGraph(net);
    this.game = new DataGame(dataNet, this.markings.game, budget, options);
    this.initial = this.stateOf(net.initial, this.game.forget(this.game.start(), net.initial));
    if (options.partialOrder && this.finalMarkingsAreDead()) {
      this.stubborn = new StubbornSets(
        withDataConflicts(net, [...this.game.uses.values(), ...(options.otherUses ?? [])]),
        budget,
      );
    }
  }

  /** One for each group of variables that has any. */
  get obstacles(): Obstacle[] {
    const { chooser, actions } = this.game;
    return [...new Set(chooser.groups.values())].flatMap(
      ({ obstacle: atom, variables, method, isLinear }) => {
        if (!atom) return [];
        const transition = actions.findIndex((action) =>
          guardsOf(action).some((guard) => atomsOf(guard).includes(atom)),
        );
        const names = variables.map(({ name }) => name);
        return { atom, transition, names, sampled: method === "samples", isLinear };
      },
    );
  }

  get linearVariables(): Variable[] {
    return linearVariablesOf(this.game.chooser.groups);
  }

  /** Does some work on another budget. */
  drawingOn<T>(budget: Budget, work: () => T): T {
    return this.game.chooser.drawingOn(budget, work);
  }

  markingOf(state: State): Marking {
    return state.slice(1, 1 + state[0]);
  }

  /** The part of a state that is not its marking. */
  dataOf(state: State): State {
    return state.slice(1 + state[0]);
  }

  isFinal(state: State): boolean {
    return this.markings.isFinal(this.markingOf(state));
  }

  /**
   * Whether one of the `observed` guards, or a part of one, holds. In the initial state a variable
   * without an initial value counts as `null`: its value is chosen in the first step.
   */
  holds(guard: Guard, state: State): boolean {
    return this.game.fill(guard, this.codes.decode(this.dataOf(state))) === TRUE;
  }

  successors(state: State, emit: Emit): "partial" | "cut" | undefined {
    const marking = this.markingOf(state);
    if (this.markings.game.overfullPlace(marking) !== undefined) return "cut";
    const enabled = this.markings.game.enabled(marking);
    const isConcurrent = marking.length > 2;
    const selected = (isConcurrent ? this.stubborn?.select(marking, enabled) : undefined) ?? enabled;
    const { moves, cut } = this.emitMoves(state, selected, emit);
    if (selected.length === enabled.length) return cut ? "cut" : undefined;
    // A stubborn set must hold a transition that its guard lets fire.
    if (moves > 0 && !cut) return "partial";
    const done = new Set(selected);
    const rest = this.emitMoves(
      state,
      enabled.filter((index) => !done.has(index)),
      emit,
    );
    return cut || rest.cut ? "cut" : undefined;
  }

  allSuccessors(state: State, emit: Emit): "cut" | undefined {
    return this.emitMoves(state, this.markings.game.enabled(this.markingOf(state)), emit).cut
      ? "cut"
      : undefined;
  }

  /**
   * Real values for a path from the initial state of a search of this graph. Undefined only when
   * floating point has no number left between two values.
   */
  runAlong(space: States, path: readonly Edge[]): DataRun | undefined {
    const initial = new Map<string, Value>(this.game.constants);
    /** Where each variable's present value is noted: a pending one is put right once it is chosen. */
    const notes = new Map<string, Map<string, Value>>();
    const note = (slots: Memory, into?: Map<string, Value>): void => {
      for (const [name, slot] of slots) {
        if (into) notes.set(name, into);
        notes.get(name)?.set(name, exampleOf(slot));
      }
    };
    const start = this.game.start();
    note(start, initial);
    let memory = this.game.forget(start, this.dataNet.net.initial);
    const steps = [];
    for (const { from, step, to } of path) {
      const [marking, next] = [from, to].map((index) => this.markingOf(space.state(index)));
      const firing = this.markings.firingBetween(step, () => [marking, next]);
      const found = this.drawingOn(new Budget(this.budget.states), () =>
        this.changeTo(space.state(to), memory, marking, firing),
      );
      if (!found) return undefined;
      const written = new Map<string, Value>();
      note(found.before);
      note(found.written, written);
      note(found.revealed);
      steps.push({ ...firing, written });
      memory = found.memory;
    }
    return { initial, steps };
  }

  private changeTo(
    target: State,
    memory: Memory,
    marking: Marking,
    firing: Firing,
  ): (Change & { before: Memory }) | undefined {
    const next = this.markingOf(target);
    for (const settled of this.game.settle(memory, marking)) {
      if (!this.game.allows(firing, settled.memory)) continue;
      for (const change of this.game.changes(settled.memory, firing.transition, next))
        if (sameMarking(this.stateOf(next, change.memory), target))
          return { ...change, before: settled.revealed };
    }
    return undefined;
  }

  private emitMoves(
    state: State,
    transitions: readonly number[],
    emit: Emit,
  ): { moves: number; cut: boolean } {
    const marking = this.markingOf(state);
    const { chooser } = this.game;
    chooser.incomplete = false;
    let moves = 0;
    let isCapped = false;
    for (const [memory, firing] of this.firingsIn(state, transitions)) {
      if (!chooser.charge(WORK_PER_VARIABLE)) break;
      const next = this.markings.game.fire(marking, firing);
      const pilesUp = next.some(
        (tokens, i) =>
          i % 2 === 1 && tokens > MANY_LIMIT && this.dataNet.net.places[next[i - 1]].holds === "many",
      );
      for (const change of this.game.changes(memory, firing.transition, next)) {
        isCapped ||= pilesUp;
        if (pilesUp) break;
        moves++;
        this.budget.work(WORK_PER_VARIABLE * (1 + change.memory.size));
        if (!emit(firing.transition, this.stateOf(next, change.memory))) return { moves, cut: true };
      }
    }
    return { moves, cut: isCapped || chooser.incomplete };
  }

  private *firingsIn(state: State, transitions: readonly number[]): Generator<[Memory, Firing]> {
    const held = this.codes.decode(this.dataOf(state));
    // Only the initial state can hold a pending value that is needed already.
    const starts = sameMarking(state, this.initial)
      ? this.game.settle(held, this.markingOf(state))
      : [{ memory: held }];
    for (const { memory } of starts)
      for (const transition of transitions)
        for (const firing of this.game.firingsOf(transition, memory)) yield [memory, firing];
  }

  private stateOf(marking: Marking, memory: Memory): State {
    return [marking.length].concat(marking, this.codes.encode(this.game.chooser.canonical(memory)));
  }

  private finalMarkingsAreDead(): boolean {
    const { end } = this.dataNet.net;
    const finals = end.kind === "markings" ? end.markings : [[]];
    return finals.every((final) => this.markings.game.enabled(final).length === 0);
  }
}
