import {
  asRead,
  coefficientOf,
  columnOf,
  combine,
  constraintOf,
  isWritten,
  plus,
  type Column,
  type Constraint,
  type Sum,
} from "./constraint.js";
import { attempt, type Polyhedron } from "./polyhedron.js";
import type { LinearSystem } from "./system.js";

/** By column: what a step, or a round of a loop, adds to it. */
type Shift = ReadonlyMap<Column, bigint>;

/**
 * Some of the values from which rounds of a loop lead into `goal`, without the `dead` columns. The loop is given by
 * one polyhedron of each step's relation. Where a round adds constants, the guards of the first and the last round
 * imply those between, so one elimination covers any number of rounds.
 */
export function beforeRounds(
  { regions, encoding }: LinearSystem,
  loop: readonly Polyhedron[],
  goal: Polyhedron,
  dead: readonly Column[],
): Polyhedron[] {
  const total = new Map<Column, bigint>();
  const guards: (Constraint | boolean)[] = [];
  for (const relation of loop) {
    const own = shiftOf(relation);
    for (const constraint of relation) {
      if (typeof constraint.demand === "bigint") return [];
      const added = effectOf(
        constraint,
        (column) => (total.get(asRead(column)) ?? 0n) + (own.get(column) ?? 0n),
      );
      guards.push(constraintOf(plus(onReadValues(constraint), added), constraint.demand));
    }
    for (const [column, amount] of own) total.set(asRead(column), (total.get(asRead(column)) ?? 0n) + amount);
  }
  const rounds = columnOf(2 * encoding.variables.length, true);
  const after = (constraint: Constraint | boolean, fewer: bigint): Constraint | boolean => {
    if (typeof constraint === "boolean") return constraint;
    const each = effectOf(constraint, (column) => total.get(column) ?? 0n);
    const terms = each === 0n ? constraint.terms : [...constraint.terms, [rounds, each] as const];
    return constraintOf({ terms, constant: constraint.constant - fewer * each }, constraint.demand);
  };
  const all = regions.meet(
    [constraintOf({ terms: [[rounds, 1n]], constant: 0n }, ">")],
    guards,
    guards.map((guard) => after(guard, 1n)),
    goal.map((constraint) => after(constraint, 0n)),
  );
  return (
    (all && attempt(() => regions.project(all, (column) => column === rounds || dead.includes(column)))) ?? []
  );
}

/** By written column, a whole number that the step may add: 1 for `n' == n + 1` or `n' <= n + 1`. Others keep their value. */
function shiftOf(relation: Polyhedron): Shift {
  const shift = new Map<Column, bigint>();
  for (const constraint of relation) {
    const { terms, constant, demand } = constraint;
    const [column, factor] = terms[terms.length - 1];
    const isStep =
      terms.length === 2 && isWritten(column) && coefficientOf(constraint, asRead(column)) === -factor;
    if (isStep && demand !== ">" && constant % factor === 0n) shift.set(column, -constant / factor);
  }
  return shift;
}

function effectOf({ terms }: Sum, amountOf: (column: Column) => bigint): bigint {
  return terms.reduce((sum, [column, coefficient]) => sum + coefficient * amountOf(column), 0n);
}

function onReadValues(sum: Sum): Sum {
  const part = (written: boolean): Sum["terms"] =>
    sum.terms.flatMap(([column, coefficient]) =>
      isWritten(column) === written ? [[asRead(column), coefficient]] : [],
    );
  return combine(1n, { terms: part(false), constant: sum.constant }, 1n, { terms: part(true), constant: 0n });
}
