import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { lintJson, ROOT, runCli, tempFolder } from "../../support/cli.js";
import { checkDataPnml as check, dataPnml } from "../../support/data-pnml.js";

const REALS = ["x Real 0", "y Real 0", "z Real 0"];
const INTEGERS = ["x Integer 0", "y Integer 0", "z Integer 0"];
const PARITY = ["t: i > a: x' == 2 * y'", "u: a > o: x == 2 * z' + 1"];
const counter = (limit: string) => ["t: i > a", `inc: a > a: ${limit}x' == x + 1`, "u: a > o: x >= 3"];

describe("a net with linear arithmetic", () => {
  it.each([
    ["a gap that a guard keeps", REALS, ["t: i > a: y' > x' + 1", "u: a > o: y > x"], []],
    [
      "a sum between two branches",
      REALS,
      ["t: i > a: x' >= 0 && y' >= 0", "u: a > o: x + y <= 100", "v: a > o: x + y > 101"],
      ["deadlock u"],
    ],
    ["a counter with a limit", INTEGERS, counter("x < 3 && "), []],
    ["a counter without one", INTEGERS, counter(""), []],
    [
      "a countdown from any number",
      INTEGERS,
      ["t: i > a: x' > 0", "u: a > a: x > 0 && x' == x - 1", "v: a > o: x == 0"],
      [],
    ],
    [
      "a countdown that can miss 0",
      INTEGERS,
      ["t: i > a: x' > 0", "u: a > a: x != 0 && x' == x - 2", "v: a > o: x == 0"],
      ["livelock u"],
    ],
    [
      "a loop of any number of rounds",
      INTEGERS,
      ["t: i > a: y' > 0", "u: a > b: x < y", "w: b > a: x' == x + 1", "v: a > o: x == y"],
      [],
    ],
    [
      "an integer below a real",
      ["x Integer 0", "y Real 0"],
      ["t: i > a: x' > 0 && y' > x'", "u: a > o: y > 1"],
      [],
    ],
    ["an even real that is odd", REALS, PARITY, []],
    ["an even integer that is odd", INTEGERS, PARITY, ["deadlock u"]],
    [
      "no integer between two others",
      INTEGERS,
      ["t: i > a: y' > x'", "u: a > o: x < z' && z' < y"],
      ["deadlock u"],
    ],
    ["a real between two others", REALS, ["t: i > a: y' > x'", "u: a > o: x < z' && z' < y"], []],
    [
      "a third that is no decimal",
      REALS,
      ["t: i > a: x' > 0", "u: a > b: 3 * y' == x", "v: b > o: y > 5"],
      ["deadlock v"],
    ],
    [
      "a counter that steps over its exit",
      INTEGERS,
      ["t: i > a", "inc: a > a: x' == x + 2", "u: a > o: x == 5 || x == 2"],
      ["livelock inc"],
    ],
    [
      "a transition that a sum rules out",
      REALS,
      ["t: i > a: x' + y' < 5", "u: a > o", "v: a > o: x > 3 && y > 3"],
      ["dead-element v"],
    ],
    [
      "tokens that pile up",
      REALS,
      ["t: i > a: x' > y'", "more: a > a b: x - y > 1", "drop: a b > a", "u: a > o"],
      ["unbounded more"],
    ],
  ])("is decided for %s", (_, variables, transitions, found) => {
    const result = check(variables, transitions);
    expect([result.verdict, result.found]).toEqual([found.length > 0 ? "unsound" : "sound", found]);
    for (const { rule, trace } of result.findings) expect(trace.length > 0).toBe(rule !== "dead-element");
  });

  it.each([
    ["is not linear", REALS, ["t: i > a: x' > y' + 1", "u: a > o: x * x >= 0"]],
    [
      "ties an integer to a real",
      ["x Integer 0", "y Real 0"],
      ["t: i > a: x' > 0", "u: a > b: y' == 2 * x", "v: b > o: y > 1"],
    ],
    [
      "more different sets",
      REALS,
      ["t: i > a: x' > 0", "u: a > a: x < 99 && x' == 2 * x", "v: a > o: x >= 99"],
    ],
  ])("names the guard that it cannot decide: %s", (cause, variables, transitions) => {
    const { verdict, findings } = check(variables, transitions, { maxStates: 20_000 });
    expect([verdict, findings]).toMatchObject([
      "unknown",
      [{ rule: "inconclusive", element: "u", why: expect.stringContaining(cause) }],
    ]);
  });

  it("takes twelve parallel writes in one order", () => {
    const ids = Array.from({ length: 12 }, (_, i) => i);
    const all = (prefix: string, separator = " ") => ids.map((i) => prefix + i).join(separator);
    const writes = ids.map((i) => `w${i}: a${i} > b${i}: x${i}' > 0`);
    const net = [`t: i > ${all("a")}`, ...writes, `u: ${all("b")} > o: ${all("x", " + ")} > 0`];
    expect(
      check(
        ids.map((i) => `x${i} Real 0`),
        net,
        { maxStates: 20_000 },
      ).verdict,
    ).toBe("sound");
  });

  it("has its policies decided", () => {
    const net = dataPnml(REALS, ["t: i > a: y' > x' + 1", "u: a > o: x + y > 10", "v: a > o: x + y <= 10"]);
    const policies = [
      "ltl: G(u -> y > 5.5)",
      "ltl: G(u -> y > 6)",
      "ctl: AG(t & x > 5 -> AF u)",
      "ctl: AG(t -> EF u)",
    ];
    const entries = policies.map((policy, i) => `{ name: p${i}, ${policy.replace(/: (.*)/, ': "$1"')} }`);
    const cwd = tempFolder({
      "n.pnml": net,
      ".flowproof.yml": `models: [{ files: n.pnml, policies: [${entries}] }]`,
    });
    const { findings } = lintJson([], { cwd }).files[0];
    expect(findings.map(({ rule, subject }) => `${rule} ${subject}`).sort()).toEqual([
      "policy-violation p1",
      "policy-violation p3",
    ]);
  });

  it("has a policy on an endless counter proved, and one broken", () => {
    const policies = `{ name: met, ltl: "G(u -> x > 2)" }, { name: broken, ltl: "G(x < 40)" }`;
    const cwd = tempFolder({
      "n.pnml": dataPnml(INTEGERS, counter("")),
      ".flowproof.yml": `models: [{ files: n.pnml, policies: [${policies}] }]`,
    });
    expect(lintJson(["--max-states", "50000"], { cwd }).files[0].findings).toMatchObject([
      { rule: "policy-violation", subject: "broken" },
    ]);
  });

  // The auction of Montali and Winkler ("Equivalence of Data Petri Nets with Arithmetic"), and one with a least raise.
  const auction = (bid: string, ...more: string[]) =>
    dataPnml(
      ["t Real 0", "v Real 0"],
      [
        "init: i > a b: t' > 0 && v' == 0",
        `bid: a > a: t > 0 && ${bid}`,
        "timer: b > b: t > 0 && t' < t",
        "hammer: a b > o: t <= 0 && v > 0",
        ...more,
      ],
    );

  it.each(["v' > v", "v' > v + 1"])("is compared with one that has an unreachable reset: %s", (bid) => {
    const cwd = tempFolder({
      "old.pnml": auction(bid),
      "same.pnml": auction(bid, "reset: o > i: v == 0"),
      "other.pnml": auction(bid, "reset: o > i: v + t > 7"),
    });
    expect(runCli(["diff", "old.pnml", "same.pnml"], { cwd }).stdout).toBe("Result: behaviour unchanged.\n");
    expect(runCli(["diff", "--max-states", "50000", "old.pnml", "other.pnml"], { cwd }).stdout).toMatch(
      /Now possible: .*reset/,
    );
  });

  it("prints for the example what the manual shows", () => {
    expect(readFileSync(join(ROOT, "docs/arithmetic.md"), "utf8")).toContain(
      runCli(["examples/budget.pnml"]).stdout,
    );
  });
});
