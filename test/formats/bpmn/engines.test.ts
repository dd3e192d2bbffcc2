import { describe, expect, it } from "vitest";
import { contextFor, validateOptions } from "../../../src/checks/file-context.js";
import { checkText } from "../../support/check.js";
import { bpmnXml, scope } from "../../support/process-spec.js";

const NAMESPACES = Object.entries({
  camunda: "http://camunda.org/schema/1.0/bpmn",
  zeebe: "http://camunda.org/schema/zeebe/1.0",
  flowable: "http://flowable.org/bpmn",
  drools: "http://www.jboss.org/drools",
  modeler: "http://camunda.org/schema/modeler/1.0",
})
  .map(([prefix, uri]) => `xmlns:${prefix}="${uri}"`)
  .join(" ");

/** Executable processes whose plain tasks are user tasks. */
function xmlOf(processes, messages = []) {
  return bpmnXml(processes.nodes ? { process: processes } : processes, messages)
    .replace("<definitions ", `<definitions ${NAMESPACES} `)
    .replaceAll("<process ", '<process isExecutable="true" ')
    .replace(/<(\/?)task\b/g, "<$1userTask");
}

const FLOW_RULES = /lock$|synchronization|dead-element|uncaught|inconclusive|broken/;

function findingsOf(xml, engine) {
  const { findings } = checkText(xml, { ...contextFor({ engine, data: false }), edits: false });
  return findings.filter(({ rule }) => FLOW_RULES.test(rule));
}

const brief = (xml, engine = "standard") =>
  findingsOf(xml, engine).map(({ severity, rule, element }) => `${severity} ${rule} at ${element}`);

describe("the engine of a process", () => {
  const engineOf = (xml, engine?) => checkText(xml, contextFor({ engine })).models[0].engine;
  const withTask = (attributes) => xmlOf(scope("start > a > end", { a: { attributes } }));
  const assigned = withTask({ "camunda:assignee": "demo" });
  const onPlatform = (xml, name) =>
    xml.replace("<definitions ", `<definitions modeler:executionPlatform="${name}" `);
  const timed = xmlOf(scope("start > catch > end", { catch: { event: "timer" } }));

  it.each([
    ["camunda7", assigned],
    ["flowable", withTask({ "flowable:assignee": "demo" })],
    ["camunda7", assigned.replace("http://camunda.org/schema/1.0/bpmn", "http://activiti.org/bpmn")],
    ["camunda8", onPlatform(timed, "Camunda Cloud")],
    ["standard", timed],
    ["standard", onPlatform(withTask({}), "Camunda Platform")],
    ["standard", assigned.replace('isExecutable="true"', 'isExecutable="false"')],
    ["standard", assigned.replace('isExecutable="true"', "")],
  ])("is %s in sample %#", (name, xml) => expect(engineOf(xml)).toBe(name));

  it("is the chosen one, if the process is executable", () => {
    expect(engineOf(assigned, "camunda8@8.5")).toBe("camunda8");
    expect(engineOf(assigned.replace('"true"', '"false"'), "flowable")).toBe("standard");
    expect(() => validateOptions({ engine: "camunda" })).toThrow('"camunda" is not an engine');
  });
});

describe("engines differ on", () => {
  it("two boundary events for one error", () => {
    const catching = (code) => ({ host: "a", event: "error", code });
    const xml = (code) =>
      xmlOf(scope("start > a > end; on1 > end; on2 > end", { on1: catching("E"), on2: catching(code) }));
    expect(brief(xml("E"), "camunda7")).toEqual(["error dead-element at on2"]);
    expect(brief(xml("E"), "flowable")).toEqual(["error dead-element at on2"]);
    expect([...brief(xml("E")), ...brief(xml("F"), "camunda7")]).toEqual([]);
  });

  it("an inclusive gateway that no flow leaves", () => {
    const xml = xmlOf(scope("start > a > or"));
    expect(brief(xml, "camunda7")).toEqual(["error deadlock at or"]);
    expect(brief(xml, "flowable")).toEqual([]);
  });

  it("a terminate event that ends a multi-instance activity further out, which is not followed", () => {
    const inner = scope("start2 > b > end2", { end2: { event: "terminate" } });
    const body = scope("start1 > and1 > sub2 > and2 > end1; and1 > xor > and2; xor > end3", {
      sub2: { body: inner },
    });
    for (const flow of body.flows) if (flow.to === "and2" && flow.from === "xor") flow.condition = "${paid}";
    const xml = xmlOf(scope("start > sub1 > end", { sub1: { body } })).replace(
      /<subProcess id="sub1"[^>]*>/,
      "$&<multiInstanceLoopCharacteristics/>",
    );
    const endsLoop = xml.replace("<terminateEventDefinition", '$& flowable:terminateMultiInstance="true"');
    expect(brief(xml, "flowable")).toEqual(["error deadlock at and2"]);
    expect(brief(endsLoop, "flowable")).toEqual(["warning inconclusive at end2"]);
  });

  const timeout = { on: { host: "b", event: "timer" } };
  const failing = { body: scope("start1 > c > end2", { end2: { event: "error", code: "E" } }) };
  const signal = { event: "signal", code: "go" };

  it.each(
    Object.entries({
      "an inclusive join whose token turns away": [
        scope("start > and > a > or > end; and > b > or; on > end1", timeout),
        {
          standard: [],
          flowable: [],
          camunda7: ["error deadlock at or"],
          camunda8: ["error deadlock at or"],
        },
      ],
      "a token that turns away before any other can arrive": [
        scope("start > and > a > or > end; and > xor > or; xor > end1"),
        { camunda7: [], camunda8: [] },
      ],
      "a token that comes by a boundary event": [
        scope("start > and > a > or > c > end; and > b > end1; on > or", timeout),
        { standard: [], flowable: ["error lack-of-synchronization at or"] },
      ],
      "two tokens that a parallel join counts": [
        scope("start > and > a > xor > and1 > end; and > b > xor; c > and1"),
        { camunda7: ["warning lack-of-synchronization at xor", "error dead-element at c"] },
      ],
      "two tokens that only end": [
        scope("start > and > a > xor > end; and > b > xor"),
        {
          standard: ["error lack-of-synchronization at xor"],
          camunda8: ["warning lack-of-synchronization at xor"],
        },
      ],
      "nothing when two flows start one task": [
        scope("start > and > a > c > end; and > b > c"),
        { camunda7: ["error lack-of-synchronization at c"] },
      ],
      "a sub-process without a start event": [
        scope("start > sub > end", { sub: { body: scope("a > b") } }),
        { standard: [], flowable: ["error deadlock at sub"] },
      ],
      "an inclusive split without conditions": [
        scope("start > or > a > and > end; or > b > and"),
        { standard: ["error deadlock at and"], camunda7: [], flowable: [] },
      ],
      "an exclusive split without conditions": [
        scope("start > xor > a > end; xor > b > end"),
        { standard: [], flowable: ["error dead-element at b"] },
      ],
      "an error that leaves a sub-process": [
        scope("start > sub > end", { sub: failing }),
        {
          camunda7: ["warning uncaught-error at end2"],
          flowable: ["warning uncaught-error at end2", "error dead-element at end"],
        },
      ],
      "an error at the top": [
        scope("start > and > a > and1 > end; and > b > and1; on > end1", {
          ...timeout,
          end1: { event: "error", code: "E" },
        }),
        {
          standard: [],
          camunda7: ["warning deadlock at and1"],
          camunda8: ["warning uncaught-error at end1"],
        },
      ],
      "a signal that is thrown too early": [
        scope("start > and > throw > end; and > a > catch > end", { throw: signal, catch: signal }),
        { standard: [], camunda7: ["warning message-deadlock at catch"] },
      ],
      "a signal end event": [
        scope("start > and > a > end1; and > catch > end", { end1: signal, catch: signal }),
        { camunda7: [], flowable: ["warning message-deadlock at catch"] },
      ],
    }),
  )("%s", (_, [process, expected]) => {
    const xml = xmlOf(process);
    const found = Object.keys(expected).map((engine) => [engine, brief(xml, engine)]);
    expect(Object.fromEntries(found)).toEqual(expected);
  });

  it("a message that is sent too early, but not on an answer that follows its question", () => {
    const message = { event: "message" };
    const sender = scope("start1 > throw > end1", { throw: message });
    const early = xmlOf({ sender, receiver: scope("start > a > receive > end") }, [["throw", "receive"]]);
    expect(brief(early, "camunda7")).toEqual(["warning message-deadlock at receive"]);
    expect(brief(early, "camunda8")).toEqual([]);
    const answer = xmlOf(
      {
        asker: scope("start > a > send > receive > end"),
        other: scope("start1 > b > send1 > end1", { start1: message }),
      },
      [
        ["send", "start1"],
        ["send1", "receive"],
      ],
    );
    expect(brief(answer, "camunda7")).toEqual([]);
  });

  it("and a finding says so only if the standard does not have it", () => {
    const [dead] = findingsOf(xmlOf(scope("start > xor > a > end; xor > b > end")), "flowable");
    expect(dead.why).toContain('On Flowable, "xor" takes the flow to "a"');
    const [stuck] = findingsOf(xmlOf(scope("start > xor > a > and > end; xor > b > and")), "camunda7");
    expect(stuck.why).not.toContain("Camunda");
  });
});

describe("under any engine", () => {
  const call = (calledElement) => ({ call: { attributes: { calledElement } } });
  const LEAVES = "start > and > a > and1 > end; and > xor > and1; xor > ";
  const handler = (trigger) => ({
    body: scope("start2 > c > end2", { start2: trigger }),
    attributes: { triggeredByEvent: "true" },
  });
  const escalation = { event: "escalation", code: "E" };
  const signal = { event: "signal", code: "stop" };
  const escalating = (chains) =>
    scope("start > sub > and > end; on > b > and", {
      sub: { body: scope(chains, { throw: escalation }) },
      on: { ...escalation, host: "sub", interrupting: false },
    });

  it.each(
    Object.entries({
      "a circle of calls never ends": [
        {
          p: scope("start > call > end", call("q")),
          q: scope("start1 > call1 > end1", { call1: call("p").call }),
        },
        ["error livelock at call", "error livelock at call1"],
      ],
      "recursion with a way out is sound": [
        { p: scope("start > xor > call > end; xor > end", call("p")) },
        [],
      ],
      "an activity waits for its startQuantity": [
        scope("start > a > end", { a: { attributes: { startQuantity: "2" } } }),
        ["error deadlock at a"],
      ],
      "a completionQuantity doubles what follows": [
        scope("start > a > b > end", { a: { attributes: { completionQuantity: "2" } } }),
        ["error lack-of-synchronization at a"],
      ],
      "quantities can match": [
        scope("start > a > b > end", {
          a: { attributes: { completionQuantity: "2" } },
          b: { attributes: { startQuantity: "2" } },
        }),
        [],
      ],
      "an escalation from a sub-process interrupts": [
        scope(`${LEAVES}sub > end1`, {
          sub: { body: scope("start1 > end3", { end3: escalation }) },
          sub1: handler(escalation),
        }),
        [],
      ],
      "an own signal interrupts": [scope(`${LEAVES}end1`, { end1: signal, sub1: handler(signal) }), []],
      "another signal does not": [
        scope(`${LEAVES}end1`, { end1: { ...signal, code: "other" }, sub1: handler(signal) }),
        ["error deadlock at and1"],
      ],
      "an escalation that is always thrown can be joined": [escalating("start1 > throw > end1"), []],
      "one that is only sometimes thrown cannot": [
        escalating("start1 > xor > throw > end1; xor > end1"),
        ["error deadlock at and"],
      ],
      "a parallel event-based gateway takes all branches": [
        scope("start > race > receive > and > end; race > receive1 > and", {
          race: { attributes: { eventGatewayType: "Parallel" } },
        }),
        [],
      ],
      "one call and one code give one finding": [
        {
          p: scope("start > call > end", call("q")),
          q: scope("start1 > xor > end1; xor > end2; xor > end3", {
            end1: { event: "error", code: "E" },
            end2: { event: "error", code: "E" },
          }),
        },
        ["warning uncaught-error at end1"],
      ],
    }),
  )("%s", (_, [processes, expected]) => expect(brief(xmlOf(processes))).toEqual(expected));

  it("terminateAll ends the scopes around it", () => {
    const xml = xmlOf(
      scope(`${LEAVES}sub`, { sub: { body: scope("start1 > end1", { end1: { event: "terminate" } }) } }),
    );
    expect(brief(xml)).toEqual(["error deadlock at and1"]);
    expect(brief(xml.replace("<terminateEventDefinition", '$& flowable:terminateAll="true"'))).toEqual([]);
  });

  it("an ad-hoc process has no dead start, and its parts are still checked", () => {
    const adHoc = (chains) => brief(xmlOf(scope(chains)).replace("<process ", '$&drools:adHoc="true" '));
    expect(adHoc("start > a > end; b > c")).toEqual([]);
    expect(adHoc("start > a > and > end; b > and")).toEqual([]);
    expect(adHoc("start > end; b > xor > c > and; xor > and")).toEqual(["error deadlock at and"]);
  });

  it("a copy of a flow is named as the cause", () => {
    const [doubled] = findingsOf(xmlOf(scope("start > a > b > end; a > b")), "standard");
    expect(doubled.why).toMatch(/^The flow from "a" to "b" \(line \d+\) is a copy/);
  });

  it("a file with nothing to check says so", () => {
    expect(brief(xmlOf({ nodes: [], flows: [] }))).toEqual(["notice inconclusive at definitions"]);
  });
});
