import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Budget } from "../../../src/analysis/budget.js";
import { findConflicts, groupOf, product } from "../../../src/checks/policy/analysis/conflicts.js";
import { atomsOf, type Formula } from "../../../src/checks/policy/analysis/formula.js";
import { parseDeclare } from "../../../src/checks/policy/declare.js";
import { Names } from "../../../src/checks/policy/names.js";
import { TEMPLATES } from "../../../src/checks/policy/templates.js";
import { holdsAt, LTL, meets, randomFormula, wordsUpTo } from "../../support/plain-runs.js";
import { runs, seeded, seeds } from "../../support/random.js";

const budget = () => new Budget(1_000_000);

function formulasOf(tasks: string[], constraints: string[]) {
  const steps = tasks.map((id) => ({ id, start: 0, end: 0 }));
  const names = new Names({ steps, places: [], routing: [], variables: new Set() });
  const parsed = parseDeclare({ text: constraints.join("\n"), at: { file: "test", line: 1, column: 1 } });
  return parsed.map(({ formula }) => names.resolve(formula, []));
}

function productOf(formulas: Formula[], border = new Set<number>()) {
  const groups = formulas.map((formula, index) => groupOf(formula, index, budget())!);
  return groups.reduce((a, b) => product(a, b, border, budget())!).automaton;
}

describe("figure 1 of Westergaard, Better algorithms for analyzing and enacting declarative workflow languages", () => {
  const tasks = ["Young", "MScBIS", "MScES", "BSc", "Master"];
  const figure = [
    "Absence2[Young]",
    "Response[Young, {MScBIS, MScES, BSc}]",
    "NotCoExistence[MScBIS, MScES]",
    "Precedence[MScBIS, Master]",
  ];
  const clashesWith = (...more: string[]) =>
    findConflicts(formulasOf(tasks, [...figure, ...more]), new Set(), budget()).clashes;

  test("is consistent, and its minimal complete automaton has 10 states", () => {
    expect(clashesWith()).toEqual([]);
    expect(productOf(formulasOf(tasks, figure)).size).toBe(10);
  });

  test("Existence[MScES] leaves exactly MScBIS and Master dead", () => {
    expect(clashesWith("Existence[MScES]")).toEqual([]);
    const dead = tasks.filter((task) => clashesWith("Existence[MScES]", `Existence[${task}]`).length > 0);
    expect(dead).toEqual(["MScBIS", "Master"]);
  });

  test("Existence[Master] as well is a conflict of four constraints", () => {
    expect(clashesWith("Existence[MScES]", "Existence[Master]")).toEqual([[2, 3, 4, 5]]);
  });
});

test("constraints that share no task can clash, unless one names a border step", () => {
  const formulas = formulasOf(["A", "B"], ["Init[A]", "Init[B]"]);
  expect(findConflicts(formulas, new Set(), budget()).clashes).toEqual([[0, 1]]);
  expect(findConflicts(formulas, new Set([0]), budget()).clashes).toEqual([]);
});

test("a budget that runs out is told, and no clash is made up", () => {
  const formulas = formulasOf(["A"], ["Existence5[A]", "Absence9[A]"]);
  expect(findConflicts(formulas, new Set(), new Budget(8))).toEqual({ clashes: [], complete: false });
});

test("clashes are real, minimal and all found, by the full product and by short words", () => {
  const tasks = ["A", "B", "C", "D"];
  const words = wordsUpTo(3, [0, 1, 2, 3, 4]);
  let clashCount = 0;
  fc.assert(
    fc.property(seeds, (seed) => {
      const random = seeded(seed);
      const lines = Array.from({ length: 2 + random.below(6) }, () => {
        const [name, { arity }] = random.pick([...TEMPLATES].slice(0, random.pick([7, 30])));
        return `${name}[${Array.from({ length: arity }, () => random.pick(tasks)).join()}]`;
      });
      const formulas = formulasOf(tasks, lines);
      const atoms = formulasOf(tasks, [`Init[${random.pick(tasks)}]`, "Init[A]"]);
      if (random.chance(0.4)) formulas.push(randomFormula(random, atoms, [...LTL, "X", "X"], 3));
      const border = new Set(random.chance(0.3) ? [random.below(4)] : []);
      const isMet = (formula: Formula, word: number[]) => {
        const positions = word.map((step) => ({ step, marking: [] }));
        const seen = positions.filter(
          (each) => !border.has(each.step) || atomsOf(formula).some((atom) => holdsAt(atom, each)),
        );
        return meets(formula, seen, holdsAt);
      };
      const clash = (members: readonly number[]) =>
        members.length > 0 &&
        productOf(
          members.map((index) => formulas[index]),
          border,
        ).isLost(0);

      const { clashes, complete } = findConflicts(formulas, border, budget());
      expect(complete).toBe(true);
      clashCount += clashes.length;
      for (const members of clashes) {
        expect(clash(members)).toBe(true);
        expect(words.some((word) => members.every((index) => isMet(formulas[index], word)))).toBe(false);
        for (const member of members) expect(clash(members.filter((other) => other !== member))).toBe(false);
      }
      expect(clash([...formulas.keys()].filter((index) => !clashes.flat().includes(index)))).toBe(false);
    }),
    runs(200),
  );
  expect(clashCount).toBeGreaterThan(40);
});
