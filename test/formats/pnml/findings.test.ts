import { describe, expect, it } from "vitest";
import { checkText } from "../../support/check.js";

/** Transitions t0, t1… from "i > 2a b; 2a b > f". `extra` is added to the page. */
function pnml(text, extra = "") {
  const sides = text
    .split(";")
    .map((transition) => transition.split(">").map((side) => [...side.matchAll(/(\d*)([a-z]\w*)/g)]));
  const places = new Set(sides.flat(2).map(([, , id]) => id));
  const arc = (source, target, weight) =>
    `<arc id="arc" source="${source}" target="${target}"><inscription><text>${weight || 1}</text></inscription></arc>`;
  const nodes = [
    ...[...places].map(
      (id) =>
        `<place id="${id}">${id === "i" ? "<initialMarking><text>1</text></initialMarking>" : ""}</place>`,
    ),
    ...sides.flatMap(([inputs, outputs], t) => [
      `<transition id="t${t}"/>`,
      ...inputs.map(([, weight, id]) => arc(id, `t${t}`, weight)),
      ...outputs.map(([, weight, id]) => arc(`t${t}`, id, weight)),
    ]),
  ];
  return `<pnml><net id="net"><page id="page">\n${nodes.join("\n")}\n${extra}</page></net></pnml>`;
}

async function lint(text, extra, context) {
  const { models, findings } = await checkText(pnml(text, extra), context);
  return [
    models[0].verdict,
    models[0].generalized,
    ...findings.map(({ rule, element }) => `${rule} at ${element}`),
  ];
}

describe("the findings of a net", () => {
  it("include a doubled end that a nearer fault also marks", async () => {
    const found = await lint("c > f; e > f; b d > f; i > x y; x > b; x > c; y > d; y > e");
    expect(found).toContain("improper-completion at f");
    expect(found).toHaveLength(4);
  });

  it.each([
    ["a join after a choice", "i > a; i > b; a b > f", ["unsound", "unsound", "deadlock at t2"]],
    ["a token left over", "i > a b; a > f; a b > f", ["unsound", "unsound", "improper-completion at b"]],
    [
      "two tokens through one place",
      "i > a b; a > c; b > c; c > d; d > f",
      ["unsound", "unsound", "improper-completion at c"],
    ],
    ["a loop with no exit", "i > f; i > a; a > b; b > a", ["unsound", "unsound", "livelock at t2"]],
    ["a pump", "i > a; a > a b; a > f; b > f", ["unsound", "unsound", "unbounded at t1"]],
    ["a transition that swallows the case", "i > f; i > a; a >", ["unsound", "unsound", "deadlock at t2"]],
    [
      "a transition that needs two cases",
      "i > a; a > f; 2a > b; b > 2f",
      ["unsound", "sound", "dead-element at t2"],
    ],
    ["several sinks", "i > a b; a > f; b > g; b > h", ["sound", null]],
    [
      "cases that take each other's tokens",
      "i > 2a; 2a > a b; a b > f",
      ["sound", "unsound", "concurrent-cases at t2"],
    ],
    [
      "a fragment that is unsound alone and always gets two tokens",
      "i > 2a; a > b; 2b > 2c; c > d; 2d > f",
      ["sound", "sound"],
    ],
  ])("%s", async (_, net, expected) => {
    expect(await lint(net)).toEqual(expected);
  });

  it("point at stray nodes, and judge the rest", async () => {
    expect(await lint("i > f", '<place id="lost"/>\n<transition id="loose"/>')).toEqual([
      "sound",
      "sound",
      "not-a-workflow-net at lost",
      "not-a-workflow-net at loose",
    ]);
  });

  it("honour inhibitor and reset arcs", async () => {
    const racing = "i > a b; a > f; b > b";
    const arc = (type) => `<arc id="x" source="b" target="t1"><arctype><text>${type}</text></arctype></arc>`;
    expect(await lint(racing, arc("reset"))).toEqual(["sound", null]);
    expect(await lint("i > a b; a > f; b >", arc("inhibitor"))).toEqual(["sound", null]);
  });

  it("cover each faulty fragment", async () => {
    const fragment = (from, to, n) =>
      `${from} > a${n} b${n}; a${n} > c${n}; a${n} > d${n}; c${n} b${n} > ${to}; d${n} c${n} > ${to}`;
    const found = await lint(`${fragment("i", "m", 1)}; m > n; ${fragment("n", "f", 2)}`);
    expect(found.filter((finding) => /^deadlock/.test(finding))).toEqual([
      "deadlock at t4",
      "deadlock at t10",
    ]);
  });

  it("give the least number of cases that fails, with its run", async () => {
    const { findings } = await checkText(pnml("i > a; a > f; 2a > 2f; a > b; b > a; 7b > f"));
    const { cases, trace } = findings.find(({ rule }) => rule === "concurrent-cases");
    expect(cases).toBe(7);
    expect(trace.filter(({ element }) => element === "t0")).toHaveLength(7);
  });

  it("keep the classical verdict when the budget ends in the generalized one", async () => {
    const net = "i > a b c; a c > d; d > e c; b c > g; g > h c; e h c > f";
    expect(await lint(net)).toEqual(["sound", "sound"]);
    expect(await lint("i > 3a; a > b; 3b > f; 2a b > f; a 2b > f; 3a > f", "", { maxStates: 14 })).toEqual([
      "sound",
      "unknown",
      "inconclusive at net",
    ]);
  });

  it("are inconclusive past the budget", async () => {
    expect(await lint("i > 900a; 2a > 2b; 900b > f", "", { maxStates: 100 })).toEqual([
      "unknown",
      "unknown",
      "inconclusive at net",
    ]);
  });

  it("come with the method on request", async () => {
    const { models } = await checkText(pnml("i > a b; a b > f"), { verbose: true });
    expect(models[0].method[0]).toBe(
      "whole net: 4 places and 2 transitions, reduced to 2 places and 1 transition; can always finish, by reduction alone",
    );
  });
});
