import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runChecks } from "../../../src/checks/check-file.js";
import { DEPLOYMENT_CHECK } from "../../../src/checks/deployment/index.js";
import { contextFor } from "../../../src/checks/file-context.js";
import { readModelFile } from "../../../src/formats/index.js";
import { readXml } from "../../../src/xml/read.js";
import { checkText } from "../../support/check.js";
import { ROOT } from "../../support/cli.js";
import { definitions, flowElements } from "../../support/flow-model.js";

const ENGINES = { c7: "camunda7", c8: "camunda8", fl: "flowable", jb: "jbpm" };
const DECLARED = `<message id="M" name="paid"/><message id="M2" name="paid"/><message id="Unnamed"/>
  <signal id="S" name="go"/><error id="E" errorCode="late"/><error id="Uncoded"/><error id="Computed" errorCode="=x"/>
  <escalation id="X" escalationCode="big"/>`;

/** `parts` replaces the element with each id by a tag with that id: "serviceTask a='1'", or "endEvent>inside". */
function model(paths: string, parts: Record<string, string> = {}, more = "", declared = DECLARED) {
  let inside = flowElements(paths).replace(/Gateway /g, 'Gateway gatewayDirection="Diverging" ');
  for (const [id, part] of Object.entries(parts)) {
    const [, tag, attributes, content = ""] = /^(\w+)([^>]*)(?:>([^]*))?$/.exec(part)!;
    inside = inside.replace(
      new RegExp(`<\\w+( gatewayDirection="\\w+")? id="${id}"([^>]*)/>`),
      (_, direction = "", ends) => `<${tag}${direction} id="${id}"${ends}${attributes}>${content}</${tag}>`,
    );
  }
  const vendor = 'xmlns:c="http://camunda.org/schema/1.0/bpmn"';
  return definitions(
    `${declared}<process id="process" ${vendor} isExecutable="true">${inside}${more}</process>`,
  );
}

const LINE = "start > a > end";
const SPLIT = "start > xor > a > end; xor > b > end";
const IF = "sequenceFlow><conditionExpression>x</conditionExpression>";
const event = (kind: string, ref?: string) => `<${kind}EventDefinition ${ref ? `${kind}Ref="${ref}"` : ""}/>`;
const timer = (kind = "Duration") =>
  `<timerEventDefinition><time${kind}>PT1H</time${kind}></timerEventDefinition>`;
const link = (name: string) => `<linkEventDefinition name="${name}"/>`;
const catching = (definition: string) => `intermediateCatchEvent>${definition}`;
const inner = (start = "") =>
  flowElements(LINE, "in_").replace(/(<startEvent[^>]*)\/>/, `$1>${start}</startEvent>`);
const handler = (start: string) =>
  `<subProcess id="handler" triggeredByEvent="true">${inner(start)}</subProcess>`;
const boundary = (definition: string, id = "on", attributes = "") =>
  `<boundaryEvent id="${id}" attachedToRef="a" ${attributes}>${definition}</boundaryEvent>
   <sequenceFlow id="${id}_end" sourceRef="${id}" targetRef="end"/>`;
const twice = (first: string, second = first, host = "subProcess") =>
  model(LINE, { a: `${host}>${inner()}` }, boundary(first) + boundary(second, "on2"));
const extension = (content: string) => `<extensionElements>${content}</extensionElements>`;
const links = (thrown: string, caught: string, more = "") =>
  model(
    "start > a; b > end",
    { a: `intermediateThrowEvent>${link(thrown)}`, b: catching(link(caught)) },
    more,
  );
const twoStarts = (first: string, second: string) =>
  model(`${LINE}; start2 > a`, { start: `startEvent>${first}`, start2: `startEvent>${second}` });
const when = (text: string) =>
  `<conditionalEventDefinition><condition>${text}</condition></conditionalEventDefinition>`;
const forFlowable = (text: string) => text.replace("<definitions", '$& xmlns:f="http://flowable.org/bpmn"');
const RACE = { g: "eventBasedGateway", a: catching(timer()), b: catching(timer()) };

/** The reason, the engines that refuse the model for it ("?" for a warning), and the model. */
const CASES: [string, string, string][] = [
  ["missing-condition", "c7 c8 jb", model(SPLIT)],
  ["missing-condition", "c8 jb", model(SPLIT, { xor_a: IF })],
  ["missing-condition", "c7 c8 jb", model(SPLIT, { xor: 'exclusiveGateway default="xor_a"' })],
  ["missing-condition", "c8 jb", model(SPLIT, { xor: "inclusiveGateway" })],
  ["missing-condition", "", model(SPLIT, { xor: 'exclusiveGateway default="xor_a"', xor_b: IF })],
  ["condition-on-only-flow", "c7 fl", model("start > xor > end", { xor_end: IF })],
  [
    "condition-on-only-flow",
    "",
    model("start > xor > end", { xor_end: IF }, '<sequenceFlow id="f" sourceRef="xor" targetRef="gone"/>'),
  ],
  ["condition-on-default", "c7 fl", model(SPLIT, { xor: 'exclusiveGateway default="xor_a"', xor_a: IF })],
  ["condition-on-default", "", model(SPLIT, { xor: 'inclusiveGateway default="xor_a"', xor_a: IF })],
  ["condition-without-choice", "c8", model(LINE, { a_end: IF })],
  ["default-elsewhere", "c8", model(SPLIT, { xor: 'exclusiveGateway default="a_end"' })],
  ["no-outgoing-flow", "c7 fl jb", model("start > xor")],
  ["no-outgoing-flow", "jb", model("start > and")],
  [
    "no-outgoing-flow",
    "c8",
    model(LINE, {}, `<boundaryEvent id="on" attachedToRef="a">${timer()}</boundaryEvent>`),
  ],
  ["no-incoming-flow", "jb", model(`${LINE}; b > end`)],
  [
    "no-incoming-flow",
    "",
    model(`${LINE}; b > end`).replace("<process", '<process xmlns:d="urn:d" d:adHoc="true"'),
  ],
  ["flow-out-of-end", "c8", model("start > end > a")],
  [
    "flow-into-boundary-event",
    "c8",
    model(LINE, {}, `${boundary(timer())}<sequenceFlow id="f" sourceRef="start" targetRef="on"/>`),
  ],
  [
    "flow-at-event-sub-process",
    "c7",
    model(LINE, { a: `subProcess triggeredByEvent="true">${inner(timer())}` }),
  ],
  ["flow-at-compensation-handler", "c7 c8", model(LINE, { a: 'task isForCompensation="true"' })],
  ["complex-gateway", "c7 c8?", model(LINE, { a: "complexGateway" })],
  ["ad-hoc-sub-process", "c7", model(LINE, { a: "adHocSubProcess" })],
  ["event-gateway-target", "c7 c8 fl", model("start > g > a; g > b", { ...RACE, b: "receiveTask" })],
  ["event-gateway-target", "", model("start > g > a; g > b", RACE)],
  ["event-gateway-with-one-flow", "c8", model("start > g > a; b", RACE)],
  ["second-flow-into-awaited-event", "c7 c8", model("start > g > a > b; g > b", RACE)],
  ["gateway-direction", "jb?", model(LINE, { a: "parallelGateway" })],
  ["no-start-event", "c7 c8 jb", model("a > end")],
  ["no-start-event", "c7 c8", model(LINE, { a: "subProcess" })],
  ["no-end-event", "jb", model("start > a")],
  ["several-start-events", "c7 c8 fl", model(`${LINE}; start2 > a`)],
  ["several-start-events", "c7", model(`${LINE}; start2 > a`, { start2: `startEvent>${timer()}` })],
  [
    "several-start-events",
    "",
    model(`${LINE}; start2 > a`, { start2: `startEvent>${event("message", "M")}` }),
  ],
  ["trigger-in-sub-process", "c7 c8 fl", model(LINE, { a: `subProcess>${inner(timer())}` })],
  ["event-sub-process-without-trigger", "c7 c8", model(LINE, {}, handler(""))],
  ["compensation-at-top", "c7 c8", model(LINE, {}, handler(event("compensate")))],
  ["catch-without-trigger", "c7? c8 fl", model(LINE, { a: catching("") })],
  ["catch-without-trigger", "", model(LINE, { a: catching(extension("<c:eventType>order</c:eventType>")) })],
  ["several-triggers", "c8", model(LINE, { a: catching(timer() + event("signal", "S")) })],
  ["cancel-outside-transaction", "c7 c8 fl", model(LINE, { end: `endEvent>${event("cancel")}` })],
  ["escalation-on-task", "c8", model(LINE, { a: "userTask" }, boundary(event("escalation")))],
  ["escalation-on-task", "c7 c8", model(LINE, {}, boundary(event("escalation")))],
  [
    "event-on-compensation-handler",
    "c8",
    model("start > end; a", { a: 'task isForCompensation="true"' }, boundary(timer())),
  ],
  [
    "error-does-not-interrupt",
    "c8",
    model(LINE, {}, boundary(event("error"), "on", 'cancelActivity="false"')),
  ],
  ["timer-without-time", "c7 c8 fl", model(LINE, { a: catching(event("timer")) })],
  ["cycle-that-cannot-repeat", "c8", model(LINE, {}, boundary(timer("Cycle")))],
  [
    "cycle-that-cannot-repeat",
    "",
    model(
      LINE,
      { start: `startEvent>${timer("Cycle")}` },
      boundary(timer("Cycle"), "on", 'cancelActivity="false"'),
    ),
  ],
  ["conditional-event-without-condition", "c7", model(LINE, { a: catching(event("conditional")) })],
  ["no-message", "c7? c8 fl", model(LINE, { a: catching(event("message")) })],
  ["no-message", "c8", model(LINE, { a: "receiveTask", end: `endEvent>${event("message")}` })],
  ["message-without-name", "c7 c8", model(LINE, { a: catching(event("message", "Unnamed")) })],
  ["no-signal", "c7 c8 fl", model(LINE, { end: `endEvent>${event("signal", "Gone")}` })],
  ["signal-without-name", "c8", model(LINE, { a: catching(event("signal", "S")) }, "", '<signal id="S"/>')],
  ["no-error-code", "c7 c8", model(LINE, { end: `endEvent>${event("error")}` })],
  ["no-error-code", "c7 c8", model(LINE, { end: `endEvent>${event("error", "Uncoded")}` })],
  ["no-error-code", "c8", model(LINE, { end: `endEvent>${event("error", "Gone")}` })],
  ["no-escalation-code", "c7 c8", model(LINE, { end: `endEvent>${event("escalation")}` })],
  ["caught-code-is-expression", "c8", model(LINE, {}, boundary(event("error", "Computed")))],
  [
    "compensated-activity-elsewhere",
    "c7 c8",
    model(LINE, {
      a: `subProcess>${inner()}`,
      end: 'endEvent><compensateEventDefinition activityRef="in_a"/>',
    }),
  ],
  ["message-caught-twice", "c7 c8 fl", twice(event("message", "M"))],
  ["message-caught-twice", "c7 c8", twice(event("message", "M"), event("message", "M2"))],
  [
    "message-caught-twice",
    "c7 c8",
    model(LINE, { a: 'receiveTask messageRef="M"' }, boundary(event("message", "M"))),
  ],
  [
    "message-caught-twice",
    "",
    model(LINE, { start: `startEvent>${event("message", "M")}` }, handler(event("message", "M"))),
  ],
  ["signal-caught-twice", "c7 c8", twice(event("signal", "S"))],
  ["error-caught-twice", "c8", twice(event("error", "E"))],
  ["error-caught-twice", "", twice(event("error", "E"), event("error"))],
  ["escalation-caught-twice", "c7 c8", twice(event("escalation"))],
  ["escalation-beside-catch-all", "c7", twice(event("escalation"), event("escalation", "X"))],
  ["cancel-caught-twice", "c7 fl", twice(event("cancel"), event("cancel"), "transaction")],
  ["compensated-twice", "c7 fl", twice(event("compensate"))],
  ["no-implementation", "c7 fl", model(LINE, { a: "serviceTask" })],
  ["no-implementation", "", model(LINE, { a: 'serviceTask c:class="Pay"' })],
  [
    "no-implementation",
    "fl",
    model(LINE).replace(
      "<process",
      '<process id="off" isExecutable="false"><serviceTask id="s"/></process>$&',
    ),
  ],
  ["mapping-out-of-place", "c7", model(LINE, { start: `startEvent>${extension("<c:inputOutput/>")}` })],
  [
    "mapping-out-of-place",
    "",
    model(LINE, { end: `endEvent>${extension("<c:inputOutput><c:inputParameter/></c:inputOutput>")}` }),
  ],
  [
    "start-message-is-expression",
    "c7",
    model(LINE, { start: `startEvent>${event("message", "M")}` }, "", '<message id="M" name="${kind}"/>'),
  ],
  [
    "handler-not-marked",
    "c7",
    model(`${LINE}; b`, {}, `${boundary(event("compensate"))}<association sourceRef="on" targetRef="b"/>`),
  ],
  [
    "no-start-event",
    "c7? c8 jb",
    model("a > end").replace("<definitions", '$& xmlns:camunda="http://activiti.org/bpmn"'),
  ],
  ["no-script", "c7? fl", model(LINE, { a: "scriptTask" })],
  ["no-script", "fl", model(LINE, { a: "scriptTask><script/>" })],
  ["no-script", "", model(LINE, { a: 'scriptTask c:resource="total.groovy"' })],
  ["result-of-delegate", "c7 fl", model(LINE, { a: 'serviceTask c:class="Pay" c:resultVariable="paid"' })],
  ["result-of-delegate", "", model(LINE, { a: 'serviceTask c:expression="${x}" c:resultVariable="paid"' })],
  ["form-named-twice", "c7", model(LINE, { a: 'userTask c:formRef="f" c:formKey="k"' })],
  ["form-without-binding", "c7", model(LINE, { a: 'userTask c:formRef="f"' })],
  ["form-without-binding", "", model(LINE, { a: 'userTask c:formRef="f" c:formRefBinding="latest"' })],
  ["binding-without-version", "c7?", model(LINE, { a: 'callActivity c:calledElementBinding="version"' })],
  [
    "binding-without-version",
    "",
    model(LINE, { a: 'businessRuleTask c:decisionRefBinding="versionTag" c:decisionRefVersionTag="a"' }),
  ],
  ["mapping-without-source", "c7?", model(LINE, { a: `callActivity>${extension('<c:in target="x"/>')}` })],
  ["mapping-without-source", "", model(LINE, { a: `callActivity>${extension('<c:in businessKey="k"/>')}` })],
  [
    "event-gateway-async-after",
    "c7",
    model("start > g > a; g > b", { ...RACE, g: 'eventBasedGateway c:asyncAfter="true"' }),
  ],
  [
    "message-thrown",
    "fl?",
    forFlowable(model(LINE, { a: `intermediateThrowEvent>${event("message", "M")}` })),
  ],
  ["message-thrown", "", model(LINE, { a: `intermediateThrowEvent>${event("message", "M")}` })],
  ["no-implementation", "c7", model(LINE, { a: 'serviceTask implementation="Movies.describe"' })],
  [
    "no-implementation",
    "c7 fl",
    forFlowable(model(LINE, { a: 'serviceTask implementation="Movies.describe"' })),
  ],
  ["empty-error-code", "fl", model(LINE, {}, "", '<error id="E" errorCode=""/>')],
  [
    "compensated-activity-elsewhere",
    "c7 c8 fl",
    model(LINE, { end: 'endEvent><compensateEventDefinition activityRef="gone"/>' }),
  ],
  ["message-caught-twice", "c7 c8 fl", twoStarts(event("message", "M"), event("message", "M2"))],
  ["condition-starts-twice", "c7", twoStarts(when("a"), when("a"))],
  ["condition-starts-twice", "", twoStarts(when("a"), when("b"))],
  [
    "message-starts-two-processes",
    "c7? fl?",
    model(LINE, { start: `startEvent>${event("message", "M")}` }).replace(
      "<process",
      `<process id="other" isExecutable="true">${inner(event("message", "M2"))}</process>$&`,
    ),
  ],
  ["no-topic", "c7", model(LINE, { a: 'serviceTask c:type="external"' })],
  ["nothing-called", "c7?", model(LINE, { a: "callActivity" })],
  ["no-collection", "c7 fl", model(LINE, { a: "task><multiInstanceLoopCharacteristics/>" })],
  ["no-collection", "", model(LINE, { a: 'task><multiInstanceLoopCharacteristics c:collection="items"/>' })],
  [
    "output-of-several-instances",
    "c7",
    model(LINE, {
      a: `task>${extension("<c:inputOutput><c:outputParameter/></c:inputOutput>")}<multiInstanceLoopCharacteristics/>`,
    }),
  ],
  ["mapping-without-target", "c7", model(LINE, { a: `callActivity>${extension('<c:in source="x"/>')}` })],
  [
    "link-caught-twice",
    "c7 c8 jb",
    links("L", "L", `<intermediateCatchEvent id="c">${link("L")}</intermediateCatchEvent>`),
  ],
  [
    "link-caught-twice",
    "c7 c8",
    links(
      "L",
      "L",
      `<subProcess id="s"><intermediateCatchEvent id="c">${link("L")}</intermediateCatchEvent></subProcess>`,
    ),
  ],
  ["link-without-name", "c8", links("", "")],
  ["link-names-differ", "c7 c8", links("L ", "L")],
  ["link-names-differ", "", links("L", "Other")],
  ["loop-without-wait", "c8?", model("start > a > xor > end; xor > a")],
  ["loop-without-wait", "c8?", model("start > a > xor > end; xor > a", { a: `subProcess>${inner()}` })],
  ["loop-without-wait", "c8?", model(LINE, { a: 'callActivity calledElement="process"' })],
  ["loop-without-wait", "", model("start > a > b > xor > end; xor > a", { b: "userTask" })],
  ["space-before-declaration", "c7 fl", `\n<?xml version="1.0"?>${model(LINE)}`],
  ["id-used-twice", "c7 c8 fl", model(LINE).replace("a_end", "start_a")],
  ["id-used-twice", "", model(LINE, {}, '<task id="a"/>')],
  ["signal-name", "c7 fl", model(LINE, {}, "", '<signal id="S" name="go"/><signal id="S2" name="go"/>')],
  ["nothing-executable", "fl", model(LINE).replace('isExecutable="true"', 'isExecutable="false"')],
];

function refusalsOf(text: string, engine: string) {
  const context = contextFor({ engine });
  const { drafts, results } = runChecks(readModelFile(readXml(text), context.settings), context, [
    DEPLOYMENT_CHECK,
  ]);
  return [...drafts, ...[...results.values()].flatMap((result) => result.drafts)];
}

test.each(CASES)("%s is refused by: %s", (reason, expected, text) => {
  const refusing = Object.entries(ENGINES).flatMap(([short, engine]) => {
    const found = refusalsOf(text, engine).find(({ subject }) => subject === reason);
    return found ? short + (found.severity === "warning" ? "?" : "") : [];
  });
  expect(refusing.join(" ")).toBe(expected);
  expect(refusalsOf(text, "standard")).toEqual([]);
});

test("every reason has a case", () => {
  const folder = join(ROOT, "src/checks/deployment/refusals");
  const source = readdirSync(folder).map((file) => readFileSync(join(folder, file), "utf8"));
  const reasons = [...source.join("").matchAll(/\bid: "(.*?)"/g)].map(([, id]) => id);
  expect(new Set(CASES.map(([reason]) => reason))).toEqual(new Set(reasons));
});

test.each(Object.values(ENGINES))("%s deploys a plain model", (engine) => {
  const text = model(SPLIT, { xor: 'exclusiveGateway default="xor_a"', xor_b: IF }, boundary(timer()));
  expect(refusalsOf(text, engine)).toEqual([]);
});

test("a process that is not executable is not held to the engine's rules", () => {
  const text = model(SPLIT, { a: 'serviceTask c:class="Pay"' });
  const rules = (source: string) => checkText(source).findings.map(({ rule }) => rule);
  expect(rules(text)).toContain("undeployable");
  expect(rules(text.replace('isExecutable="true"', 'isExecutable="false"'))).not.toContain("undeployable");
});
