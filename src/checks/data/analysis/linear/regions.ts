import type { Budget } from "../../../../analysis/budget.js";
import { cached } from "../../../../util/collections.js";
import { isInteger, keyOf, opposites, substitute, type Column, type Constraint } from "./constraint.js";
import { charge, eliminate, nextColumn, withoutRedundant } from "./elimination.js";
import { contains, pointIn, type Point } from "./point.js";
import { meet, textOf, type Polyhedron, type Region } from "./polyhedron.js";

/** Constraints under `and` and `or`. */
export type Formula =
  Constraint | boolean | { readonly kind: "all" | "any"; readonly parts: readonly Formula[] };

/** Exact operations on sets of values. Each throws `Undecided` rather than guess, and gives no empty polyhedron. */
export class Regions {
  private readonly points = new WeakMap<Polyhedron, Point>();

  constructor(public budget: Budget) {}

  /** Undefined if no value meets all the constraints. */
  meet(...lists: readonly (readonly (Constraint | boolean)[])[]): Polyhedron | undefined {
    charge(
      this.budget,
      lists.reduce((sum, { length }) => sum + length, 0),
    );
    const polyhedron = meet(...lists);
    return polyhedron && this.hasValues(polyhedron) ? polyhedron : undefined;
  }

  /** The values that meet a formula, depth first. */
  *of(formula: Formula): Generator<Polyhedron> {
    const open: [Polyhedron, Formula[]][] = [[[], [formula]]];
    for (let next = open.pop(); next; next = open.pop()) {
      const [known, parts] = next;
      const constraints: (Constraint | boolean)[] = [];
      const choices: Extract<Formula, { kind: string }>[] = [];
      for (const part of parts) {
        if (typeof part === "boolean" || !("kind" in part)) constraints.push(part);
        else if (part.kind === "any") choices.push(part);
        else for (const inner of part.parts) parts.push(inner);
      }
      charge(this.budget, parts.length / 8);
      const polyhedron = this.meet(known, constraints);
      if (!polyhedron) continue;
      if (choices.length === 0) yield polyhedron;
      else
        for (const part of choices[0].parts.toReversed())
          open.push([polyhedron, [part, ...choices.slice(1)]]);
    }
  }

  /** The values of the other columns, in normal form. */
  project(polyhedron: Polyhedron, isDropped: (column: Column) => boolean): Polyhedron[] {
    const found = new Map<string, Polyhedron>();
    const open = [polyhedron];
    for (const next of open) {
      const column = nextColumn(next, isDropped);
      if (column !== undefined) {
        for (const shadow of eliminate(next, column, this.budget)) open.push(shadow);
        continue;
      }
      for (const normal of this.normalized(next)) found.set(textOf(normal), normal);
    }
    return [...found.values()];
  }

  includes(outer: Polyhedron, inner: Polyhedron): boolean {
    charge(this.budget, outer.length / 4);
    const point = cached(this.points, inner, () => pointIn(inner, this.budget) as Point);
    return contains(outer, point) && outer.every((each) => this.implies(inner, each));
  }

  implies(polyhedron: Polyhedron, constraint: Constraint): boolean {
    const key = keyOf(constraint);
    if (polyhedron.some((each) => each.direction === constraint.direction && keyOf(each) === key))
      return true;
    for (const opposite of opposites(constraint)) if (this.meet(polyhedron, [opposite])) return false;
    return true;
  }

  intersect(a: Region, b: Region): Polyhedron[] {
    return a.flatMap((left) => b.map((right) => this.meet(left, right))).filter((each) => each !== undefined);
  }

  /** The very same region where nothing is taken from it. */
  subtract(region: Region, taken: Region): Region {
    let rest = region;
    for (const hole of taken) {
      const pieces = rest.map((each) => (this.meet(each, hole) ? this.outside(hole, each) : undefined));
      if (pieces.some(Boolean)) rest = rest.flatMap((each, index) => pieces[index] ?? [each]);
    }
    return rest;
  }

  private outside(hole: Polyhedron, polyhedron: Polyhedron): Polyhedron[] {
    const pieces: Polyhedron[] = [];
    let inside = polyhedron;
    for (const constraint of hole) {
      const before = pieces.length;
      for (const opposite of opposites(constraint)) {
        const piece = this.meet(inside, [opposite]);
        if (piece) pieces.push(withoutRedundant(piece, this.budget));
      }
      if (pieces.length > before) inside = meet(inside, [constraint]) as Polyhedron;
    }
    return pieces;
  }

  /** Each equation's last column occurs nowhere else, and no bound is redundant. Equal sets mostly come out alike. */
  normalized(constraints: readonly (Constraint | boolean)[]): Region {
    let rows = meet(constraints);
    // A loop that multiplies makes the numbers long, and arithmetic on them slow.
    if (rows) this.budget.work(Math.max(0, ...rows.map((row) => keyOf(row).length)) ** 2);
    const solved = new Set<Column>();
    while (rows) {
      const equation: Constraint | undefined = rows.find(
        ({ demand, terms }) => demand === "==" && !terms.some(([column]) => solved.has(column)),
      );
      if (!equation) return this.hasValues(rows) ? [withoutRedundant(rows, this.budget)] : [];
      // A congruence must stay free of reals.
      const [pivot] = equation.terms.findLast(([column]) => !isInteger(column)) ??
        equation.terms.at(-1) ?? [0];
      solved.add(pivot);
      charge(this.budget, rows.length / 2);
      rows = meet(rows.map((row) => (row === equation ? row : substitute(row, equation, pivot))));
    }
    return [];
  }

  /** Bounds on single columns that have been through `meet` leave some value. */
  private hasValues(polyhedron: Polyhedron): boolean {
    const isBox = polyhedron.every(({ terms, demand }) => terms.length === 1 && typeof demand !== "bigint");
    return isBox || pointIn(polyhedron, this.budget) !== undefined;
  }
}
