import { describe, expect, it } from "vitest";
import { checkText } from "../../support/check.js";
import { dmnXml, type TableSpec } from "./table.js";

const check = (spec: TableSpec) => checkText(dmnXml(spec));
const said = (spec: TableSpec) =>
  check(spec).findings.map(({ severity, summary }) => `${severity}: ${summary}`);
const column = (input, entries, more = {}) => ({
  inputs: [input],
  rules: entries.map((entry) => [entry, "1"]),
  ...more,
});
const gap = (severity, input) => [`${severity}: No rule of "d" matches ${input}.`];

describe("a gap", () => {
  it.each([
    ["x: number", ["<= 5", ">= 6"], gap("warning", "x = 5.5")],
    ["x: long", ["<= 5", ">= 6"], []],
    ["x: number", [">= 0"], gap("notice", "x = -1")],
    ["x: number = [0..10]", ["< 10"], gap("warning", "x = 10")],
    ["x: number = >= 0", ["< 10", "10"], gap("notice", "x = 11")],
    ["x: string", ['"a"', '"b"'], []],
    ['x: string = "a", "b"', ['== "a"'], gap("warning", 'x = "b"')],
    ["x: string", ["== 'a'", "!= 'a'"], []],
    ["x: date", ['<= date("2024-02-28")', '>= @"2024-03-01"'], gap("warning", "x = 2024-02-29")],
    ["x: time", ['< time("12:00:00")', '[time("12:00:00")..time("23:59:59")]'], []],
    [
      "x: yearMonthDuration",
      ['< years and months duration(date("2024-01-31"), date("2024-03-30"))', '> duration("P1M")'],
      gap("warning", "x = P1M"),
    ],
    ["x: dayTimeDuration", ['< duration("P1D")', '> duration("PT24H")'], gap("warning", "x = P1D")],
  ])("of %s with %j", (input, entries, expected) => expect(said(column(input, entries))).toEqual(expected));

  it("is looked for under the strings that rules name, and not between them", () => {
    const inputs = ["tier: string", "region: string", "x: number"];
    const rules = [
      ['"a"', '"north"', "-", "1"],
      ['"b"', '"south"', "< 1", "1"],
    ];
    expect(said({ inputs, rules: [...rules, ['"b"', '"south"', ">= 1", "1"]] })).toEqual([]);
    expect(said({ inputs, rules: [...rules, ['"b"', '"south"', "> 1", "1"]] })).toEqual(
      gap("warning", 'tier = "b", region = "south" and x = 1'),
    );
  });

  it("matters less with a default output, and not at all under COLLECT", () => {
    expect(said(column("x: number", ["< 1", "> 1"], { fallback: "0" }))).toEqual(gap("notice", "x = 1"));
    expect(said(column("x: number", ["< 1"], { fallback: "0" }))).toEqual([]);
    expect(said(column("x: number", ["< 1", "> 1"], { policy: "COLLECT" }))).toEqual([]);
  });
});

it("an overlap is an error only on an engine that fails at it", () => {
  const severityOn = (root) => check(column("x: number", ["<= 1", ">= 1"], { root })).findings[0].severity;
  expect(severityOn("")).toBe("warning");
  expect(severityOn('namespace="http://www.flowable.org/dmn"')).toBe("error");
  expect(severityOn('xmlns:c="http://camunda.org/schema/1.0/dmn" xmlns:s="http://spiffworkflow.org/x"')).toBe(
    "warning",
  );
});

it("Flowable takes the first match when a table names no hit policy", () => {
  const count = (root) =>
    checkText(dmnXml(column("x: number", ["<= 1", ">= 1"], { root })).replace(/hitPolicy="\w+"/, "")).findings
      .length;
  expect([count(""), count('namespace="http://www.flowable.org/dmn"')]).toEqual([1, 0]);
});

it("a rule for an unlisted value is dead, and one for all unlisted values is not", () => {
  const withLast = (entry) => said(column('x: string = "a", "b"', ['"a"', '"b"', entry]));
  expect(withLast('"c"')).toEqual(['warning: Rule 3 of "d" matches no input.']);
  expect(withLast('not("a", "b")')).toEqual([]);
});

it("two columns on one expression are one input", () => {
  const rules = [
    [">= 0", "< 5", "1"],
    [">= 5", "-", "2"],
    ["-", "< 0", "3"],
  ];
  expect(said({ inputs: ["x: number", "x: number"], rules })).toEqual([]);
});

it.each([
  ["an entry that is not understood", column("x: number", ["< limit", ">= 0"])],
  [
    "numbers that one double stands for",
    column("x: number", ["<= 0.10000000000000000001", ">= 0.10000000000000000002"]),
  ],
  [
    "an input that depends on another",
    {
      inputs: ["a: number", "a + b: number"],
      rules: [
        ["< 0", "< 0", "1"],
        ["< 0", "< 0", "2"],
        [">= 0", "-", "3"],
      ],
    },
  ],
  [
    "computed outputs under ANY",
    {
      policy: "ANY",
      inputs: ["x: number"],
      rules: [
        ["-", "a"],
        ["-", "b"],
      ],
    },
  ],
])("%s leaves the verdict open, and is counted", (_, spec) => {
  const { findings, models } = check(spec);
  expect(findings).toEqual([]);
  expect(models[0].verdict).toBe("unknown");
  expect(Object.values(models[0].coverage).flat()).not.toEqual([]);
});

it("a search that meets its limit proves nothing", () => {
  const entries = Array.from({ length: 50 }, (_, i) => `[${i}..${i + 1})`);
  const xml = dmnXml(column("x: number = [0..50)", entries, { policy: "FIRST" }));
  expect(checkText(xml).models[0].verdict).toBe("sound");
  expect(checkText(xml, { maxStates: 1 })).toMatchObject({ findings: [], models: [{ verdict: "unknown" }] });
});

it.each(["20130901", "20151101/dmn.xsd", "20180521/MODEL/", "20211108/MODEL/", "20230324/MODEL/"])(
  "the namespace of %s is read",
  (version) => {
    const xml = dmnXml(column("x: boolean", ["true"])).replace("20191111/MODEL/", version);
    expect(checkText(xml)).toMatchObject({
      format: "dmn",
      findings: [{ rule: "decision-gap", element: "r1" }],
    });
  },
);

it.each([
  [column("x: number", ["-"], { policy: "LAST" }), 'The hit policy "LAST"'],
  [
    {
      inputs: ["x: number", "y: number"],
      rules: [
        ["-", "1"],
        ["-", "1"],
      ],
    },
    "Rule 1 does not have one entry for each input",
  ],
  [{ inputs: Array(201).fill("x: number"), rules: [] }, "limit of 200 inputs"],
])("a broken table gets one finding: %#", (spec, words) => {
  expect(check(spec).findings).toMatchObject([
    { rule: "unreadable-file", summary: expect.stringContaining(words) },
  ]);
});

it("says when it is the input that makes a plain entry not understood", () => {
  const { models } = check({ inputs: ["a: number", "a + b: number"], rules: [["-", "> 1", "1"]] });
  expect(models[0].coverage.conditionsNotUnderstood).toMatchObject([
    { text: expect.stringContaining("computed from the same data as another") },
  ]);
});
