import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { compare, pnml, said } from "./support.js";

const NAMESPACES = `xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL" xmlns:c="http://camunda.org/schema/1.0/bpmn"
  xmlns:z="http://camunda.org/schema/zeebe/1.0" xmlns:acme="urn:acme" xmlns:sig="http://www.signavio.com"`;

/** `flows` is "a>b b>c", with a label after ":". The nodes `s` and `e` are the start and the end. */
function process(id: string, nodes: string, flows: string) {
  const arrows = flows.split(" ").map((flow) => {
    const [from, to, name] = flow.split(/[>:]/);
    return `<sequenceFlow id="${from}_${to}" sourceRef="${from}" targetRef="${to}" name="${name ?? ""}"/>`;
  });
  const borders = `${flows.includes("s>") ? '<startEvent id="s"/>' : ""}${flows.includes(">e") ? '<endEvent id="e"/>' : ""}`;
  return `<process id="${id}">${borders}${nodes}${arrows.join("")}</process>`;
}
const file = (...parts: string[]) => `<definitions ${NAMESPACES}>${parts.join("")}</definitions>`;
const model = (nodes: string, flows = "s>A A>e", rest = "") => file(process("P", nodes, flows), rest);
const task = (attributes = "", extensions = "", id = "A") =>
  `<userTask id="${id}" ${attributes}><extensionElements>${extensions}</extensionElements></userTask>`;
const tasks = (...ids: string[]) => ids.map((id) => task("", "", id)).join("");
const wait = (definition: string, id = "A") =>
  `<intermediateCatchEvent id="${id}">${definition}</intermediateCatchEvent>`;
const timer = (duration: string) =>
  `<timerEventDefinition><timeDuration>${duration}</timeDuration></timerEventDefinition>`;
const changed = (setting: string, before: string, after: string, of = '"A"') =>
  `Setting changed: ${setting} of ${of} was \`${before}\` and is now \`${after}\`.`;

describe("a changed setting is listed, old and new", () => {
  it.each<[string, (value: string) => string]>([
    ["timer duration", (value) => model(wait(timer(value)))],
    [
      "message name",
      (value) =>
        model(
          wait('<messageEventDefinition messageRef="m"/>'),
          undefined,
          `<message id="m" name="${value}"/>`,
        ),
    ],
    [
      "message correlation key",
      (value) =>
        model(
          wait('<messageEventDefinition messageRef="m"/>'),
          undefined,
          `<message id="m" name="m"><extensionElements><z:subscription correlationKey="${value}"/></extensionElements></message>`,
        ),
    ],
    ["called process", (value) => model(`<callActivity id="A" calledElement="${value}"/>`)],
    ["decision", (value) => model(`<businessRuleTask id="A" c:decisionRef="${value}"/>`)],
    ["script", (value) => model(`<scriptTask id="A"><script>${value}</script></scriptTask>`)],
    ["assignee", (value) => model(task(`c:assignee="${value}"`))],
    ["retries", (value) => model(task(`acme:retries="${value}"`))],
    [
      'input mapping "x"',
      (value) => model(task("", `<z:ioMapping><z:input source="${value}" target="x"/></z:ioMapping>`)),
    ],
    [
      "lane",
      (value) =>
        model(`<laneSet><lane name="${value}"><flowNodeRef>A</flowNodeRef></lane></laneSet>${task()}`),
    ],
    [
      "multi-instance collection",
      (value) => model(`<task id="A"><multiInstanceLoopCharacteristics c:collection="${value}"/></task>`),
    ],
  ])("%s", (setting, make) => {
    const { changes, isSameFlow } = compare(make("one"), make("two"));
    expect(changes.map(({ finding }) => finding.summary)).toEqual([changed(setting, "one", "two")]);
    expect(isSameFlow).toBe(true);
  });

  it("the type of a task", () => {
    expect(said(model(task()), model('<serviceTask id="A"/>'))).toEqual([
      changed("type", "user task", "service task"),
    ]);
  });

  it("the order of listeners, and of mappings only where one reads another", () => {
    const reversed = (...items: string[]) =>
      [items, items.toReversed()].map((list) => model(task("", list.join(""))));
    const listener = (name: string) => `<c:taskListener event="create" class="${name}"/>`;
    const input = (name: string, value: string) =>
      `<c:inputParameter name="${name}">\${${value}}</c:inputParameter>`;
    const differences = ([before, after]: string[]) => said(before, after);
    expect(differences(reversed(listener("a"), listener("b")))).toEqual([
      changed('task listener "create" order', "1, 2", "2, 1"),
    ]);
    expect(differences(reversed(input("a", "x"), input("b", "y")))).toEqual([]);
    expect(differences(reversed(input("a", "x"), input("b", "a")))).toEqual([
      'Setting removed: input mapping "b" place of "A" was `after a`.',
    ]);
  });

  it("the part of a long script that differs", () => {
    const [before, after] = [1, 2].map((limit) =>
      model(
        `<scriptTask id="A"><script>${"go();\n".repeat(99)}limit = ${limit};${"stop();".repeat(99)}</script></scriptTask>`,
      ),
    );
    expect(said(before, after)).toEqual([expect.stringMatching(/^.{0,90}limit = 1.{0,90}limit = 2.{0,40}$/)]);
  });

  it("a listener on a gateway that is new, or in another place", () => {
    const nodes = `${tasks("A", "B")}<exclusiveGateway id="G"><extensionElements><c:executionListener event="end" class="X"/></extensionElements></exclusiveGateway>`;
    const early = model(nodes, "s>G G>A A>B B>e");
    expect(said(model(tasks("A", "B"), "s>A A>B B>e"), early)).toEqual([
      expect.stringMatching(/^Setting added: exec/),
    ]);
    expect(said(early, model(nodes, "s>A A>G G>B B>e"))).toEqual([
      changed("place", "before A", "before B", '"G"'),
    ]);
  });

  it("a cell of a decision table, and the order of its rules where the first one wins", () => {
    const table = (policy: string, ...limits: number[]) =>
      `<definitions xmlns="https://www.omg.org/spec/DMN/20191111/MODEL/" id="d"><decision id="A"><decisionTable hitPolicy="${policy}">
       <input><inputExpression><text>x</text></inputExpression></input><output name="y"/>${limits
         .map(
           (n) =>
             `<rule><inputEntry><text>${n}</text></inputEntry><outputEntry><text>true</text></outputEntry></rule>`,
         )
         .join("")}</decisionTable></decision></definitions>`;
    expect(said(table("FIRST", 1, 2), table("FIRST", 1, 3))).toEqual([
      changed("rule 2 input entry", "2", "3"),
    ]);
    expect(said(table("FIRST", 1, 2), table("FIRST", 2, 1))).toEqual([changed("rule order", "1, 2", "2, 1")]);
    expect(said(table("UNIQUE", 1, 2), table("UNIQUE", 2, 1))).toEqual([]);
  });

  it("a field of a form", () => {
    const form = (required: boolean, id: string) =>
      JSON.stringify({ components: [{ id, key: "a", required }] });
    expect(said(form(true, "x"), form(true, "y"))).toEqual([]);
    expect(said(form(true, "x"), "{")).toEqual([
      expect.stringMatching(/the new version is unreadable.*not valid JSON/),
    ]);
    expect(said(form(true, "x"), form(false, "x"))).toEqual([
      changed('field "a" required', "true", "false", "the form"),
    ]);
  });
});

it("takes a file that another modeller saved for the same", () => {
  const before = model(
    task('c:assignee="bob"') + wait('<messageEventDefinition messageRef="m"/>', "W"),
    "s>A A>W W>e",
    '<message id="m" name="paid"/>',
  );
  const after = model(
    wait('<documentation>Why</documentation><messageEventDefinition id="d" messageRef="n"/>', "W") +
      task(
        'startQuantity="1" a:async="false" a:assignee="bob" xmlns:a="http://activiti.org/bpmn"',
        '<sig:meta k="v"/>',
      ),
    "W>e A>W s>A",
    '<message id="n" name="paid"/><message id="unused" name="x"/>',
  );
  expect(said(before, after)).toEqual([]);
});

it.each([
  ["overlapping conditions", ["${x > 1}", "${x > 5}"], true],
  ["conditions that exclude each other", ["${x > 1}", "${x &lt;= 1}"], false],
  ["a condition and a branch without one, which Camunda takes as true", ["${x > 1}", ""], true],
])("the order in the file of %s", (_, conditions, counts) => {
  const flows = conditions.map(
    (text, i) =>
      `<sequenceFlow id="f${i}" sourceRef="G" targetRef="T${i}">${text && `<conditionExpression>${text}</conditionExpression>`}</sequenceFlow>`,
  );
  const [before, after] = [flows, flows.toReversed()].map((list) =>
    model(
      `<exclusiveGateway id="G" c:asyncBefore="true"/>${tasks("T0", "T1")}${list.join("")}`,
      "s>G",
    ).replace('id="P"', 'id="P" isExecutable="true"'),
  );
  const { changes, doubts } = compare(before, after);
  expect([changes.length > 0, doubts]).toEqual([counts, []]);
});

describe("events", () => {
  const race = (gateway: string, flows: string) =>
    model(
      `<${gateway} id="G"/>${wait(timer("P1D"), "Late")}${wait("<messageEventDefinition/>", "Paid")}${tasks("Ship", "Cancel")}`,
      `s>G G>Late G>Paid ${flows}`,
    );
  const before = race("eventBasedGateway", "Paid>Ship Late>Cancel");

  it("are steps", () => {
    expect(said(before, race("eventBasedGateway", "Late>Ship Paid>Cancel"))).toEqual([
      expect.stringMatching(/^Now possible: (Late \(timer\) → Ship|Paid \(message\) → Cancel)/),
      expect.stringMatching(/^No longer possible: /),
    ]);
  });

  it("no longer race behind an exclusive gateway", () => {
    expect(said(before, race("exclusiveGateway", "Paid>Ship Late>Cancel"))).toContain(
      'Setting removed: gateway of "Paid" was `event-based`.',
    );
  });
});

describe("labels that change places", () => {
  const choice = (names: string[], flows = "G>A:yes G>B:no") =>
    model(
      `<exclusiveGateway id="G"/>${task(`name="${names[0]}"`)}${task(`name="${names[1]}"`, "", "B")}`,
      `s>G ${flows}`,
    );
  const before = choice(["Pay", "Reject"]);

  it("on tasks", () => {
    expect(said(before, choice(["Reject", "Pay"]))).toContain(
      'Label moved: "Reject" now stands where "Pay" stood.',
    );
  });

  it("on branches", () => {
    expect(said(before, choice(["Pay", "Reject"], "G>A:no G>B:yes"))).toContain(
      'Label moved: "no" now stands where "yes" stood.',
    );
  });
});

it("tells apart tasks of one name by their settings", () => {
  const [before, after] = [
    ["A", "B", "bob", "eve"],
    ["C", "D", "eve", "bob"],
  ].map(([first, second, ...users]) =>
    model(
      [first, second].map((id, i) => task(`name="Sign" c:assignee="${users[i]}"`, "", id)).join(""),
      `s>${first} ${first}>${second} ${second}>e`,
    ),
  );
  expect(said(before, after)).toContainEqual(expect.stringMatching(/^Now possible/));
});

it("sees a change in a process that never ends", () => {
  const [before, after] = ["A>B B>C C>A", "A>C C>B B>A"].map((loop) =>
    model(tasks("A", "B", "C"), `s>A ${loop}`),
  );
  expect(said(before, after)).toContain('Flow changed: "A" now leads to "C" instead of "B".');
});

it("makes no claim about nets that differ and never finish", () => {
  const stuck = (first: string, second: string) =>
    pnml([`${first}: i > p`, `${second}: p > q`, "C: p q > o"]);
  expect(said(stuck("A", "B"), stuck("B", "A"))).toEqual([
    expect.stringMatching(/^Cannot tell .* never finish/),
  ]);
});

it("takes an EPC that was drawn again for the same, but not one that says more", () => {
  const epc = readFileSync(new URL("../../../examples/returns.epml", import.meta.url), "utf8");
  expect(said(epc, epc.replace(/(id|source|target)="/g, '$1="9').replaceAll(' x="', ' x="1'))).toEqual([]);
  expect(said(epc, epc.replace("</function>", '<attribute typeRef="cost" value="3"/></function>'))).toEqual([
    expect.stringMatching(/^Cannot tell what else changed/),
  ]);
});

it("names the new ids that block migration, and no others", () => {
  const [before, after] = [1, 2].map((n) =>
    model(
      `<parallelGateway id="F${n}"/><parallelGateway id="J"/>${task('name="Sign"', "", `A${n}`)}
       <scriptTask id="B${n}" name="Sum"><script>1</script></scriptTask>`,
      `s>F${n} F${n}>A${n} F${n}>B${n} A${n}>J B${n}>J J>e`,
    ),
  );
  const { changes, doubts, migration } = compare(before, after);
  expect([changes, doubts]).toEqual([[], []]);
  expect(migration.map((line) => /was (\w+) and is now (\w+)/.exec(line)!.slice(1).join())).toEqual([
    "A1,A2",
    "A1_J,A2_J",
    "B1_J,B2_J",
  ]);
});

describe("a called process", () => {
  const flat = model(tasks("A", "B", "C"), "s>A A>B B>C C>e");
  const extracted = (
    nodes: string,
    flows: string,
    mappings = '<c:in variables="all"/><c:out variables="all"/>',
  ) =>
    model(
      `${tasks("A")}<callActivity id="Call" calledElement="Q"><extensionElements>${mappings}</extensionElements></callActivity>`,
      "s>A A>Call Call>e",
      process("Q", `<startEvent id="q"/>${nodes}`, flows),
    );

  it("can be extracted and put back", () => {
    const same = extracted(tasks("B", "C"), "q>B B>C");
    expect([said(flat, same), said(same, flat)]).toEqual([[], []]);
    expect(compare(flat, same).migration[0]).toMatch(/^Moved: "B" is now in the called process "Q"/);
  });

  it("is compared by its order, its settings and what the call passes", () => {
    expect(said(flat, extracted(tasks("B", "C"), "q>C C>B"))[0]).toBe(
      "Now possible: A → C → B, with C before B.",
    );
    expect(said(flat, extracted(tasks("B") + task('c:assignee="x"', "", "C"), "q>B B>C"))).toEqual([
      'Setting added: assignee of "C" is `x`.',
    ]);
    expect(said(flat, extracted(tasks("B", "C"), "q>B B>C", '<c:in source="a" target="b"/>'))).toEqual([
      'Setting added: input mapping "b" of "Call" is `a`.',
    ]);
  });
});
