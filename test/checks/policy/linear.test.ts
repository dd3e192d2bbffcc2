import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget } from "../../../src/analysis/budget.js";
import { Alphabet, OTHER } from "../../../src/checks/policy/analysis/alphabet.js";
import { atomsOf, mapAtoms, type Formula } from "../../../src/checks/policy/analysis/formula.js";
import { checkLinear } from "../../../src/checks/policy/analysis/linear.js";
import { automatonOf } from "../../../src/checks/policy/analysis/ltl.js";
import { reachable } from "../../../src/net/graph.js";
import { TEMPLATES } from "../../../src/checks/policy/templates.js";
import type { Term } from "../../../src/checks/policy/syntax.js";
import {
  holdsAt,
  LTL,
  meets,
  PAST,
  plainGraph,
  plainRuns,
  randomAtoms,
  randomFormula,
  randomSubject,
  wordsUpTo,
  type Position,
} from "../../support/plain-runs.js";
import { compareOnSeeds } from "../../support/compared.js";
import { runs, seeded, seeds, type Random } from "../../support/random.js";

const stepAtom = (step: number): Formula => ({ op: "atom", atom: { kind: "step", steps: new Set([step]) } });

test("the automaton of a formula accepts the words that meet it", () => {
  const words = wordsUpTo(4, [0, 1, 2]);
  compareOnSeeds(200, 80, (seed) => {
    const formula = randomFormula(seeded(seed), [stepAtom(0), stepAtom(1)], [...LTL, ...PAST], 4);
    const alphabet = new Alphabet(formula);
    const automaton = automatonOf(formula, alphabet, new Budget(100_000))!;
    const accepts = (word: number[]) =>
      automaton.accepts(
        word.reduce((state, step) => automaton.target(state, alphabet.kindOf.get(step) ?? OTHER), 0),
      );
    expect(words.map(accepts)).toEqual(
      words.map((word) => meets(formula, word, (atom, step) => holdsAt(atom, { step, marking: [] }))),
    );
    // A formula that all words meet, or none, tells little.
    return Number(new Set(words.map(accepts)).size === 2);
  });
});

function randomConstraint(random: Random, [a, b]: Formula[]): Formula {
  const [first, second] = ["a", "b"].map((name) => ({ op: "atom", atom: { name } }) as Formula<Term>);
  const formula = random.pick([...TEMPLATES.values()]).formula(first, second, 1 + random.below(2));
  return mapAtoms(formula, (term) => (term.kind !== "condition" && term.name === "a" ? a : b));
}

/** The fewest firings that show a violation, by a search of the whole net beside the automaton. */
function shortestViolation(graph: NonNullable<ReturnType<typeof plainGraph>>, formula: Formula) {
  const alphabet = new Alphabet(formula);
  const automaton = automatonOf(formula, alphabet, new Budget(100_000))!;
  const read = (state: number, position?: Position) => {
    if (!position) return state;
    const valuation = alphabet.conditions.reduce(
      (sum, atom, bit) => sum + (+holdsAt(atom, position) << bit),
      0,
    );
    return automaton.target(state, alphabet.letter(alphabet.kindOf.get(position.step) ?? OTHER, valuation));
  };
  const finishes = (from: number) =>
    [...reachable([from], (state) => graph.states[state].moves.map(({ to }) => to))].some(
      (state) => graph.states[state].final,
    );
  const first = read(0, graph.start[0]);
  const depths = new Map([[first, 0]]);
  for (const [pair, depth] of depths) {
    const [state, seen] = [Math.floor(pair / automaton.size), pair % automaton.size];
    if (graph.states[state].final && !automaton.accepts(seen)) return depth;
    if (automaton.isLost(seen) && !automaton.isLost(first) && finishes(state)) return depth;
    for (const { to, position } of graph.states[state].moves) {
      const next = to * automaton.size + read(seen, position);
      if (!depths.has(next)) depths.set(next, depth + 1);
    }
  }
  return undefined;
}

test.each([
  ["LTL", (random: Random, atoms: Formula[]) => randomFormula(random, atoms, [...LTL, ...PAST], 3)],
  ["Declare", randomConstraint],
])("%s agrees with an enumeration of runs, and finds a shortest one", async (_, generate) => {
  const tally = { holds: 0, violated: 0, unknown: 0 };
  let compared = 0;
  await fc.assert(
    fc.asyncProperty(seeds, async (seed) => {
      const random = seeded(seed);
      const subject = await randomSubject(random);
      for (let n = 0; n < 3; n++) {
        const formula = generate(random, randomAtoms(random, subject));
        const graph = plainGraph(subject, atomsOf(formula));
        if (!graph) return;
        const answer = checkLinear(subject, formula, new Budget(graph.cut ? 10_000 : 200_000));
        tally[answer.verdict]++;
        const listed = plainRuns(graph);
        const isBroken = listed.runs.some(({ word, finishes }) => finishes && !meets(formula, word, holdsAt));
        const shortest = shortestViolation(graph, formula);
        if (graph.cut) {
          if (isBroken || shortest !== undefined) expect(answer.verdict).not.toBe("holds");
          continue;
        }
        compared++;
        if (isBroken || listed.all) expect(answer.verdict).toBe(isBroken ? "violated" : "holds");
        expect(answer.verdict === "violated" ? answer.breach.run.length : answer.verdict).toBe(
          shortest ?? "holds",
        );
      }
    }),
    runs(35),
  );
  expect(Math.min(tally.holds, tally.violated)).toBeGreaterThan(10 * tally.unknown);
  expect(compared).toBeGreaterThan(50);
});
