import { describe, expect, test } from "vitest";
import { lintJson, runCli, tempFolder } from "../../support/cli.js";
import { scope } from "../../support/process-spec.js";
import { calls, declare, lint, ltl, model, when, zeebe } from "./lint.js";

describe("calls and messages", () => {
  const guarded = declare('Precedence["Approve"?, "Refund"?]');
  const result = lint({
    order: [
      model({ order: scope("start > Pay > call > end", { call: calls("refund") }) }),
      declare('NotCoExistence["Pay"?, "Refund"?]'),
    ],
    claim: [model({ claim: scope("start > Approve > call > end", { call: calls("refund") }) }), guarded],
    refund: [model({ refund: scope("start > Check > Refund > end") }), guarded],
    chain: [
      model({ chain: scope("start > A > call > end", { call: calls("refund") }) }),
      declare("ChainResponse[A, call]"),
    ],
    blind: [
      model({ blind: scope("start > Pay > call > end", { call: calls("gone") }) }),
      declare('NotCoExistence[Pay, "Refund"?]'),
    ],
    choice: [
      model({ choice: scope("start > call > end", { call: calls("${kind}") }) }),
      { calls: { call: ["refund", "again"] }, ...declare("Existence[Refund]") },
    ],
    again: [
      model({ again: scope("start > Bill > xor > call > end; xor > end2", { call: calls("again") }) }),
      declare("Absence2[Bill]"),
    ],
    sketch: [
      model(
        {
          P: scope("start > Order > end"),
          Q: scope("start2 > Bake > end2", { start2: { event: "message" } }),
        },
        {},
        [["Order", "start2"]],
      ),
      declare("Succession[Order, Bake]"),
    ],
  });

  test("a step in another file has its own file and line, and the finding sits on the call", () => {
    const [{ element, trace, why }] = result("order").findings;
    expect(element).toBe("call");
    expect(trace.at(-1)).toMatchObject({
      element: "call",
      label: "Refund",
      called: { file: "refund.bpmn", line: 6, element: "Refund" },
    });
    expect(why).toContain("line 6 of refund.bpmn");
  });

  test("a called process is not blamed for lacking what its caller does", () => {
    expect(result("claim")).toMatchObject({ findings: [], holds: [expect.any(String)] });
    expect(result("refund")).toMatchObject({
      findings: [],
      holds: [],
      assumed: [expect.stringContaining('"claim"')],
    });
  });

  test("a call is one step for a policy that names nothing in it", () => {
    expect(result("chain").holds).toHaveLength(1);
  });

  test("a call that is not followed is named as an assumption", () => {
    expect(result("blind").assumed).toEqual([expect.stringContaining("not found")]);
    expect(result("again").assumed).toEqual([expect.stringContaining("already running")]);
  });

  test("each candidate of a call by expression can run", () => {
    expect(result("choice").findings[0].run).toContain("to again");
  });

  test("a message flow from a plain task orders the pools", () => {
    expect(result("sketch")).toMatchObject({
      findings: [],
      holds: [expect.stringContaining("collaboration")],
    });
  });
});

describe("data that nothing shows", () => {
  const user = { tag: "userTask" };
  const decided = (details = {}) =>
    when(
      scope("start > Rules > Review > xor > Pay > end; xor > end2", {
        Rules: { tag: "businessRuleTask" },
        ...details,
      }),
      {
        "xor>Pay": "=ok",
        "xor>end2": "else",
      },
    );
  const rules = { Rules: zeebe('<zeebe:calledDecision decisionId="d" resultVariable="ok"/>') };
  const refused = ltl("G(Rules & !ok -> G !Pay)");
  const items = when(scope("start2 > xor > Big > end2; xor > Small > end3"), {
    "xor>Big": "=item > 5",
    "xor>Small": "else",
  });
  const result = lint({
    user: [model({ user: decided({ Review: user }) }, rules), refused],
    listed: [
      model({ listed: decided({ Review: user }) }, rules),
      { ...refused, tasks: { Review: { writes: [] } } },
    ],
    drawn: [model({ drawn: decided() }, rules), refused],
    call: [
      model(
        { caller: decided({ Review: { tag: "callActivity" } }) },
        { ...rules, Review: zeebe('<zeebe:calledElement processId="gone"/>') },
      ),
      refused,
    ],
    each: [
      model(
        { each: scope("start > sub > end", { sub: { body: items } }) },
        {
          sub: `<multiInstanceLoopCharacteristics isSequential="true">${zeebe('<zeebe:loopCharacteristics inputCollection="=items" inputElement="item"/>')}</multiInstanceLoopCharacteristics>`,
        },
      ),
      ltl("G(Big & item > 5 -> G !Small)"),
    ],
    split: [
      model({
        split: when(scope("start > Check > Pay > xor > Close > end; Check > Refuse > xor"), {
          "Check>Pay": "${ok}",
          "Check>Refuse": "${!ok}",
        }),
      }),
      {
        durations: Object.fromEntries(
          ["Check", "Pay", "Refuse", "Close"].map((id, index) => [
            id,
            { min: `PT${index + 1}H`, max: `PT${index + 1}H` },
          ]),
        ),
        ...declare("Absence2[Close]"),
      },
    ],
    own: [
      model({
        own: when(scope("start > Approve > Ship > end; Approve > end2"), {
          "Approve>Ship": "${!ok}",
          "Approve>end2": "else",
        }),
      }),
      { tasks: { Approve: { sets: { ok: true } } }, ...declare("Absence[Ship]") },
    ],
  });

  test("a user task may write anything, until the config lists what it writes", () => {
    expect(result("user").findings).toMatchObject([
      { severity: "warning", why: expect.stringContaining('"Review" to change "ok"') },
    ]);
    expect(result("listed")).toMatchObject({ findings: [], holds: [expect.any(String)], assumed: [] });
  });

  test("that a plain task writes nothing is named as an assumption", () => {
    expect(result("drawn")).toMatchObject({ findings: [], assumed: [expect.stringContaining('"Review"')] });
  });

  test("a Camunda 8 call gives its variables back", () => {
    expect(result("call").findings).toMatchObject([{ rule: "policy-violation" }]);
  });

  test("each instance has its own element", () => {
    expect(result("each").findings).toMatchObject([{ severity: "error", element: "Small" }]);
  });

  test("conditions that exclude each other let a task take one flow", () => {
    expect(result("split")).toMatchObject({
      findings: [],
      holds: [expect.any(String)],
      duration: { shortest: 7 * 3600, longest: 8 * 3600 },
    });
  });

  test("a task's own conditions see what it sets", () => {
    expect(result("own")).toMatchObject({ findings: [], holds: [expect.any(String)] });
  });
});

describe("events, roles and severity", () => {
  const failing = (id: string) =>
    model({
      [id]: scope("start > sub > end; on > Repair > end2", {
        sub: { body: scope("start2 > Reserve > Charge > end3") },
        on: { host: "sub", event: "error" },
      }),
    });
  const cycle = "<timerEventDefinition><timeCycle>R5/PT1H</timeCycle></timerEventDefinition>";
  const reminding = (id: string) =>
    model(
      {
        [id]: scope("start > Wait > end; on > Remind > end2", { on: { host: "Wait", interrupting: false } }),
      },
      { on: cycle },
    );
  const roles = (id: string, first: object, second: object, lanes = "") =>
    model(
      {
        [id]: scope("start > Request > Approve > end", {
          Request: { tag: "userTask", ...first },
          Approve: { tag: "userTask", ...second },
        }),
      },
      { [id]: lanes },
    );
  const groups = (names: string) => ({ attributes: { "camunda:candidateGroups": names } });
  const lane = (name: string, ids: string[], inner = "") =>
    `<lane id="${name}" name="${name}">${ids.map((id) => `<flowNodeRef>${id}</flowNodeRef>`).join("")}${inner}</lane>`;
  const nested = `<laneSet>${lane("Office", ["Request", "Approve"], `<childLaneSet>${lane("Clerk", ["Request"])}${lane("Boss", ["Approve"])}</childLaneSet>`)}</laneSet>`;
  const separate = { policies: [{ separate: ["Request", "Approve"], severity: "Error" }] };
  const result = lint(
    {
      inner: [failing("inner"), declare("NotCoExistence[Reserve, Repair]", { severity: "notice" })],
      late: [failing("late"), declare("NotCoExistence[Charge, Repair]")],
      five: [reminding("five"), declare("Absence5[Remind]")],
      six: [reminding("six"), declare("Absence6[Remind]")],
      shared: [roles("shared", groups("sales, office"), groups("office")), separate],
      apart: [roles("apart", groups("sales"), groups("office")), separate],
      nested: [roles("nested", {}, {}, nested), separate],
      open: [roles("open", groups("sales"), {}), separate],
      first: [roles("first", {}, {}), ltl("Approve -> F Request")],
    },
    { rules: { "policy-violation": "warning" } },
  );

  test("a run marks what is interrupted, and names the task that throws", () => {
    expect(result("inner").findings[0].run).toBe(
      'start → sub (interrupted) → Reserve → on (assuming that "Charge" throws) → Repair',
    );
  });

  test("no error comes after the last task has completed", () => {
    expect(result("late")).toMatchObject({ findings: [], assumed: [expect.stringContaining("listener")] });
  });

  test("a cycle fires as often as its count says", () => {
    expect([result("five").findings.length, result("six").holds.length]).toEqual([1, 1]);
  });

  test("separate compares groups and the innermost lanes, and does not guess", () => {
    expect(result("shared").findings).toMatchObject([
      { element: "Approve", why: 'Both are open to the group "office".' },
    ]);
    expect([result("apart").holds.length, result("nested").holds.length]).toEqual([1, 1]);
    expect(result("open").findings).toMatchObject([{ rule: "inconclusive", element: "Approve" }]);
  });

  test("a policy's own severity wins over that of the rule", () => {
    expect(["inner", "five", "shared"].map((name) => result(name).findings[0].severity)).toEqual([
      "notice",
      "warning",
      "error",
    ]);
  });

  test("a forgotten G is pointed out", () => {
    expect(result("first").findings).toMatchObject([
      { rule: "vacuous-policy", fix: expect.stringContaining("G(Approve -> F Request)") },
    ]);
  });

  test.each([
    [
      "policies: [{ declare: 'Existence[Clerk]' }]",
      '"Clerk" is a lane, and a policy names steps. For any task of this lane, write {Request}',
    ],
    ["policies: ['Existence[Request]']", "For example: - { name: approve first"],
    ["durations: { Request: PT1H }", 'For example: "Request": { min: PT1H, max: P2D }'],
    ["tasks: { Request: { sets: { ok: true } }, Approve: { requires: oks } }", 'Did you mean "ok"?'],
  ])("%s is refused with an example", (entry, message) => {
    const cwd = tempFolder({
      "m.bpmn": roles("P", {}, {}, nested),
      ".flowproof.yml": `models:\n  - files: m.bpmn\n    ${entry}\n`,
    });
    expect(runCli([], { cwd })).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});

test("a policy of which no file has any name is unused-config", () => {
  const models = [
    { files: "*.bpmn", policies: ['Absence["Refnd"?]', 'Existence["Pay"?]'].map((declare) => ({ declare })) },
  ];
  const cwd = tempFolder({
    "m.bpmn": model({ P: scope("start > Pay > end") }),
    ".flowproof.yml": JSON.stringify({ models }),
  });
  const findings = lintJson([], { cwd }).files.flatMap((file) => file.findings);
  expect(findings).toMatchObject([{ rule: "unused-config", summary: expect.stringContaining("Refnd") }]);
});

describe("time", () => {
  const caller = (id: string, callee: string) =>
    model({ [id]: scope("start > Check > call > end", { call: calls(callee) }) });
  const check = { Check: { min: "PT1H", max: "PT1H" } };
  const timer = (length: string, attribute = "") =>
    `<timerEventDefinition ${attribute}><timeDuration>${length}</timeDuration></timerEventDefinition>`;
  const result = lint({
    shipping: [
      model({ shipping: scope("start > Check > Ship > end") }),
      { durations: { Check: { max: "PT2H" }, Ship: { min: "PT1H", max: "P2D" } } },
    ],
    kept: [caller("kept", "shipping"), { durations: check, deadline: "P3D" }],
    missed: [caller("missed", "shipping"), { durations: check, deadline: "P1D" }],
    whole: [caller("whole", "shipping"), { durations: { ...check, call: { max: "PT1H" } } }],
    stuck: [model({ stuck: scope("start > xor > A > and > end; xor > B > and") })],
    unsound: [caller("unsound", "stuck"), { durations: check, deadline: "P1D" }],
    calendar: [
      model(
        {
          calendar: scope("start > Work > end; on1 > end1; on2 > end2", {
            on1: { host: "Work" },
            on2: { host: "Work" },
          }),
        },
        { on1: timer("PT16H", 'flowable:businessCalendarName="office"'), on2: timer("P2D") },
      ),
    ],
  });

  test("a call takes as long as its process does, by that file's durations", () => {
    expect(result("kept")).toMatchObject({
      findings: [],
      duration: { shortest: 2 * 3600, longest: 51 * 3600 },
    });
    expect(result("missed").findings).toMatchObject([
      { element: "call", why: expect.stringContaining("line 6 of shipping.bpmn") },
    ]);
  });

  test("a call with a duration of its own, or of an unsound process, is one step", () => {
    expect(result("whole").duration).toEqual({ shortest: 3600, longest: 2 * 3600 });
    expect(result("unsound").findings).toMatchObject([{ rule: "deadline", element: "call" }]);
  });

  test("working hours are not compared with clock hours", () => {
    expect(result("calendar")).toMatchObject({
      findings: [],
      assumed: [expect.stringContaining("business calendar")],
    });
  });
});
