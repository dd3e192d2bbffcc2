import type { Vector } from "./vector.js";

interface Branch {
  readonly column: number;
  readonly amount: number;
  readonly branches: Branch[];
  /** The signed value of each vector that ends here. */
  readonly values: number[];
  /** The least value that is not negative, and the greatest that is not positive, here or further on. */
  leastAbove: number;
  greatestBelow: number;
  /** The greatest amount of its branches. */
  mostAmount: number;
}

function branchAt(column: number, amount: number): Branch {
  return {
    column,
    amount,
    branches: [],
    values: [],
    leastAbove: Infinity,
    greatestBelow: -Infinity,
    mostAmount: 0,
  };
}

function note(branch: Branch, value: number): void {
  if (value >= 0) branch.leastAbove = Math.min(branch.leastAbove, value);
  if (value <= 0) branch.greatestBelow = Math.max(branch.greatestBelow, value);
}

/** A trie of non-negative vectors, each with a signed value, that finds one below a given vector. */
export class DominanceIndex {
  /** How many branches it has looked at, for the caller to charge. */
  steps = 0;
  private readonly root = branchAt(-1, 0);
  private readonly pending: Branch[] = [];

  add(vector: Vector, value: number): void {
    let at = this.root;
    for (let i = 0; i < vector.length; i += 2) {
      const [column, amount] = [vector[i], vector[i + 1]];
      note(at, value);
      this.steps += at.branches.length;
      // Vectors come by rising norm, so an amount is often greater than all before it.
      let next =
        amount > at.mostAmount
          ? undefined
          : at.branches.find((branch) => branch.column === column && branch.amount === amount);
      at.mostAmount = Math.max(at.mostAmount, amount);
      if (!next) at.branches.push((next = branchAt(column, amount)));
      at = next;
    }
    note(at, value);
    at.values.push(value);
  }

  /** Whether some vector is at most `dense` in every column and has its value between 0 and `value`. */
  hasBelow(dense: Float64Array, value: number): boolean {
    const { pending } = this;
    const [low, high] = value < 0 ? [value, 0] : [0, value];
    let size = 0;
    pending[size++] = this.root;
    while (size > 0) {
      const { branches, values, leastAbove, greatestBelow } = pending[--size];
      if (leastAbove > high && greatestBelow < low) continue;
      this.steps += 2 + branches.length + values.length;
      for (const other of values) if (low <= other && other <= high) return true;
      for (let i = 0; i < branches.length; i++)
        if (branches[i].amount <= dense[branches[i].column]) pending[size++] = branches[i];
    }
    return false;
  }
}
