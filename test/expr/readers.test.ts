import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readCondition } from "../../src/expr/condition.js";
import { evaluate } from "../../src/expr/evaluate.js";
import { parseFeel } from "../../src/expr/feel.js";
import { parseGuard, parseJuel } from "../../src/expr/parse.js";
import { printGuard } from "../../src/expr/print.js";
import { GuardSyntaxError } from "../../src/expr/syntax.js";
import { randomFormula, type Flavour } from "../support/data-oracle.js";
import { forSeeds, pick } from "../support/sketch.js";

function read(text: string, language?: string) {
  const guard = readCondition(text, language);
  return guard && printGuard(guard);
}

function attempt(parse: typeof parseFeel, text: string) {
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof GuardSyntaxError)) throw error;
    expect(error.offset).toBeLessThanOrEqual(text.length);
    return undefined;
  }
}

describe("conditions", () => {
  it.each([
    ["${amount > 100}", "amount > 100"],
    ["#{!approved}", "!(approved == true)"],
    ["${a lt 1 or b ge 2 and not c}", "a < 1 || b >= 2 && !(c == true)"],
    ["${order.tier != 'gold'}", `!(order.tier == "gold")`],
    ["${x == null}", "!(x != null)"],
    ["${a + b * 2 mod 3 <= -1.5e2}", "a + ((b * 2) % 3) <= -150"],
    ["${(a > 1) == false}", "!(a > 1)"],
    ["${execution.getVariable('x') == 1}", "x == 1"],
    ["= amount >= 100 and not(vip)", "amount >= 100 && !(vip == true)"],
    ["=x between 1 and 5", "x >= 1 && x <= 5"],
    ["=x in (1..5]", "x > 1 && x <= 5"],
    ["=x in ]1..5[", "x > 1 && x < 5"],
    ["=x in (< 1, 3, [5..6])", "x < 1 || x == 3 || x >= 5 && x <= 6"],
    [`=tier in ["a", "b\\""]`, `tier == "a" || tier == "b\\""`],
    [`=list contains(["a"], tier)`, `tier == "a"`],
    ["=(a.b - 1) / 2 != c // half", "!((a.b - 1) / 2 == c)"],
    [`=Service level = "high"`, `Service level == "high"`],
  ])("reads %s", (text, guard) => {
    expect(read(text)).toBe(guard);
  });

  it("reads FEEL without an equals sign only when the language says so", () => {
    expect(read("x > 1", "https://www.omg.org/spec/DMN/20191111/FEEL/")).toBe("x > 1");
    expect(read("x > 1")).toBeUndefined();
    expect(read("${x > 1}", "groovy")).toBe("x > 1");
  });

  it.each([
    "Approved",
    "${service.check()}",
    "${empty items}",
    "${a ? b : c}",
    "${a = 1}",
    "${a[0] > 1}",
    "${a} ${b}",
    "${name < 'm'}",
    "${a + 'x' == b}",
    "${x > 1e400}",
    "${}",
    "=",
    "=x == 1",
    "=not approved",
    "=x in items",
    "=x.true",
    "=x ** 2 > 1",
    "=is defined(x)",
    `=due < date("2026-01-01")`,
    "=some r in risks satisfies r > 1",
    "=a < b < c",
  ])("leaves %s open", (text) => {
    expect(read(text)).toBeUndefined();
  });
});

describe("the readers, fuzzed", () => {
  it("give random guards their meaning in each language", () => {
    forSeeds(600, (dice) => {
      const flavour = pick<Flavour>(dice, ["order", "arithmetic", "strings"]);
      const { text, holds } = randomFormula(dice, flavour, ["x", "y", "ok"], [], 3);
      const value = () => (flavour === "strings" ? pick(dice, ["a", "b"]) : dice(5));
      const values = { x: value(), y: value(), ok: dice(2) === 0 };
      const feel = text
        .replaceAll("&&", "and")
        .replaceAll("||", "or")
        .replaceAll("==", "=")
        .replaceAll("!(", "not(");
      for (const guard of [
        parseGuard(text),
        parseJuel(text),
        parseFeel(feel),
        parseGuard(printGuard(parseJuel(text))),
      ])
        expect(evaluate(guard, new Map(Object.entries(values))), text).toBe(holds(values, values));
    });
  });

  const WORDS = `x y.z x' x_w 1 -2 .5 1e9 "a" 'b' " \\ ( ) [ ] , .. . ! not not( and or && || = == != < <= > + - * / % null true True false in between if empty function é 😀 //`;
  const soup = fc
    .array(fc.constantFrom(...WORDS.split(" "), " ", " ", " "), { maxLength: 9 })
    .map((words) => words.join(""));
  const spaced = fc
    .array(
      fc.constantFrom(
        ...`x x y.z 1 -2 "a" = != < >= and or not(x) null true false in instance of`.split(" "),
      ),
      { maxLength: 7 },
    )
    .map((words) => words.join(" "));
  const options = { seed: 8, numRuns: 3000 * Number(process.env.FUZZ ?? 1) };

  it("end in a guard or a syntax error on any text", () => {
    fc.assert(
      fc.property(fc.oneof(soup, spaced, fc.string({ unit: "binary" })), (text) => {
        for (const parse of [parseGuard, parseJuel, parseFeel]) {
          const guard = attempt(parse, text);
          if (guard) expect(typeof evaluate(guard, new Map([["x", 0]]))).toBe("boolean");
        }
      }),
      options,
    );
  });

  it("read plain FEEL as the full grammar does", () => {
    fc.assert(
      fc.property(fc.oneof(soup, spaced), (text) => {
        expect(readCondition(`=${text}`)).toEqual(attempt(parseFeel, text.trim()));
      }),
      options,
    );
  });

  it.each([
    ["brackets", `${"(".repeat(50_000)}x${")".repeat(50_000)}`],
    ["signs", `${"-".repeat(50_000)}x > 1`],
    ["a sum", `${"x + ".repeat(50_000)}x > 1`],
    ["brackets that FEEL still reads", `${"(".repeat(1500)}x${")".repeat(1500)}`],
  ])("refuse what is too deep: %s", (_, text) => {
    for (const parse of [parseGuard, parseJuel, parseFeel]) expect(attempt(parse, text)).toBeUndefined();
  });

  it("read a very long disjunction", () => {
    const guard = parseGuard(Array.from({ length: 50_000 }, (_, i) => `x == ${i}`).join(" || "));
    expect(evaluate(guard, new Map([["x", 49_999]]))).toBe(true);
  });
});
