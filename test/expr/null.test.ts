import { describe, expect, it } from "vitest";
import { readCondition } from "../../src/expr/condition.js";
import { evaluate } from "../../src/expr/evaluate.js";
import { compareOnSeeds } from "../support/compared.js";
import { seeded, type Random } from "../support/random.js";

type Values = { n: number | null; t: string | null; ok: boolean | null };
type Formula = [text: string, value: (values: Values) => boolean | null];

const JUEL: Formula[] = [
  ["ok", ({ ok }) => ok === true],
  ["(ok == false)", ({ ok }) => ok === false],
  ["(ok != true)", ({ ok }) => ok !== true],
  ["empty t", ({ t }) => !t],
  ["empty n", ({ n }) => n === null],
  ["(t == 'a')", ({ t }) => t === "a"],
  ["(t ne null)", ({ t }) => t !== null],
  ["(n < 3)", ({ n }) => n !== null && n < 3],
  ["(3 <= n)", ({ n }) => n !== null && n >= 3],
  ["(n != 0)", ({ n }) => n !== 0],
];

const FEEL: Formula[] = [
  ["ok", ({ ok }) => ok],
  ["(ok = false)", ({ ok }) => ok === false],
  ["(ok != true)", ({ ok }) => ok !== true],
  ["(t = null)", ({ t }) => t === null],
  ['(t != "a")', ({ t }) => t !== "a"],
  ["(n < 3)", ({ n }) => (n === null ? null : n < 3)],
  ["(n between 1 and 3)", ({ n }) => (n === null ? null : n >= 1 && n <= 3)],
  ["null", () => null],
];

/** Three-valued logic, which is the ordinary one where no operand is null. */
function formula(random: Random, isFeel: boolean, depth: number): Formula {
  if (depth === 0) return random.pick(isFeel ? FEEL : JUEL);
  const [[a, first], [b, second], [c, third]] = [0, 1, 2].map(() =>
    formula(random, isFeel, random.below(depth)),
  );
  const junction = (decisive: boolean) => (values) => {
    const both = [first(values), second(values)];
    return both.includes(decisive) ? decisive : both.includes(null) ? null : !decisive;
  };
  return random.pick<Formula>([
    [`not(${a})`, (values) => (first(values) === null ? null : !first(values))],
    [`(${a} and ${b})`, junction(false)],
    [`(${a} or ${b})`, junction(true)],
    [
      isFeel ? `(if ${a} then ${b} else ${c})` : `(${a} ? ${b} : ${c})`,
      (values) => (first(values) ? second : third)(values),
    ],
  ]);
}

const VALUES = [null, 0, 3].flatMap((n) =>
  [null, "", "a"].flatMap((t) => [null, true, false].map((ok) => ({ n, t, ok }))),
);

describe("null in a condition", () => {
  it.each(["JUEL", "FEEL"])("means in a guard what it means in %s", (language) => {
    compareOnSeeds(150, 3500, (seed) => {
      const [text, value] = formula(seeded(seed), language === "FEEL", 3);
      const guard = readCondition(language === "FEEL" ? `=${text}` : `\${${text}}`);
      if (!guard) return 0;
      for (const values of VALUES)
        expect(evaluate(guard, new Map(Object.entries(values))), text).toBe(value(values) === true);
      return VALUES.length;
    });
  });
});
