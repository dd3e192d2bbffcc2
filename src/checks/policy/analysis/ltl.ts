import type { Budget } from "../../../analysis/budget.js";
import type { State } from "../../../analysis/search/state-graph.js";
import type { Alphabet } from "./alphabet.js";
import { Automaton } from "./automaton.js";
import type { Formula, Proposition } from "./formula.js";

/** Negation normal form. Parts are referred to by their index. */
type Part =
  | { readonly op: "atom"; readonly atom: Proposition; readonly positive: boolean }
  | { readonly op: "and" | "or" | "X" | "WX" | "U" | "R"; readonly args: readonly number[] };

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
  const progression = new Progression(alphabet, budget);
  const root = progression.partOf(formula, true);
  return Automaton.of(
    {
      letters: alphabet.size,
      initial: encode([[2 * root + Number(!progression.holdsWithoutSteps(root))]]),
      next: (state, letter) => encode(progression.after(decode(state), letter)),
      accepts: (state) =>
        decode(state).some((obligations) => obligations.every((obligation) => obligation % 2 === 0)),
    },
    budget,
  );
}

class Progression {
  private readonly parts: Part[] = [];
  private readonly withoutSteps: boolean[] = [];
  private readonly indexes = [new Map<Formula, number>(), new Map<Formula, number>()];
  private readonly progressed = new Map<number, Obligations>();

  constructor(
    private readonly alphabet: Alphabet,
    private readonly budget: Budget,
  ) {}

  partOf(formula: Formula, positive: boolean): number {
    const known = this.indexes[Number(positive)];
    if (!known.has(formula)) known.set(formula, this.normalize(formula, positive));
    return known.get(formula) as number;
  }

  holdsWithoutSteps(part: number): boolean {
    return this.withoutSteps[part];
  }

  after(obligations: Obligations, letter: number): Obligations {
    return this.any(
      obligations.map((each) => this.all(each.map((obligation) => this.progress(obligation >> 1, letter)))),
    );
  }

  private normalize(formula: Formula, positive: boolean): number {
    if (formula.op === "atom") return this.add({ op: "atom", atom: formula.atom, positive });
    const { op, args } = formula;
    const same = (index: number): number => this.partOf(args[index], positive);
    const opposite = (index: number): number => this.partOf(args[index], !positive);
    const dual = (name: keyof typeof DUALS, parts: readonly number[]): number =>
      this.add({ op: positive ? name : DUALS[name], args: parts });
    switch (op) {
      case "not":
        return opposite(0);
      case "implies":
        return dual("or", [opposite(0), same(1)]);
      case "iff":
        return dual("or", [dual("and", [same(0), same(1)]), dual("and", [opposite(0), opposite(1)])]);
      case "F":
        return dual("U", [dual("and", []), same(0)]);
      case "G":
        return dual("R", [dual("or", []), same(0)]);
      case "W":
        return dual("R", [same(1), dual("or", [same(0), same(1)])]);
      default:
        return dual(op as keyof typeof DUALS, [...args.keys()].map(same));
    }
  }

  private add(part: Part): number {
    const holds = (index: number): boolean => this.withoutSteps[index];
    if (part.op === "atom") this.withoutSteps.push(!part.positive);
    else if (part.op === "and") this.withoutSteps.push(part.args.every(holds));
    else this.withoutSteps.push(part.op === "or" ? part.args.some(holds) : ["WX", "R"].includes(part.op));
    return this.parts.push(part) - 1;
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
    if (part.op === "X" || part.op === "WX") return [[2 * part.args[0] + Number(part.op === "X")]];
    const now = part.args.map((arg) => this.progress(arg, letter));
    if (part.op === "U") return this.any([now[1], this.all([now[0], [[2 * index + 1]]])]);
    if (part.op === "R") return this.all([now[1], this.any([now[0], [[2 * index]]])]);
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

const DUALS = { and: "or", or: "and", X: "WX", WX: "X", U: "R", R: "U" } as const;

function rising(a: number, b: number): number {
  return a - b;
}

function shortestFirst(a: readonly number[], b: readonly number[]): number {
  const differs = a.findIndex((obligation, i) => obligation !== b[i]);
  return a.length - b.length || (differs < 0 ? 0 : a[differs] - b[differs]);
}

function encode(obligations: Obligations): State {
  return obligations.flatMap((each) => [each.length, ...each]);
}

function decode(state: State): Obligations {
  const obligations: State[] = [];
  for (let at = 0; at < state.length; at += state[at] + 1)
    obligations.push(state.slice(at + 1, at + 1 + state[at]));
  return obligations;
}
