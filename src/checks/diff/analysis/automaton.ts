import type { Budget } from "../../../analysis/budget.js";
import type { StateGraph } from "../../../analysis/search/state-graph.js";
import { StateStore } from "../../../analysis/search/state-store.js";
import { addTo, SILENT } from "./labelled-net.js";

/** Whatever the budget, the two automata of a comparison stay well under 1 GB. */
const MAX_BYTES = 150_000_000;
const BYTES_PER_STATE = 120;
const BYTES_PER_MOVE = 24;
const WORK_PER_MOVE = 24;

/** The budget or the memory ran out. An automaton that has thrown this is of no more use. */
export class TooLarge extends Error {}

interface Row {
  readonly accepts: boolean;
  readonly isCut: boolean;
  /** By letter: the graph's states that it leads to, until the set of them is asked for. */
  readonly targets: Map<number, number[] | number>;
}

/**
 * The deterministic automaton of a state graph's words (the subset construction), built as
 * far as it is asked for. Its states are numbers for sets of the graph's states, closed under silent steps.
 */
export class Automaton {
  /** The set with no state, which no word leaves. */
  static readonly DEAD = 0;

  private readonly states = new StateStore();
  /** By state: pairs of a letter and a state. */
  private readonly moves: (number[] | undefined)[] = [];
  private readonly cut = new Set<number>();
  private readonly finals = new Set<number>();
  private readonly sets = new StateStore();
  private readonly rows: (Row | undefined)[] = [];
  private moveCount = 0;

  constructor(
    private readonly graph: StateGraph,
    private readonly letterOf: (step: number) => number,
    private readonly budget: Budget,
  ) {
    this.sets.add([]);
  }

  start(): number {
    return this.close([this.states.add(this.graph.initial)]);
  }

  accepts(set: number): boolean {
    return this.row(set).accepts;
  }

  /** The graph left out moves here, so the words from here are only some of the real ones. */
  isCut(set: number): boolean {
    return this.row(set).isCut;
  }

  letters(set: number): number[] {
    return [...this.row(set).targets.keys()];
  }

  after(set: number, letter: number): number {
    const { targets } = this.row(set);
    const known = targets.get(letter) ?? Automaton.DEAD;
    if (typeof known === "number") return known;
    const next = this.close(known);
    targets.set(letter, next);
    return next;
  }

  private close(starts: readonly number[]): number {
    const members = new Set(starts);
    for (const state of members) {
      const moves = this.movesOf(state);
      for (let i = 0; i < moves.length; i += 2) if (moves[i] === SILENT) members.add(moves[i + 1]);
      this.charge(WORK_PER_MOVE + moves.length);
    }
    return this.sets.add([...members].sort((a, b) => a - b));
  }

  private row(set: number): Row {
    const known = this.rows[set];
    if (known) return known;
    const members = this.sets.get(set);
    const targets = new Map<number, number[]>();
    for (const state of members) {
      const moves = this.movesOf(state);
      for (let i = 0; i < moves.length; i += 2)
        if (moves[i] !== SILENT) addTo(targets, moves[i], moves[i + 1]);
      this.moveCount += moves.length / 2;
      this.charge(WORK_PER_MOVE + 4 * moves.length);
    }
    this.moveCount += 4 * (targets.size + 2);
    const accepts = members.some((state) => this.finals.has(state));
    return (this.rows[set] = { accepts, isCut: members.some((state) => this.cut.has(state)), targets });
  }

  private movesOf(index: number): readonly number[] {
    const known = this.moves[index];
    if (known) return known;
    const state = this.states.get(index);
    const moves: number[] = [];
    const extent = this.graph.successors(state, (step, next) => {
      moves.push(this.letterOf(step), this.states.add(next));
      this.moveCount++;
      this.charge(WORK_PER_MOVE + 4 * next.length);
      return true;
    });
    this.budget.spend(1);
    if (extent) this.cut.add(index);
    if (this.graph.isFinal(state)) this.finals.add(index);
    while (this.moves.length < index) this.moves.push(undefined);
    return (this.moves[index] = moves);
  }

  private charge(work: number): void {
    const bytes =
      2 * (this.states.bytesUsed + this.sets.bytesUsed) +
      BYTES_PER_STATE * this.states.size +
      BYTES_PER_MOVE * this.moveCount;
    if (!this.budget.work(work) || bytes > MAX_BYTES) throw new TooLarge();
  }
}
