import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readCondition } from "../../src/expr/condition.js";
import { evaluate } from "../../src/expr/evaluate.js";
import { parseExpression, parseFeel, parseJuel } from "../../src/expr/expression.js";
import { parseGuard } from "../../src/expr/parse.js";
import { printGuard } from "../../src/expr/print.js";
import { GuardSyntaxError } from "../../src/expr/syntax.js";
import { randomFormula, type Flavour } from "../support/data-oracle.js";
import { compareOnSeeds } from "../support/compared.js";
import { seeded } from "../support/random.js";
import { pick } from "../support/sketch.js";

function read(text: string, language?: string) {
  const guard = readCondition(text, language);
  return guard && printGuard(guard);
}

function attempt(parse, text: string) {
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
    ["= amount >= 100 and not(vip)", "amount >= 100 && vip == false"],
    ["=x between 1 and 5", "x >= 1 && x <= 5"],
    ["=x in (1..5]", "x > 1 && x <= 5"],
    ["=x in ]1..5[", "x > 1 && x < 5"],
    ["=x in (< 1, 3, [5..6])", "x < 1 || x == 3 || x >= 5 && x <= 6"],
    [`=tier in ["a", "b\\""]`, `tier == "a" || tier == "b\\""`],
    [`=list contains(["a"], tier)`, `tier == "a"`],
    ["=(a.b - 1) / 2 != c // half", "!((a.b - 1) / 2 == c)"],
    [`=Service level = "high"`, `Service level == "high"`],
    ['#{execution.getVariable("x" ) == 1}', "x == 1"],
    ["${execution.getVariable('a-b').c.equals('x')}", `a-b.c == "x"`],
    ["${'x'.equals(t)}", `t == "x"`],
    ["${empty items}", `!(items != null) || items == ""`],
    ["${!empty ok && ok}", "ok != null && ok == true"],
    ["${a ? b : c}", "a == true && b == true || !(a == true) && c == true"],
    ["${x > (vip ? 5 : 9)}", "vip == true && x > 5 || !(vip == true) && x > 9"],
    ["${execution.hasVariable('x')}", 'x != null || `execution.hasVariable("x")` == true'],
    ["${ok == 'true' && ok}", `ok == "true" && ok == "true"`],
    ["${code == '200' || code > 400}", "code == 200 || code > 400"],
    ["${variables:gt(n, 3)}", "n > 3"],
    ["${a[0] > 1}", "`a[0]` > 1"],
    ["${items.size( ) > 1}", "`items.size()` > 1"],
    ["${name < 'm'}", '`name < "m"` == true'],
    ["${a + 'x' == b}", '`a + "x"` == b'],
    ["=count( items ) > 1", "`count(items)` > 1"],
    ["=not(x > 1)", "x <= 1"],
    ["=if a then b else null", "a == true && b == true"],
    ["=some r in risks satisfies r > 1", "`some r in risks satisfies r > 1` == true"],
    ["=x in items", "`x in items` == true"],
  ])("reads %s", (text, guard) => {
    expect(read(text)).toBe(guard);
  });

  it("reads FEEL without an equals sign only when the language says so", () => {
    expect(read("x > 1", "https://www.omg.org/spec/DMN/20191111/FEEL/")).toBe("x > 1");
    expect(read("x > 1")).toBeUndefined();
    expect(read("${x > 1}", "groovy")).toBe("x > 1");
  });

  it.each([
    ["http://www.java.com/java", 'return (Integer) kcontext.getVariable("n") > 5;', "n > 5"],
    ["java", "return n / 2 == 1;", "`n / 2` == 1"],
    ["groovy", 'order?.tier == "gold" && n < 5', 'order.tier == "gold" && !(n >= 5)'],
    ["JavaScript", "t !== 'a' || n > 0;", `!(t == "a") || n > 0`],
    ["python", "not n == 1 and t is not None or ok == True", "!(n == 1) && t != null || ok == true"],
    ["python", "1 < n < 5", "`(1 < n) < 5` == true"],
    ["groovy", 't == "$other"', undefined],
    ["groovy", "${ok} == true", undefined],
    ["javascript", "n++ > 1", undefined],
    ["javascript", "--n > 1", undefined],
    ["javascript", "Math.random() > 0.5", undefined],
  ])("reads %s: %s", (language, text, guard) => {
    expect(read(text, language)).toBe(guard);
  });

  it.each([
    "Approved",
    "${service.check()}",
    "${items.iterator().next()}",
    "${execution.setVariable('a', 1)}",
    "${a} ${b}",
    "${a + 1}",
    "=random number() > 0.5",
    `\${${"a ? b : ".repeat(9)}c}`,
  ])("leaves %s open, and does not call it invalid", (text) => {
    expect(read(text)).toBeUndefined();
    expect(parseExpression(text).status).not.toBe("invalid");
  });

  it.each([
    ["${a = 1}", "write =="],
    ["${a === 1}", "write =="],
    ["${a <> 1}", "write !="],
    ["${a AND b}", "write and"],
    ["${a & b}", "write &&"],
    ["${a == “b”}", 'write "'],
    ["${a\u00a0> 1}", "no-break space"],
    ["${a == 'b}", "no closing quote"],
    ["${(a}", '")" is missing'],
    ["${a", '"}" is missing'],
    ["${}", "ends too early"],
    ["=", "empty"],
    ["=x == 1", "write ="],
    ["=a && b", "write and"],
    ["=a = 'b'", "double quotes"],
    ["=a and", "ends too early"],
    ["=count(a > 1", "brackets"],
    ["=if a then b", "grammar"],
  ])("calls %s invalid", (text, cause) => {
    expect(parseExpression(text)).toMatchObject({ status: "invalid", cause: expect.stringContaining(cause) });
  });

  it.each([
    "${a ? b : f(x)}",
    "${a['b'](1).c}",
    "${t == '}'} and \\${",
    "=get or else(a, 1) > 2",
    '=matches(a, "\\d+==")',
    "=`a b`.c // it's fine",
    '={ "a b": [1, 2][item > 1], f: function(x) x }.f(a)',
    "=process.instance.in > 1",
    "${items.stream().anyMatch(x -> x > 1)}",
  ])("does not call %s invalid", (text) => {
    expect(parseExpression(text).status).not.toBe("invalid");
  });
});

describe("the readers, fuzzed", () => {
  it("give random guards their meaning in each language", () => {
    compareOnSeeds(300, 1400, (seed) => {
      const dice = seeded(seed).below;
      const flavour = pick<Flavour>(dice, ["order", "arithmetic", "strings"]);
      const { text, holds } = randomFormula(dice, flavour, ["x", "y", "ok"], [], 3);
      const value = () => (flavour === "strings" ? pick(dice, ["a", "b"]) : dice(5));
      const values = { x: value(), y: value(), ok: dice(2) === 0 };
      const feel = text
        .replaceAll("&&", "and")
        .replaceAll("||", "or")
        .replaceAll("==", "=")
        .replaceAll("!(", "not(");
      const guards = [
        parseGuard(text),
        parseGuard(printGuard(parseGuard(text))),
        readCondition(`\${${text}}`),
        readCondition(`=${feel}`),
        readCondition(text, "groovy"),
      ].filter((guard) => guard !== undefined);
      for (const guard of guards)
        expect(evaluate(guard, new Map(Object.entries(values))), text).toBe(holds(values, values));
      return guards.length;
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
  const options = { seed: 8, numRuns: 2000 * Number(process.env.FUZZ ?? 1) };

  it("end in a guard or a cause on any text", () => {
    let guards = 0;
    fc.assert(
      fc.property(fc.oneof(soup, spaced, fc.string({ unit: "binary" })), (text) => {
        const read = [
          attempt(parseGuard, text),
          readCondition(`\${${text}}`),
          readCondition(`=${text}`),
          readCondition(text, "python"),
        ];
        for (const guard of read.filter((each) => each !== undefined)) {
          expect(typeof evaluate(guard, new Map([["x", 0]]))).toBe("boolean");
          guards++;
        }
      }),
      options,
    );
    expect(guards).toBeGreaterThan(options.numRuns / 10);
  });

  it("read plain FEEL as the full grammar does", () => {
    const operands = ["x", "y.z", "date", "1", "-2", "0.5", '"a"', "null", "true"];
    compareOnSeeds(300, 300, (seed) => {
      const { pick, chance } = seeded(seed);
      const test = () =>
        `${pick(operands)}${chance(0.7) ? pick([" = ", "!=", " < ", ">="]) + pick(operands) : ""}`;
      const clause = () => (chance(0.3) ? `not(${test()})` : test());
      let text = clause();
      while (chance(0.6)) text += pick([" and ", " or "]) + clause();
      // Brackets take the text off the quick path.
      expect(read(`=${text}`), text).toBe(read(`=(${text})`));
      return 1;
    });
  });

  it.each([
    ["brackets", `${"(".repeat(50_000)}x${")".repeat(50_000)}`],
    ["signs", `${"-".repeat(50_000)}x > 1`],
    ["a sum", `${"x + ".repeat(50_000)}x > 1`],
    ["brackets that FEEL still reads", `${"(".repeat(1500)}x${")".repeat(1500)}`],
  ])("refuse what is too deep: %s", (_, text) => {
    expect(attempt(parseGuard, text)).toBeUndefined();
    expect([parseJuel(`\${${text}}`).status, parseFeel(text).status]).toEqual(["unknown", "unknown"]);
  });

  it("read a long chain of calls", () => {
    expect(read(`\${a${".equals(true)".repeat(100)}}`)).toBe("a == true");
  });

  it("read a very long disjunction", () => {
    const guard = parseGuard(Array.from({ length: 50_000 }, (_, i) => `x == ${i}`).join(" || "));
    expect(evaluate(guard, new Map([["x", 49_999]]))).toBe(true);
  });
});
