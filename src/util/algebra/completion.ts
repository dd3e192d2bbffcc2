import { DominanceIndex } from "./dominance.js";
import type { Meter } from "./lattice.js";
import { addMultiple, entryOf, type Vector } from "./vector.js";

/** Stored numbers are charged for their memory as well as their time. */
const WORK_PER_STORED_NUMBER = 50;
const MAX_STORED_NUMBERS = 4_000_000;
const WORK_PER_PAIR = 8;
const WORK_PER_BRANCH = 3;

interface Point {
  readonly vector: Vector;
  /** Its entries in the lifted columns, none of them negative. */
  readonly lifted: Vector;
  /** Its entry in the new column. */
  readonly value: number;
}

/** Points on one side of zero in the new column, by the sum of their lifted entries. */
type Side = Map<number, Point[]>;

/**
 * One step of Hemmecke's project-and-lift. `generators` are the minimal lattice points that are
 * non-negative in the lifted columns; the result is those that are also non-negative in `column`.
 *
 * It adds up pairs of opposite sign in that column, and keeps a sum unless a known point lies below
 * it with the same sign. Sums are taken by rising norm, so all that could lie below one are known.
 */
export function complete(
  generators: readonly Vector[],
  isLifted: Uint8Array,
  column: number,
  meter: Meter,
): Vector[] | undefined {
  return new Completion(isLifted, column, meter).run(generators);
}

class Completion {
  private readonly kept: Vector[] = [];
  private readonly index = new DominanceIndex();
  private readonly above: Side = new Map();
  private readonly below: Side = new Map();
  /** The groups whose sums are still to be taken, by the norm of those sums. */
  private readonly pairs = new Map<number, [Point[], Point[]][]>();
  private readonly sum: Float64Array;
  private stored = 0;

  constructor(
    private readonly isLifted: Uint8Array,
    private readonly column: number,
    private readonly meter: Meter,
  ) {
    this.sum = new Float64Array(isLifted.length);
  }

  run(generators: readonly Vector[]): Vector[] | undefined {
    if (!generators.every((vector) => this.keep(vector))) return undefined;
    while (this.pairs.size > 0) {
      let norm = Infinity;
      for (const other of this.pairs.keys()) norm = Math.min(norm, other);
      // No lifted entry of a sum exceeds its norm, so this also keeps `sum` exact.
      if (!Number.isSafeInteger(norm) || !this.charge(this.pairs.size)) return undefined;
      for (const [ones, others] of this.pairs.get(norm) ?? []) {
        if (!ones.every((one) => this.addUp(one, others))) return undefined;
      }
      this.pairs.delete(norm);
    }
    return this.kept;
  }

  private addUp(one: Point, others: readonly Point[]): boolean {
    this.shift(one, 1);
    for (const other of others) {
      this.shift(other, 1);
      const isMinimal = !this.index.hasBelow(this.sum, one.value + other.value);
      this.shift(other, -1);
      if (isMinimal && !this.keep(addMultiple(one.vector, 1, other.vector))) return false;
      if (!this.charge(WORK_PER_PAIR + other.lifted.length)) return false;
    }
    this.shift(one, -1);
    return true;
  }

  private shift({ lifted }: Point, sign: number): void {
    for (let i = 0; i < lifted.length; i += 2) this.sum[lifted[i]] += sign * lifted[i + 1];
  }

  private keep(vector: Vector | undefined): boolean {
    if (!vector) return false;
    const lifted = vector.filter((_, i) => this.isLifted[vector[i - (i % 2)]]);
    const point = { vector, lifted, value: entryOf(vector, this.column) };
    this.index.add(lifted, point.value);
    if (point.value >= 0) this.kept.push(vector);
    if (point.value > 0) this.file(point, this.above, this.below);
    if (point.value < 0) this.file(point, this.below, this.above);
    this.stored += vector.length;
    return this.charge(WORK_PER_STORED_NUMBER * vector.length) && this.stored <= MAX_STORED_NUMBERS;
  }

  private file(point: Point, side: Side, opposite: Side): void {
    let norm = 0;
    for (let i = 1; i < point.lifted.length; i += 2) norm += point.lifted[i];
    const known = side.get(norm);
    if (known) return void known.push(point);
    const group = [point];
    side.set(norm, group);
    for (const [otherNorm, others] of opposite) {
      const waiting = this.pairs.get(norm + otherNorm);
      if (waiting) waiting.push([group, others]);
      else this.pairs.set(norm + otherNorm, [[group, others]]);
    }
    this.stored += opposite.size;
    this.charge(WORK_PER_STORED_NUMBER * opposite.size);
  }

  private charge(steps: number): boolean {
    const total = steps + WORK_PER_BRANCH * this.index.steps;
    this.index.steps = 0;
    return this.meter.work(total);
  }
}
