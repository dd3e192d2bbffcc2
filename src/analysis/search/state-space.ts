import type { Budget } from "../budget.js";
import { bottomComponents } from "./components.js";
import { IntList } from "./int-list.js";
import type { State, StateGraph } from "./state-graph.js";
import { StateStore } from "./state-store.js";

/** A move between two states, by their indexes. */
export interface Edge {
  readonly from: number;
  readonly step: number;
  readonly to: number;
}

const FINAL = 1;
const OPEN = 2;
const PARTIAL = 4;
const CUT = 8;

/** Whatever the budget, one search stays well under 1 GB. */
const MAX_BYTES = 400_000_000;
const BYTES_PER_STATE = 72;
const BYTES_PER_EDGE = 12;
/** What a move costs in `Budget.work`, besides the length of its state. */
const WORK_PER_EDGE = 24;

/** The part of a state graph searched so far, breadth first. State 0 is the initial one. */
export class StateSpace {
  private readonly store = new StateStore();
  private readonly flags = new IntList();
  private readonly parents = new IntList();
  private readonly parentSteps = new IntList();
  private readonly firstEdges = new IntList();
  private readonly endEdges = new IntList();
  private readonly steps = new IntList();
  private readonly targets = new IntList();
  private nextOpen = 0;
  private partialCount = 0;
  private cutCount = 0;
  private finished = false;

  constructor(readonly graph: StateGraph) {
    this.add(graph.initial, -1, -1);
  }

  get size(): number {
    return this.store.size;
  }

  /** Nothing is left to search, though states may have been cut. */
  get exhausted(): boolean {
    return this.finished;
  }

  /** Every reachable state was searched and none was cut. */
  get complete(): boolean {
    return this.finished && this.cutCount === 0;
  }

  /**
   * Searches on until nothing is left, the budget is gone, or `onState` returns false for a new state.
   * It can be called again to go further.
   */
  explore(budget: Budget, onState?: (index: number, state: State) => boolean): this {
    while (!this.finished) {
      for (; this.nextOpen < this.size; this.nextOpen++) {
        const goOn = this.expand(this.nextOpen, false, budget, onState);
        if (!goOn) return this;
      }
      const ignoring = this.statesThatIgnoreMoves(budget);
      for (const index of ignoring) if (!this.expand(index, true, budget, onState)) return this;
      this.finished = ignoring.length === 0;
    }
    return this;
  }

  state(index: number): State {
    return this.store.get(index);
  }

  isFinal(index: number): boolean {
    return (this.flags.items[index] & FINAL) !== 0;
  }

  /** Some moves of this state are not known, so it may reach more than its edges show. */
  isOpen(index: number): boolean {
    return (this.flags.items[index] & (OPEN | CUT)) !== 0;
  }

  /** A partial-order reduction left out some of its moves. */
  isPartial(index: number): boolean {
    return (this.flags.items[index] & PARTIAL) !== 0;
  }

  /** The state that this one was first reached from; -1 for the initial state. */
  parent(index: number): number {
    return this.parents.items[index];
  }

  degree(index: number): number {
    return this.endEdges.items[index] - this.firstEdges.items[index];
  }

  /** Where the state's nth move leads. */
  target(index: number, nth: number): number {
    return this.targets.items[this.firstEdges.items[index] + nth];
  }

  /** The label of the state's nth move. */
  step(index: number, nth: number): number {
    return this.steps.items[this.firstEdges.items[index] + nth];
  }

  /** A shortest path from the initial state. */
  pathTo(index: number): Edge[] {
    const path: Edge[] = [];
    for (let to = index; to > 0; to = this.parent(to)) {
      path.push({ from: this.parent(to), step: this.parentSteps.items[to], to });
    }
    return path.reverse();
  }

  private add(state: State, parent: number, step: number): number {
    const index = this.store.add(state);
    if (index === this.flags.length) {
      this.flags.push(OPEN | (this.graph.isFinal(state) ? FINAL : 0));
      this.parents.push(parent);
      this.parentSteps.push(step);
      this.firstEdges.push(0);
      this.endEdges.push(0);
    }
    return index;
  }

  /** Returns false when stopped; the state then stays as it was, to be expanded again. */
  private expand(
    index: number,
    fully: boolean,
    budget: Budget,
    onState?: (index: number, state: State) => boolean,
  ): boolean {
    if (budget.exhausted || this.bytes() > MAX_BYTES) return false;
    const first = this.targets.length;
    let goOn = true;
    const emit = (step: number, next: State): boolean => {
      if (!goOn) return false;
      const before = this.size;
      const target = this.add(next, index, step);
      this.steps.push(step);
      this.targets.push(target);
      goOn = budget.work(WORK_PER_EDGE + next.length) && this.bytes() <= MAX_BYTES;
      if (target === before) {
        const wanted = onState?.(target, next) ?? true;
        goOn = budget.spend(1) && goOn && wanted;
      }
      return goOn;
    };
    const state = this.state(index);
    const extent = fully ? this.graph.allSuccessors?.(state, emit) : this.graph.successors(state, emit);
    if (!goOn) {
      this.steps.length = this.targets.length = first;
      return false;
    }
    this.firstEdges.items[index] = first;
    this.endEdges.items[index] = this.targets.length;
    this.flags.items[index] &= FINAL;
    if (fully) this.partialCount--;
    if (extent === "partial") {
      this.flags.items[index] |= PARTIAL;
      this.partialCount++;
    } else if (extent === "cut") {
      this.flags.items[index] |= CUT;
      this.cutCount++;
    }
    return true;
  }

  private bytes(): number {
    return 2 * this.store.bytesUsed + this.size * BYTES_PER_STATE + this.targets.length * BYTES_PER_EDGE;
  }

  /**
   * One state of each bottom component in which no state has all its moves. Expanding those solves
   * Valmari's ignoring problem. Moves into a final or cut state do not count as a way out of the
   * component, since they leave the postponed moves undone.
   */
  private statesThatIgnoreMoves(budget: Budget): number[] {
    if (this.partialCount === 0) return [];
    budget.work(this.size + this.targets.length);
    return bottomComponents(this, (index) => !this.isFinal(index) && !this.isOpen(index))
      .filter((members) => members.every((index) => this.isPartial(index)))
      .map((members) => members[0]);
  }
}
