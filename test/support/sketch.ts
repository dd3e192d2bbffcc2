import fc from "fast-check";
import { arcsOf, markingOf } from "../../src/net/marking.js";
import type { End, Net } from "../../src/net/net.js";

/** A plain net as the inputs and outputs of its transitions. A place listed twice has weight two. */
export type Sketch = [number[], number[]][];

export const ONE_SINK: End = { kind: "markings", markings: [[1, 1]] };
export const NO_TOKENS: End = { kind: "markings", markings: [[]] };

/** Place 0 is the start, and by default place 1 is the end. */
export function netOf(sketch: Sketch, end: End | "sinks" = ONE_SINK): Net {
  const arcs = (places: number[]) => arcsOf(markingOf(places.map((place) => ({ place, weight: 1 }))));
  const places = Array.from({ length: placeCount(sketch) }, () => ({}));
  const taken = new Set(sketch.flatMap(([inputs]) => inputs));
  return {
    places,
    transitions: sketch.map(([inputs, outputs]) => ({ consume: arcs(inputs), produce: arcs(outputs) })),
    initial: [0, 1],
    end: end === "sinks" ? { kind: "sinks", places: [...places.keys()].filter((p) => !taken.has(p)) } : end,
  };
}

export function placeCount(sketch: Sketch): number {
  return sketch.flat(2).reduce((count, place) => Math.max(count, place + 1), 2);
}

/** Reads "i > 3a b; a b > f". Places are numbered as in `names`, which must begin with the start and end. */
export function parseNet(names: string, text: string, end?: End | "sinks"): Net {
  const places = (side: string) =>
    [...side.matchAll(/(\d*)([a-z])/g)].flatMap(([, count, name]) =>
      Array<number>(Number(count || 1)).fill(names.indexOf(name)),
    );
  return netOf(text.split(";").map((transition) => transition.split(">").map(places)) as Sketch, end);
}

/** Gives a whole number from zero to below its argument. */
export type Dice = (sides: number) => number;

/** Runs a property on seeded dice. PROPERTY_RUNS multiplies the number of runs. */
export function forSeeds(runs: number, property: (dice: Dice) => void): void {
  const seeds = fc.noBias(fc.noShrink(fc.integer()));
  fc.assert(
    fc.property(seeds, (seed) => {
      let state = seed;
      property((sides) => {
        state = (Math.imul(state, 1664525) + 1013904223) | 0;
        return Math.floor(((state >>> 0) / 2 ** 32) * sides);
      });
    }),
    { seed: 3, numRuns: runs * Number(process.env.PROPERTY_RUNS ?? 1) },
  );
}

export function pick<T>(dice: Dice, items: readonly T[]): T {
  return items[dice(items.length)];
}

export interface Behaviour {
  /** Bounded, and every marking can reach a final one. */
  finishes: boolean;
  safe: boolean;
  allFire: boolean;
}

/** A plain exhaustive search that shares no code with the product. Undefined past `limit` markings. */
export function exhaust(net: Net, cases = 1, limit = 3000): Behaviour | undefined {
  const start = net.places.map((_, place) => (place === net.initial[0] ? cases : 0));
  const states = [{ tokens: start, parent: -1, before: [] as number[] }];
  const indexes = new Map([[String(start), 0]]);
  const fired = new Set<number>();
  for (const [from, { tokens }] of states.entries()) {
    for (const [index, { consume, produce }] of net.transitions.entries()) {
      if (consume.some(({ place, weight }) => tokens[place] < weight)) continue;
      fired.add(index);
      const next = [...tokens];
      for (const { place, weight } of consume) next[place] -= weight;
      for (const { place, weight } of produce) next[place] += weight;
      if (!indexes.has(String(next))) {
        for (let at = from; at >= 0; at = states[at].parent) {
          const grows = states[at].tokens.every((count, place) => count <= next[place]);
          if (grows) return { finishes: false, safe: false, allFire: false };
        }
        if (states.length >= limit) return undefined;
        indexes.set(String(next), states.push({ tokens: next, parent: from, before: [] }) - 1);
      }
      states[indexes.get(String(next))!].before.push(from);
    }
  }
  const finishing = new Set(
    [...states.keys()].filter((index) => isFinal(net.end, states[index].tokens, cases)),
  );
  for (const index of finishing) for (const from of states[index].before) finishing.add(from);
  return {
    finishes: finishing.size === states.length,
    safe: states.every(({ tokens }) => tokens.every((count) => count <= 1)),
    allFire: fired.size === net.transitions.length,
  };
}

function isFinal(end: End, tokens: number[], cases: number): boolean {
  if (end.kind === "markings") {
    return tokens.every((count, place) => count === (place === end.markings[0][0] ? cases : 0));
  }
  return tokens.includes(1) && tokens.every((count, place) => count <= (end.places.includes(place) ? 1 : 0));
}
