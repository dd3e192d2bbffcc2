import { describe, expect, it } from "vitest";
import { MAX_FORM_BYTES, readForm } from "../../../src/formats/form/read.js";
import { lintJson, tempFolder } from "../../support/cli.js";
import { extended, found, model, script } from "./support.js";

const select = (key: string, ...values: string[]) => ({
  type: "select",
  key,
  values: values.map((value) => ({ label: value, value })),
});
const form = (...components: object[]) => JSON.stringify({ id: "ask", type: "default", components }, null, 2);
const TIERS = form(select("tier", "gold", "silver", "bronze"));
const ASK = extended("userTask", '<z:formDefinition formId="ask"/>');
const CHOICE = "start > A > xor > end1; xor > end2";
const feel = (chains: string, parts: Record<string, string>, name = "tier") =>
  model(
    chains,
    { "xor>end1": `=${name} = "gold"`, "xor>end2": `=${name} = "silver"`, ...parts },
    { engine: "camunda8" },
  );
const juel = (step: string, name = "tier") =>
  model(CHOICE, { A: step, "xor>end1": `\${${name} == "gold"}`, "xor>end2": `\${${name} == "silver"}` });
const gaps = (text: string, others: Record<string, string> = { "ask.form": TIERS }) =>
  found("condition-gap", text, others);
const BRONZE = [expect.stringContaining('"bronze"')];

describe("reading a form", () => {
  it("gives the paths, values and hiding of the fields that can be changed", () => {
    const group = {
      type: "group",
      path: "client",
      conditional: { hide: "=known" },
      components: [select("tier", "a")],
    };
    const others = [
      { type: "checkbox", key: "ok" },
      { type: "textfield", key: "id", readonly: true },
      { type: "button", key: "go" },
    ];
    const computed = { ...select("city", "x"), valuesKey: "cities" };
    expect(readForm(form(group, ...others, computed))?.fields).toEqual([
      { path: "client.tier", domain: { type: "enum", values: ["a"] }, hiddenIf: ["=known"] },
      { path: "ok", domain: { type: "boolean" }, hiddenIf: [] },
      { path: "city", hiddenIf: [] },
    ]);
  });

  it.each([
    ["", /empty/],
    [TIERS.slice(0, -3), /not valid JSON/],
    [`<<<<<<< HEAD\n${TIERS}`, /merge conflict/],
    ['{"components": 3}', /not a list/],
    [`{"components":[${'{"type":"group","components":['.repeat(200)}${"]}".repeat(201)}`, /limit of 100/],
    [TIERS.padEnd(MAX_FORM_BYTES + 1), /limit of 10 MB/],
  ])("refuses broken form %#", (text, cause) => expect(() => readForm(text)).toThrow(cause));

  it("gives a broken form one finding, and another tool's file none", () => {
    const cwd = tempFolder({
      "a.bpmn": feel(CHOICE, { A: ASK }),
      "ask.form": TIERS.slice(0, -3),
      "Dialog.form": '<?xml version="1.0"?><form xmlns="http://www.intellij.com/uidesigner/form/"/>',
      "flowable.form": '{"key": "x", "fields": []}',
    });
    const findings = lintJson(["."], { cwd }).files.flatMap(({ path, findings }) =>
      findings.map(({ rule }) => `${path} ${rule}`),
    );
    expect(findings.filter((each) => /form|unresolved|gap/.test(each))).toEqual(["ask.form unreadable-file"]);
  });
});

describe("the values of a form", () => {
  it("reach a gateway by id, by file, from a copy in the model and through an output mapping", () => {
    expect(gaps(feel(CHOICE, { A: ASK }))).toEqual(BRONZE);
    expect(gaps(juel('<userTask @ c:formRef="ask"/>'))).toEqual(BRONZE);
    expect(gaps(juel('<userTask @ c:formKey="camunda-forms:deployment:ask.form"/>'))).toEqual(BRONZE);
    const embedded = feel(CHOICE, {
      A: extended("userTask", '<z:formDefinition formKey="camunda-forms:bpmn:F"/>'),
    });
    const copy = `<extensionElements><z:userTaskForm id="F">${TIERS}</z:userTaskForm></extensionElements>`;
    expect(gaps(embedded.replace('isExecutable="true">', `$&${copy}`), {})).toEqual(BRONZE);
    const mapped = extended(
      "userTask",
      '<z:formDefinition formId="ask"/><z:ioMapping><z:output source="=tier" target="level"/></z:ioMapping>',
    );
    expect(gaps(feel(CHOICE, { A: mapped }, "level"))).toEqual(BRONZE);
    expect(gaps(feel(CHOICE, { A: mapped }))).toEqual([]);
  });

  it("do not reach a gateway before the form, or behind a step that replaces them", () => {
    expect(gaps(feel("start > xor > end1; xor > A > end2", { A: ASK, "xor>A": '=tier = "silver"' }))).toEqual(
      [],
    );
    const replaces = extended("scriptTask", '<z:script expression="=lookUp" resultVariable="tier"/>');
    expect(gaps(feel("start > A > B > xor > end1; xor > end2", { A: ASK, B: replaces }))).toEqual([]);
  });

  it("rule out a branch only if no other value can come", () => {
    const dead = (step: string) =>
      found(
        "dead-branch",
        model("start > xor0 > A > xor > end1; xor0 > B > xor > end2", {
          A: '<userTask @ c:formRef="ask"/>',
          B: step,
          "xor>end1": '${tier == "tin"}',
        }),
        { "ask.form": TIERS },
      );
    expect(dead(script('execution.setVariable("tier", "gold")'))).toHaveLength(1);
    expect(dead(script('execution.setVariable("tier", "tin")'))).toEqual([]);
    expect(dead("<task @/>")).toEqual([]);
  });

  it("rule out neither a test for null, nor a value that a step on another branch sets", () => {
    const A = '<userTask @ c:formRef="ask"/>';
    const dead = (text: string) => found("dead-branch", text, { "ask.form": TIERS });
    expect(dead(model(CHOICE, { A, "xor>end1": "${tier == null}" }))).toEqual([]);
    const parts = { A, B: script('execution.setVariable("tier", "tin")'), "xor>end1": '${tier == "tin"}' };
    expect(dead(model("start > and > A > xor > end1; xor > end2; and > B > end3", parts))).toEqual([]);
  });

  it("are not guessed from two equally near forms", () => {
    expect(
      gaps(feel(CHOICE, { A: ASK }), { "one.form": TIERS, "two.form": form(select("tier", "gold")) }),
    ).toEqual([]);
  });
});

describe("the outputs of a decision", () => {
  const table = (hitPolicy = "FIRST") => ({
    "rate.dmn": `<definitions xmlns="https://www.omg.org/spec/DMN/20191111/MODEL/" id="D" name="D" namespace="urn:test"><decision id="rate" name="Rate"><decisionTable id="T" hitPolicy="${hitPolicy}">
<input id="I"><inputExpression typeRef="number"><text>n</text></inputExpression></input><output id="O" name="grade" typeRef="string"/>
${["gold", "silver", "bronze"].map((value, n) => `<rule id="R${n}"><inputEntry><text>${n}</text></inputEntry><outputEntry><text>"${value}"</text></outputEntry></rule>`).join("")}
</decisionTable></decision></definitions>`,
  });
  const decide = (shape: string) =>
    `<businessRuleTask @ c:decisionRef="rate" c:resultVariable="tier" c:mapDecisionResult="${shape}"/>`;

  it("are the values of its result, in the shape that the engine gives it", () => {
    const zeebe = feel(CHOICE, {
      A: extended("businessRuleTask", '<z:calledDecision decisionId="rate" resultVariable="tier"/>'),
    });
    expect(gaps(zeebe, table())).toEqual(BRONZE);
    expect(gaps(zeebe, table("COLLECT"))).toEqual([]);
    expect(gaps(juel(decide("singleEntry")), table())).toEqual(BRONZE);
    expect(gaps(juel(decide("singleResult"), "tier.grade"), table())).toEqual(BRONZE);
    expect(gaps(juel(decide("resultList")), table())).toEqual([]);
  });
});

it("the text of a radio button is no Boolean in FEEL, and is one in JUEL", () => {
  const forms = { "ask.form": form(select("ok", "true", "false")) };
  const inFeel = feel(CHOICE, { A: ASK, "xor>end1": "=ok = true", "xor>end2": '=ok = "false"' });
  expect(gaps(inFeel, forms)).toEqual([expect.stringContaining('ok = "true"')]);
  expect(found("dead-branch", inFeel, forms)).toHaveLength(1);
  const inJuel = model(CHOICE, {
    A: '<userTask @ c:formRef="ask"/>',
    "xor>end1": "${ok}",
    "xor>end2": "${ok == false}",
  });
  expect([...gaps(inJuel, forms), ...found("dead-branch", inJuel, forms)]).toEqual([]);
});
