import { Budget } from "../../../../analysis/budget.js";
import type { Emit, State, StateGraph } from "../../../../analysis/search/state-graph.js";
import type { Edge } from "../../../../analysis/search/state-space.js";
import { bind } from "../../../../expr/evaluate.js";
import { FALSE, mapAtoms, TRUE, type Guard } from "../../../../expr/guard.js";
import type { Marking } from "../../../../net/net.js";
import { cached } from "../../../../util/collections.js";
import type { DataRun } from "../data-net.js";
import type { States, ValuedGraph } from "../valued-graph.js";
import { attempt, type Region } from "./polyhedron.js";
import type { LinearSystem, Move } from "./system.js";
import { START, ValueSets } from "./value-sets.js";
import { narrowed, runThrough, type Stop } from "./values.js";

/** A new set of values is compared with this many of the first, and of the last, at its control state. */
const SETS_COMPARED = 12;
const STATES_FOR_A_RUN = 200_000;

export interface Merging {
  /**
   * A set that another at its control state includes is merged into that one. Only the paths by which states were
   * first reached are then sure to be real.
   */
  readonly subsumes?: boolean;
  /** After this many sets at one control state, a new one is widened, and holds values that may not be reachable. */
  readonly widensAfter?: number;
}

/**
 * The constraint graph (Felli, de Leoni and Montali). A state is a set of values of the linear variables, by its
 * number, and then a control state. Every value of a state can be reached along every path to it, but need not
 * have every move. The graph may be endless.
 */
export class ConstraintGraph implements ValuedGraph {
  readonly initial: State;
  cover?: StateGraph;
  /** Set once a state was cut because an integer could not be eliminated. */
  isMixed = false;
  private readonly held = new Map<string, number[]>();
  private readonly merged = new Map<string, number>();
  private readonly widened = new Set<string>();

  constructor(
    readonly system: LinearSystem,
    private readonly merging: Merging = {},
    readonly sets = new ValueSets(system),
    control = system.control.initial,
  ) {
    this.initial = [START, ...control];
  }

  markingOf(state: State): Marking {
    return this.system.control.markingOf(state.slice(1));
  }

  /** The part of a state that is not its marking. */
  dataOf(state: State): State {
    return [state[0], ...this.system.control.dataOf(state.slice(1))];
  }

  regionOf(state: State): Region {
    return this.sets.regionOf(state[0]);
  }

  isFinal(state: State): boolean {
    return this.system.control.isFinal(state.slice(1));
  }

  isWidened(state: State): boolean {
    return this.widened.size > 0 && this.widened.has(state.join());
  }

  holds(guard: Guard, state: State): boolean {
    const { encoding, control } = this.system;
    const rest = mapAtoms(this.system.folded(guard), (atom) => {
      if (!encoding.covers(atom)) return atom;
      if (state[0] !== START) return this.sets.holds(atom, state[0]) ? TRUE : FALSE;
      return bind(atom, ({ name }) => encoding.variables.find((each) => each.name === name)?.initial ?? null);
    });
    return control.holds(rest, state.slice(1));
  }

  successors(state: State, emit: Emit): "partial" | "cut" | undefined {
    return this.emitMoves(state, false, emit);
  }

  allSuccessors(state: State, emit: Emit): "cut" | undefined {
    return this.emitMoves(state, true, emit) && "cut";
  }

  /** The states that one move of the control graph leads to. */
  targetsOf(state: State, move: Move): State[] {
    const sets = this.sets.after(state[0], move).map((set) => this.merge(set, move.to));
    return [...new Set(sets)].map((set) => [set, ...move.to]);
  }

  stopsAlong(space: States, path: readonly Edge[]): Stop[] {
    return [{ step: -1, to: path.at(0)?.from ?? 0 }, ...path].map(({ step, to }) => {
      const state = space.state(to);
      return { transition: step, control: state.slice(1), region: this.regionOf(state) };
    });
  }

  runAlong(space: States, path: readonly Edge[]): DataRun | undefined {
    return withOwnBudget(this.system, () =>
      runThrough(this.system, narrowed(this.system, this.stopsAlong(space, path))),
    );
  }

  private emitMoves(state: State, fully: boolean, emit: Emit): "partial" | "cut" | undefined {
    const { moves, extent } = this.system.movesOf(state.slice(1), fully);
    // A stubborn set must hold a move for every value.
    if (
      extent === "partial" &&
      attempt(() => this.system.withoutMove(this.regionOf(state), moves))?.length !== 0
    )
      return this.emitMoves(state, true, emit);
    let isCut = false;
    for (const move of moves) {
      const targets = attempt(() => this.targetsOf(state, move));
      isCut ||= !targets;
      for (const target of targets ?? [])
        if (!emit(this.system.updates[move.step].transition, target)) return "cut";
    }
    this.isMixed ||= isCut && !this.system.regions.budget.exhausted;
    return isCut ? "cut" : extent;
  }

  private merge(set: number, control: State): number {
    const { subsumes, widensAfter = Infinity } = this.merging;
    if (!subsumes) return set;
    const key = control.join();
    return cached(this.merged, `${set},${key}`, () => {
      const held = cached(this.held, key, () => []);
      const near = new Set([...held.slice(0, SETS_COMPARED), ...held.slice(-SETS_COMPARED)]);
      const larger = [...near].find((other) => this.sets.includes(other, set));
      if (larger !== undefined) return larger;
      const kept = held.length < widensAfter ? set : this.sets.widen(held[held.length - 1], set);
      if (kept !== set && !held.includes(kept)) this.widened.add(`${kept},${key}`);
      held.push(kept);
      return kept;
    });
  }
}

/** Shows a run after the search has used up its budget. */
export function withOwnBudget<T>({ regions, control }: LinearSystem, work: () => T): T | undefined {
  const own = regions.budget;
  regions.budget = new Budget(STATES_FOR_A_RUN);
  const result = control.drawingOn(regions.budget, () => attempt(work));
  regions.budget = own;
  return result;
}
