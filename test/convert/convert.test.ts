import { describe, expect, it } from "vitest";
import { ConvertError } from "../../src/convert/convert.js";
import { readPnml } from "../../src/formats/pnml/read.js";
import { readXml } from "../../src/xml/read.js";
import { bpmnXml, scope, type NodeSpec } from "../support/process-spec.js";
import { answerOf, converted, expectWorkflowNet } from "./support.js";

const model = (chains: string, details?: Record<string, Partial<NodeSpec>>) =>
  bpmnXml({ order: scope(chains, details) });
const netIn = (pnml: string) => readPnml(readXml(pnml))[0].net;
const branches = (count: number, chain: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => chain(n)).join(";");
const PARALLEL = "start1 > and1 > x > and2 > end1; and1 > y > and2";
const TERMINATE = model("start > and > a > end1; and > b > end2", {
  end1: { event: "terminate", name: "Done" },
});

describe("a sound process becomes a sound workflow net", () => {
  it.each([
    ["alternative ends", model("start > xor > a > end1; xor > b > end2", { end2: { event: "error" } })],
    ["parallel ends", model("start > and > a > end1; and > xor > end2; xor > b > end3")],
    ["an inclusive block", model("start > or1 > a > or2 > end; or1 > b > or2")],
    [
      "a boundary event that feeds an inclusive join",
      model("start > or1 > a > or2 > end; or1 > b > or2; on > or2", { on: { host: "a", event: "timer" } }),
    ],
    ["an inclusive join at the head of a loop", model("start > or > a > xor > end; xor > or")],
    ["a sub-process with parallel work", model("start > sub > end", { sub: { body: scope(PARALLEL) } })],
    [
      "an error out of a sub-process",
      model("start > sub > end; on > end3", {
        sub: { body: scope("start1 > xor > end1; xor > end2", { end2: { event: "error" } }) },
        on: { host: "sub", event: "error" },
      }),
    ],
  ])("in plain arcs, with %s", (_, bpmn) => {
    const { text, notes } = converted(bpmn);
    expect(notes).toEqual([]);
    expect(text).not.toContain("arctype");
    expect(answerOf(text)).toBe("sound");
    expectWorkflowNet(text);
  });

  it.each([
    ["a terminate event", TERMINATE, /needs .*reset arcs for "Done"/],
    [
      "a loop that only a terminate event stops",
      model("start > and > end; and > xor > a > xor", { end: { event: "terminate" } }),
      /reset arcs/,
    ],
    [
      "a loop that feeds a terminate event",
      model("start > a > end; a > b > a", { end: { event: "terminate" } }),
      /bounded.*"a"/,
    ],
    [
      "a branch that leaves an inclusive block",
      model("start > or1 > a > or2 > end1; or1 > xor > or2; xor > end2"),
      /inhibitor arcs for "or2"/,
    ],
    [
      "a repeating reminder",
      model("start > a > end1; on > b > end2", { on: { host: "a", event: "message", interrupting: false } }),
      /bounded.*"on"/,
    ],
    [
      "an event sub-process that runs once",
      model("start > a > end", {
        sub: {
          attributes: { triggeredByEvent: "true" },
          body: scope("start1 > b > end1", { start1: { event: "timer", interrupting: false } }),
        },
      }),
      /inhibitor and reset arcs/,
    ],
  ])("with a note, for %s", (_, bpmn, note) => {
    const { text, notes } = converted(bpmn);
    expect(notes.join()).toMatch(note);
    expect([answerOf(bpmn), answerOf(text)]).toEqual(["sound", "sound"]);
    expectWorkflowNet(text);
  });

  it("with few transitions for forty inclusive branches", () => {
    const { text, notes } = converted(
      model(`start > or1; or2 > end; ${branches(40, (n) => `or1 > t${n} > or2`)}`),
    );
    expect(notes).toEqual([]);
    expect(netIn(text).transitions.length).toBeLessThan(6 * 40);
    expect(answerOf(text)).toBe("sound");
  });

  it("with few transitions for a wide join that closes no block", () => {
    const bpmn = model(`start > or1 > xor > or > end1; xor > end2; ${branches(8, () => "or1 > or")}`);
    const { text, notes } = converted(bpmn);
    expect(notes.join()).toContain('can wait longer than in BPMN: "or"');
    expect(answerOf(text)).toBe("sound");
  });
});

it.each([
  [
    "a deadlock that a timer outside could end",
    model("start > sub > end; on > end2", {
      sub: { body: scope("start1 > xor > x > and > end1; xor > y > and") },
      on: { host: "sub", event: "timer" },
    }),
    "cannot finish",
  ],
  [
    "two tokens before a terminate event",
    model("start > and > a > xor > c > end; and > b > xor", { end: { event: "terminate" } }),
    "cannot finish",
  ],
  ["a task that nothing leads to", model("start > a > end; b > end"), "dead element"],
])("keeps %s", (_, bpmn, answer) => {
  expect([answerOf(bpmn), answerOf(converted(bpmn).text)]).toEqual([answer, answer]);
});

describe("names", () => {
  const label = `a < b & "c" \\N } ]]> ä`;
  const bpmn = model("start > xor > 1st > end; xor > source > end", { "1st": { name: label } });

  it("are kept in PNML, with valid ids, silent gateways and distinct positions", () => {
    const { text } = converted(bpmn);
    const nodes = readXml(text).root.children[0].children.filter(({ name }) => /place|transition/.test(name));
    const visible = nodes.filter(
      ({ name, children }) =>
        name === "transition" && !children.some(({ attributes }) => attributes.activity === "$invisible$"),
    );
    expect(visible.map(({ children }) => children[0].children[0].text).sort()).toEqual([label, "source"]);
    for (const { attributes } of nodes) expect(attributes.id).toMatch(/^[a-z_][\w.-]*$/i);
    const positions = nodes.map(({ children }) => JSON.stringify(children[1].children[0].attributes));
    expect(new Set(positions).size).toBe(nodes.length);
    expect(answerOf(text)).toBe("sound");
  });

  it("stay text in DOT", () => {
    expect(converted(bpmn, { to: "dot" }).text).toContain(String.raw`label="a < b &amp; \"c\" \\N } ]]> ä"`);
  });

  it("stay comments in LoLA", () => {
    const { text } = converted(model("start > a", { a: { name: "} TRANSITION x" } }), { to: "lola" });
    expect(
      text
        .replace(/\{[^}]*\}/g, "")
        .replace(/\s+/g, " ")
        .trim(),
    ).toBe(
      "PLACE p_source, p_flow0, p_sink; MARKING p_source: 1; " +
        "TRANSITION t_start CONSUME p_source: 1; PRODUCE p_flow0: 1; TRANSITION t_a CONSUME p_flow0: 1; PRODUCE p_sink: 1;",
    );
  });
});

it("writes a net that it has read as the same net", () => {
  const first = converted(TERMINATE).text;
  expect(converted(first).text).toBe(first);
});

it("reduces a sound block to one step", () => {
  expect(netIn(converted(model(PARALLEL), { reduced: true }).text).transitions).toHaveLength(1);
});

it("places the nodes of a large net too", () => {
  const { text } = converted(
    model(`start > and1; and2 > end; ${branches(300, (n) => `and1 > t${n} > and2`)}`),
  );
  expect(new Set(text.match(/<position [^>]*>/g)).size).toBe(908);
});

describe("a file with several processes", () => {
  const file = bpmnXml({ empty: scope(""), first: scope("start1 > a"), second: scope("start2 > b") });

  it("gives the first that is not empty, and says so", () => {
    const { text, notes } = converted(file);
    expect(text).toContain('<net id="first"');
    expect(notes).toEqual([
      'Converted the process "first". The file also has "second": choose with --model.',
    ]);
  });

  it("gives the one that is named", () => {
    expect(converted(file, { model: "second" })).toEqual({
      text: expect.stringContaining('<net id="second"'),
      notes: [],
    });
    expect(() => converted(file, { model: "third" })).toThrow(
      'no process "third". It has "first" and "second".',
    );
  });
});

it.each([
  ["text that is not XML", "hello", {}, /^Line 1: /],
  [
    "a flow to nowhere",
    model("start > a").replace('targetRef="a"', 'targetRef="gone"'),
    {},
    /^Line \d+: .*gone/,
  ],
  ["an empty process", bpmnXml({ empty: scope("") }), {}, /no process with anything in it/],
  ["reset arcs in LoLA", TERMINATE, { to: "lola" }, /reset arcs for "Done".*LoLA cannot/],
] as const)("refuses %s", (_, text, options, message) => {
  expect(() => converted(text, options)).toThrow(ConvertError);
  expect(() => converted(text, options)).toThrow(message);
});
