import { describe, expect, it } from "vitest";
import { isExternal } from "../../../src/checks/references/settings.js";
import { checkText } from "../../support/check.js";
import { bpmnXml, scope } from "../../support/process-spec.js";
import { dmnXml } from "../decisions/table.js";
import { processXml, repositoryOf } from "./repository.js";

const call = (id, more = "") => `<callActivity calledElement="${id}" ${more}/>`;
const unresolved = (step, files, options?) =>
  repositoryOf({ "a/main.bpmn": processXml("main", [step]), ...files }, options).messages(
    "a/main.bpmn",
    "unresolved-reference",
  );
const saying = (words) => [expect.stringContaining(words)];
const billing = { "billing.bpmn": processXml("billing") };

describe("a call", () => {
  it("is compared exactly, and is offered only a similar id", () => {
    expect(unresolved(call("billing"), billing)).toEqual([]);
    expect(unresolved(call("billing "), billing)).toEqual(saying("ends with a space"));
    expect(unresolved(call("Biling"), billing)).toEqual(saying('Did you mean "billing"?'));
    expect(unresolved(call("shipment"), billing)).toEqual([expect.not.stringContaining("Did you mean")]);
  });

  it("is left alone when its process may be elsewhere", () => {
    expect(unresolved(call("other"), {})).toEqual([]);
    expect(unresolved(call("${other}"), billing)).toEqual([]);
    expect(unresolved(call("other"), billing, { lacks: true })).toEqual([]);
    expect(unresolved(call("other"), billing, { settings: { external: ["oth*"] } })).toEqual([]);
    expect(unresolved(call("other"), { "broken.bpmn": processXml("other").slice(0, -20) })).toEqual([]);
  });

  it("fails when it is empty, or when no executable process has the id", () => {
    const call = (id) =>
      `<callActivity calledElement="${id}"><extensionElements><camunda:in variables="all"/></extensionElements></callActivity>`;
    expect(unresolved(call(""), {})).toEqual(saying("names no process"));
    const drawing = { "a/p.bpmn": processXml("p", [], { executable: false }) };
    expect(unresolved(call("p"), drawing)).toEqual(saying("which is not executable"));
    expect(unresolved(call("p"), { ...drawing, "far/away/p.bpmn": processXml("p") })).toEqual([]);
    expect(unresolved(call("p"), drawing, { settings: { external: ["p"] } })).toEqual([]);
  });

  it("is left alone when it names a row of Flowable's database", () => {
    expect(unresolved(call("billing:1:4", 'camunda:calledElementType="id"'), billing)).toEqual([]);
  });

  it("is only counted without a repository", () => {
    const { findings, models } = checkText(processXml("main", [call("other")]));
    expect(findings).toEqual([]);
    expect(models[0].coverage.callsNotResolved).toMatchObject([{ element: "s0" }]);
  });

  it("is ambiguous only between equally near files that differ and are deployed together", () => {
    const [one, other] = [processXml("p"), processXml("p", ["<userTask/>"])];
    expect(unresolved(call("p"), { "b/p.bpmn": one, "c/p.bpmn": other })).toEqual(
      saying("b/p.bpmn, c/p.bpmn"),
    );
    expect(unresolved(call("p"), { "b/p.bpmn": one, "c/p.bpmn": one })).toEqual([]);
    expect(unresolved(call("p"), { "a/x/y/p.bpmn": one, "b/p.bpmn": other, "c/p.bpmn": one })).toEqual([]);
    expect(unresolved(call("p"), { "src/main/p.bpmn": one, "src/test/p.bpmn": other })).toEqual([]);
    expect(
      unresolved(call("p"), { "b/p.bpmn": one, "c/p.bpmn": processXml("p", [], { executable: false }) }),
    ).toEqual([]);
    expect(
      unresolved(call("p", 'camunda:calledElementTenantId="t"'), { "b/p.bpmn": one, "c/p.bpmn": other }),
    ).toEqual([]);
  });
});

it("decisions and forms are missed only where the repository has some", () => {
  const decision = (id) => `<businessRuleTask camunda:decisionRef="${id}"/>`;
  const form = (id) => `<userTask camunda:formRef="${id}" camunda:formRefBinding="latest"/>`;
  const formFile = (name) => `<userTask camunda:formKey="camunda-forms:deployment:${name}"/>`;
  const files = {
    "d.dmn": dmnXml({ inputs: [], rules: [] }),
    "forms/leave.form": '{"id":"leave","components":[]}',
  };
  for (const step of [decision("d"), form("leave"), formFile("forms/leave.form")])
    expect(unresolved(step, files)).toEqual([]);
  for (const step of [decision("e"), form("laeve2"), formFile("forms/leve.form")]) {
    expect(unresolved(step, files)).toHaveLength(1);
    expect(unresolved(step, {})).toEqual([]);
  }
});

it("a star in `external` stands for any text", () => {
  expect(["a*", "*c", "a*b*c", "*", "abc"].filter((pattern) => !isExternal("abc", [pattern]))).toEqual([]);
  expect(["a", "ab*bc", "a*x*c", "a.c", "b*"].filter((pattern) => isExternal("abc", [pattern]))).toEqual([]);
});

describe("errors across files", () => {
  const failing = bpmnXml({
    failing: scope("start > sub > end", {
      sub: {
        body: scope("start1 > xor > end1; xor > endFailed", { endFailed: { event: "error", code: "A" } }),
      },
    }),
  });
  const caller = (id, called) =>
    bpmnXml({ [id]: scope("start > call > end", { call: { attributes: { calledElement: called } } }) });

  it("come out of each candidate under `calls`", () => {
    const files = { "main.bpmn": caller("main", "${which}"), "failing.bpmn": failing, ...billing };
    const settings = { calls: [{ activity: { text: "call" }, candidates: ["billing", "failing"] }] };
    const uncaught = (options?) =>
      ["main.bpmn", "failing.bpmn"].map(
        (path) => repositoryOf(files, options).messages(path, "uncaught-error").length,
      );
    expect(uncaught()).toEqual([0, 1]);
    expect(uncaught({ settings })).toEqual([1, 0]);
  });

  it.each([
    ["a chain", "failing"],
    ["a recursion", "p1"],
  ])("of %s are the same in any order of files", (_, last) => {
    const files = {
      "failing.bpmn": failing,
      "p0.bpmn": caller("p0", "p1"),
      "p1.bpmn": caller("p1", "p2"),
      "p2.bpmn": caller("p2", last),
    };
    const paths = Object.keys(files);
    const alone = paths.map((path) => repositoryOf(files).check(path));
    expect(paths.map(repositoryOf(files).check)).toEqual(alone);
    expect(paths.toReversed().map(repositoryOf(files).check).reverse()).toEqual(alone);
  });
});

describe("a thrown name", () => {
  const model = (tag, kind, name) =>
    processXml("p", [`<${tag}><${kind}EventDefinition ${kind}Ref="m"/></${tag}>`], {
      roots: `<${kind} id="m" name="${name}"/>`,
    });
  const throws = (name, kind = "message") => model("intermediateThrowEvent", kind, name);
  const catches = (name, kind = "message") => model("intermediateCatchEvent", kind, name);
  const count = (...models) =>
    repositoryOf(Object.fromEntries(models.map((xml, i) => [`${i}.bpmn`, xml]))).messages(
      "0.bpmn",
      "unreceived-message",
    ).length;

  it("is reported when only a near name is caught, and never thrown", () => {
    expect(count(throws("orderPaid"), catches("order-paid"))).toBe(1);
    expect(count(throws("recieved", "signal"), catches("received", "signal"))).toBe(1);
    expect(count(throws("orderPaid"), catches("order-paid"), catches("orderPaid"))).toBe(0);
    expect(count(throws("orderPaid"), catches("order-paid"), throws("order-paid"))).toBe(0);
    expect(count(throws("orderPaid"), catches("order-paid", "signal"))).toBe(0);
    expect(count(throws("order1"), catches("order2"), catches("orderSent"))).toBe(0);
  });
});
