import { describe, expect, it } from "vitest";
import { NearNames } from "../../../src/checks/variables/unset/near.js";
import { checkText } from "../../support/check.js";
import { body, extended, field, found, model, parameter, script, WORKER } from "./support.js";

const unset = (text: string, others?: Record<string, string>) => found("unset-variable", text, others);
const CHOICE = "start > A > xor > end1; xor > end2";
const tests = (condition: string, step: string, more = {}) =>
  model(CHOICE, { A: step, "xor>end1": condition, ...more });

describe("a misspelt name", () => {
  it.each([
    ["leaveDays", "leavDays", true],
    ["leaveDays", "leave_days", true],
    ["approved", "apporved", true],
    ["ok", "OK", true],
    ["min", "man", false],
    ["step1", "step2", false],
    ["step1", "step11", false],
    ["optionA", "optionB", false],
    ["an_info", "tn_info", false],
    ["item", "items", true],
    ["isValid", "isInvalid", false],
  ])("%s and %s are near: %s", (one, other, isNear) => {
    expect([new NearNames([other]).to(one).length, new NearNames([one]).to(other).length]).toEqual([
      +isNear,
      +isNear,
    ]);
  });

  it("is found beside a form field, unless another file has the name or builds it", () => {
    const text = tests("${isAproved}", field("isApproved"));
    expect(unset(text)).toEqual([
      'A condition of "xor" reads "isAproved", which looks like a misspelling of "isApproved".',
    ]);
    expect(unset(text, { "Start.java": 'put("isAproved", true)' })).toEqual([]);
    expect(unset(text, { "Start.java": 'prefix = "is"; put(prefix + "Aproved", true)' })).toEqual([]);
    expect(unset(text, { "b.bpmn": model("start > A", { A: field("isAproved") }, { id: "Q" }) })).toEqual([]);
  });

  it("is found beside another condition of the gateway", () => {
    expect(unset(tests("${approved}", WORKER, { "xor>end2": "${!aproved}" }))).toEqual([
      expect.stringContaining('reads "aproved"'),
    ]);
  });

  it("is found in a condition that also spells it right", () => {
    const beside = (condition: string) => unset(tests("${flags.urgent}", WORKER, { "xor>end2": condition }));
    expect(beside("${!flags.urgent && flgas.paid}")).toEqual([expect.stringContaining('reads "flgas"')]);
    expect(beside("${!flags.urgent && flag.paid}")).toEqual([]);
  });

  it("is not assumed where one spelling would give two branches the same condition", () => {
    expect(unset(tests("${hasCar}", WORKER, { "xor>end2": "${hasCard}" }))).toEqual([]);
  });

  it("is found when all unseen writes come later", () => {
    const parts = {
      A: script('execution.setVariable("score", 2 * x)'),
      B: WORKER,
      "xor>end2": "${scor > 1}",
    };
    expect(unset(model("start > A > xor > B > end1; xor > end2", parts))).toHaveLength(1);
    expect(unset(model("start > A > B > xor > end1; xor > end2", parts))).toEqual([]);
    expect(unset(model("start > A > xor > B > xor; xor > end2", parts))).toEqual([]);
  });

  it("is not assumed of what an output mapping takes from its worker", () => {
    const maps = (source: string, target: string) =>
      extended(
        "serviceTask",
        `<z:taskDefinition type="w"/><z:ioMapping><z:output source="=${source}" target="${target}"/></z:ioMapping>`,
      );
    const parts = { A: maps("id", "orderId"), B: maps("order_id", "invoice") };
    expect(unset(model("start > A > B > end", parts, { engine: "camunda8" }))).toEqual([]);
  });

  it("is found in a part of a form's variable", () => {
    expect(unset(tests("${order.aproved}", field("order.approved")))).toEqual([
      expect.stringContaining('misspelling of "order.approved"'),
    ]);
    expect(unset(tests("${order.total > 1}", field("order.approved")))).toEqual([]);
    expect(unset(tests("${order.aproved}", field("order.approved")), { "Order.java": "aproved" })).toEqual(
      [],
    );
  });

  it("is found in the code of the process, unless a step can write unseen", () => {
    const code = { "src/Check.java": 'execution.setVariable("inStock", true);' };
    const parts = {
      A: '<serviceTask @ c:class="org.shop.Check"/>',
      "xor>end1": "${execution.getVariable('InStock' ) == true}",
    };
    expect(unset(model(CHOICE, parts), code)).toEqual([expect.stringContaining('misspelling of "inStock"')]);
    expect(unset(model("start > A > B > xor > end1; xor > end2", { ...parts, B: WORKER }), code)).toEqual([]);
    expect(checkText(model(CHOICE, parts)).findings.map(({ rule }) => rule)).not.toContain("unset-variable");
  });

  it("is found among the constants that a named bean uses", () => {
    const code = {
      "StockDelegate.java":
        '@Component("check") class StockDelegate { void execute() { e.setVariable(Names.IN_STOCK, true); } }',
      "Names.java": 'String IN_STOCK = "inStock";',
    };
    expect(
      unset(tests("${in_stock}", '<serviceTask @ c:delegateExpression="${check}"/>'), code),
    ).toHaveLength(1);
    expect(unset(tests("${in_stock}", '<serviceTask @ c:delegateExpression="${other}"/>'), code)).toEqual([]);
  });

  it("is not looked for in a script that is too long to read", () => {
    expect(
      unset(tests("${inStok}", script(`execution.setVariable("inStock", "${"a".repeat(300_000)}")`))),
    ).toEqual([]);
    expect(unset(tests("${inStok}", script('execution.setVariable("inStock", "a")')))).toHaveLength(1);
  });

  it("is not a mapping that renames, or a name that has no neighbour", () => {
    expect(
      unset(tests("${orderId > 1}", extended("task", parameter("output", "orderId", "${order_id}")))),
    ).toEqual([]);
    expect(unset(tests("${amount > 1}", field("approved")))).toEqual([]);
  });
});

describe("a variable that a call does not pass", () => {
  const callee = (chains = "start > xor > end1; xor > end2", condition = "${urgent}", parts = {}) => ({
    "b.bpmn": model(chains, { "xor>end1": condition, ...parts }, { id: "Q" }),
  });
  const caller = (inputs: string, attributes = "") =>
    model("start > call > end", {
      call: extended("callActivity", inputs, "", `calledElement="Q" ${attributes}`),
    });
  const ADDRESS = '<c:in source="address" target="address"/>';

  it("is reported at the call", () => {
    expect(unset(caller(ADDRESS), callee())).toEqual([
      '"call" does not pass "urgent", which the called process tests.',
    ]);
  });

  it.each([
    ["it is passed", caller('<c:in source="rush" target="urgent"/>'), callee()],
    ["all are passed", caller('<c:in variables="all"/>'), callee()],
    ["a delegate maps", caller(ADDRESS, 'c:variableMappingClass="org.Map"'), callee()],
    ["a task comes first", caller(ADDRESS), callee(CHOICE, "${urgent}", { A: WORKER })],
    [
      "a listener comes first",
      caller(ADDRESS),
      callee(undefined, "${urgent}", {
        start: extended("startEvent", '<c:executionListener event="start" class="L"/>'),
      }),
    ],
    ["it is optional", caller(ADDRESS), callee(undefined, "${execution.hasVariable('urgent') && urgent}")],
    ["it is a bean", caller(ADDRESS), callee(undefined, "${rules.isUrgent()}")],
  ])("is left alone when %s", (_, text, others) => expect(unset(text, others)).toEqual([]));

  it("follows Camunda 8, which passes everything by default", () => {
    const others = {
      "b.bpmn": model(
        "start > xor > end1; xor > end2",
        { "xor>end1": "=urgent" },
        { id: "Q", engine: "camunda8" },
      ),
    };
    const call = (attributes: string) =>
      model(
        "start > call > end",
        { call: extended("callActivity", `<z:calledElement processId="Q" ${attributes}/>`) },
        { engine: "camunda8" },
      );
    expect(unset(call(""), others)).toEqual([]);
    expect(unset(call('propagateAllParentVariables="false"'), others)).toHaveLength(1);
  });
});

describe("a variable that is always null", () => {
  const EMPTIES = extended("userTask", parameter("output", "ok"));
  const parts = { A: EMPTIES, "xor>end1": "${ok}" };

  it("is found behind an empty output parameter, or inside an empty input parameter", () => {
    expect(unset(model(CHOICE, parts))).toEqual([
      'A condition of "xor" reads "ok", which is always null there.',
    ]);
    const A = extended(
      "userTask",
      `<c:formData><c:formField id="ok" type="boolean"/></c:formData>${parameter("output", "ok")}`,
    );
    expect(unset(model(CHOICE, { ...parts, A }))).toHaveLength(1);
    const inside = body("start2 > xor > end1; xor > end2", parts);
    expect(
      unset(model("start > sub > end", { sub: extended("subProcess", parameter("input", "ok"), inside) })),
    ).toHaveLength(1);
  });

  it.each([
    ["a way gets round the mapping", "start > xor0 > A > xor > end1; xor0 > xor > end2", {}],
    ["a worker follows", "start > A > B > xor > end1; xor > end2", { B: WORKER }],
    [
      "a script sets it",
      "start > A > B > xor > end1; xor > end2",
      { B: script('if (x) execution.setVariable("ok", true)') },
    ],
    ["a loop comes back", "start > A > xor > end1; xor > B > xor", { B: field("ok") }],
    ["the null is local", CHOICE, { A: extended("userTask", parameter("input", "ok")) }],
  ])("is left alone when %s", (_, chains, more) =>
    expect(unset(model(chains, { ...parts, ...more }))).toEqual([]),
  );
});

describe("a hidden form field", () => {
  const form = JSON.stringify({
    id: "review",
    components: [
      { type: "checkbox", key: "approved" },
      { type: "checkbox", key: "retry", conditional: { hide: "=approved" } },
    ],
  });
  const check = (before: string, condition: string) =>
    unset(
      model(
        "start > A > xor0 > xor > end1; xor > end2; xor0 > end3",
        {
          A: extended("userTask", '<z:formDefinition formId="review"/>'),
          "xor0>xor": before,
          "xor0>end3": `=not(${before.slice(1)})`,
          "xor>end1": condition,
        },
        { engine: "camunda8" },
      ),
      { "review.form": form },
    );

  it("is reported on the way where it is hidden, and only there", () => {
    expect(check("=approved", "=retry")).toEqual([
      'A condition of "xor" tests "retry" on a way where its form field is always hidden.',
    ]);
    expect(check("=approved = false", "=retry")).toEqual([]);
    expect(check("=amount > 5", "=retry")).toEqual([]);
    expect(check("=approved", "=retry = null")).toEqual([]);
    expect(check("=approved", "=approved or retry")).toEqual([]);
  });
});

it("a call that passes all its local variables passes only its input parameters", () => {
  const callee = {
    "b.bpmn": model("start > xor > end1; xor > end2", { "xor>end1": "${urgent}" }, { id: "Q" }),
  };
  const passing = (name: string) =>
    model("start > A > end", {
      A: extended(
        "callActivity",
        `${parameter("input", name, "${x}")}<c:in variables="all" local="true"/>`,
        "",
        'calledElement="Q"',
      ),
    });
  expect(unset(passing("id"), callee)).toEqual([expect.stringContaining('does not pass "urgent"')]);
  expect(unset(passing("urgent"), callee)).toEqual([]);
});
