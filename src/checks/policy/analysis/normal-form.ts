import type { Formula, Window } from "./formula.js";

const DUALS = {
  and: "or",
  or: "and",
  X: "WX",
  WX: "X",
  U: "R",
  R: "U",
  Y: "WY",
  S: "T",
  bind: "bind",
} as const;

type Dual = keyof typeof DUALS;

/** Parts are referred to by their index. `WY` is `Y` that also holds at the first step, and `T` is `R` backwards. */
export type Part<Atom> =
  | { readonly op: "atom"; readonly atom: Atom; readonly positive: boolean }
  | { readonly op: "within"; readonly window: Window; readonly positive: boolean }
  | { readonly op: Dual | "WY" | "T"; readonly args: readonly number[] };

export function looksBack({ op }: { readonly op: string }): boolean {
  return op === "Y" || op === "WY" || op === "S" || op === "T";
}

/** Whether an operator holds when the positions that it looks at do not exist. */
export function isWeak({ op }: { readonly op: string }): boolean {
  return op === "WX" || op === "R" || op === "WY" || op === "T";
}

/** An LTL formula in negation normal form. A part comes after those that it is made of. */
export class NormalForm<Atom> {
  readonly parts: Part<Atom>[] = [];
  readonly root: number;
  private readonly withoutSteps: boolean[] = [];
  private readonly indexes = [new Map<Formula<Atom>, number>(), new Map<Formula<Atom>, number>()];

  constructor(formula: Formula<Atom>) {
    this.root = this.partOf(formula, true);
  }

  get holdsWithoutSteps(): boolean {
    return this.withoutSteps[this.root];
  }

  private partOf(formula: Formula<Atom>, positive: boolean): number {
    const known = this.indexes[Number(positive)];
    if (!known.has(formula)) known.set(formula, this.normalize(formula, positive));
    return known.get(formula) as number;
  }

  private normalize(formula: Formula<Atom>, positive: boolean): number {
    if (formula.op === "atom") return this.add({ op: "atom", atom: formula.atom, positive });
    const { op, args, window } = formula;
    if (window) return this.add({ op: "within", window, positive });
    const same = (index: number): number => this.partOf(args[index], positive);
    const opposite = (index: number): number => this.partOf(args[index], !positive);
    const dual = (name: Dual, parts: readonly number[]): number =>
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
      case "O":
        return dual("S", [dual("and", []), same(0)]);
      case "H":
        return this.add({ op: positive ? "T" : "S", args: [dual("or", []), same(0)] });
      default:
        return dual(op as Dual, [...args.keys()].map(same));
    }
  }

  private add(part: Part<Atom>): number {
    const holds = (index: number): boolean => this.withoutSteps[index];
    if ("positive" in part) this.withoutSteps.push(!part.positive);
    else if (part.op === "and" || part.op === "bind") this.withoutSteps.push(part.args.every(holds));
    else this.withoutSteps.push(part.op === "or" ? part.args.some(holds) : isWeak(part));
    return this.parts.push(part) - 1;
  }
}
