import { expect, test } from "vitest";
import { scope } from "../../support/process-spec.js";
import { calls, declare, lint, ltl, model, when } from "./lint.js";

let count = 0;
const process = (spec: ReturnType<typeof scope>, inside = {}) =>
  model({ [`process${count++}`]: spec }, inside);
const ctl = (text: string) => ({ policies: [{ name: "it", ctl: text }] });
const separate = (...steps: string[]) => ({ policies: [{ name: "it", separate: steps }] });
const timer = (kind: string, text: string) =>
  `<timerEventDefinition><time${kind}>${text}</time${kind}></timerEventDefinition>`;
const instances = (xml: string, isSequential = true) =>
  `<multiInstanceLoopCharacteristics isSequential="${isSequential}">${xml}</multiInstanceLoopCharacteristics>`;
const TWICE = "<loopCardinality>2</loopCardinality>";
const user = (attributes = {}) => ({ tag: "userTask", attributes });
const group = (name: string) => user({ "camunda:candidateGroups": name });
const lanes = (members: Record<string, string>) =>
  `<laneSet>${Object.entries(members)
    .map(
      ([name, ids]) =>
        `<lane id="lane${count++}" name="${name}">${ids.replace(/\w+/g, "<flowNodeRef>$&</flowNodeRef>")}</lane>`,
    )
    .join("")}</laneSet>`;
const executable = (xml: string) => xml.replace(/<process id="\w+"/, '$& isExecutable="true"');

const thrownInside = (event: string) =>
  process(
    scope("start > sub > end; on > Boss > end2", {
      on: { host: "sub", event, code: event === "cancel" ? undefined : "E" },
      sub: {
        tag: event === "cancel" ? "transaction" : "subProcess",
        body: scope("start1 > Check > xor > end1; xor > end3", {
          end3: { event, code: event === "cancel" ? undefined : "E" },
        }),
      },
    }),
  );
const escalating = () =>
  scope("start1 > Check > xor > throw > end1; xor > end1", { throw: { event: "escalation", code: "E" } });
const sideEvent = { event: "escalation", code: "E", interrupting: false };
const reminded = (first: string, second = "P2D") =>
  process(
    scope("start > Wait > end; on1 > Remind > end1; on2 > Cancel > end2", {
      on1: { host: "Wait", interrupting: false },
      on2: { host: "Wait" },
    }),
    { on1: timer(first.startsWith("R") ? "Cycle" : "Duration", first), on2: timer("Duration", second) },
  );
const compensated = () =>
  process(
    scope("start > Book > xor > Ship > end; xor > throw > Ship", {
      on: { host: "Book", event: "compensate" },
      throw: { event: "compensate" },
      Undo: { attributes: { isForCompensation: "true" } },
    }),
  ).replace("</process>", '<association id="undo" sourceRef="on" targetRef="Undo"/></process>');
const alwaysFails = (id: string) =>
  model({
    [id]: scope("start > call > Next > end; on > Handle > end2", {
      call: calls(`${id}Callee`),
      on: { host: "call", event: "error", code: "E" },
    }),
    [`${id}Callee`]: scope("start1 > Try > end1", { end1: { event: "error", code: "E" } }),
  });
const tested = (chains: string, details = {}, inside = {}) =>
  process(
    when(scope(`start > xor > ${chains}; xor > endNo`, details), {
      [`xor>${chains.split(" ")[0]}`]: "${ok}",
      "xor>endNo": "else",
    }),
    inside,
  );
const approved = (more: object) => ({ tasks: { Approve: { sets: { ok: true } }, ...more } });

/** The outcome is the severity of the violation, "holds", or what a proof assumes. */
const CASES: Record<string, [xml: string, entry: object, outcome: string | RegExp]> = {
  "a branch that the conditions rule out is not possible": [
    process(
      when(scope("start > xor1 > xor2 > Ship > end; xor1 > A > end; xor2 > B > end"), {
        "xor1>xor2": "${x > 5}",
        "xor1>A": "else",
        "xor2>Ship": "${x < 3}",
        "xor2>B": "else",
      }),
    ),
    ctl("EF Ship"),
    "error",
  ],
  "a possibility that a value can take away is an assumption": [
    process(
      when(scope("start > A > xor > Ship > end; xor > Cancel > end"), {
        "xor>Cancel": "${small}",
        "xor>Ship": "else",
      }),
    ),
    { ...ctl("AG(A -> EF Cancel)"), tasks: { A: { writes: ["small"] } } },
    /can still go either way/,
  ],
  "nothing is possible after a call that always fails": [alwaysFails("first"), ctl("EF Next"), "error"],
  "a call that always fails is always handled": [
    alwaysFails("second"),
    declare("Existence[Handle]"),
    "holds",
  ],

  "a number of instances is exact": [
    process(scope("start > A > end"), { A: instances(TWICE) }),
    declare("Exactly2[A]"),
    "holds",
  ],
  "a completion condition can cut it short": [
    process(scope("start > A > end"), {
      A: instances(`${TWICE}<completionCondition>\${done}</completionCondition>`),
    }),
    declare("Exactly2[A]"),
    "error",
  ],
  "an interrupted activity leaves no rounds behind": [
    process(scope("start > A > end; on > Late > end", { on: { host: "A", event: "timer" } }), {
      A: instances(TWICE),
    }),
    declare("Exactly2[A]"),
    "error",
  ],
  "a loop keeps to its maximum": [
    process(scope("start > A > end"), { A: '<standardLoopCharacteristics loopMaximum="2"/>' }),
    declare("Absence3[A]"),
    "holds",
  ],
  "one step can follow itself in parallel instances": [
    process(scope("start > sub > end", { sub: { body: scope("start1 > A > B > end1") } }), {
      sub: instances(TWICE, false),
    }),
    declare("NotChainSuccession[A, A]"),
    /do not overlap/,
  ],

  "an escalation needs its thrower": [
    thrownInside("escalation"),
    declare("Precedence[Check, Boss]"),
    /own events throw/,
  ],
  "so does a cancel event": [thrownInside("cancel"), declare("Precedence[Check, Boss]"), /own events throw/],
  "an escalation that does not interrupt is caught once for each throw": [
    process(
      scope("start > sub > end; on > Boss > end2", {
        on: { host: "sub", ...sideEvent },
        sub: { body: escalating() },
      }),
    ),
    declare("AlternateSuccession[throw, Boss]"),
    /own events throw/,
  ],
  "also by an event sub-process": [
    process(
      scope("start > sub > end", {
        sub: { body: escalating() },
        sub2: {
          attributes: { triggeredByEvent: "true" },
          body: scope("start2 > Boss > end2", { start2: sideEvent }),
        },
      }),
    ),
    declare("AlternateSuccession[throw, Boss]"),
    /own events throw/,
  ],
  "an error that the model throws itself is only a guess elsewhere": [
    thrownInside("error"),
    declare("Precedence[Check, Boss]"),
    "warning",
  ],
  "a run without that guess is an error": [thrownInside("error"), declare("Absence[Boss]"), "error"],
  "a signal before the model's own is a guess": [
    process(
      scope("start > and > A > throw > end1; and > catch > B > end2", {
        throw: { event: "signal", code: "S" },
        catch: { event: "signal", code: "S" },
      }),
    ),
    declare("Precedence[A, B]"),
    "warning",
  ],
  "so is a conditional event on the policy's variable": [
    process(scope("start > A > end; on > end2", { on: { host: "A" } }), {
      on: "<conditionalEventDefinition><condition>${x &gt; 5}</condition></conditionalEventDefinition>",
    }),
    { ...ltl("G(on -> x > 5)"), variables: { x: { type: "integer" } } },
    "warning",
  ],

  "the earlier timer fires first": [
    reminded("PT1H"),
    declare("RespondedExistence[Cancel, Remind]"),
    /order of their times/,
  ],
  "the later one need not": [reminded("P3D"), declare("RespondedExistence[Cancel, Remind]"), "error"],
  "two rounds of a cycle come before the timeout": [
    reminded("R3/PT20H"),
    ltl("F Cancel -> F(on1 & X F on1)"),
    /order of their times/,
  ],
  "the third does not": [reminded("R3/PT20H"), ltl("F Cancel -> F(on1 & X F(on1 & X F on1))"), "error"],
  "the later timer of a race never fires": [
    process(scope("start > race > catch1 > end1; race > catch2 > end2"), {
      catch1: timer("Duration", "PT1H"),
      catch2: timer("Duration", "PT2H"),
    }),
    declare("Absence[catch2]"),
    /order of their times/,
  ],

  "compensation can undo what a step requires": [
    compensated(),
    { tasks: { Book: { sets: { ok: true } }, Undo: { sets: { ok: false } }, Ship: { requires: "ok" } } },
    "warning",
  ],
  "compensation comes between neighbours": [compensated(), ltl("G(throw -> Y Book)"), /compensation handler/],
  "a boundary event can require something": [
    process(scope("start > Approve > end; on > end2", { on: { host: "Approve", event: "timer" } })),
    approved({ on: { requires: "ok" } }),
    "error",
  ],
  "each round requires it anew": [
    process(scope("start > Approve > Ship > end"), { Ship: instances(TWICE) }),
    approved({ Ship: { requires: "ok", sets: { ok: false } } }),
    "error",
  ],
  "a task may write before it is interrupted": [
    tested("Edit > end; on > Pay > end", { Edit: user(), on: { host: "Edit", event: "timer" } }),
    ltl("G(Pay -> ok)"),
    "warning",
  ],
  "what an unknown process gives back is a guess": [
    executable(
      tested(
        "call > Pay > end",
        { call: calls("nowhere") },
        { call: '<extensionElements><camunda:out variables="all"/></extensionElements>' },
      ),
    ),
    { ...ltl("G(Pay -> ok)"), engine: "camunda7" },
    "warning",
  ],
  "Camunda 7 reads the condition on a task's only flow": [
    executable(process(when(scope("start > A > B > end"), { "A>B": "${ok}" }))),
    { ...ltl("G(B -> ok)"), engine: "camunda7" },
    /changes "ok" only where/,
  ],

  "a sub-process is done by those who do its tasks": [
    model(
      {
        inner: scope("start > A > sub > end", {
          A: group("g"),
          sub: { body: scope("start1 > B > end1", { B: group("g") }) },
        }),
      },
      { inner: lanes({ X: "A", Y: "sub" }) },
    ),
    separate("A", "sub"),
    "error",
  ],
  "any set of lanes can cover two steps": [
    model({ sets: scope("start > A > B > end") }, { sets: lanes({ X: "A B" }) + lanes({ Y: "A", Z: "B" }) }),
    separate("A", "B"),
    "error",
  ],
  "a group is the lane of its name": [
    model({ named: scope("start > A > B > end", { B: group("clerk") }) }, { named: lanes({ Clerk: "A" }) }),
    separate("A", "B"),
    "error",
  ],
  "another group may still be in that lane": [
    model({ other: scope("start > A > B > end", { B: group("sales") }) }, { other: lanes({ Clerk: "A" }) }),
    separate("A", "B"),
    /nobody in the lane/,
  ],
  "an engine ignores lanes": [
    executable(
      model(
        { open: scope("start > A > B > end", { A: user(), B: group("sales") }) },
        { open: lanes({ Clerk: "A", Boss: "B" }) },
      ),
    ),
    { ...separate("A", "B"), engine: "camunda7" },
    /ignores lanes/,
  ],
  "a listener can assign anyone": [
    process(scope("start > A > B > end", { A: group("a"), B: group("b") }), {
      B: '<extensionElements><camunda:taskListener event="create" class="a.B"/></extensionElements>',
    }),
    separate("A", "B"),
    /no listener/,
  ],
};

const cases = Object.entries(CASES).map(([name, [xml, entry, outcome]], index) => ({
  name,
  xml,
  entry,
  outcome,
  file: `model${index}`,
}));
const result = lint(Object.fromEntries(cases.map(({ file, xml, entry }) => [file, [xml, entry]])));

test.each(cases)("$name", ({ file, outcome }) => {
  const { findings, holds, assumed } = result(file);
  const violations = findings.flatMap(({ rule, severity }) =>
    rule === "dead-timer" ? [] : rule === "policy-violation" ? severity : rule,
  );
  const found = violations.join() || assumed.join() || (holds.length > 0 && "holds");
  if (typeof outcome === "string") expect(found).toBe(outcome);
  else expect(found).toMatch(outcome);
});
