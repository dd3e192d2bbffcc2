import { expect, test } from "vitest";
import type { LogEvent } from "../../../src/checks/policy/monitor/index.js";
import { TEMPLATES } from "../../../src/checks/policy/templates.js";
import { compareOnSeeds } from "../../support/compared.js";
import { wordsUpTo } from "../../support/plain-runs.js";
import { seeded, type Random } from "../../support/random.js";
import { fed, monitorOf } from "./recorded.js";

type Case = readonly LogEvent[];
type Values = Record<string, string>;

/** A formula as text, and its textbook meaning at an event of a case that has some. */
interface Plain {
  text: string;
  at(events: Case, index: number, values: Values): boolean;
}

const step = (name: string): Plain => ({ text: name, at: (events, i) => events[i].activity === name });
const STEPS = [step("A"), step("B")];
const isBy = (variable: string): Plain => ({
  text: `who = ${variable}`,
  at: (events, i, values) => events[i].attributes?.get("who") === values[variable],
});
const range = (from: number, to: number) =>
  Array.from({ length: Math.max(to - from, 0) }, (_, i) => from + i);

function randomPlain(random: Random, atoms: Plain[], depth: number, windows: number): Plain {
  if (depth === 0 || random.chance(0.1)) return random.pick(atoms);
  const [a, b] = [0, 1].map(() =>
    randomPlain(random, atoms, depth - 1 - random.below(depth) * random.below(2), windows),
  );
  const op = random.pick("! & | -> <-> WX W F G F G X U O H Y S".split(" "));
  const isTimed = /^[FGXUOHYS]$/.test(op) && random.chance(windows);
  const from = isTimed ? random.pick([0, 0, 1, 2]) : 0;
  const to = isTimed ? from + random.pick([0, 1, 2, Infinity]) : Infinity;
  const window = isTimed ? `[${from}s, ${to === Infinity ? "inf" : `${to}s`}]` : "";
  const isPrefix = /^(?:WX|[!FGXOHY])$/.test(op);
  return {
    text: isPrefix ? `${op}${window} (${a.text})` : `(${a.text}) ${op}${window} (${b.text})`,
    at(events, i, values) {
      const [p, q] = [a, b].map((part) => (j: number) => part.at(events, j, values));
      const near = (first: number, end: number) =>
        range(Math.max(first, 0), Math.min(end, events.length)).filter((j) => {
          const seconds = Math.abs(events[j].time! - events[i].time!) / 1000;
          return seconds >= from && seconds <= to;
        });
      const until = () => near(i, Infinity).some((j) => q(j) && range(i, j).every(p));
      const meanings: Record<string, () => boolean> = {
        "!": () => !p(i),
        "&": () => p(i) && q(i),
        "|": () => p(i) || q(i),
        "->": () => !p(i) || q(i),
        "<->": () => p(i) === q(i),
        X: () => near(i + 1, i + 2).some(p),
        WX: () => near(i + 1, i + 2).every(p),
        F: () => near(i, Infinity).some(p),
        G: () => near(i, Infinity).every(p),
        U: until,
        W: () => until() || near(i, Infinity).every(p),
        Y: () => near(i - 1, i).some(p),
        O: () => near(0, i + 1).some(p),
        H: () => near(0, i + 1).every(p),
        S: () => near(0, i + 1).some((j) => q(j) && range(j + 1, i + 1).every(p)),
      };
      return meanings[op]();
    },
  };
}

function randomEvents(random: Random, count: number, after = 0, people = ["ann", "bob"]): LogEvent[] {
  let time = after;
  return range(0, count).map(() => ({
    activity: random.pick(["A", "B", "C"]),
    time: (time += 1000 * random.pick([0, 1, 1, 2])),
    attributes: new Map(random.chance(0.9) ? [["who", random.pick(people)]] : []),
  }));
}

/** A finished case gets its exact answer, and no continuation refutes the final answer of an open one. */
function compare(random: Random, text: string, holds: (events: Case) => boolean): number {
  const monitor = monitorOf(text);
  const answers = range(0, 12).map(() => {
    const events = randomEvents(random, 1 + random.below(7));
    const recorded = fed(monitor, events);
    const about = `${text} on ${JSON.stringify(events.map((e) => [e.activity, e.time, e.attributes?.get("who")]))}`;
    expect(recorded.finished().answer, about).toBe(holds(events) ? "met" : "broken");
    const now = events.at(-1)!.time! + 1000 * random.below(3);
    const { answer } = recorded.open(now);
    expect(answer.startsWith("met"), about).toBe(holds(events));
    if (answer === "met" || answer === "broken")
      for (let n = 0; n < 8; n++) {
        const later = randomEvents(random, 1 + random.below(3), now + 1000, ["ann", "bob", "cy", "di"]);
        expect(holds([...events, ...later]), about).toBe(answer === "met");
      }
    return holds(events);
  });
  return Number(new Set(answers).size === 2);
}

test("an open case gets the one of four answers that its continuations give", () => {
  const letters = ["A", "B", "C"].map((activity) => ({ activity, time: 0 }));
  const continuations = wordsUpTo(4, letters);
  compareOnSeeds(60, 30, (seed) => {
    const random = seeded(seed);
    const formula = randomPlain(random, STEPS, 3, 0);
    const monitor = monitorOf(formula.text);
    const answers = range(1, 5).map((length) => {
      const events = range(0, length).map(() => random.pick(letters));
      const holds = formula.at(events, 0, {});
      const isFinal = continuations.every((more) => formula.at([...events, ...more], 0, {}) === holds);
      const expected = holds ? (isFinal ? "met" : "met so far") : isFinal ? "broken" : "pending";
      expect(fed(monitor, events).open().answer, formula.text).toBe(expected);
      return expected;
    });
    return Number(new Set(answers).size > 1);
  });
});

test("time windows agree with their definition", () => {
  compareOnSeeds(150, 60, (seed) => {
    const random = seeded(seed);
    const { text, at } = randomPlain(random, STEPS, 4, 0.6);
    if (random.chance(0.5)) return compare(random, text, (events) => at(events, 0, {}));
    return compare(random, `G(C -> (${text}))`, (events) =>
      events.every(({ activity }, i) => activity !== "C" || at(events, i, {})),
    );
  });
});

test("quantifiers agree with trying every value of the case", () => {
  compareOnSeeds(100, 40, (seed) => {
    const random = seeded(seed);
    const bound = ["r", "s"].slice(random.below(2)).map((name) => [random.pick(["forall", "exists"]), name]);
    const { text, at } = randomPlain(random, [...STEPS, ...bound.map(([, name]) => isBy(name))], 3, 0.2);
    const holds = (events: Case, index = 0, values: Values = {}): boolean => {
      if (index === bound.length) return at(events, 0, values);
      const [kind, name] = bound[index];
      const people = events.flatMap(({ attributes }) => (attributes?.get("who") as string | undefined) ?? []);
      const results = people.map((person) => holds(events, index + 1, { ...values, [name]: person }));
      return kind === "forall" ? results.every(Boolean) : results.some(Boolean);
    };
    return compare(random, bound.map(([kind, name]) => `${kind} ${name} in who: `).join("") + text, holds);
  });
});

test.each([...TEMPLATES].map(([name, { arity }]) => `${name}[${arity === 1 ? "A" : "A, B"}]`))(
  "an endless window changes nothing about %s",
  (constraint) => {
    const [plain, timed] = [constraint, `${constraint} | | | 0,inf,s`].map((text) => monitorOf(text));
    const words = wordsUpTo(
      5,
      ["A", "B", "C"].map((activity) => ({ activity, time: 0 })),
    );
    const answers = (monitor: typeof plain) => words.map((word) => fed(monitor, word).finished().answer);
    expect(answers(timed)).toEqual(answers(plain));
  },
);

test("a Declare window and a condition on both steps speak of one pair of events", () => {
  const pairs: Record<string, [activation: string, isPaired: (own: number, other: number) => boolean]> = {
    Response: ["A", (own, other) => other > own],
    ChainResponse: ["A", (own, other) => other === own + 1],
    Precedence: ["B", (own, other) => other < own],
    ChainPrecedence: ["B", (own, other) => other === own - 1],
    RespondedExistence: ["A", () => true],
  };
  compareOnSeeds(100, 60, (seed) => {
    const random = seeded(seed);
    const [name, [activation, isPaired]] = random.pick(Object.entries(pairs));
    const [not, from, length] = [random.pick(["", "Not"]), random.below(2), random.below(4)];
    const relation = random.pick(["same who", "different who", "A.who is ann and T.who is bob"]);
    const relates = (own?: unknown, other?: unknown) =>
      relation.startsWith("A.")
        ? own === "ann" && other === "bob"
        : own !== undefined && other !== undefined && (own === other) === (relation === "same who");
    const isAnswered = (events: Case, own: LogEvent, i: number) =>
      events.some((other, j) => {
        const seconds = Math.abs(other.time! - own.time!) / 1000;
        return (
          other.activity === (activation === "A" ? "B" : "A") &&
          isPaired(i, j) &&
          seconds >= from &&
          seconds <= from + length &&
          relates(own.attributes?.get("who"), other.attributes?.get("who"))
        );
      });
    return compare(random, `${not}${name}[A, B] | | ${relation} | ${from},${from + length},s`, (events) =>
      events.every((own, i) => own.activity !== activation || isAnswered(events, own, i) === !not),
    );
  });
});
