import type { Vector } from "./vector.js";

interface Branch {
  readonly column: number;
  readonly amount: number;
  readonly branches: Branch[];
  /** The signed value of each vector that ends here. */
  readonly values: number[];
}

/** A trie of non-negative vectors, each with a signed value, that finds one below a given vector. */
export class DominanceIndex {
  /** How many branches it has looked at, for the caller to charge. */
  steps = 0;
  private readonly root: Branch = { column: -1, amount: 0, branches: [], values: [] };
  private readonly pending: Branch[] = [];

  add(vector: Vector, value: number): void {
    let at = this.root;
    for (let i = 0; i < vector.length; i += 2) {
      const [column, amount] = [vector[i], vector[i + 1]];
      this.steps += at.branches.length;
      let next = at.branches.find((branch) => branch.column === column && branch.amount === amount);
      if (!next) at.branches.push((next = { column, amount, branches: [], values: [] }));
      at = next;
    }
    at.values.push(value);
  }

  /** Whether some vector is at most `dense` in every column and has its value between 0 and `value`. */
  hasBelow(dense: Float64Array, value: number): boolean {
    const { pending } = this;
    const [low, high] = value < 0 ? [value, 0] : [0, value];
    let size = 0;
    pending[size++] = this.root;
    while (size > 0) {
      const { branches, values } = pending[--size];
      this.steps += 2 + branches.length + values.length;
      for (const other of values) if (low <= other && other <= high) return true;
      for (const branch of branches) if (branch.amount <= dense[branch.column]) pending[size++] = branch;
    }
    return false;
  }
}
