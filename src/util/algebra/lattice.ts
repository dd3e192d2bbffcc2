/** Counts elementary steps. `work` returns false once no more are allowed. */
export interface Meter {
  work(steps: number): boolean;
}

/** A sparse integer vector: its non-zero entries by column. */
export type Row = Map<number, bigint>;

export interface Pivot {
  readonly column: number;
  /** Positive in `column`, and zero in the columns of all earlier pivots. */
  readonly row: Row;
}

/** A big integer in a map costs about this many steps, and holds its memory until we are done. */
const WORK_PER_ENTRY = 12;
const MAX_ENTRIES = 3_000_000;
/** Past this, entries cost far more than they are charged. */
const MAX_MAGNITUDE = 1n << 1024n;

/**
 * A basis of the lattice that the rows span, in Hermite normal form for a column order chosen to
 * keep it sparse: above each pivot, entries are at least zero and less than the pivot.
 * Undefined when it is too costly.
 */
export function hermiteBasis(rows: readonly Row[], width: number, meter: Meter): Pivot[] | undefined {
  const matrix = new Elimination(rows, width, meter);
  const pivots = matrix.triangulate();
  if (!pivots) return undefined;
  for (const [index, pivot] of pivots.entries()) {
    if (!meter.work(index)) return undefined;
    for (let above = 0; above < index; above++) {
      if (!matrix.reduce(pivots[above].row, pivot)) return undefined;
    }
  }
  return pivots;
}

/**
 * A basis of the integer vectors y, indexed by row, for which Σ y(r)·rows[r] is zero.
 * Undefined when it is too costly.
 */
export function leftKernel(rows: readonly Row[], width: number, meter: Meter): Row[] | undefined {
  // Each row carries, past the last column, the combination of the given rows that it is.
  const tagged = rows.map((row, index) => new Map(row).set(width + index, 1n));
  const matrix = new Elimination(tagged, width, meter);
  if (!matrix.triangulate()) return undefined;
  return [...matrix.rest].map((row) => new Map([...row].map(([column, value]) => [column - width, value])));
}

/** Row operations that keep the lattice: negating a row, and adding a multiple of one to another. */
class Elimination {
  /** The rows that are not pivots. */
  readonly rest: Set<Row>;
  private readonly rowsAt: Set<Row>[];
  private entries = 0;

  constructor(
    rows: readonly Row[],
    width: number,
    private readonly meter: Meter,
  ) {
    this.rest = new Set(rows.map((row) => new Map(row)));
    this.rowsAt = Array.from({ length: width }, () => new Set());
    for (const row of this.rest) for (const column of row.keys()) this.rowsAt.at(column)?.add(row);
  }

  /** Takes pivots until the other rows are zero in every column below the width. */
  triangulate(): Pivot[] | undefined {
    const pivots: Pivot[] = [];
    for (let column = this.nextColumn(); column >= 0; column = this.nextColumn()) {
      const pivot = this.meter.work(this.rowsAt.length) ? this.clear(column) : undefined;
      if (!pivot) return undefined;
      this.rest.delete(pivot.row);
      for (const other of pivot.row.keys()) this.rowsAt.at(other)?.delete(pivot.row);
      pivots.push(pivot);
    }
    return pivots;
  }

  /** Brings the row's entry in the pivot's column to at least zero and below the pivot. */
  reduce(row: Row, pivot: Pivot): boolean {
    const entry = row.get(pivot.column);
    if (entry === undefined) return true;
    const divisor = pivot.row.get(pivot.column) as bigint;
    const factor = entry / divisor - (entry % divisor < 0n ? 1n : 0n);
    const isIndexed = this.rest.has(row);
    this.entries -= row.size;
    for (const [column, value] of pivot.row) {
      const result = (row.get(column) ?? 0n) - factor * value;
      if (magnitude(result) > MAX_MAGNITUDE) return false;
      if (result === 0n) row.delete(column);
      else row.set(column, result);
      if (!isIndexed) continue;
      if (result === 0n) this.rowsAt.at(column)?.delete(row);
      else this.rowsAt.at(column)?.add(row);
    }
    this.entries += row.size;
    return this.meter.work(WORK_PER_ENTRY * pivot.row.size) && this.entries <= MAX_ENTRIES;
  }

  /** The column with the fewest rows, which causes least fill-in; first those with a pivot of one. */
  private nextColumn(): number {
    let best = -1;
    let bestCost = Infinity;
    this.rowsAt.forEach((rows, column) => {
      if (rows.size === 0 || rows.size >= bestCost) return;
      this.meter.work(WORK_PER_ENTRY * rows.size);
      const hasUnit = [...rows].some((row) => magnitude(row.get(column) as bigint) === 1n);
      const cost = rows.size + (hasUnit ? 0 : this.rest.size);
      if (cost < bestCost) [best, bestCost] = [column, cost];
    });
    return best;
  }

  /** Euclid's algorithm on a column, until one row is left in it. */
  private clear(column: number): Pivot | undefined {
    const rows = this.rowsAt[column];
    const size = (row: Row): bigint => magnitude(row.get(column) as bigint);
    for (;;) {
      const row = [...rows].reduce((a, b) =>
        size(b) < size(a) || (size(b) === size(a) && b.size < a.size) ? b : a,
      );
      if (size(row) !== row.get(column)) for (const [other, value] of row) row.set(other, -value);
      const pivot = { column, row };
      for (const other of [...rows]) if (other !== row && !this.reduce(other, pivot)) return undefined;
      if (rows.size === 1) return pivot;
    }
  }
}

function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}
