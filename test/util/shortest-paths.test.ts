import { describe, expect, it } from "vitest";
import { Heap } from "../../src/util/heap.js";
import { ShortestPaths } from "../../src/util/shortest-paths.js";
import { forSeeds } from "../support/sketch.js";

describe("Heap", () => {
  it("gives what sorting gives, whenever items are taken out", () => {
    let compared = 0;
    forSeeds(50, (dice) => {
      const heap = new Heap<number>((a, b) => a < b);
      const sorted: number[] = [];
      for (let nth = 0; nth < 60; nth++) {
        const item = dice(20);
        heap.push(item);
        sorted.push(item);
        sorted.sort((a, b) => a - b);
        if (dice(3) === 0) expect(heap.pop()).toBe(sorted.shift());
      }
      expect([...heap.drain()]).toEqual(sorted);
      compared += sorted.length;
    });
    expect(compared).toBeGreaterThan(1000);
  });
});

describe("ShortestPaths", () => {
  it("agrees with relaxing every edge, and its paths have that length", () => {
    let compared = 0;
    forSeeds(100, (dice) => {
      const size = 12;
      const edges = Array.from({ length: 30 }, () => ({
        from: dice(size),
        to: dice(size),
        cost: dice(8) ? dice(5) : Infinity,
      }));
      const expected = Array<number>(size).fill(Infinity).with(0, 0);
      for (let round = 0; round < size; round++)
        for (const { from, to, cost } of edges) expected[to] = Math.min(expected[to], expected[from] + cost);

      const edgesFrom = (node: number) => edges.filter(({ from }) => from === node);
      const paths = new ShortestPaths(0, edgesFrom, ({ cost }) => cost, dice(2) ? "any" : "first found");
      const found = [...paths.nodes()];
      expect(found.map(({ distance }) => distance)).toEqual(
        expected.filter(Number.isFinite).sort((a, b) => a - b),
      );
      for (const { node } of found) {
        const path = paths.pathTo(node);
        expect([...path.map(({ from }) => from), node]).toEqual([0, ...path.map(({ to }) => to)]);
        expect(path.reduce((sum, { cost }) => sum + cost, 0)).toBe(expected[node]);
        compared++;
      }
    });
    expect(compared).toBeGreaterThan(500);
  });

  it("can search equally near nodes in the order in which it found them", () => {
    const star = (from: number) => (from === 0 ? [1, 2, 3, 4, 5].map((to) => ({ from, to })) : []);
    const paths = new ShortestPaths(0, star, () => 1, "first found");
    expect([...paths.nodes()].map(({ node }) => node)).toEqual([0, 1, 2, 3, 4, 5]);
  });
});
