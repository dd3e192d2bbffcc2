import { describe, expect, it } from "vitest";
import { parseExpression } from "../../src/expr/expression.js";
import { isTimerText } from "../../src/expr/timer.js";
import { usesOf } from "../../src/expr/uses.js";

describe("what an expression uses", () => {
  it.each([
    ["${a && b}", "a always, b sometimes"],
    ["${empty a ? b : c.d}", "a always, b sometimes, c sometimes"],
    ["${execution.hasVariable('a') && a}", "a never, a never"],
    ["${a && execution.getVariable('a')}", "a always, a never"],
    ["Dear ${a[b]}", "a always, b always"],
    ["${variables:get(a)}", "a never"],
    ["=some r in risks satisfies r > limit", "risks never, limit never"],
    ["={ a: b, c: a }", "b never"],
    ["=orders[total > 1]", "orders never"],
  ])("reads in %s", (text, reads) => {
    expect(
      usesOf(parseExpression(text))
        .reads.map(({ name, throws }) => `${name} ${throws}`)
        .join(", "),
    ).toBe(reads);
  });

  it("names writes, methods and functions", () => {
    expect(usesOf(parseExpression("${execution.setVariable('a', mail.send(now(), 1))}"))).toMatchObject({
      writes: ["a"],
      methods: [{ bean: "mail", method: "send", arity: 2 }],
      functions: ["now"],
    });
  });
});

describe("timer text", () => {
  it.each([
    ["duration", "PT15M, P1Y2M3DT4H, PT0.5S, P1W,  PT1S ", "PTM15, 15, pt15m, P, PT, P1H, PT1D, 2 days"],
    [
      "date",
      "2030-01-31, 2030-01-31T09:00:00Z, 2030-01-31T09:00:00+01:00[Europe/Berlin]",
      "tomorrow, 31.01.2030, 2030-13-01, 2030-01-31 09:00",
    ],
    [
      "cycle",
      "R3/PT1H, R/P1D, R/2030-01-31T09:00:00Z/P1D, 0 0/5 * ? * MON-FRI, @daily",
      "R3/PTM1, R3, daily, 0 0 *",
    ],
  ] as const)("of a %s", (kind, right, wrong) => {
    expect(right.split(", ").filter((text) => !isTimerText(kind, text))).toEqual([]);
    expect(wrong.split(", ").filter((text) => isTimerText(kind, text))).toEqual([]);
  });
});
