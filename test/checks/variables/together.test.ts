import { describe, expect, it } from "vitest";
import { Budget } from "../../../src/analysis/budget.js";
import { Overlaps } from "../../../src/checks/variables/together/overlaps.js";
import { readBpmn } from "../../../src/formats/bpmn/read.js";
import { nodesIn } from "../../../src/formats/bpmn/structure.js";
import { translate } from "../../../src/formats/bpmn/translate/translate.js";
import { markedPlaces } from "../../../src/net/marking.js";
import { TokenGame } from "../../../src/net/token-game.js";
import { readXml } from "../../../src/xml/read.js";
import { compareOnSeeds } from "../../support/compared.js";
import { bpmnXml } from "../../support/process-spec.js";
import { randomProcess } from "../../support/random-process.js";
import { body, extended, field, found, model, parameter, reportIn, script } from "./support.js";

/** The pairs of nodes that hold a token in one marking. Undefined for too many states, or a doubled token. */
function plainPairs(process, asked) {
  const { net, spots } = translate(process, {
    inline: () => true,
    hasInsidePlace: (node) => asked.has(node),
  });
  const game = new TokenGame(net);
  const states = new Map([[net.initial.join(), net.initial]]);
  const pairs = new Set<string>();
  for (const marking of states.values()) {
    if (states.size > 500 || game.overfullPlace(marking) !== undefined) return undefined;
    const ids = markedPlaces(marking).flatMap((place) =>
      spots[place].kind === "inside" ? spots[place].node.id : [],
    );
    for (const one of ids) for (const other of ids) pairs.add(`${one} ${other}`);
    for (const index of game.enabled(marking))
      for (const firing of game.firingsOf(index)) {
        const next = game.fire(marking, firing);
        states.set(next.join(), next);
      }
  }
  return pairs;
}

it("tells which steps can be active together as a plain search does, with runs that replay", () => {
  let together = 0;
  compareOnSeeds(120, 900, (seed) => {
    const [process] = readBpmn(readXml(bpmnXml({ P: randomProcess(seed) }))).processes;
    const steps = nodesIn(process)
      .filter(({ kind }) => ["task", "catch", "subProcess", "exclusive"].includes(kind))
      .slice(0, 8);
    const expected = plainPairs(process, new Set(steps));
    if (!expected) return 0;
    const overlaps = new Overlaps(process, new Set(steps), undefined, new Budget(1e6));
    const pairs = steps.flatMap((one, index) => steps.slice(0, index).map((other) => [one, other]));
    const wrong = pairs.filter(([one, other]) => {
      // Building a trace replays its run, and throws if it is none.
      const isTogether = overlaps.runTo(one, other) !== undefined;
      together += +isTogether;
      return isTogether !== expected.has(`${one.id} ${other.id}`);
    });
    expect(wrong.map((pair) => pair.map(({ id }) => id))).toEqual([]);
    return pairs.length;
  });
  expect(together).toBeGreaterThan(100);
});

describe("data-race", () => {
  const races = (text: string) => found("data-race", text);
  const fork = (parts: Record<string, string>, kind = "and") =>
    model(`start > ${kind}1 > A > ${kind}2 > xor > end1; ${kind}1 > B > ${kind}2; xor > end2`, {
      "xor>end1": "${ok}",
      ...parts,
    });
  const sets = (value: string, method = "setVariable") => script(`execution.${method}("ok", ${value})`);

  it("finds two writers, and a writer beside a reader", () => {
    expect(races(fork({ A: field("ok"), B: sets("true") }))).toEqual([
      '"A" and "B" can be active together, and both write "ok".',
    ]);
    expect(
      races(fork({ A: extended("userTask", parameter("input", "seen", "${ok}")), B: field("ok") })),
    ).toEqual(['"B" writes "ok" while "A" can be active and read it.']);
  });

  it("counts a bare name in a script as a read, unless the script declares it", () => {
    expect(races(fork({ A: field("ok"), B: script("if (ok) println 'fine'") }))).toHaveLength(1);
    expect(races(fork({ A: field("ok"), B: script("def ok = order.ok; println ok") }))).toEqual([]);
  });

  it("does not let the start event race with an event sub-process", () => {
    const start2 = '<startEvent @ isInterrupting="false"><signalEventDefinition/></startEvent>';
    const sub = `<subProcess @ triggeredByEvent="true">${body("start2 > B > end2", { start2, B: '<userTask @ c:assignee="${who}"/>' })}</subProcess>`;
    expect(races(model("start > A > end; sub", { sub, start: '<startEvent @ c:initiator="who"/>' }))).toEqual(
      [],
    );
    expect(races(model("start > A > end; sub", { sub, A: field("who") }))).toHaveLength(1);
  });

  it.each([
    ["one constant", { A: sets("true"), B: sets("true") }],
    ["a variable that nothing reads", { A: field("note"), B: field("note") }],
    [
      "a variable of the branch",
      { A: sets("true", "setVariableLocal"), B: sets("false", "setVariableLocal") },
    ],
    [
      "a variable of a sub-process",
      {
        A: field("ok"),
        B: extended(
          "subProcess",
          parameter("input", "ok", "x"),
          body("start2 > C > end3", { C: field("ok") }),
        ),
      },
    ],
    ["a reader after the join", { A: field("ok") }],
  ])("leaves alone %s", (_, parts) => expect(races(fork(parts))).toEqual([]));

  it("reports the steps before a merge that doubles the token, and not those behind it", () => {
    const chains = "start > and > A > xor0 > C > xor > end1; and > B > xor0; xor > end2";
    expect(races(model(chains, { C: field("ok"), "xor>end1": "${ok}" }))).toEqual([]);
    expect(races(model(chains, { A: field("ok"), B: field("ok"), "xor>end1": "${ok}" }))).toHaveLength(1);
  });

  it("heeds the conditions of an inclusive split", () => {
    const split = (other: string) =>
      fork({ A: field("ok"), B: field("ok"), "or1>A": "${n > 5}", "or1>B": other }, "or");
    expect(races(split("${n <= 5}"))).toEqual([]);
    expect(races(split("${n <= 6}"))).toHaveLength(1);
  });

  it("finds a parallel multi-instance activity that races with itself", () => {
    const loop = (attributes = "", inner = "") =>
      `<multiInstanceLoopCharacteristics c:collection="items" c:elementVariable="item" ${attributes}>${inner}</multiInstanceLoopCharacteristics>`;
    const check = (step: string) =>
      races(model("start > A > xor > end1; xor > end2", { A: step, "xor>end1": "${ok}" }));
    expect(check(field("ok", loop()))).toEqual(['The parallel instances of "A" all write "ok".']);
    const listener =
      '<c:executionListener event="end"><c:script scriptFormat="js">item.set(ok)</c:script></c:executionListener>';
    const decide = (attributes: string) =>
      extended("businessRuleTask", listener, loop(), `c:decisionRef="d" c:resultVariable="ok" ${attributes}`);
    expect([check(decide("")).length, check(decide('c:asyncAfter="true"')).length]).toEqual([0, 1]);
    expect(check(field("ok", loop('isSequential="true"')))).toEqual([]);
    expect(check(field("ok", loop("", "<completionCondition>${!ok}</completionCondition>")))).toEqual([]);
    expect(check(script('execution.setVariable("ok", execution.getVariable("ok") + item)', loop()))).toEqual(
      [],
    );
  });

  it.each(["and", "or"])(
    "needs few states for 500 branches behind %s, and says when they run out",
    (kind) => {
      const ids = Array.from({ length: 500 }, (_, index) => `T${index}`);
      const chains = `start > ${kind}1; ${ids.map((id) => `${kind}1 > ${id} > ${kind}2`).join(";")}; ${kind}2 > Sum > end`;
      const text = model(chains, {
        ...Object.fromEntries(ids.map((id) => [id, field(id === "T499" ? "vT250" : `v${id}`)])),
        Sum: script(ids.map((id) => `execution.getVariable("v${id}")`).join("\n")),
      });
      const check = (maxStates: number) => {
        const { findings, models } = reportIn({ "a.bpmn": text }, { maxStates });
        return [
          findings.filter(({ rule }) => rule === "data-race").length,
          models[0].coverage.notChecked.filter((note) => note.text.includes("races")).length,
        ];
      };
      expect(check(50_000)).toEqual([1, 0]);
      if (kind === "and") expect(check(100)).toEqual([0, 1]);
    },
  );
});

describe("ambiguous-message", () => {
  const RECEIVE = '<receiveTask @ messageRef="M" c:asyncBefore="true"/>';
  const root = '<message id="M" name="paid"/>';
  const check = (chains: string, parts: Record<string, string>, others = {}) =>
    found("ambiguous-message", model(chains, { W: field("x"), ...parts }, { root }), others);
  const FORK = "start > W > and1 > A > and2 > end; and1 > B > and2";

  it("finds receivers on parallel branches, unless code picks one", () => {
    expect(check(FORK, { A: RECEIVE, B: RECEIVE })).toEqual([
      '"A" and "B" can wait for the message "paid" at the same time.',
    ]);
    expect(check("start > W > A > B > end", { A: RECEIVE, B: RECEIVE })).toEqual([]);
    expect(
      check(FORK, { A: RECEIVE, B: RECEIVE }, { "Pay.java": 'runtime.messageEventReceived("paid", id)' }),
    ).toEqual([]);
  });

  it("counts boundary events, event sub-processes and the events behind a gateway", () => {
    const event = (tag: string, attributes = "") =>
      `<${tag} @ ${attributes}><messageEventDefinition messageRef="M"/></${tag}>`;
    const sub = `<subProcess @>${body("start2 > A > end2", { A: RECEIVE })}</subProcess>`;
    expect(
      check("start > W > sub > end; on > end3", { sub, on: event("boundaryEvent", 'attachedToRef="sub"') }),
    ).toHaveLength(1);
    expect(
      check("start > W > A > end; on > end3", {
        A: RECEIVE,
        on: event("boundaryEvent", 'attachedToRef="W"'),
      }),
    ).toEqual([]);
    const handler = `<subProcess @ triggeredByEvent="true">${body("start2 > end2", { start2: event("startEvent") })}</subProcess>`;
    expect(check("start > W > A > end; sub", { A: RECEIVE, sub: handler })).toHaveLength(1);
    expect(
      check("start > W > and > A > end; and > race > catch > end2", {
        A: RECEIVE,
        catch: event("intermediateCatchEvent"),
      }),
    ).toHaveLength(1);
  });

  it("tells receivers apart by their correlation keys", () => {
    const message = (id: string, key: string) =>
      `<message id="${id}" name="paid"><extensionElements><z:subscription correlationKey="${key}"/></extensionElements></message>`;
    const zeebe = (chains: string, parts: Record<string, string>, messages: string) =>
      found(
        "ambiguous-message",
        model(
          chains,
          { W: extended("serviceTask", '<z:taskDefinition type="w"/>'), ...parts },
          { engine: "camunda8", root: messages },
        ),
      );
    const both = { A: '<receiveTask @ messageRef="M"/>', B: '<receiveTask @ messageRef="N"/>' };
    expect(zeebe(FORK, both, message("M", "=order") + message("N", "= order"))).toHaveLength(1);
    expect(zeebe(FORK, both, message("M", "=order") + message("N", "=invoice"))).toEqual([]);
    const each = {
      A: '<receiveTask @ messageRef="M"><multiInstanceLoopCharacteristics><extensionElements><z:loopCharacteristics inputCollection="=items" inputElement="item"/></extensionElements></multiInstanceLoopCharacteristics></receiveTask>',
    };
    expect(zeebe("start > W > A > end", each, message("M", "=order"))).toEqual([
      'The parallel instances of "A" can wait for the message "paid" at the same time.',
    ]);
    expect(zeebe("start > W > A > end", each, message("M", "=item.id"))).toEqual([]);
  });
});

it("the list that collects the results of all instances is no race", () => {
  const step = (list: string) =>
    `<userTask @><dataOutputAssociation><sourceRef>out</sourceRef><targetRef>all</targetRef></dataOutputAssociation><multiInstanceLoopCharacteristics><loopDataOutputRef>${list}</loopDataOutputRef></multiInstanceLoopCharacteristics></userTask>`;
  const races = (list: string) =>
    found(
      "data-race",
      model("start > A > xor > end1; xor > end2", { A: step(list), "xor>end1": "${empty all}" }).replace(
        /m:executionPlatform="[^"]*"/,
        "",
      ),
    );
  expect(races("out")).toEqual([]);
  expect(races("other")).toHaveLength(1);
});

it("what an ad-hoc sub-process collects from each of its steps is no race", () => {
  const tool = (id: string) =>
    extended("scriptTask", '<z:script expression="=now()" resultVariable="answer"/>').replace(
      "@",
      `id="${id}"`,
    );
  const handler = `<subProcess id="handler" triggeredByEvent="true"><startEvent id="on" isInterrupting="false"><timerEventDefinition><timeDuration>PT1H</timeDuration></timerEventDefinition></startEvent>${tool("late")}<sequenceFlow id="f" sourceRef="on" targetRef="late"/></subProcess>`;
  const races = (element: string) => {
    const A = extended("adHocSubProcess", `<z:adHoc outputElement="${element}"/>`, tool("early") + handler);
    const parts = { A, "xor>end1": "=answer = null" };
    return found("data-race", model("start > A > xor > end1; xor > end2", parts, { engine: "camunda8" }));
  };
  expect(races("={ content: answer }")).toEqual([]);
  expect(races("=other")).toHaveLength(1);
});
