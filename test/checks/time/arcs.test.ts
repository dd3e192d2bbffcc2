import { describe, expect, it } from "vitest";
import { Budget } from "../../../src/analysis/budget.js";
import { decideTimed } from "../../../src/checks/time/analysis/arcs/decide.js";
import type { TimedArc, TimedArcNet, TimedTransition } from "../../../src/net/timed-arc-net.js";
import { forSeeds, pick, type Dice } from "../../support/sketch.js";

/** Above every constant of the random nets, so that older tokens are all alike. */
const OLD = 7;
const source = { id: "", start: 0, end: 0 };

/** A chain from place 0 to the last, with a few more transitions anywhere. */
function randomNet(dice: Dice): TimedArcNet {
  const end = 2 + dice(3);
  const places = Array.from({ length: end + 1 }, (_, place) => ({
    source,
    maxAge: place < end && dice(3) ? 2 + dice(4) : Infinity,
  }));
  const transition = (inputs: number[], outputs: number[]): TimedTransition => {
    const urgent = dice(6) === 0;
    const consume = inputs.map((place): TimedArc => {
      const min = urgent ? 0 : dice(3);
      const max = urgent || dice(3) ? Infinity : min + dice(4);
      return { place, weight: dice(12) ? 1 : 2, min, max, to: dice(4) ? undefined : outputs.pop() };
    });
    const inhibit = dice(10) ? [] : [{ place: dice(end), weight: 1 + dice(2) }];
    return {
      source,
      urgent,
      consume,
      inhibit,
      produce: outputs.map((place) => ({ place, weight: dice(12) ? 1 : 2 })),
    };
  };
  const some = (first: number, below: number) => [
    ...new Set(Array.from({ length: pick(dice, [1, 1, 1, 2]) }, () => first + dice(below - first))),
  ];
  const chain = Array.from({ length: end }, (_, place) => transition([place], [place + 1]));
  const others = Array.from({ length: dice(4) }, () =>
    transition(some(0, end), dice(10) ? some(1, end + 1) : []),
  );
  return { places, transitions: [...chain, ...others], start: 0, end, maxTokens: 4 };
}

type Tokens = [place: number, age: number][];

/** The markings after a step, token by token. The step -1 lets one unit of time pass. */
function after(net: TimedArcNet, tokens: Tokens, step: number): Tokens[] {
  if (step < 0) {
    const isUrgent = net.transitions.some(
      ({ urgent }, index) => urgent && after(net, tokens, index).length > 0,
    );
    if (isUrgent || tokens.some(([place, age]) => age >= net.places[place].maxAge)) return [];
    return [tokens.map(([place, age]) => [place, Math.min(age + 1, OLD)])];
  }
  const { consume, produce, inhibit } = net.transitions[step];
  if (inhibit.some((arc) => tokens.filter(([place]) => place === arc.place).length >= arc.weight)) return [];
  let ways = [
    { left: tokens, put: produce.flatMap(({ place, weight }) => Array(weight).fill([place, 0])) as Tokens },
  ];
  for (const { place, min, max, to } of consume.flatMap((arc) => Array<TimedArc>(arc.weight).fill(arc))) {
    ways = ways.flatMap(({ left, put }) =>
      left.flatMap(([at, age], nth) => {
        if (at !== place || age < min || age > max || (to !== undefined && age > net.places[to].maxAge))
          return [];
        return {
          left: left.toSpliced(nth, 1),
          put: to === undefined ? put : ([...put, [to, age]] as Tokens),
        };
      }),
    );
  }
  return ways.map(({ left, put }) => [...left, ...put].sort());
}

/** Undefined when the net goes over its bound. */
function exhaust(net: TimedArcNet) {
  const states = new Map<string, Tokens>([["0,0", [[0, 0]]]]);
  const edges: { from: string; to: string; time: number }[] = [];
  for (const [from, tokens] of states) {
    if (tokens.length > net.maxTokens) return undefined;
    if (tokens.some(([place]) => place === net.end)) continue;
    for (let step = -1; step < net.transitions.length; step++) {
      for (const next of after(net, tokens, step)) {
        states.set(String(next), next);
        edges.push({ from, to: String(next), time: Number(step < 0) });
      }
    }
  }
  const finals = [...states]
    .filter(([, tokens]) => tokens.length === 1 && tokens[0][0] === net.end)
    .map(([key]) => key);
  const timesToEnd = (isBetter: (a: number, b: number) => boolean) => {
    const times = new Map(finals.map((key) => [key, 0]));
    for (let changed = true; changed;) {
      changed = false;
      for (const { from, to, time } of edges.filter((edge) => times.has(edge.to))) {
        const total = times.get(to)! + time > states.size ? Infinity : times.get(to)! + time;
        if (times.has(from) && !isBetter(total, times.get(from)!)) continue;
        times.set(from, total);
        changed = true;
      }
    }
    return times;
  };
  const shortest = timesToEnd((a, b) => a < b);
  if (shortest.size < states.size) return { verdict: "unsound", finishing: shortest };
  return { verdict: "sound", shortest: shortest.get("0,0"), longest: timesToEnd((a, b) => a > b).get("0,0") };
}

function replay(net: TimedArcNet, path: readonly { step: number }[]): Tokens[] {
  const steps = path.flatMap(({ step }) => (step < 0 ? Array<number>(-step).fill(-1) : step));
  return steps.reduce((states, step) => states.flatMap((tokens) => after(net, tokens, step)), [
    [[0, 0]],
  ] as Tokens[]);
}

describe("timed soundness", () => {
  it("agrees with a search that moves single tokens, and its runs replay", () => {
    const counts = { sound: 0, unsound: 0, strongly: 0 };
    forSeeds(500, (dice) => {
      const net = randomNet(dice);
      const expected = exhaust(net);
      const outcome = decideTimed(net, new Budget(20_000));
      if (expected) expect(outcome.verdict).toBe(expected.verdict);
      if (outcome.verdict === "unsound") {
        if (expected) counts.unsound++;
        for (const fault of outcome.faults) {
          const ends = replay(net, "loop" in fault ? [...fault.path, ...fault.loop] : fault.path);
          expect(ends.some((tokens) => !expected?.finishing?.has(String(tokens)))).toBe(true);
        }
      }
      if (outcome.verdict !== "sound" || !expected) return;
      const { shortest, longest } = outcome;
      counts["loop" in longest ? "sound" : "strongly"]++;
      expect([shortest.time, "loop" in longest ? Infinity : longest.time]).toEqual([
        expected.shortest,
        expected.longest,
      ]);
      for (const run of [shortest, longest]) {
        if ("loop" in run)
          expect(replay(net, [...run.path, ...run.loop, ...run.loop]).length).toBeGreaterThan(0);
        else expect(run.path.reduce((time, { step }) => time + Math.max(0, -step), 0)).toBe(run.time);
        expect(replay(net, run.path).length).toBeGreaterThan(0);
      }
    });
    expect(Math.min(...Object.values(counts))).toBeGreaterThan(16);
  });
});
