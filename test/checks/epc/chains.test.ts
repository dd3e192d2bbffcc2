import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Budget } from "../../../src/analysis/budget.js";
import { searchStartSets } from "../../../src/checks/epc/start-sets.js";
import { beginningsOf } from "../../../src/formats/epc/behaviour.js";
import { readEpml } from "../../../src/formats/epc/read.js";
import { readXml } from "../../../src/xml/read.js";
import { checkText } from "../../support/check.js";
import { lintJson, ROOT, runCli, tempFolder } from "../../support/cli.js";
import { compareOnSeeds } from "../../support/compared.js";
import { arcsOf, epc, epml, goodSets, randomChain } from "./support.js";

const file = (paths: string) => epml(epc(arcsOf(paths)));
const resultOf = ({ models, findings }) =>
  [
    ...models.map(({ verdict }) => verdict),
    ...findings.map(({ rule, element }) => `${rule}@${element}`),
  ].join(" ");
const block = (split, join) => `a ${split}1 f1 ${join}2 z; ${split}1 f2 ${join}2`;

test.each([
  [block("xor", "and"), "unsound deadlock@and2"],
  [block("or", "and"), "unsound deadlock@and2"],
  [block("and", "xor"), "unsound lack-of-synchronization@xor2"],
  [block("or", "xor"), "unsound lack-of-synchronization@xor2"],
  [block("and", "or"), "sound"],
  [block("or", "or"), "sound"],
  ["a and f z; b and", "sound"],
  ["a xor f z; b xor", "sound"],
  ["a xor y; xor and z; b and", "unsound deadlock@and"],
  ["a xor f1 f2 xor", "unsound livelock@f1"],
  ["a f z; f1 f2 f1", "unsound dead-element@f1"],
  ["f1 f2", "sound"],
])("%s is %s", (paths, expected) => {
  expect(resultOf(checkText(file(paths)))).toBe(expected);
});

test("a finding names the connectors, and the start events that are in no good set", () => {
  const [finding] = checkText(file("a xor y; xor and z; b and")).findings;
  expect(finding.summary).toBe(
    'The AND connector before "z" can wait forever for the branch from the XOR connector after "a".',
  );
  expect(finding.why).toMatch(
    /^The XOR connector after "a" \(line 5\) takes one branch.* with "a" or "b", some run goes wrong\.$/,
  );
  expect(finding.run).toMatch(/^(a → b|b → a) → y → stuck$/);
});

test("the start events in no good set are those that trying every set finds", () => {
  const seen = { sound: 0, partly: 0 };
  compareOnSeeds(70, 67, (seed) => {
    const arcs = randomChain(seed);
    const good = goodSets(arcs);
    const placed = new Set(good.flat());
    const starts = [...new Set(arcs.flat())].filter((name) => name[0] === "s");
    const [chain] = readEpml(readXml(epml(epc(arcs))));
    const { failures, isUndecided } = searchStartSets(chain, new Budget(1e6));
    expect(isUndecided).toBe(false);
    const listed = beginningsOf(chain).sets.map((set) => set.map(({ id }) => id));
    const inOrder = (sets) => sets.map((set) => set.toSorted().join()).sort();
    expect(inOrder(listed.filter(([id]) => placed.has(id)))).toEqual(inOrder(good));
    const blamed = failures.flatMap((failure) => failure.starts.map(({ id }) => id));
    expect(blamed.filter((id) => placed.has(id))).toEqual([]);
    expect(blamed.length === 0).toBe(placed.size === starts.length);
    if (blamed.length === 0) seen.sound++;
    else if (placed.size > 0) seen.partly++;
    return 1;
  });
  expect(Math.min(seen.sound, seen.partly)).toBeGreaterThan(3);
});

test.each([
  ["f z", "sound"],
  ["xorS f1 andJ z; xorS f2 andJ", "unsound deadlock@andJ"],
])("forty start events in blocks take a few trials each, before %s", (rest, expected) => {
  const pairs = Array.from(
    { length: 20 },
    (_, i) => `a${i} ${i % 2 ? "xor" : "or"}${i} f_${i} andAll; b${i} ${i % 2 ? "xor" : "or"}${i}`,
  );
  const report = checkText(file(`${pairs.join(";")}; andAll ${rest}`), { verbose: true });
  expect(resultOf(report)).toBe(expected);
  expect(Number(/(\d+) sets/.exec(report.models[0].method[0])[1])).toBeLessThan(100);
});

test("twenty start events before an OR join in a loop get a verdict, and policies without `starts`", () => {
  const starts = Array.from({ length: 20 }, (_, i) => `a${i} xorAll`).join(";");
  const chain = (join) => file(`${starts}; xorAll or1 f1 xor2 f2 ${join}3 z; xor2 f3 ${join}3; xor2 f4 or1`);
  expect(resultOf(checkText(chain("xor")))).toBe("sound");
  expect(resultOf(checkText(chain("and")))).toBe("unsound deadlock@and3");
  const cwd = tempFolder({
    "m.epml": chain("xor"),
    ".flowproof.yml": `models: [{ files: m.epml, policies: [{ declare: "Precedence[f4, z]" }] }]`,
  });
  expect(resultOf(lintJson([], { cwd }).files[0])).toBe("sound policy-violation@z");
});

test.each([
  ["∧", 'The AND connector before "z"'],
  ["AND", 'The AND connector before "z"'],
  ["All in?", '"All in?"'],
])("a connector named %s is called %s", (name, called) => {
  const text = file(block("xor", "and")).replace(
    `<and id="and2"/>`,
    `<and id="and2"><name>${name}</name></and>`,
  );
  expect(checkText(text).findings[0].summary).toContain(`${called} can wait`);
});

test("a split on a loop is not said to merge branches", () => {
  expect(checkText(file("a xor f1 and z; and xor")).findings[0].summary).toContain(
    "can start a branch again",
  );
});

test("ids restart in each chain, and arcs share them with nodes", () => {
  const second = epc(arcsOf(block("xor", "and")), `EpcId="1" name="Two\nlines"`).replace(
    `arc id="0"`,
    `arc id="a"`,
  );
  const extras = `<participant id="p"/><arc id="9"><relation source="p" target="f"/></arc><event id="lone"/></epc>`;
  const report = checkText(epml(epc(arcsOf("a f z")).replace("</epc>", extras), second));
  expect(report.models).toMatchObject([
    { id: "1", kind: "process", verdict: "sound" },
    { id: "1#2", name: "Two lines", verdict: "unsound" },
  ]);
  expect(report.findings).toMatchObject([
    { element: "lone", severity: "warning" },
    { model: "1#2", element: "and2" },
  ]);
});

test("a broken chain, an empty file and an ARIS export are named", () => {
  expect(resultOf(checkText(file("a f z").replace(`target="z"`, `target="gone"`)))).toBe(
    "unknown broken-reference@1",
  );
  expect(checkText("<epml/>").findings[0].summary).toBe("The EPML file holds no <epc>.");
  const aml = `<?xml version="1.0"?><!DOCTYPE AML SYSTEM "ARIS-Export.dtd" [<!ENTITY LocaleId.USen "1033">]><AML><Language LocaleId="&LocaleId.USen;"/></AML>`;
  expect(checkText(aml).findings[0].summary).toContain("ARIS AML export");
});

test("the config's start sets replace the rule, and policies see every good set", () => {
  const withConfig = (entry) =>
    tempFolder({
      "m.epml": file("a xor f z; b xor"),
      ".flowproof.yml": `models: [{ files: m.epml, ${entry} }]`,
    });
  const check = (entry) => resultOf(lintJson([], { cwd: withConfig(entry) }).files[0]);
  expect(check("starts: [[a, b]]")).toBe("unsound lack-of-synchronization@xor");
  expect(check("starts: [[a]]")).toBe("unsound dead-element@b");
  expect(check(`policies: [{ declare: "Precedence[a, f]" }, { declare: "Response[b, z]" }]`)).toBe(
    "sound policy-violation@f",
  );
  expect(runCli([], { cwd: withConfig("starts: [[aa]]") })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Unknown start event "aa"'),
  });
});

test("convert keeps the verdict, and diff tells a changed connector", () => {
  const cwd = tempFolder({
    "good.epml": file(`${block("or", "or")}; b xor0 a; c xor0`),
    "bad.epml": file(block("xor", "and")),
    "xor.epml": file(block("xor", "xor")),
    "and.epml": file(block("and", "and")),
  });
  const verdictOf = (name) => checkText(runCli(["convert", name], { cwd }).stdout).models[0].verdict;
  expect(["good.epml", "bad.epml"].map(verdictOf)).toEqual(["sound", "unsound"]);
  expect(runCli(["diff", "xor.epml", "and.epml"], { cwd })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("f1"),
  });
  expect(runCli(["diff", "and.epml", "and.epml"], { cwd }).status).toBe(0);
});

test("the diff passes over an untouched chain, even one with too many good sets to list", () => {
  const wide = epc(arcsOf(Array.from({ length: 12 }, (_, i) => `a${i} orAll`).join(";") + "; orAll f z"));
  const version = (kind) => epml(wide, epc(arcsOf(block(kind, kind)), `epcId="2"`));
  const cwd = tempFolder({ "old.epml": version("xor"), "new.epml": version("and") });
  const { status, stdout } = runCli(["diff", "old.epml", "new.epml"], { cwd });
  expect([status, stdout.includes("Cannot tell")]).toEqual([1, false]);
});

test("the manual shows what the example prints", () => {
  expect(readFileSync(join(ROOT, "docs/epc.md"), "utf8")).toContain(runCli(["examples/returns.epml"]).stdout);
});
