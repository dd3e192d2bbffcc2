/** `[column, value, column, value, …]` by rising column, with no zeros. Values are safe integers. */
export type Vector = readonly number[];

export function entryOf(vector: Vector, column: number): number {
  for (let i = 0; i < vector.length && vector[i] <= column; i += 2) {
    if (vector[i] === column) return vector[i + 1];
  }
  return 0;
}

/** `a + factor·b`, or undefined if a value on the way would not be exact. */
export function addMultiple(a: Vector, factor: number, b: Vector): Vector | undefined {
  const sum: number[] = [];
  let i = 0;
  for (let j = 0; j < b.length; j += 2) {
    for (; i < a.length && a[i] < b[j]; i += 2) sum.push(a[i], a[i + 1]);
    const product = factor * b[j + 1];
    let value = product;
    if (i < a.length && a[i] === b[j]) {
      value += a[i + 1];
      i += 2;
    }
    if (!Number.isSafeInteger(product) || !Number.isSafeInteger(value)) return undefined;
    if (value !== 0) sum.push(b[j], value);
  }
  for (; i < a.length; i++) sum.push(a[i]);
  return sum;
}

/** Undefined if an entry is not a safe integer. */
export function vectorOf(entries: Iterable<[number, bigint]>): Vector | undefined {
  const vector = [...entries].sort(([a], [b]) => a - b).flatMap(([column, value]) => [column, Number(value)]);
  return vector.every((value) => Number.isSafeInteger(value)) ? vector : undefined;
}
