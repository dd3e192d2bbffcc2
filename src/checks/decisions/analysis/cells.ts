/** A set of cell numbers as sorted, separate ranges: `[from, to, from, to, …]`, each without its `to`. */
export type Cells = readonly number[];

/** A set of inputs: some cells on each axis. */
export type Box = readonly Cells[];

export function rangeOf(from: number, to: number): Cells {
  return from < to ? [from, to] : [];
}

export function union(sets: readonly Cells[]): Cells {
  const ranges: [number, number][] = [];
  for (const set of sets) for (let at = 0; at < set.length; at += 2) ranges.push([set[at], set[at + 1]]);
  const joined: number[] = [];
  for (const [from, to] of ranges.sort((a, b) => a[0] - b[0])) {
    const last = joined.length - 1;
    if (last > 0 && from <= joined[last]) joined[last] = Math.max(joined[last], to);
    else joined.push(from, to);
  }
  return joined;
}

export function intersection(a: Cells, b: Cells): Cells {
  const shared: number[] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    const from = Math.max(a[i], b[j]);
    const to = Math.min(a[i + 1], b[j + 1]);
    if (from < to) shared.push(from, to);
    if (a[i + 1] < b[j + 1]) i += 2;
    else j += 2;
  }
  return shared;
}

/** The number of cells in both. */
export function sharedSize(a: Cells, b: Cells): number {
  let size = 0;
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    size += Math.max(0, Math.min(a[i + 1], b[j + 1]) - Math.max(a[i], b[j]));
    if (a[i + 1] < b[j + 1]) i += 2;
    else j += 2;
  }
  return size;
}

export function without(set: Cells, removed: Cells): Cells {
  return intersection(set, [-1, ...removed, Infinity]);
}

export function meets(a: Cells, b: Cells): boolean {
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    if (a[i + 1] <= b[j]) i += 2;
    else if (b[j + 1] <= a[i]) j += 2;
    else return true;
  }
  return false;
}

export function contains(outer: Cells, inner: Cells): boolean {
  for (let i = 0, j = 0; j < inner.length;) {
    if (i >= outer.length || outer[i] > inner[j]) return false;
    if (outer[i + 1] >= inner[j + 1]) j += 2;
    else i += 2;
  }
  return true;
}

export function isEmpty(box: Box): boolean {
  return box.some((cells) => cells.length === 0);
}

export function boxesMeet(a: Box, b: Box): boolean {
  for (let axis = 0; axis < a.length; axis++) if (!meets(a[axis], b[axis])) return false;
  return true;
}

export function sharedBox(a: Box, b: Box): Box {
  return a.map((cells, axis) => intersection(cells, b[axis]));
}
