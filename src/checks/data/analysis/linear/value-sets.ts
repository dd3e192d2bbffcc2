import { printGuard } from "../../../../expr/print.js";
import type { Atom } from "../../../../expr/guard.js";
import { cached } from "../../../../util/collections.js";
import { constraintOf, isWritten, keyOf, negative, plus, type Constraint } from "./constraint.js";
import { columnsOf, halvesOf, textOf, type Polyhedron, type Region } from "./polyhedron.js";
import type { LinearSystem, Move } from "./system.js";

/** The number of the region at the start, which no later one has. */
export const START = 0;
/** What a step from a new set costs besides its algebra. */
const STATES_PER_STEP = 8;

/** Numbers the sets of values in a search. Each but the first is one polyhedron, on which every observed atom has one outcome. */
export class ValueSets {
  private readonly regions: Region[];
  private readonly numbers = new Map<string, number>();
  private readonly images = new Map<string, readonly number[]>();
  /** By number: the observed atoms that hold. */
  private readonly truths: Set<string>[] = [];
  private thresholds?: Constraint[];

  constructor(
    private readonly system: LinearSystem,
    start: Region = system.start,
  ) {
    this.regions = [start];
  }

  regionOf(set: number): Region {
    return this.regions[set];
  }

  holds(atom: Atom, set: number): boolean {
    return this.truths[set].has(printGuard(atom));
  }

  includes(outer: number, inner: number): boolean {
    return this.system.regions.includes(this.regions[outer][0], this.regions[inner][0]);
  }

  after(set: number, { step, to }: Move): readonly number[] {
    const { system } = this;
    const dead = system.deadColumnsAt(system.control.markingOf(to));
    return cached(this.images, `${set} ${step} ${dead.join()}`, () => {
      system.regions.budget.spend(STATES_PER_STEP);
      const after = this.regions[set].flatMap((before) => system.after(step, before, dead));
      return [...new Set(after.flatMap((each) => this.observe(each)))];
    });
  }

  /**
   * A set that includes the new one: the bounds that it shares with the old one (Cousot and Halbwachs), and those of
   * the guards that both keep.
   */
  widen(old: number, set: number): number {
    const { regions } = this.system;
    const [[before], [after]] = [this.regions[old], this.regions[set]];
    const columns = columnsOf(before);
    const kept = [
      ...halvesOf(before),
      ...(this.thresholds ??= thresholdsOf(this.system)).filter(
        (bound) => bound.terms.every(([column]) => columns.has(column)) && regions.implies(before, bound),
      ),
    ].filter((bound) => regions.implies(after, bound));
    return this.observe(regions.normalized(kept)[0]).find((wide) => this.includes(wide, set)) ?? set;
  }

  /** Cuts a polyhedron into parts on which each observed atom has one outcome, and numbers them. */
  private observe(polyhedron: Polyhedron): number[] {
    const { observed, encoding, regions } = this.system;
    let parts = [{ values: polyhedron, truths: [] as string[] }];
    for (const atom of observed) {
      parts = [true, false].flatMap((holds) => {
        const where = [...regions.of(encoding.formulaOf(atom, holds))];
        return parts.flatMap(({ values, truths }) =>
          regions
            .intersect([values], where)
            .flatMap((each) => regions.normalized(each))
            .map((each) => ({ values: each, truths: holds ? [...truths, printGuard(atom)] : truths })),
        );
      });
    }
    return parts.map(({ values, truths }) => {
      const set = cached(this.numbers, textOf(values), () => this.regions.push([values]) - 1);
      this.truths[set] ??= new Set(truths);
      return set;
    });
  }
}

/** The bounds that the guards test, from both sides, and each with one step to spare. */
function thresholdsOf({ updates }: LinearSystem): Constraint[] {
  const tested = updates
    .flatMap(({ relation }) => relation.flat())
    .filter(
      ({ terms, demand }) => typeof demand !== "bigint" && !terms.some(([column]) => isWritten(column)),
    );
  const bounds = tested
    .flatMap((sum) => [sum, negative(sum)])
    .flatMap((sum) => [-1n, 0n, 1n].map((spare) => constraintOf(plus(sum, spare), ">=") as Constraint));
  return [...new Map(bounds.map((bound) => [keyOf(bound), bound])).values()];
}
