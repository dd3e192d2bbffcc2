import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Budget } from "../../../src/analysis/budget.js";
import { findLock } from "../../../src/checks/resources/locks.js";
import { sharingOfNet } from "../../../src/checks/resources/sharing.js";
import { NO_SETTINGS } from "../../../src/checks/settings.js";
import { tokensAfter } from "../../../src/report/html/viewer/tokens.js";
import { TokenGame } from "../../../src/net/token-game.js";
import { checkText } from "../../support/check.js";
import { lintJson, ROOT, runCli, tempFolder } from "../../support/cli.js";
import { compareOnSeeds } from "../../support/compared.js";
import { flowModel } from "../../support/flow-model.js";
import { searchPlainly } from "../../support/plain-search.js";
import { seeded } from "../../support/random.js";
import { parseNet } from "../../support/sketch.js";

/** The places x and y are the resources. */
function netOf(sketch: string, x: number, y = 1) {
  const net = parseNet("ifabcdeghkxy", sketch);
  const places = net.places.map((_, index) => ({ source: { id: `p${index}`, start: 0, end: 0 } }));
  const resources = [10, x, ...(sketch.includes("y") ? [11, y] : [])];
  return {
    ...net,
    places,
    initial: [0, 1, ...resources],
    end: { kind: "markings", markings: [[1, 1, ...resources]] },
  };
}
const outcomeOf = (net, options?) => findLock(sharingOfNet(net), new Budget(100_000), options);

const CROSSED = "i x > a; a y > b; i y > c; c x > b; b > f x y";
const TWICE = "i x > a; a x > b; b > f 2x";
test.each([
  ["both orders, one of each", netOf(CROSSED, 1), { kind: "lock", cases: 2 }],
  ["both orders, two of one", netOf(CROSSED, 2), { kind: "lock", cases: 3 }],
  ["both orders, twelve of each", netOf(CROSSED, 12, 12), { kind: "lock", cases: 24 }],
  ["one order", netOf("i x > a; a y > b; b > f x y", 500, 500), { kind: "free" }],
  ...[1, 2, 3, 5].map((units) => [
    `one unit and then a second, from ${units}`,
    netOf(TWICE, units),
    { kind: "lock", cases: units },
  ]),
  ["two at once, from 3", netOf("i 2x > a; a > f 2x", 3), { kind: "free" }],
])("%s", (_, net, expected) => {
  expect(outcomeOf(net)).toMatchObject(expected);
});

/** The net of several cases, each with its own copy of every place but the resources. */
function copiesOf(net, cases: number) {
  const placeIn = (copy, place) => (place >= 10 ? place - 10 : 2 + copy * 10 + place);
  const copies = Array.from({ length: cases }, (_, copy) => copy);
  const arcs = (copy, list) => list.map((arc) => ({ ...arc, place: placeIn(copy, arc.place) }));
  const withTokensOn = (place) => [
    0,
    net.initial[3],
    1,
    net.initial[5],
    ...copies.flatMap((copy) => [placeIn(copy, place), 1]),
  ];
  return {
    places: Array.from({ length: 2 + 10 * cases }, () => ({})),
    transitions: copies.flatMap((copy) =>
      net.transitions.map(({ consume, produce }) => ({
        consume: arcs(copy, consume),
        produce: arcs(copy, produce),
      })),
    ),
    initial: withTokensOn(0),
    end: { kind: "markings", markings: [withTokensOn(1)] },
  };
}

test("the least number of cases that lock is that of a plain search, with and without the rule of order", () => {
  const seen = { lock: 0, byOrder: 0, bySearch: 0 };
  compareOnSeeds(100, 45, (seed) => {
    const random = seeded(seed);
    const branch = (from, middle, held, to) => {
      const [first, second] = [random.pick(["x", "y", ""]), random.pick(["x", "y", ""])];
      const back = first && first === second ? `2${first}` : `${first} ${second}`;
      return `${from} ${first} > ${middle}; ${middle} ${second} > ${held}; ${held} > ${to} ${back}`;
    };
    const body = random.pick([
      () => `i > a; i > b; ${branch("a", "c", "d", "k")}; ${branch("b", "e", "g", "k")}; k > f`,
      () => `i > a b; ${branch("a", "c", "d", "h")}; ${branch("b", "e", "g", "k")}; h k > f`,
      () => `i > a; ${branch("a", "c", "d", "k")}; ${branch("a", "e", "g", "k")}; k > a; k > f`,
    ])();
    if (!body.includes("x") || !body.includes("y")) return 0;
    const net = netOf(body.replace(/ +/g, " "), 1 + random.below(2));
    const [outcome, searched] = [outcomeOf(net), outcomeOf(net, { usesOrder: false })];
    expect(searched.kind).toBe(outcome.kind);
    for (const cases of [1, 2, 3]) {
      const plain = searchPlainly(copiesOf(net, cases));
      if (plain) expect(plain.canAlwaysFinish).toBe(outcome.kind === "free" || cases < outcome.cases);
      if (outcome.kind !== "lock" || cases !== outcome.cases) continue;
      const run = outcome.run.map((step) => ({
        transition: step.case * net.transitions.length + step.firing.transition,
      }));
      expect(new TokenGame(copiesOf(net, cases)).replay(run)).toBeDefined();
      if (plain) expect(plain.canFinishAfter(run)).toBe(false);
    }
    seen[outcome.kind === "lock" ? "lock" : outcome.cases ? "bySearch" : "byOrder"]++;
    return 1;
  });
  expect(Math.min(seen.lock, seen.byOrder)).toBeGreaterThan(8);
});

test("a lock in which the cases keep going round loops names what they wait for", () => {
  const { blocked } = outcomeOf(
    netOf("i x > d; i y > e; d > a; a > d; e > c; c > e; a y > b; c x > b; b > f x y", 1),
  );
  expect(blocked).toHaveLength(2);
});

function lint(paths: string, resources: string, ...args: string[]) {
  const cwd = tempFolder({
    "m.bpmn": flowModel(paths),
    ".flowproof.yml": `models: [{ files: m.bpmn, resources: { ${resources} } }]`,
  });
  return { cwd, file: () => lintJson(args, { cwd }).files[0] };
}
const TWO_WAYS = "start > xor > a > b > xor2 > c > end; xor > d > e > xor2";

test("each step of a lock in a process names its case", () => {
  const { models, findings } = lint(
    TWO_WAYS,
    "bay: { count: 1, take: [a, e], give: c }, crane: { count: 1, take: [b, d], give: c }",
  ).file();
  expect(models[0].verdict).toBe("sound");
  expect(findings).toMatchObject([
    { rule: "resource-deadlock", cases: 2, run: "a (case 1) → d (case 2) → stuck" },
  ]);
  expect(new Set(findings[0].trace.map((step) => step.case))).toEqual(new Set([1, 2]));
});

test.each([
  ["take: [a, d], give: b", /finish without giving back the "bay" that "d" takes/],
  ["take: a, give: c", /"c" can give back a "bay" that the case does not hold/],
])("a case that does not balance its %s is reported", (steps, summary) => {
  expect(lint(TWO_WAYS, `bay: { count: 2, ${steps} }`).file().findings).toMatchObject([
    { summary: expect.stringMatching(summary) },
  ]);
});

function checkProcess(text: string, resources: Record<string, [number, string[], string[]]>) {
  const named = (text: string) => ({ text, at: { file: "", line: 1, column: 1 } });
  const declared = Object.entries(resources).map(([name, [count, take, give]]) => ({
    name: named(name),
    count,
    take: take.map(named),
    give: give.map(named),
  }));
  return checkText(text, { settings: { ...NO_SETTINGS, resources: declared } });
}

test("a process locks with as many cases as a plain search of the same net written out", () => {
  const shapes = [
    ["start > xor > a > b > c > xor2 > end; xor > d > e > g > xor2", "i > a; i > b", "h > f; k > f"],
    ["start > and > a > b > c > and2 > end; and > d > e > g > and2", "i > a b", "h k > f"],
  ];
  const seen = new Set();
  compareOnSeeds(30, 10, (seed) => {
    const random = seeded(seed);
    const [paths, split, merge] = random.pick(shapes);
    const [p, q, r, s] = Array.from({ length: 4 }, () => random.pick(["x", "y"]));
    if (new Set([p, q, r, s]).size < 2) return 0;
    const count = 1 + random.below(2);
    const both = (first, second) => (first === second ? `2${first}` : `${first} ${second}`);
    const net = netOf(
      `${split}; a ${p} > c; c ${q} > d; d > h ${both(p, q)}; b ${r} > e; e ${s} > g; g > k ${both(r, s)}; ${merge}`,
      count,
    );
    const stepsFor = (kind, steps) => [...steps].filter((_, i) => [p, q, r, s][i] === kind);
    const { findings } = checkProcess(flowModel(paths), {
      x: [count, stepsFor("x", "abde"), stepsFor("x", "ccgg")],
      y: [1, stepsFor("y", "abde"), stepsFor("y", "ccgg")],
    });
    const least = [1, 2, 3].find((cases) => searchPlainly(copiesOf(net, cases))?.canAlwaysFinish === false);
    expect(findings.at(0)?.cases).toBe(least);
    seen.add(least);
    return 1;
  });
  expect(seen.size).toBeGreaterThan(2);
});

test("an interrupted sub-process gives back what it holds, and a loop marker is said to count once", () => {
  const interrupted = flowModel("start > w > end; t > end2")
    .replace(
      `<task id="t"/>`,
      `<boundaryEvent id="t" attachedToRef="w"><timerEventDefinition/></boundaryEvent>`,
    )
    .replace(`<task id="w"/>`, `<subProcess id="w"><task id="inner"/></subProcess>`);
  expect(checkProcess(interrupted, { bay: [2, ["w"], ["w"]] }).findings).toEqual([]);
  const repeated = flowModel("start > a > c > end").replace(
    `<task id="a"/>`,
    `<task id="a"><multiInstanceLoopCharacteristics/></task>`,
  );
  expect(JSON.stringify(checkProcess(repeated, { bay: [2, ["a"], ["c"]] }).models[0].coverage)).toContain(
    "counted once",
  );
});

test("the HTML report keeps the tokens of each case apart, and those of a resource together", () => {
  const place = (id, tokens = 0) =>
    `<place id="${id}">${tokens ? `<initialMarking><text>${tokens}</text></initialMarking>` : ""}</place>`;
  const arcs = "i-t x-t t-a a-u x-u u-b b-v v-f u-x v-x"
    .split(" ")
    .map((arc, id) => `<arc id="a${id}" source="${arc[0]}" target="${arc[2]}"/>`);
  const nodes = [place("i", 1), place("x", 2), ...[..."abf"].map((id) => place(id))];
  const transitions = [..."tuv"].map((id) => `<transition id="${id}"/>`);
  const [finding] = checkText(
    `<pnml><net id="n">${[...nodes, ...transitions, ...arcs].join("")}</net></pnml>`,
  ).findings;
  const after = (steps) =>
    [...tokensAfter(new Map(Object.entries({ i: 1, x: 2 })), finding, steps)].flatMap(([id, owners]) =>
      [...owners].map(([whose, count]) => `${count}${id}@${whose}`),
    );
  expect(after(0)).toEqual(["1i@1", "1i@2", "2x@0"]);
  expect(after(2)).toEqual(["1a@1", "1a@2"]);
});

test("a proof is shown, wide blocks stay cheap, and a wrong name is refused", () => {
  const wide = Array.from({ length: 100 }, (_, i) => `and > t${i} > and2`).join(";");
  const { models, findings } = lint(
    `start > a > and; ${wide}; and2 > c > end`,
    "bay: { count: 9, take: a, give: c }",
    "--verbose",
  ).file();
  expect(findings).toEqual([]);
  expect(models[0].method.at(-1)).toContain("no lock for any number of cases");
  const { cwd } = lint(TWO_WAYS, "bay: { count: 1, take: nothing, give: c }");
  expect(runCli([], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Unknown step "nothing"'),
  });
});

test("a net that declares no end has resources if a case leaves them as they were", () => {
  const pnml = (back) => {
    const arcs = `i-t x-t t-a a-u x-u u-b b-v v-f ${back}`
      .split(" ")
      .map((arc, id) => `<arc id="a${id}" source="${arc[0]}" target="${arc[2]}"/>`);
    const marked = (id, tokens) =>
      `<place id="${id}"><initialMarking><text>${tokens}</text></initialMarking></place>`;
    const rest = [..."abf"]
      .map((id) => `<place id="${id}"/>`)
      .concat([..."tuv"].map((id) => `<transition id="${id}"/>`));
    return `<pnml><net id="n">${marked("i", 1)}${marked("x", 3)}${rest.join("")}${arcs.join("")}</net></pnml>`;
  };
  expect(checkText(pnml("u-x v-x"))).toMatchObject({
    models: [{ verdict: "sound" }],
    findings: [{ rule: "resource-deadlock", cases: 3 }],
  });
  expect(checkText(pnml("v-x"))).toMatchObject({
    models: [{ verdict: "skipped" }],
    findings: [{ rule: "not-a-workflow-net" }],
  });
});

test("the manual shows what the example prints", () => {
  expect(readFileSync(join(ROOT, "docs/resources.md"), "utf8")).toContain(
    runCli(["examples/workshop.pnml"]).stdout,
  );
});
