import { expect, test } from "vitest";
import { Budget } from "../../../src/analysis/budget.js";
import type { Action } from "../../../src/checks/data/analysis/data-net.js";
import type { Subject } from "../../../src/checks/policy/analysis/subject.js";
import { solveGame, type Play } from "../../../src/checks/policy/force/game.js";
import type { Party } from "../../../src/checks/policy/force/turns.js";
import { evaluate } from "../../../src/expr/evaluate.js";
import { all, any, namesOf, not, TRUE, type Guard, type Value } from "../../../src/expr/guard.js";
import type { Marking } from "../../../src/net/net.js";
import { TokenGame } from "../../../src/net/token-game.js";
import { groupBy } from "../../../src/util/collections.js";
import { compareOnSeeds } from "../../support/compared.js";
import { plainGraph, randomNet, randomSubject } from "../../support/plain-runs.js";
import { seeded, type Random } from "../../support/random.js";

const NAMES = ["x", "y"];
const VALUES = [0, 1, 2, 3];

function randomAction(random: Random): Action {
  const reference = () =>
    ({ kind: "variable", name: random.pick(NAMES), written: random.chance(0.5) }) as const;
  const atom = (): Guard => ({
    kind: "compare",
    relation: random.pick(["==", "!=", "!=", "<=", ">=", "<", ">"] as const),
    left: reference(),
    right: random.chance(0.5) ? reference() : { kind: "value", value: random.pick([0, 1, 3]) },
  });
  const guard = random.pick([TRUE, atom(), atom(), all([atom(), atom()]), any([atom(), not(atom())])]);
  return {
    guard,
    writes: NAMES.filter((name) => namesOf(guard, "written").includes(name) || random.chance(0.2)),
  };
}

function withData(random: Random, subject: Subject): Subject {
  const domain = { type: "integer", min: 0, max: 3 } as const;
  const variables = NAMES.map((name) => ({ name, domain, initial: random.pick([undefined, 0, null]) }));
  const actions = subject.net.transitions.map(() => (random.chance(0.4) ? randomAction(random) : undefined));
  return { ...subject, data: { variables, actions, comparisons: [] } };
}

/** The game on every marking and every value. A move is what the others may pick, then what the party may. */
function plainGame({ net, data }: Subject, party: Party, goal?: ReadonlySet<number>) {
  const tokens = new TokenGame(net);
  type State = { marking: Marking; values: Map<string, Value>; reached: boolean };
  const states = new Map<string, State>();
  const keyOf = (state: State) => `${state.marking}|${[...state.values]}|${state.reached}`;
  const add = (state: State) => (states.has(keyOf(state)) || states.set(keyOf(state), state), keyOf(state));
  const outcomes = (state: State, { guard, writes }: Action): string[][] => {
    const after = writes
      .reduce(
        (maps, name) => maps.flatMap((map) => VALUES.map((value) => new Map(map).set(name, value))),
        [state.values],
      )
      .filter((values) => evaluate(guard, state.values, values));
    const foreign = (values: State["values"]) =>
      `${[...values].filter(([name]) => !party.variables.has(name))}`;
    return [...groupBy(after, foreign).values()].map((own) => own.map((values) => add({ ...state, values })));
  };
  const variables = data?.variables ?? [];
  const start = outcomes(
    {
      marking: net.initial,
      values: new Map(variables.map(({ name, initial }) => [name, initial ?? null])),
      reached: !goal,
    },
    { guard: TRUE, writes: variables.flatMap(({ name, initial }) => (initial === undefined ? name : [])) },
  );
  const moves = new Map<string, { isOwn: boolean; ways: string[][] }[]>();
  for (const [key, { marking, values, reached }] of states) {
    const firings = tokens.isFinal(marking)
      ? []
      : tokens.enabled(marking).flatMap((each) => [...tokens.firingsOf(each)]);
    moves.set(
      key,
      firings.map((firing) => ({
        isOwn: party.transitions.has(firing.transition),
        ways: outcomes(
          {
            marking: tokens.fire(marking, firing),
            values,
            reached: reached || goal?.has(firing.transition) === true,
          },
          data?.actions[firing.transition] ?? { guard: TRUE, writes: [] },
        ),
      })),
    );
  }
  let kept = new Set(states.keys());
  const isSafe = (ways: string[][]) => ways.every((own) => own.some((key) => kept.has(key)));
  for (let size = Infinity; kept.size < size;) {
    size = kept.size;
    const safe = [...kept].filter((key) => moves.get(key)!.every(({ isOwn, ways }) => isOwn || isSafe(ways)));
    const finishing = new Set(
      safe.filter((key) => tokens.isFinal(states.get(key)!.marking) && states.get(key)!.reached),
    );
    for (let count = -1; count < finishing.size;) {
      count = finishing.size;
      for (const key of safe.toReversed())
        if (moves.get(key)!.some(({ ways }) => isSafe(ways) && ways.flat().some((to) => finishing.has(to))))
          finishing.add(key);
    }
    kept = finishing;
  }
  return isSafe(start);
}

function expectRealRun({ net, data }: Subject, { run, values }: Play) {
  expect(new TokenGame(net).replay(run)).toBeTruthy();
  for (const set of values.values())
    for (const value of set.values()) expect([...VALUES, null].includes(value as number)).toBe(true);
  // The values at the start are listed with those of the first firing, which may have overwritten them.
  let before = new Map([
    ...(data?.variables ?? []).map(({ name, initial }) => [name, initial ?? null] as const),
    ...(values.get(0) ?? []),
  ]);
  for (const [position, { transition }] of [...run.entries()].slice(1)) {
    const after = new Map([...before, ...(values.get(position) ?? [])]);
    expect(evaluate(data?.actions[transition]?.guard ?? TRUE, before, after)).toBe(true);
    before = after;
  }
}

function compare(random: Random, subject: Subject): string | undefined {
  if (plainGraph(subject, [], subject.data ? 40 : 300)?.cut !== false) return undefined;
  const some = (chance: number) =>
    new Set([...subject.net.transitions.keys()].filter(() => random.chance(chance)));
  const party = {
    transitions: some(random.pick([0.3, 0.8])),
    variables: new Set(NAMES.filter(() => random.chance(0.5))),
  };
  const goal = random.chance(subject.data ? 0.2 : 0.7) ? some(0.15) : undefined;
  const answer = solveGame(subject, party, goal, new Budget(200_000));
  expect(answer.verdict).toBe(plainGame(subject, party, goal) ? "holds" : "violated");
  const plays =
    answer.verdict === "holds"
      ? answer.mistakes
      : answer.verdict === "violated" && answer.play
        ? [answer.play]
        : [];
  for (const play of plays) expectRealRun(subject, play);
  return plays.length > 0 ? answer.verdict : undefined;
}

test.each([
  ["processes and nets", randomSubject],
  ["nets with data", (random: Random) => withData(random, randomNet(random))],
])("on %s, force agrees with a plain game search", (_, subjectOf) => {
  const tally = new Map<string | undefined, number>();
  compareOnSeeds(80, 10, (seed) => {
    const random = seeded(seed);
    const verdict = compare(random, subjectOf(random));
    tally.set(verdict, (tally.get(verdict) ?? 0) + 1);
    return Number(verdict !== undefined);
  });
  expect(Math.min(tally.get("holds") ?? 0, tally.get("violated") ?? 0)).toBeGreaterThan(2);
});
