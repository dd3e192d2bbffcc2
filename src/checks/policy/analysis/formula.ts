export type Operator =
  | "not"
  | "and"
  | "or"
  | "implies"
  | "iff"
  | ("X" | "WX" | "F" | "G" | "U" | "W" | "R")
  | ("Y" | "O" | "H" | "S")
  | `${"A" | "E"}${"X" | "F" | "G" | "U" | "W"}`
  /** Only on logs. `bind` stores the current event, and `within` holds inside a time window around that event. */
  | ("bind" | "within");

/** In milliseconds, both ends included. */
export interface Window {
  readonly from: number;
  readonly to: number;
}

/** A formula of LTL or CTL. The parsers limit its depth, so it may be walked by recursion. */
export type Formula<Atom = Proposition> =
  | { readonly op: "atom"; readonly atom: Atom }
  | { readonly op: Operator; readonly args: readonly Formula<Atom>[]; readonly window?: Window };

/** Atoms that mean the same must be the same object. */
export type Proposition =
  /** One of these steps has just happened. */
  | { readonly kind: "step"; readonly steps: ReadonlySet<number> }
  /** One of these places holds a token. */
  | { readonly kind: "place"; readonly places: readonly number[] }
  /** The comparison with this number holds. */
  | { readonly kind: "data"; readonly comparison: number };

/** `make("and")` is true, and `make("or")` is false. */
export function make<Atom>(op: Operator, ...args: Formula<Atom>[]): Formula<Atom> {
  return { op, args };
}

export function within<Atom>(window: Window): Formula<Atom> {
  return { op: "within", args: [], window };
}

/** Once each, from left to right. */
export function atomsOf<Atom>(formula: Formula<Atom>): Atom[] {
  const atoms = new Set<Atom>();
  const seen = new Set<Formula<Atom>>();
  const visit = (part: Formula<Atom>): void => {
    if (seen.has(part)) return;
    seen.add(part);
    if (part.op === "atom") atoms.add(part.atom);
    else part.args.forEach(visit);
  };
  visit(formula);
  return [...atoms];
}

export function mapAtoms<From, To>(formula: Formula<From>, map: (atom: From) => Formula<To>): Formula<To> {
  if (formula.op === "atom") return map(formula.atom);
  return { ...formula, args: formula.args.map((arg) => mapAtoms(arg, map)) };
}

/** Whether a formula that holds also holds with fewer moves. CTL on what is possible, or must come in the end, may not. */
export function onlyForbids(formula: Formula<unknown>, positive = true): boolean {
  if (formula.op === "atom") return true;
  const { op, args } = formula;
  if (/^[AE]/.test(op) && !(positive ? ["AG", "AW"] : ["EF", "EU"]).includes(op)) return false;
  return args.every((arg, index) => {
    if (op === "iff") return onlyForbids(arg) && onlyForbids(arg, false);
    return onlyForbids(arg, positive !== (op === "not" || (op === "implies" && index === 0)));
  });
}

/** The premise of an implication, and a formula that holds when that premise never applies. */
export interface Premise<Atom = Proposition> {
  readonly premise: Formula<Atom>;
  readonly never: Formula<Atom>;
}

/** The implications that a formula demands. Each is vacuous if `false` could be its conclusion (Beer et al.). */
export function premisesOf<Atom>(formula: Formula<Atom>): Premise<Atom>[] {
  if (formula.op === "atom") return [];
  const { op, args } = formula;
  const inside = (part: Formula<Atom>, wrap: (never: Formula<Atom>) => Formula<Atom>): Premise<Atom>[] =>
    premisesOf(part).map(({ premise, never }) => ({ premise, never: wrap(never) }));
  if (op === "and") return args.flatMap((arg) => premisesOf(arg));
  if (op === "G" || op === "AG") return inside(args[0], (never) => make(op, never));
  if (op !== "implies") return [];
  return [
    { premise: args[0], never: make("not", args[0]) },
    ...inside(args[1], (never) => make("implies", args[0], never)),
  ];
}
