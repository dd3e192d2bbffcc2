import { TRUE, type Guard, type Value } from "../../guards/guard.js";
import { sameMarking } from "../../net/marking.js";
import type { Firing, Marking } from "../../net/net.js";
import { Budget } from "../budget.js";
import { MarkingGraph } from "../search/marking-graph.js";
import type { Emit, State, StateGraph } from "../search/state-graph.js";
import type { Edge, StateSpace } from "../search/state-space.js";
import { StubbornSets } from "../search/stubborn.js";
import { DataGame, type Change, type DataOptions } from "./data-game.js";
import type { DataNet, DataRun } from "./data-net.js";
import { exampleOf, isPending, MemoryCodes, type Memory } from "./memory.js";
import { withDataConflicts } from "./partial-order.js";

export interface DataGraphOptions extends DataOptions {
  /** Keeps soundness, stuck states and live transitions, but not the order of concurrent steps. */
  readonly partialOrder?: boolean;
}

/** What a move costs in `Budget.work` for each variable that it carries along, and once more. */
const WORK_PER_VARIABLE = 40;

/**
 * The states of a net with data: a marking and one valuation for all that no guard can tell apart.
 * A step is a transition's index. Every path is a real run. Where only some values could be tried,
 * the state is "cut", and `obstacles` says why.
 */
export class DataGraph implements StateGraph {
  readonly initial: State;
  private readonly markings: MarkingGraph;
  private readonly game: DataGame;
  private readonly codes = new MemoryCodes();
  private readonly select?: (marking: Marking, enabled: readonly number[]) => readonly number[];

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
      const conflicts = withDataConflicts(net, this.game.uses.values());
      const stubborn = new StubbornSets(conflicts.net, budget);
      this.select = (marking, enabled) => stubborn.select(marking.concat(conflicts.tokens), enabled);
    }
  }

  /** The comparisons that order types cannot decide, one for each group of variables. */
  get obstacles(): { readonly atom: Guard; readonly names: string[]; readonly sampled: boolean }[] {
    return [...new Set(this.game.chooser.groups.values())].flatMap(({ obstacle, variables, method }) =>
      obstacle
        ? { atom: obstacle, names: variables.map(({ name }) => name), sampled: method === "samples" }
        : [],
    );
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
    const enabled = this.select ? this.markings.game.enabled(marking) : [];
    const selected = new Set(this.select?.(marking, enabled));
    if (selected.size === enabled.length) return this.allSuccessors(state, emit);
    const { moves, cut } = this.emitMoves(state, emit, (transition) => selected.has(transition));
    // A stubborn set must hold a transition that its guard lets fire.
    if (moves > 0 && !cut) return "partial";
    return this.emitMoves(state, emit, (transition) => !selected.has(transition)).cut || cut
      ? "cut"
      : undefined;
  }

  allSuccessors(state: State, emit: Emit): "cut" | undefined {
    return this.emitMoves(state, emit, () => true).cut ? "cut" : undefined;
  }

  /**
   * Real values for a path from the initial state of a search of this graph. Undefined only when
   * floating point has no number left between two values.
   */
  runAlong(space: StateSpace, path: readonly Edge[]): DataRun | undefined {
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
      const found = this.game.chooser.drawingOn(new Budget(this.budget.states), () =>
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
      for (const change of this.game.changes(settled.memory, firing, next))
        if (sameMarking(this.stateOf(next, change.memory), target))
          return { ...change, before: settled.revealed };
    }
    return undefined;
  }

  private emitMoves(
    state: State,
    emit: Emit,
    wanted: (transition: number) => boolean,
  ): { moves: number; cut: boolean } {
    const marking = this.markingOf(state);
    const memory = this.codes.decode(this.dataOf(state));
    const { chooser } = this.game;
    chooser.incomplete = false;
    let moves = 0;
    // Only the initial state can hold a pending value that is needed already.
    const isSettled = !sameMarking(state, this.initial) || ![...memory.values()].some(isPending);
    const starts = isSettled
      ? [memory]
      : [...this.game.settle(memory, marking)].map((settled) => settled.memory);
    const extent = this.markings.allSuccessors(marking, (transition, next) => {
      if (!wanted(transition)) return true;
      // A wide split can have very many firings that its conditions all refuse.
      if (!chooser.charge(WORK_PER_VARIABLE)) return false;
      const firing = this.markings.firingBetween(transition, () => [marking, next]);
      for (const start of starts) {
        for (const change of this.game.changes(start, firing, next)) {
          moves++;
          this.budget.work(WORK_PER_VARIABLE * (1 + change.memory.size));
          if (!emit(transition, this.stateOf(next, change.memory))) return false;
        }
      }
      return true;
    });
    return { moves, cut: extent === "cut" || (chooser.incomplete as boolean) };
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
