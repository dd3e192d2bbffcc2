import type { Budget } from "../../../analysis/budget.js";
import type { State } from "../../../analysis/search/state-graph.js";
import type { Alphabet } from "./alphabet.js";
import { Automaton } from "./automaton.js";
import type { Formula, Proposition } from "./formula.js";
import { isWeak, looksBack, NormalForm, type Part } from "./normal-form.js";

/**
 * What the rest of a run must do: all obligations of one of the alternatives. An obligation is twice the index of a
 * part that must hold at the next position, plus one if there must be such a position.
 */
type Obligations = readonly (readonly number[])[];

const MET: Obligations = [[]];
const FAILED: Obligations = [];

/**
 * The automaton of an LTL formula on finite runs, by progression (Bacchus and Kabanza; De Giacomo and
 * Vardi for the end of the run). Undefined when the budget runs out.
 */
export function automatonOf(formula: Formula, alphabet: Alphabet, budget: Budget): Automaton | undefined {
  const form = new NormalForm(formula);
  const progression = new Progression(form.parts, alphabet, budget);
  return Automaton.of(
    {
      letters: alphabet.size,
      initial: encode([[[2 * form.root + Number(!form.holdsWithoutSteps)]], ...progression.beforeStart]),
      next: (state, letter) => encode(progression.next(decode(state), letter)),
      accepts: (state) =>
        decode(state)[0].some((obligations) => obligations.every((obligation) => obligation % 2 === 0)),
    },
    budget,
  );
}

/**
 * A state is what the formula still asks, followed by the memory of each part that looks back: what the rest of the
 * run must do for that part to have held at the last position, or for its operand, if it is a `Y`.
 */
class Progression {
  readonly beforeStart: readonly Obligations[];
  private readonly past: readonly number[];
  private readonly progressed = new Map<number, Obligations>();
  private memory: readonly Obligations[] = [];

  constructor(
    private readonly parts: readonly Part<Proposition>[],
    private readonly alphabet: Alphabet,
    private readonly budget: Budget,
  ) {
    this.past = [...parts.keys()].filter((index) => looksBack(parts[index]));
    this.beforeStart = this.past.map((index) => (isWeak(parts[index]) ? MET : FAILED));
  }

  next([asked, ...memory]: readonly Obligations[], letter: number): Obligations[] {
    this.memory = memory;
    if (memory.length > 0) this.progressed.clear();
    const left = this.after(asked, letter);
    const isSettled = left.length === 0 || left[0].length === 0;
    if (isSettled) return [left, ...this.beforeStart];
    const remembered = this.past.map((index) => {
      const part = this.parts[index];
      return this.progress(part.op === "Y" || part.op === "WY" ? part.args[0] : index, letter);
    });
    return [left, ...remembered];
  }

  private after(obligations: Obligations, letter: number): Obligations {
    return this.any(
      obligations.map((each) => this.all(each.map((obligation) => this.progress(obligation >> 1, letter)))),
    );
  }

  /** What is left to do when a part must hold at a position with this letter. */
  private progress(index: number, letter: number): Obligations {
    const key = letter * this.parts.length + index;
    if (!this.progressed.has(key)) this.progressed.set(key, this.unfold(index, letter));
    return this.progressed.get(key) as Obligations;
  }

  private unfold(index: number, letter: number): Obligations {
    const part = this.parts[index];
    if (part.op === "atom") return this.alphabet.holds(part.atom, letter) === part.positive ? MET : FAILED;
    if (part.op === "within" || part.op === "bind") throw new Error("An automaton cannot store an event.");
    if (part.op === "X" || part.op === "WX") return [[2 * part.args[0] + Number(part.op === "X")]];
    const before = (): Obligations => this.after(this.memory[this.past.indexOf(index)], letter);
    if (part.op === "Y" || part.op === "WY") return before();
    const now = part.args.map((arg) => this.progress(arg, letter));
    if (part.op === "U") return this.any([now[1], this.all([now[0], [[2 * index + 1]]])]);
    if (part.op === "R") return this.all([now[1], this.any([now[0], [[2 * index]]])]);
    if (part.op === "S") return this.any([now[1], this.all([now[0], before()])]);
    if (part.op === "T") return this.all([now[1], this.any([now[0], before()])]);
    return part.op === "and" ? this.all(now) : this.any(now);
  }

  private all(conjuncts: readonly Obligations[]): Obligations {
    return conjuncts.reduce((a, b) => {
      if (!this.budget.work(20 * a.length * b.length)) return FAILED;
      return this.any(a.map((left) => b.map((right) => [...new Set([...left, ...right])].sort(rising))));
    }, MET);
  }

  /** Drops each alternative that asks for more than another one. */
  private any(disjuncts: readonly Obligations[]): Obligations {
    const kept: (readonly number[])[] = [];
    for (const obligations of disjuncts.flat().sort(shortestFirst)) {
      if (!this.budget.work((kept.length + 1) * (obligations.length + 1))) return FAILED;
      if (!kept.some((fewer) => fewer.every((obligation) => obligations.includes(obligation))))
        kept.push(obligations);
    }
    return kept;
  }
}

function rising(a: number, b: number): number {
  return a - b;
}

function shortestFirst(a: readonly number[], b: readonly number[]): number {
  const differs = a.findIndex((obligation, i) => obligation !== b[i]);
  return a.length - b.length || (differs < 0 ? 0 : a[differs] - b[differs]);
}

function encode(lists: readonly Obligations[]): State {
  return lists.flatMap((list) => [list.length, ...list.flatMap((each) => [each.length, ...each])]);
}

function decode(state: State): Obligations[] {
  const lists: Obligations[] = [];
  for (let at = 0; at < state.length;) {
    const list: State[] = [];
    for (let left = state[at++]; left > 0; left--, at += state[at] + 1)
      list.push(state.slice(at + 1, at + 1 + state[at]));
    lists.push(list);
  }
  return lists;
}
