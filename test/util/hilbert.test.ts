import { expect, it } from "vitest";
import { hilbertBasis } from "../../src/util/algebra/hilbert.js";
import { hermiteBasis, leftKernel, type Row } from "../../src/util/algebra/lattice.js";
import { addMultiple, entryOf } from "../../src/util/algebra/vector.js";
import { forSeeds } from "../support/sketch.js";

const free = { work: () => true };
const rowOf = (dense: number[]): Row =>
  new Map(dense.flatMap((x, i) => (x ? [[i, BigInt(x)] as const] : [])));

function basisOf(rows: Row[], width: number) {
  const columns = [...Array(width).keys()];
  return hilbertBasis(rows, width, free)!.map((vector) => columns.map((column) => entryOf(vector, column)));
}

function box(width: number, size: number): number[][] {
  const values = [...Array(size + 1).keys()];
  return width === 0 ? [[]] : box(width - 1, size).flatMap((point) => values.map((x) => [...point, x]));
}

it("solves 2x + 3y = 5z", () => {
  const lattice = leftKernel([[2], [3], [-5]].map(rowOf), 1, free)!;
  expect(basisOf(lattice, 3).map(String).sort()).toEqual(["0,5,3", "1,1,1", "5,0,2"]);
});

it("finds exactly the minimal points that enumeration finds", () => {
  let points = 0;
  forSeeds(150, (dice) => {
    const width = 2 + dice(3);
    const draw = () => Array.from({ length: width }, () => dice(7) - 3);
    // The lattice of the points that meet one equation and one congruence.
    const [equation, congruence, modulus] = [dice(3) ? draw() : draw().fill(0), draw(), 1 + dice(6)];
    const dot = (a: number[], b: number[]) => a.reduce((sum, x, i) => sum + x * b[i], 0);
    const conditions = [...equation.map((x, i) => [x, congruence[i]]), [0, modulus]].map(rowOf);
    const rows = leftKernel(conditions, 2, free)!.map((row) => new Map([...row].filter(([i]) => i < width)));

    const minimal: number[][] = [];
    for (const point of box(width, 7).slice(1)) {
      if (dot(point, equation) !== 0 || dot(point, congruence) % modulus !== 0) continue;
      if (!minimal.some((other) => other.every((x, i) => x <= point[i]))) minimal.push(point);
    }
    const found = basisOf(rows, width).filter((point) => point.every((x) => x <= 7));
    expect(found.map(String).sort()).toEqual(minimal.map(String).sort());
    points += minimal.length;
  });
  expect(points).toBeGreaterThan(300);
});

it("keeps the lattice, and not only the space it spans", () => {
  const [{ column, row }, ...others] = hermiteBasis([[6], [-10]].map(rowOf), 1, free)!;
  expect([column, row.get(0), others]).toEqual([0, 2n, []]);
});

it("gives up rather than round", () => {
  expect(addMultiple([0, 2 ** 52], 1, [0, 2 ** 52])).toBeUndefined();
  expect(addMultiple([0, -(2 ** 53) + 1], 3, [0, 2 ** 52 - 1])).toBeUndefined();
  expect(hilbertBasis([new Map([[0, 2n ** 60n]])], 1, free)).toBeUndefined();
  expect(hilbertBasis([rowOf([1, 2])], 2, { work: () => false })).toBeUndefined();
});
