import { describe, expect, it } from "vitest";
import { readBpmn } from "../../../src/formats/bpmn/read.js";
import { nodesIn, scopesIn } from "../../../src/formats/bpmn/structure.js";
import { MAX_MODEL_ELEMENTS, MAX_SCOPES } from "../../../src/xml/limits.js";
import { readXml } from "../../../src/xml/read.js";

/** `beside` is what lies next to the process "P". */
function read(inside: string, beside = "") {
  const namespaces = 'xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL" xmlns:v="urn:vendor"';
  const text = `<definitions ${namespaces}><process id="P">${inside}</process>${beside}</definitions>`;
  const { processes, collaborations } = readBpmn(readXml(text));
  const nodes = processes.flatMap(nodesIn);
  return {
    process: processes[0],
    collaboration: collaborations[0],
    node: (id: string) => nodes.find((node) => node.id === id)!,
    broken: [...processes.flatMap(scopesIn), ...collaborations].flatMap(({ broken }) =>
      broken.map(({ at, message }) => `${at.id}: ${message}`),
    ),
  };
}

const flow = (from: string, to: string) =>
  `<sequenceFlow id="${from}-${to}" sourceRef="${from}" targetRef="${to}"/>`;
const ids = (elements: readonly { id: string }[]) => elements.map(({ id }) => id);

describe("nodes and flows", () => {
  it("connects ids of any shape, with or without a prefix", () => {
    const { node, broken } = read(
      `<task id="1"/><task id="Prüfung"/><task id="a:b"/><task id="__proto__"/>
      ${flow("1", "tns:Prüfung")}${flow("Prüfung", "a:b")}${flow("tns:a:b", "__proto__")}`,
    );
    expect(broken).toEqual([]);
    expect(["1", "Prüfung", "a:b"].map((id) => node(id).outgoing[0].target.id)).toEqual([
      "Prüfung",
      "a:b",
      "__proto__",
    ]);
  });

  it("reads labels, defaults and conditions", () => {
    const { node } = read(`<exclusiveGateway id="X" name=" Big&#10;order? " default="X-A"/><task id="A"/>
      ${flow("X", "A")}
      <sequenceFlow sourceRef="X" targetRef="A"><conditionExpression><![CDATA[ a < 1 ]]></conditionExpression></sequenceFlow>
      <sequenceFlow sourceRef="X" targetRef="A"><conditionExpression/></sequenceFlow>`);
    expect(node("X").label).toBe("Big order?");
    expect(node("X").outgoing.map(({ isDefault, condition }) => [isDefault, condition])).toEqual([
      [true, undefined],
      [false, "a < 1"],
      [false, ""],
    ]);
  });

  it("takes no vendor element for a node, and lists one that a flow needs", () => {
    const { process, broken } = read(`<task id="A"/><v:task id="V"/><v:task id="W"/>${flow("A", "V")}`);
    expect([ids(process.nodes), ids(process.unsupported), process.flows, broken]).toEqual([
      ["A"],
      ["V"],
      [],
      [],
    ]);
  });

  it("reads markers and called processes", () => {
    const { node } = read(`
      <task id="L"><standardLoopCharacteristics/></task>
      <subProcess id="S" triggeredByEvent="1"><multiInstanceLoopCharacteristics isSequential="true"/>
        <startEvent id="T" isInterrupting="false"/></subProcess>
      <callActivity id="A" calledElement="tns:Pay"/><callActivity id="B" calledElement="\${next}"/>
      <callActivity id="C"><extensionElements><v:calledElement processId="Ship"/></extensionElements></callActivity>
      <callActivity id="D"><extensionElements><v:calledElement processId="=next"/></extensionElements></callActivity>`);
    expect(node("L").repeats).toBe("loop");
    expect(node("S")).toMatchObject({ repeats: "sequential", isEventSubProcess: true });
    expect(node("T").interrupting).toBe(false);
    expect([..."ABCD"].map((id) => node(id).calledElement)).toEqual(["Pay", undefined, "Ship", undefined]);
  });

  it("puts a flow and a boundary event that are listed elsewhere where they belong", () => {
    const { node, broken } = read(
      `<subProcess id="S"><task id="A"/><task id="B"/></subProcess>${flow("A", "B")}`,
      `<process id="Q"><boundaryEvent id="E" attachedToRef="A"/>${flow("E", "B")}</process>`,
    );
    expect(broken).toEqual([]);
    expect([ids(node("S").body!.nodes), ids(node("S").body!.flows)]).toEqual([
      ["A", "B", "E"],
      ["A-B", "E-B"],
    ]);
  });

  it("reads deep nesting, and refuses a model past the limits", () => {
    const opening = Array.from({ length: 15_000 }, (_, i) => `<subProcess id="S${i}">`).join("");
    expect(scopesIn(read(opening + "</subProcess>".repeat(15_000)).process)).toHaveLength(15_001);
    expect(() => read("<subProcess/>".repeat(MAX_SCOPES))).toThrow("limit of 50,000 processes");
    expect(() => read("<sequenceFlow/>".repeat(MAX_MODEL_ELEMENTS + 1))).toThrow("limit of 250,000 nodes");
  });
});

describe("events", () => {
  it("reads codes, timers and shared definitions", () => {
    const { node } = read(
      `<endEvent id="E"><errorEventDefinition errorRef="tns:Coded"/><errorEventDefinition errorRef="Bare"/>
        <errorEventDefinition errorRef="UNDECLARED"/><errorEventDefinition/><escalationEventDefinition escalationRef="Up"/>
        <eventDefinitionRef>tns:Daily</eventDefinitionRef><v:terminateEventDefinition/></endEvent>`,
      `<error id="Coded" errorCode="404"/><error id="Bare"/><escalation id="Up" escalationCode="late"/>
      <timerEventDefinition id="Daily"><timeDate/><timeCycle> R/P1D </timeCycle></timerEventDefinition>`,
    );
    expect(node("E").events).toMatchObject([
      { kind: "error", code: "404" },
      { kind: "error", code: "Bare" },
      { kind: "error", code: "UNDECLARED" },
      { kind: "error" },
      { kind: "escalation", code: "late" },
      { kind: "timer", timer: { kind: "cycle", expression: "R/P1D" } },
    ]);
  });

  it("finds a compensation handler by its association", () => {
    const { node } = read(`<task id="A"/><task id="Undo"/><association sourceRef="E" targetRef="Undo"/>
      <boundaryEvent id="E" attachedToRef="A"><compensateEventDefinition/></boundaryEvent>`);
    expect([node("A").isCompensationHandler, node("Undo").isCompensationHandler]).toEqual([false, true]);
    expect([node("E").host?.id, ids(node("A").boundaries)]).toEqual(["A", ["E"]]);
  });

  const link = (kind: string, id: string, label: string, name: string, inside = "") =>
    `<intermediate${kind}Event id="${id}" name="${label}">
    <linkEventDefinition id="${id}d" name="${name}">${inside}</linkEventDefinition></intermediate${kind}Event>`;

  it.each([
    ["name", link("Throw", "T", "go", "A") + link("Catch", "C", "here", "A")],
    ["the events' names", link("Throw", "T", "A", "") + link("Catch", "C", "A", "")],
    ["target", link("Throw", "T", "", "A", "<target>tns:Cd</target>") + link("Catch", "C", "", "B")],
    ["source", link("Throw", "T", "", "A") + link("Catch", "C", "", "B", "<source>tns:Td</source>")],
    ["being the only unnamed pair", link("Throw", "T", "go", "") + link("Catch", "C", "here", "")],
  ])("joins links by %s", (_, pair) => {
    const { node, broken } = read(link("Catch", "Other", "Z", "Z") + link("Throw", "To", "Z", "Z") + pair);
    expect([ids(node("T").linkTargets), broken]).toEqual([["C"], []]);
  });

  it("reports a link whose catch is in another scope, once for its name", () => {
    const inner = `<subProcess id="S">${link("Catch", "C", "", "A")}</subProcess>`;
    expect(read(link("Throw", "T", "", "A") + link("Throw", "U", "", "A") + inner).broken).toEqual([
      'T: The link "T" leads nowhere: its process has no link catch event named "A".',
    ]);
  });
});

describe("broken references", () => {
  it("reports a deleted node once", () => {
    const { process, broken } = read(
      `<task id="A" name="Pack"/>${flow("A", "Gone")}${flow("Gone", "A")}`,
      '<collaboration><messageFlow sourceRef="Gone" targetRef="A"/></collaboration>',
    );
    expect(broken).toEqual([
      'A-Gone: The sequence flow from "Pack" leads to "Gone", but nothing in the file has that id.',
    ]);
    expect(process.flows).toEqual([]);
  });

  it.each([
    ['<sequenceFlow id="F" sourceRef="A"/>', 'F: The sequence flow from "A" has no target.'],
    [`<dataObjectReference id="D"/>${flow("A", "D")}`, '"D", which is not an activity, event or gateway.'],
    [`<boundaryEvent id="E"/>${flow("E", "A")}`, 'E: The boundary event "E" is attached to nothing.'],
    ['<endEvent id="Z"/><boundaryEvent id="E" attachedToRef="Z"/>', "which is not a task or sub-process."],
    ['<task id="A"/><task id="A"/>', 'A: The id "A" is used for two elements.'],
    ['<subProcess id="S"><task id="A"/></subProcess>', 'A: The id "A" is used for two elements.'],
    ['<task id="A"/><task id="B"/><task id="B"/>', "two elements, and so is one more id here."],
  ])("%s", (inside, message) => {
    const { process, broken } = read(`<task id="A"/>${inside}`);
    expect(broken).toEqual([expect.stringContaining(message)]);
    expect(process.flows).toEqual([]);
  });

  it("reports a flow across a border once, and marks the other side", () => {
    const { node, broken } = read(
      `<task id="A"/><subProcess id="S"><task id="B"/></subProcess>${flow("A", "B")}`,
    );
    expect(broken).toEqual([expect.stringContaining("crosses the border")]);
    expect(node("S").body?.isIncomplete).toBe(true);
  });
});

describe("collaborations", () => {
  const pools = (rest: string) =>
    `<collaboration><participant id="Us" processRef="tns:P"><participantMultiplicity/></participant>
    <participant id="Them"><participantMultiplicity maximum="1"/></participant>${rest}</collaboration>`;
  const toNothing = '<messageFlow id="M" sourceRef="A" targetRef="Gone"/>';

  it("reads pools and message flows", () => {
    const { collaboration, broken } = read(
      '<task id="A"/>',
      pools('<messageFlow sourceRef="A" targetRef="Them"/>'),
    );
    expect(
      collaboration.participants.map((pool) => [pool.process?.element.id, pool.isMultiInstance]),
    ).toEqual([
      ["P", true],
      [undefined, false],
    ]);
    expect(collaboration.messageFlows.map(({ source, target }) => [source?.id, target])).toEqual([
      ["A", undefined],
    ]);
    expect(broken).toEqual([]);
  });

  it("reports a message flow to nothing, unless a pool's process is in another file", () => {
    expect(read('<task id="A"/>', pools(toNothing)).broken).toEqual([
      'M: The message flow from "A" leads to "Gone", but nothing in the file has that id.',
    ]);
    expect(read('<task id="A"/>', pools(`<participant processRef="other:Q"/>${toNothing}`)).broken).toEqual(
      [],
    );
  });
});
