// Edits that leave the order of steps as it was, and that an engine tells apart or does not.
import { describe, expect, it } from "vitest";
import { engineModel, extensions, process, scope, type Details } from "../../support/engine-model.js";
import { compare, said } from "./support.js";

const LINE = "start > A > B > end";
const CHOICE = "start > xor > A > end; xor > B > end";
const c7 = (paths: string, details: Details = {}, ...rest: string[]) =>
  engineModel("camunda7", paths, details, ...rest);
const choice = (condition: string, engine = condition.startsWith("=") ? "camunda8" : "camunda7") =>
  engineModel(engine, CHOICE, { "xor > A": condition, "xor > B": "default" });
const withTask = (engine: string, task: string) => engineModel(engine, LINE, { A: task });

describe("a variable that has no value", () => {
  it.each([
    ["${x > 1}", "${execution.getVariable('x') > 1}"],
    ["${execution.getVariable('ok')}", "${execution.getVariable('ok') == true}"],
    ["${ok}", "${not empty ok && ok}"],
    ["${s.equals('a')}", "${'a'.equals(s)}"],
    ["=x > 1", "=x != null and x > 1"],
  ])("stops only one of %s and %s", (before, after) => {
    expect(said(choice(before), choice(after))).toEqual([
      expect.stringMatching(/^Setting changed: condition of the flow from "xor" to "A"/),
    ]);
  });

  it.each([
    ["${ok}", "${ok == true}"],
    ["${s == 'a'}", "${s != null && s == 'a'}"],
  ])("makes no change of %s and %s", (before, after) => {
    const { changes, doubts, assumptions } = compare(choice(before), choice(after));
    expect([changes, doubts, assumptions]).toEqual([[], [], []]);
  });

  it("counts as a value where the condition expects it", () => {
    const [before, after] = ["== true", "!= false"].map((test) => `\${execution.getVariable('ok') ${test}}`);
    expect(said(choice(before), choice(after))).toEqual([
      'Condition changed: "xor" now leads to "A" instead of "B" when ok has no value.',
    ]);
  });

  it("is named as an assumption elsewhere, but not in a drawing", () => {
    const compared = (engine: string) => compare(choice("${x > 1}", engine), choice("${!(x <= 1)}", engine));
    expect(compared("camunda7")).toMatchObject({
      changes: [],
      assumptions: [expect.stringMatching(/^Assumed: x has a value at "xor"/)],
    });
    expect(compared("standard")).toMatchObject({ changes: [], assumptions: [] });
  });
});

it("compares a condition that is not understood by its words, not its spaces", () => {
  const before = choice("${rules.pick('a b')}");
  expect(said(before, choice('${ rules.pick( "a b" ) }'))).toEqual([]);
  expect(said(before, choice("${rules.pick('a  b')}"))[0]).toMatch(/^Setting changed: condition/);
});

it("takes conditions that exclude each other for a choice, whatever the split", () => {
  const split = (id: string, second: string) =>
    c7(CHOICE.replaceAll("xor", id), { [`${id} > A`]: "${x > 1}", [`${id} > B`]: second });
  expect(said(split("xor", "${x < 0}"), split("or", "${x < 0}"))).toEqual([]);
  expect(said(split("xor", "${x < 5}"), split("or", "${x < 5}"))[0]).toMatch(/^Now possible: /);
});

it("tells when only one version deploys", () => {
  const [before, after] = [" Next", "Next"].map((name) =>
    c7("start > A > Out; In > B > end", {
      A: ' c:assignee="ann"',
      Out: `intermediateThrowEvent|<linkEventDefinition name="${name}"/>`,
      In: 'intermediateCatchEvent|<linkEventDefinition name="Next"/>',
    }),
  );
  expect(said(before, after)).toEqual([expect.stringMatching(/^Only in the old version: Camunda 7 refuses/)]);
  expect(said(after, before)).toEqual([expect.stringMatching(/^Only in the new version: Camunda 7 refuses/)]);
});

it("tells a time limit for all rounds from one for each", () => {
  const Late =
    'boundaryEvent attachedToRef="Sub"|<timerEventDefinition><timeDuration>P1D</timeDuration></timerEventDefinition>';
  const inside = `subProcess|${scope("start2 > xor1 > A > xor2 > end2; xor2 > xor1")}`;
  const around = `subProcess|${scope("start2 > A > end2")}`;
  expect(
    said(
      engineModel("standard", "start > Sub > end; Late > end3", { Sub: inside, Late }),
      engineModel("standard", "start > xor1 > Sub > xor2 > end; xor2 > xor1; Late > end3", {
        Sub: around,
        Late,
      }),
    ),
  ).toEqual(['Setting added: restart of "Late" is `after A`.']);
});

describe("names", () => {
  const named = (paths: string, names: Record<string, string>) =>
    engineModel(
      "standard",
      paths,
      Object.fromEntries(Object.entries(names).map(([id, name]) => [id, ` name="${name}"`])),
    );

  it("of ends and starts count when the flows to them change places", () => {
    const ends = { end1: "Paid", end2: "Rejected" };
    expect(
      said(
        named("start > xor > A > end1; xor > B > end2", ends),
        named("start > xor > A > end2; xor > B > end1", ends),
      ),
    ).toContain('Flow changed: "A" now leads to "Rejected" instead of "Paid".');
    const starts = { start1: "Order", start2: "Return" };
    expect(
      said(
        named("start1 > A > end; start2 > B > end", starts),
        named("start1 > B > end; start2 > A > end", starts),
      ),
    ).toContain('Flow changed: "Order" now leads to "B" instead of "A".');
  });

  it("of ends do not count when two ends become one", () => {
    const before = named("start > xor > A > end1; xor > B > end2", { end1: "Done", end2: "Done" });
    expect(said(before, named("start > xor > A > end1; xor > B > end1", { end1: "Done" }))).toEqual([]);
  });

  it("change places in any letter case", () => {
    expect(
      said(named(CHOICE, { A: "Pay", B: "Reject" }), named(CHOICE, { A: "reject", B: "pay" })),
    ).toContain('Label moved: "reject" now stands where "Pay" stood.');
  });
});

describe("settings", () => {
  const call = (...mappings: string[]) =>
    withTask("camunda7", `callActivity calledElement="Q"|${extensions(mappings.join(""))}`);
  const job = (...mappings: string[]) =>
    withTask("camunda8", `serviceTask|${extensions(`<z:ioMapping>${mappings.join("")}</z:ioMapping>`)}`);
  const orders = (make: typeof call, a: string, b: string) => [make(a, b), make(b, a)];
  const lane = (role: string) =>
    c7(LINE).replace(
      "<startEvent",
      `<laneSet><lane name="Sales" xmlns:v="urn:v" v:role="${role}"><flowNodeRef>A</flowNodeRef></lane></laneSet>$&`,
    );

  it.each([
    ["engine of the file", [c7(LINE), engineModel("camunda8", LINE)]],
    ["executable flag", [c7(LINE), c7(LINE).replace(' isExecutable="true"', "")]],
    ["lane role", ["a", "b"].map(lane)],
    ["expressions in the name", ["a", "b"].map((name) => withTask("camunda7", ` name="Check \${${name}}"`))],
    [
      'input mapping "t" order',
      orders(call, '<c:in source="a" target="t"/>', '<c:in source="b" target="t"/>'),
    ],
    ['input mapping "t" place', orders(call, '<c:in variables="all"/>', '<c:in source="b" target="t"/>')],
    [
      'input mapping "c" place',
      orders(job, '<z:input source="=1" target="a.b"/>', '<z:input source="=a.b" target="c"/>'),
    ],
    [
      "message name",
      ["a", "b"].map((name) =>
        c7(LINE, { A: 'receiveTask messageRef="m"' }, `<message id="m" name="${name}"/>`),
      ),
    ],
  ])("%s counts", (setting, [before, after]) => {
    expect(said(before, after)).toEqual([expect.stringContaining(`: ${setting} `)]);
  });

  const assignment = (id: string) =>
    `|<ioSpecification><dataInput id="${id}" name="GroupId"/></ioSpecification><dataInputAssociation>
     <targetRef>${id}</targetRef><assignment><from>sales</from><to>${id}</to></assignment></dataInputAssociation>`;
  const field = (xml: string) => `serviceTask f:class="X"|${extensions(xml)}`;
  const zeebe = (tag: string, xml: string) => `${tag}|${extensions(xml)}`;

  it.each([
    ["camunda7", ' c:async="true"', ' c:asyncBefore="true"'],
    [
      "flowable",
      field('<f:field name="a" stringValue="v"/>'),
      field('<f:field name="a"><f:string>v</f:string></f:field>'),
    ],
    [
      "camunda8",
      zeebe("serviceTask", '<z:taskDefinition type="a"/>'),
      zeebe("serviceTask", '<z:taskDefinition type="a" retries="3"/>'),
    ],
    [
      "camunda8",
      zeebe("callActivity", '<z:calledElement processId="Q"/>'),
      zeebe("callActivity", '<z:calledElement processId="Q" propagateAllChildVariables="true"/>'),
    ],
    ["standard", assignment("i"), assignment("j")],
  ])("another spelling does not count on %s: %#", (engine, before, after) => {
    expect(said(withTask(engine, before), withTask(engine, after))).toEqual([]);
  });
});

it("does not call an extraction unchanged that cuts steps off from their variables", () => {
  const B = ' c:assignee="${clerk}"';
  const paths = (step: string) => `start > A > ${step} > xor > C > end; xor > end`;
  const conditions = { "xor > C": "${ok}", "xor > end": "default" };
  const extracted = (...directions: string[]) =>
    c7(
      paths("Call"),
      {
        ...conditions,
        Call: `callActivity calledElement="Q"|${extensions(directions.map((tag) => `<c:${tag} variables="all"/>`).join(""))}`,
      },
      process("Q", scope("start2 > B > end2", { B })),
    );
  const flat = c7(paths("B"), { ...conditions, B });
  expect(said(flat, extracted("in", "out"))).toEqual([]);
  expect(said(flat, extracted("out"))).toEqual([expect.stringMatching(/^Cannot tell .* still see clerk/)]);
  expect(said(flat, extracted("in"))).toEqual([
    expect.stringMatching(/^Cannot tell whether ok has the same/),
  ]);
});

it("takes a drawing for the same when a modeller writes its documents and defaults another way", () => {
  const drawing = (task: string, timer: string, root: string) =>
    engineModel("standard", LINE, {
      A: task,
      B: `intermediateCatchEvent|<timerEventDefinition>${timer}</timerEventDefinition>`,
    })
      .replace(' isExecutable="true"', "")
      .replace(' id="definitions"', `$& ${root}`);
  const reads = `|<ioSpecification><dataInput id="in"/></ioSpecification>
    <dataInputAssociation><sourceRef>Order</sourceRef><targetRef>in</targetRef></dataInputAssociation>`;
  const page = `|${extensions('<y:page xmlns:y="http://bpmn.sourceforge.net" background="#FFFFFF"/>')}`;
  const [before, after] = [
    drawing(reads, "<timeDate/>", ""),
    drawing(page, "", 'expressionLanguage="http://groovy.codehaus.org/"'),
  ];
  expect(said(before, after)).toEqual([]);
  const executable = (text: string) => text.replace('id="P"', '$& isExecutable="true"');
  expect(said(executable(before), executable(after))).toContainEqual(expect.stringContaining("data input"));
});

it("describes a step that has neither a name nor a telling id", () => {
  const waiting = c7("start > A > Event_0v3pht1 > B > end", {
    A: ' name="Ask"',
    Event_0v3pht1: "intermediateCatchEvent|<timerEventDefinition/>",
  });
  expect(said(c7(LINE, { A: ' name="Ask"' }), waiting)[0]).toMatch(/Ask → timer catch event after "Ask" → B/);
});

it("follows an operation to its interface, and lists the imports of a file that runs", () => {
  const [before, after] = ["Old", "New"].map((name) =>
    engineModel(
      "flowable",
      LINE,
      { A: 'serviceTask operationRef="op"' },
      `<import importType="wsdl" location="${name}.wsdl" namespace="urn:shop"/>`,
      `<interface id="i" name="shop.${name}"><operation id="op" name="pay"/></interface>`,
    ),
  );
  expect(said(before, after)).toEqual([
    'Setting changed: operation interface name of "A" was `shop.Old` and is now `shop.New`.',
    "Setting changed: import location of the file was `Old.wsdl` and is now `New.wsdl`.",
  ]);
});
