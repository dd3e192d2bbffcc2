import { describe, expect, it } from "vitest";
import { checkDataPnml as check, dataPnml } from "../../support/data-pnml.js";
import { lintJson, tempFolder } from "../../support/cli.js";
import { NO_SETTINGS } from "../../../src/checks/settings.js";

describe("figure 1 of Felli, de Leoni and Montali", () => {
  const files = {
    "net.pnml": dataPnml(
      ["a java.lang.Integer 0", "b java.lang.Integer 10"],
      ["t1: i > p1: a' > 5: a", "t2: p1 > p2: a > 10", "t3: p1 > p2: a < 10", "t4: p2 > o: b < a"],
    ),
  };

  it("is sound without data", () => {
    const [{ models, findings }] = lintJson(["--no-data"], { cwd: tempFolder(files) }).files;
    expect([models[0].verdict, findings]).toEqual(["sound", []]);
  });

  it("sticks at a = 10, and at a from 6 to 9", () => {
    const [{ models, findings }] = lintJson([], { cwd: tempFolder(files) }).files;
    expect(models[0].verdict).toBe("unsound");
    expect(findings.map(({ rule, summary, run }) => [rule, summary, run])).toEqual([
      ["deadlock", `A case can get stuck before "t2" and "t3" when a = 10.`, "t1 (a = 10) → stuck"],
      [
        "deadlock",
        `A case can get stuck before "t4" when b = 10 and a = 6.`,
        "t1 (a = 6) → t3 (a = 6) → stuck",
      ],
    ]);
  });

  it.each([6, 7, 8, 9, 10, 11, 12])("finishes with a = %i only if that is above 10", (a) => {
    const { found } = check(
      ["a Integer 0", "b Integer 10"],
      [`t1: i > p1: a' == ${a}`, "t2: p1 > p2: a > 10", "t3: p1 > p2: a < 10", "t4: p2 > o: b < a"],
    );
    expect(found.filter((each) => each.startsWith("deadlock"))).toEqual(
      a > 10 ? [] : [a === 10 ? "deadlock t2" : "deadlock t4"],
    );
  });
});

describe("a net with data", () => {
  it.each(["Double", "Integer"])("has the livelock that a lazy constraint graph hides, on %s", (type) => {
    const { findings } = check(
      [`x ${type}`, `y ${type}`],
      ["t0: i > a: x' > 0 && y' == 0", "t1: a > b: y' > x", "t2: b > o: y < 10", "t3: b > a: y >= 10"],
    );
    expect(findings).toMatchObject([
      { rule: "livelock", why: expect.stringContaining('"t2" needs `y < 10`') },
    ]);
    expect(findings[0].trace[0].values!.x).toBeGreaterThanOrEqual(type === "Double" ? 10 : 9);
  });

  it("can be sound only because of its data", () => {
    const net = [
      "set: i > a b: : ok",
      "a1: a > c: ok",
      "a2: a > d: !ok",
      "b1: b > e: ok",
      "b2: b > f: !ok",
      "j1: c e > o",
      "j2: d f > o",
    ];
    expect(check(["ok Boolean"], net).verdict).toBe("sound");
    expect(check(["ok Boolean"], net, { data: false }).verdict).toBe("unsound");
  });

  it("starts at 0 in the _r/_w dialect, and without a value in the others", () => {
    expect(check(["x Real"], ["t: i > o: x_r == 0"]).verdict).toBe("sound");
    expect(check(["x Real"], ["t: i > o: x != 1"]).findings[0].summary).toContain("x has no value");
    expect(check(["x_r Real 1"], ["t: i > o: x_r == 1"]).verdict).toBe("sound");
  });

  it("names the guard of a dead transition, beside an independent deadlock", () => {
    const { found, findings } = check(
      ["x Real"],
      ["t: i > a: x' > 0", "never: a > o: x < 0", "go: a > b", "end: b > o: x > 1"],
    );
    expect(found).toEqual(["dead-element never", "deadlock end"]);
    expect(findings[0].why).toBe("Its guard `x < 0` never holds in a case that gets this far.");
  });

  it("finds tokens that pile up, unless a counter stops them", () => {
    const net = (more: string) => [
      "t: i > a: n' == 0",
      `more: a > a b: ${more}`,
      "drop: a b > a",
      "end: a > o: n == 0",
    ];
    expect(check(["n Integer"], net("n' > 0")).found).toContain("unbounded more");
    expect(check(["n Integer - 0 3"], net("n' == n + 1")).found).not.toContain("unbounded more");
  });

  it("decides a product in a declared range, and says which guard it cannot decide without one", () => {
    const net = ["t: i > a: : x y", "over: a > o: x * y > 10", "under: a > o: x * y <= 10"];
    expect(check(["x Integer - 0 20", "y Integer - 0 20"], net).verdict).toBe("sound");
    const open = check(["x Integer", "y Integer"], net);
    expect([open.verdict, open.found]).toEqual(["unknown", ["inconclusive over"]]);
    expect(open.findings[0].summary).toContain("`x * y > 10`");
    const variables = new Map(["x", "y"].map((name) => [name, { type: "integer", min: 0, max: 9 }]));
    expect(check(["x Integer", "y Integer"], net, { settings: { ...NO_SETTINGS, variables } }).verdict).toBe(
      "sound",
    );
  });

  it("proves a fault in a product by a run, and a dead transition beside it without one", () => {
    const gap = check(
      ["x Real", "y Real"],
      ["t: i > a: : x y", "over: a > o: x * y > 10", "under: a > o: x * y < 10"],
    );
    const { x, y } = gap.findings[0].trace[0].values as Record<string, number>;
    expect([gap.verdict, x * y]).toEqual(["unsound", 10]);
    const dead = check(
      ["x Real", "y Real"],
      ["t: i > a: x' > 0: y", "any: a > o", "never: a > o: x < 0 && x * y > 1"],
    );
    expect([dead.verdict, dead.found]).toEqual(["unsound", expect.arrayContaining(["dead-element never"])]);
  });

  it("does not call a write stuck because no sample meets its guard", () => {
    expect(check(["x Integer"], ["t: i > o: x' * x' == 1369"]).verdict).toBe("unknown");
  });

  it.each([
    [["x Real"], "abs(x) > 1", `the function "abs" is not understood`],
    [["x Real"], "x >", "it ends too early"],
    [["x Real"], `x == "a"`, "different types"],
    [[], "x > 1", "neither declared nor written"],
    [["x Colour"], "x == 1", `type "Colour"`],
    [["x Integer 0.5"], "x == 1", "initial value"],
    [["x Integer - 5 1"], "x == 1", "bounds"],
  ])("is inconclusive for %j with %s", (variables, guard, reason) => {
    const { verdict, findings } = check(variables, [`t: i > o: ${guard}`]);
    expect([verdict, findings]).toMatchObject([
      "unknown",
      [{ rule: "inconclusive", element: "t", summary: expect.stringContaining(reason) }],
    ]);
  });

  it("is inconclusive past its budget", () => {
    const { found } = check(
      ["x Real", "y Real"],
      ["t: i > a: : x y", "u: a > o: x < y", "v: a > o: x >= y"],
      { maxStates: 1 },
    );
    expect(found).toEqual(["inconclusive net"]);
  });

  it.each(["in a row", "in parallel"])(
    "needs few states for 60 variables that are written at once and read %s",
    (shape) => {
      const each = <T>(make: (i: number) => T) => Array.from({ length: 60 }, (_, i) => make(i));
      const row = shape === "in a row";
      const choices = each((i) =>
        ["> 5", "<= 5"].map((test, n) => `t${i}_${n}: p${i} > ${row ? `p${i + 1}` : `q${i}`}: x${i} ${test}`),
      ).flat();
      // The first step of each parallel branch keeps all the choices from having their tokens at once.
      const ends = row
        ? ["end: p60 > o"]
        : [...each((i) => `go${i}: s${i} > p${i}`), `end: ${each((i) => `q${i}`).join(" ")} > o`];
      const start = `start: i > ${row ? "p0" : each((i) => `s${i}`).join(" ")}: ${each((i) => `x${i}' > 0`).join(" && ")}`;
      expect(
        check(
          each((i) => `x${i} Real`),
          [start, ...choices, ...ends],
          { maxStates: 20_000 },
        ).verdict,
      ).toBe("sound");
    },
  );
});
