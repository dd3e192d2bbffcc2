import type { DataNet, DataRun } from "../../src/checks/data/analysis/data-net.js";
import type { Value, Variable } from "../../src/expr/guard.js";
import { parseGuard } from "../../src/expr/parse.js";
import { netOf, pick, type Dice, type Sketch } from "./sketch.js";

export type Values = Record<string, Value>;

/** A guard as text for the product, and as a function that shares no code with it. */
export interface Formula {
  text: string;
  holds(before: Values, after: Values): boolean;
}

interface Operand {
  text: string;
  value(before: Values, after: Values): Value;
}

const RELATIONS: Record<string, (a: number, b: number) => boolean> = {
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

/** What the random guards and variables may use. */
export type Flavour =
  "constants" | "equalities" | "order" | "arithmetic" | "linear" | "counters" | "reals" | "strings";

const CONSTANTS: Record<Flavour, Value[]> = {
  constants: [0, 1, 2.5, 4, 5],
  equalities: [0, 3, 5],
  order: [1, 3],
  arithmetic: [1, 2, 3],
  linear: [0, 1, 2, 4.5],
  counters: [0, 1, 6, 11, 14],
  reals: [0, 100],
  strings: ["a", "other"],
};

export function randomVariables(dice: Dice, flavour: Flavour): Variable[] {
  const max = flavour === "counters" ? 14 : flavour === "constants" || flavour === "equalities" ? 5 : 3;
  const domains = { reals: { type: "number" }, strings: { type: "string" } } as const;
  const domain =
    flavour === "reals" || flavour === "strings"
      ? domains[flavour]
      : ({ type: "integer", min: 0, max } as const);
  const initial = () => pick(dice, [null, flavour === "strings" ? "a" : 0, flavour === "strings" ? "a" : 0]);
  return [
    ...["x", "y", "z"]
      .slice(0, flavour === "counters" ? 2 : 2 + dice(2))
      .map((name) => ({ name, domain, initial: initial() })),
    { name: "ok", domain: { type: "boolean" }, initial: false },
  ];
}

export function randomFormula(
  dice: Dice,
  flavour: Flavour,
  names: string[],
  writes: string[],
  depth = 2,
): Formula {
  const shape = depth === 0 ? 0 : dice(7);
  const part = () => randomFormula(dice, flavour, names, writes, depth - 1);
  if (shape === 4) {
    const inner = part();
    return { text: `!(${inner.text})`, holds: (...values) => !inner.holds(...values) };
  }
  if (shape > 4) {
    const [a, b] = [part(), part()];
    return shape === 5
      ? { text: `(${a.text} && ${b.text})`, holds: (...values) => a.holds(...values) && b.holds(...values) }
      : { text: `(${a.text} || ${b.text})`, holds: (...values) => a.holds(...values) || b.holds(...values) };
  }
  const variable = (name: string): Operand =>
    writes.includes(name) && dice(3) > 0
      ? { text: `${name}'`, value: (_, after) => after[name] }
      : { text: name, value: (before) => before[name] };
  const constant = (value: Value): Operand => ({ text: JSON.stringify(value), value: () => value });
  const other = () =>
    variable(
      pick(
        dice,
        names.filter((name) => name !== "ok"),
      ),
    );
  const name = pick(dice, writes.length > 0 && dice(2) ? writes : names);
  let left = variable(name);
  let right = constant(name === "ok" ? dice(2) === 0 : pick(dice, CONSTANTS[flavour]));
  const related = name !== "ok" && flavour !== "constants" && dice(2) === 0;
  if (related) right = other();
  if (name !== "ok" && flavour === "arithmetic" && dice(2)) {
    const [a, b, sign] = [left, dice(2) ? other() : constant(1 + dice(2)), pick(dice, ["+", "-", "*"])];
    left = {
      text: `${a.text} ${sign} ${b.text}`,
      value(...values) {
        const [p, q] = [a.value(...values), b.value(...values)] as (number | null)[];
        return p === null || q === null ? null : sign === "+" ? p + q : sign === "-" ? p - q : p * q;
      },
    };
  }
  if (name !== "ok" && flavour === "linear" && dice(4)) {
    const [a, b, p, q] = [left, other(), pick(dice, [1, 1, 2, 3]), pick(dice, [-2, -1, 0, 0.5, 1])];
    const modulus = q !== 0.5 && dice(6) === 0 ? 2 + dice(2) : undefined;
    left = {
      text: `(${p} * ${a.text} + ${q} * ${b.text})${modulus ? ` % ${modulus}` : ""}`,
      value(...values) {
        const [x, y] = [a.value(...values), b.value(...values)] as (number | null)[];
        return x === null || y === null ? null : (p * x + q * y) % (modulus ?? Infinity);
      },
    };
  }
  const unordered = name === "ok" || flavour === "strings" || (related && flavour === "equalities");
  const relation = pick(dice, unordered ? ["==", "!="] : Object.keys(RELATIONS));
  if (dice(5) === 0) [left, right] = [right, left];
  return {
    text: `${left.text} ${relation} ${right.text}`,
    holds(...values) {
      const [a, b] = [left.value(...values), right.value(...values)];
      return a !== null && b !== null && RELATIONS[relation](a as number, b as number);
    },
  };
}

/** Each written number goes up or down by a constant, while a condition on the old values holds. */
function randomCount(dice: Dice, names: string[], writes: string[]): Formula {
  const condition = randomFormula(dice, "counters", names, [], 0);
  const steps = writes
    .filter((name) => name !== "ok")
    .map((name) => [name, pick(dice, [-2, -1, 1, 1, 3])] as const);
  return {
    text: [condition.text, ...steps.map(([name, step]) => `${name}' == ${name} + ${step}`)].join(" && "),
    holds: (before, after) =>
      condition.holds(before, after) &&
      steps.every(([name, step]) => before[name] !== null && after[name] === Number(before[name]) + step),
  };
}

export interface Sample {
  flavour: Flavour;
  dataNet: DataNet;
  sketch: Sketch;
  steps: { formula?: Formula; writes: string[] }[];
}

/** A block-structured net with choices, loops and parallel branches, in which every fault is due to data. */
export function randomDataNet(dice: Dice, flavour: Flavour): Sample {
  const variables = randomVariables(dice, flavour);
  const names = variables.map(({ name }) => name);
  const sketch: Sketch = [[[0], [2]]];
  const steps: Sample["steps"] = [{ writes: names.filter(() => dice(4) > 0) }];
  let places = 3;
  const add = (from: number[], to: number[], formula?: Formula, writes: string[] = []) => {
    sketch.push([from, to]);
    steps.push({ formula, writes });
  };
  const guarded = (from: number, to: number) => {
    if (flavour === "counters") {
      const counted = [pick(dice, ["x", "y"])];
      add([from], [from], randomCount(dice, names, counted), counted);
      if (dice(2)) add([from], [from]);
    }
    const writes = names.filter(() => dice(4) === 0);
    add([from], [to], dice(3) ? randomFormula(dice, flavour, names, writes) : undefined, writes);
  };
  const block = (from: number, to: number, depth: number) => {
    const shape = depth === 0 ? 0 : dice(6);
    if (shape === 0) return guarded(from, to);
    const [a, b] = [places++, places++];
    if (shape <= 2) {
      const formula = randomFormula(dice, flavour, names, []);
      add([from], [a], formula);
      add([from], [b], { text: `!(${formula.text})`, holds: (...values) => !formula.holds(...values) });
      block(a, to, depth - 1);
      block(b, to, depth - 1);
    } else if (shape === 3) {
      const [c, d] = [places++, places++];
      add([from], [a, b]);
      block(a, c, depth - 1);
      block(b, d, depth - 1);
      add([c, d], [to]);
    } else {
      guarded(from, a);
      block(a, b, depth - 1);
      if (shape === 4) guarded(b, a);
      guarded(b, to);
    }
  };
  block(2, 1, 1 + dice(2));
  // A step that is always possible makes a livelock of what would be a deadlock.
  if (flavour === "linear" && dice(2))
    for (let place = 2; place < places; place++) {
      add([place], [place]);
      if (dice(3) === 0) guarded(place, place);
    }
  const actions = steps.map(({ formula, writes }) => ({
    guard: parseGuard(formula?.text ?? "true"),
    writes,
  }));
  return { flavour, sketch, steps, dataNet: { net: netOf(sketch), variables, actions } };
}

export interface State {
  tokens: number[];
  values: Values;
}

/** Every value of a finite domain; for reals and strings, one of each kind that comparisons can tell apart. */
export function choicesFor({ domain }: Variable, held: Value[]): Value[] {
  if (domain.type === "boolean") return [false, true];
  if (domain.type === "string") return ["a", "other", "p", "q", "r", "s"];
  if (domain.type === "integer") return Array.from({ length: domain.max! + 1 }, (_, value) => value);
  const points = [...new Set([0, 100, ...held.filter((value) => typeof value === "number")])].sort(
    (a, b) => a - b,
  );
  return [
    points[0] - 1,
    ...points.flatMap((point, i) => [point, (point + (points[i + 1] ?? point + 2)) / 2]),
  ];
}

/** Moves reals to whole numbers in the same order, beside the constants 0 and 100. */
function tidy(values: Values): Values {
  const numbers = [...new Set(Object.values(values).filter((value) => typeof value === "number"))];
  const rank = (low: number, value: number) =>
    low + numbers.filter((other) => other > low && other <= value).length;
  const image = (value: number) =>
    value === 0 || value === 100
      ? value
      : value < 0
        ? -numbers.filter((other) => other < 0 && other >= value).length
        : rank(value > 100 ? 100 : 0, value);
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, typeof value === "number" ? image(value) : value]),
  );
}

function fire({ sketch }: Sample, tokens: number[], transition: number): number[] | undefined {
  const [inputs, outputs] = sketch[transition];
  if (!inputs.every((place) => tokens.includes(place))) return undefined;
  return [...tokens.filter((place) => !inputs.includes(place)), ...outputs].sort();
}

export function startOf({ dataNet }: Sample): State {
  return {
    tokens: [0],
    values: Object.fromEntries(dataNet.variables.map(({ name, initial }) => [name, initial!])),
  };
}

/** Plain enumeration of all states: nothing is lazy, forgotten, grouped or reduced. */
export function enumerate(sample: Sample, start = startOf(sample)) {
  const states = [{ ...start, before: [] as number[], moves: 0 }];
  const indexes = new Map([[JSON.stringify(start), 0]]);
  const fired = new Set<number>();
  for (const [from, state] of states.entries()) {
    for (const [transition, { formula, writes }] of sample.steps.entries()) {
      const tokens = fire(sample, state.tokens, transition);
      if (!tokens) continue;
      let outcomes = [state.values];
      for (const variable of sample.dataNet.variables.filter(({ name }) => writes.includes(name))) {
        outcomes = outcomes.flatMap((after) =>
          choicesFor(variable, [...Object.values(state.values), ...Object.values(after)]).map((value) => ({
            ...after,
            [variable.name]: value,
          })),
        );
      }
      for (const after of outcomes.filter((each) => formula?.holds(state.values, each) ?? true)) {
        const next = { tokens, values: sample.flavour === "reals" ? tidy(after) : after };
        const key = JSON.stringify(next);
        if (!indexes.has(key)) indexes.set(key, states.push({ ...next, before: [], moves: 0 }) - 1);
        states[indexes.get(key)!].before.push(from);
        state.moves++;
        fired.add(transition);
      }
    }
  }
  const isFinal = (index: number) => String(states[index].tokens) === "1";
  const finishing = new Set([...states.keys()].filter(isFinal));
  for (const index of finishing) for (const from of states[index].before) finishing.add(from);
  return {
    finishes: finishing.size === states.length,
    canFinish: finishing.has(0),
    deadlocks: states.some(({ moves }, index) => moves === 0 && !isFinal(index)),
    stuckAtOnce: states[0].moves === 0,
    fired,
    /** Each marking with the values that it is reached with. */
    states,
  };
}

/** Where a run of the product ends. Throws if a step lacks its tokens, leaves a domain or breaks its guard. */
export function replay(sample: Sample, run: DataRun): State {
  let { tokens, values } = startOf(sample);
  for (const { transition, written } of run.steps) {
    const { formula, writes } = sample.steps[transition];
    const after = { ...values, ...Object.fromEntries(written) };
    const inDomain = sample.dataNet.variables.every(
      (variable) =>
        !written.has(variable.name) ||
        (variable.domain.type === "integer"
          ? choicesFor(variable, []).includes(after[variable.name])
          : after[variable.name] !== null),
    );
    const next = fire(sample, tokens, transition);
    if (
      !next ||
      !inDomain ||
      String([...written.keys()].sort()) !== String(writes.toSorted()) ||
      formula?.holds(values, after) === false
    )
      throw new Error(`Step ${transition} is not possible.`);
    [tokens, values] = [next, after];
  }
  return { tokens, values };
}
