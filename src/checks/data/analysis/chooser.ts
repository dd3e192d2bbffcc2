import { bind } from "../../../expr/evaluate.js";
import { atomsOf, FALSE, namesOf, TRUE, type Guard, type Value, type Variable } from "../../../expr/guard.js";
import { printGuard } from "../../../expr/print.js";
import type { Budget } from "../../../analysis/budget.js";
import { groupsOf, type Group, type Precision } from "./group.js";
import { isPending, valueIn, type Memory, type Slot } from "./memory.js";

/** What trying one value against one atom costs in `Budget.work`. */
const WORK_PER_ATOM = 20;

/** One variable's choice, with what is left of the guard after it and the choices before it. */
interface Choice {
  readonly name: string;
  readonly slot: Slot;
  readonly rest: Guard;
  readonly earlier?: Choice;
}

/** The variables that a guard writes and relates to another, or computes with: a cell does not decide those. */
export function tiedIn(guard: Guard): Set<string> {
  const ties = atomsOf(guard).filter(
    (atom) => atom.kind === "compare" && (atom.left.kind !== "variable" || atom.right.kind !== "value"),
  );
  return new Set(ties.flatMap((atom) => namesOf(atom, "written")));
}

/** Lists the ways to give variables values. Guards must have been through `bind`. */
export class Chooser {
  /** Set whenever a list may have missed a way: values were sampled, or the budget ran out. */
  incomplete = false;
  readonly groups: ReadonlyMap<string, Group>;
  private readonly variables: ReadonlyMap<string, Variable>;

  constructor(
    variables: readonly Variable[],
    guards: readonly Guard[],
    precision: Precision,
    private budget: Budget,
  ) {
    this.variables = new Map(variables.map((variable) => [variable.name, variable]));
    this.groups = groupsOf(variables, guards, precision);
  }

  /** Does some work on another budget, such as showing a run after the search has used up its own. */
  drawingOn<T>(budget: Budget, work: () => T): T {
    const own = this.budget;
    this.budget = budget;
    const result = work();
    this.budget = own;
    return result;
  }

  /** The slot of a variable that may hold anything. */
  anything(name: string): Slot {
    return { options: this.groupOf(name).cellValues(this.variableOf(name)) };
  }

  /**
   * The ways to write variables so that a guard holds, whose read values are filled in. A `tied` variable
   * gets a value. Any other stays pending, with all the cells that leave the same of the guard.
   */
  writes(
    names: readonly string[],
    guard: Guard,
    tied: ReadonlySet<string>,
    memory: Memory,
  ): Iterable<Memory> {
    return this.combine(names, guard, (name, rest, chosen) => {
      const left = (value: Value): Guard => bind(rest, (other) => (other.name === name ? value : undefined));
      const cost = WORK_PER_ATOM * (1 + atomsOf(rest).length);
      if (tied.has(name)) {
        const values = this.values(name, this.anything(name), memory, chosen, rest, cost);
        return values.map((value) => [value, left(value)]);
      }
      const alike = new Map<string, [{ options: Value[] }, Guard]>();
      for (const value of this.groupOf(name).cellValues(this.variableOf(name))) {
        if (!this.charge(cost)) break;
        const after = left(value);
        const key = printGuard(after);
        if (!alike.has(key)) alike.set(key, [{ options: [] }, after]);
        alike.get(key)?.[0].options.push(value);
      }
      return [...alike.values()];
    });
  }

  /** The ways to choose the values of pending variables. */
  reveals(names: readonly string[], memory: Memory): Iterable<Memory> {
    return this.combine(names, TRUE, (name, _, chosen) =>
      this.values(name, memory.get(name) ?? null, memory, chosen, TRUE, WORK_PER_ATOM).map((value) => [
        value,
        TRUE,
      ]),
    );
  }

  /** The one memory that stands for all that no guard can tell from this one. */
  canonical(memory: Memory): Memory {
    const result = new Map(memory);
    for (const group of new Set([...memory.keys()].map((name) => this.groupOf(name)))) {
      const names = group.variables
        .map(({ name }) => name)
        .filter((name) => valueIn(memory, name) !== undefined);
      const values = group.canonical(names.map((name) => valueIn(memory, name) ?? null));
      names.forEach((name, i) => result.set(name, values[i]));
    }
    return result;
  }

  /** Depth first through the variables, dropping a choice as soon as it makes the guard false. */
  private *combine(
    names: readonly string[],
    guard: Guard,
    options: (name: string, rest: Guard, chosen: Choice | undefined) => (readonly [Slot, Guard])[],
  ): Generator<Memory> {
    const open: [count: number, last?: Choice][] = guard === FALSE ? [] : [[0]];
    // Until there is a first way, a rest of the guard that was met before is known to lead nowhere.
    let hopeless: Set<string> | undefined = new Set();
    for (let next = open.pop(); next && this.charge(WORK_PER_ATOM); next = open.pop()) {
      const [count, last] = next;
      if (count === names.length) {
        hopeless = undefined;
        yield new Map(listOf(last).map(({ name, slot }) => [name, slot]));
        continue;
      }
      if (hopeless && last) {
        const key = `${count} ${printGuard(last.rest)}`;
        if (hopeless.has(key)) continue;
        hopeless.add(key);
      }
      const name = names[count];
      for (const [slot, rest] of options(name, last?.rest ?? guard, last).reverse())
        if (rest !== FALSE) open.push([count + 1, { name, slot, rest, earlier: last }]);
    }
  }

  private values(
    name: string,
    slot: Slot,
    memory: Memory,
    chosen: Choice | undefined,
    guard: Guard,
    cost: number,
  ): Value[] {
    if (!isPending(slot)) return [slot];
    const group = this.groupOf(name);
    const isAlone = group.variables.length === 1;
    if (isAlone && group.method === "order types" && valueIn(memory, name) === undefined)
      return plainestFirst([...slot.options]);
    if (group.method === "samples") this.incomplete = true;
    const fresh = new Map(isAlone ? [] : listOf(chosen).map((choice) => [choice.name, choice.slot]));
    const held = group.variables.flatMap((other) => [
      valueIn(memory, other.name) ?? null,
      valueIn(fresh, other.name) ?? null,
    ]);
    const known = (other: string): Value | undefined => valueIn(fresh.has(other) ? fresh : memory, other);
    const cells = new Set(slot.options.map((value) => group.scale.cellOf(value)));
    const values: Value[] = [];
    for (const value of group.candidates(this.variableOf(name), held, guard, known)) {
      if (!this.charge(cost + held.length)) break;
      if (cells.has(group.scale.cellOf(value))) values.push(value);
    }
    return plainestFirst(values);
  }

  /** Returns false once the budget is gone. */
  charge(work: number): boolean {
    const holds = this.budget.work(work);
    if (!holds) this.incomplete = true;
    return holds;
  }

  private groupOf(name: string): Group {
    return this.groups.get(name) as Group;
  }

  private variableOf(name: string): Variable {
    return this.variables.get(name) as Variable;
  }
}

function listOf(last: Choice | undefined): Choice[] {
  const choices: Choice[] = [];
  for (let choice = last; choice; choice = choice.earlier) choices.push(choice);
  return choices.reverse();
}

/** Negative numbers go last, so that a run shows one only when it needs to. */
function plainestFirst(values: Value[]): Value[] {
  const isNegative = (value: Value): boolean => typeof value === "number" && value < 0;
  return [...values.filter((value) => !isNegative(value)), ...values.filter(isNegative).reverse()];
}
