import { describe, expect, it } from "vitest";
import { bpmnXml, scope } from "../../support/process-spec.js";
import { csvOf, replayOn } from "./support.js";

const model = (chains, details = {}) => bpmnXml({ process: scope(chains, details) });
const repeated = (xml, id, inside = "", attributes = "") =>
  xml.replace(
    new RegExp(`id="${id}"[^>]*>`),
    `$&<multiInstanceLoopCharacteristics${attributes}>${inside}</multiInstanceLoopCharacteristics>`,
  );

/** `expected` has, for each case, its outcome and its cost. */
async function expectOutcomes(xml, expected) {
  const found = {};
  for (const text of Object.keys(expected)) {
    const report = await replayOn(xml, csvOf(text));
    found[text] =
      `${["fit", "unfinished", "deviating", "undecided"].find((key) => report[key])} ${report.cost}`;
  }
  expect(found).toEqual(expected);
}

describe("a BPMN process", () => {
  it("waits at an inclusive join for the branches that have begun", () =>
    expectOutcomes(model("start > or1 > a > b > or2 > d > end; or1 > c > or2"), {
      "c d": "fit 0",
      "a c b d": "fit 0",
      "a c d": "deviating 1",
      "a c d b": "deviating 2",
      "c a": "unfinished 2",
    }));

  it("lets a boundary event be recorded or missing, but not out of place", () =>
    expectOutcomes(model("start > a > b > end; on > c > end2", { on: { host: "b", event: "timer" } }), {
      "a b": "fit 0",
      "a c": "fit 0",
      "start a on c end2": "fit 0",
      "on a c": "deviating 1",
      "a b c": "deviating 1",
    }));

  it("lets an unrecorded non-interrupting event fire any number of times, while its task runs", () =>
    expectOutcomes(
      model("start > a > b > end; on > r > s > end2", {
        on: { host: "b", event: "message", interrupting: false },
      }),
      {
        "a r s b": "fit 0",
        "a b r r r r r s s s s s": "fit 0",
        "a b r r r r s s s": "unfinished 1",
        "a b r r r s s s s": "deviating 1",
        "r s a b": "deviating 2",
      },
    ));

  it("follows the tasks inside a sub-process, and its errors", () =>
    expectOutcomes(
      model("start > sub > d > end; on > e > end2", {
        sub: {
          body: scope("start1 > a > xor > b > end3; xor > end4", { end4: { event: "error", code: "E" } }),
        },
        on: { host: "sub", event: "error", code: "E" },
      }),
      { "a xor b sub d": "fit 0", "a e": "fit 0", "a d": "deviating 1" },
    ));

  it("lets the instances of a sub-process mix only if they are parallel", async () => {
    const xml = model("start > sub > c > end", { sub: { body: scope("start1 > a > b > end1") } });
    await expectOutcomes(repeated(xml, "sub"), {
      "a a a b b b c": "fit 0",
      c: "fit 0",
      "a a b c": "deviating 1",
    });
    await expectOutcomes(
      repeated(xml, "sub", "<loopCardinality>2</loopCardinality>", ' isSequential="true"'),
      {
        "a b a b c": "fit 0",
        "a a b b c": "deviating 2",
        c: "deviating 2",
      },
    );
  });

  it("lets a multi-instance task have an empty collection", () =>
    expectOutcomes(repeated(model("start > a > b > end"), "a"), {
      b: "fit 0",
      "a a a b": "fit 0",
      "b a": "deviating 1",
    }));

  it("lets two runs of a non-interrupting event sub-process overlap", () =>
    expectOutcomes(
      model("start > a > end", {
        sub: {
          attributes: { triggeredByEvent: "true" },
          body: scope("start1 > r > s > end1", { start1: { event: "message", interrupting: false } }),
        },
      }),
      { "r r a s s": "fit 0", "r a": "unfinished 1" },
    ));

  it("joins as its engine does", async () => {
    const xml = model("start > and1 > a > xor > and2 > c > end; and1 > b > xor; start > d > and2").replace(
      "<process",
      '$& isExecutable="true"',
    );
    expect(await replayOn(xml, csvOf("a b c"), { engine: "camunda7" })).toMatchObject({ deviating: 0 });
    expect(await replayOn(xml, csvOf("a b c"), { engine: "standard" })).toMatchObject({ deviating: 1 });
  });

  it("stays within a small budget on many parallel branches", async () => {
    const branches = Array.from(
      { length: 30 },
      (_, i) => `and1 > xor${i}a > t${i} > xor${i}b > and2; xor${i}a > u${i} > xor${i}b`,
    );
    const tasks = Array.from({ length: 30 }, (_, i) => `t${29 - i}`);
    const wide = model(`start > and1; and2 > z > end; ${branches.join(";")}`);
    const log = csvOf(
      [...tasks, "z"].join(" "),
      [...tasks.slice(2), "z"].join(" "),
      tasks.slice(26).join(" "),
    );
    expect(await replayOn(wide, log, { maxStates: 50_000 })).toMatchObject({
      fit: 1,
      deviating: 1,
      unfinished: 1,
      cost: 29,
      unaligned: 0,
    });
  });

  it("counts a case that outgrows the budget as undecided", async () => {
    const wide = model(
      `start > xor > a > end; xor > or1; or2 > end; ${[..."bcdefghijklm"].map((task) => `or1 > ${task} > or2`).join(";")}`,
    );
    const report = await replayOn(wide, csvOf("b c"), { maxStates: 500 });
    expect(report).toMatchObject({ fit: 0, deviating: 0, undecided: 1, unaligned: 1 });
    expect(report.findings).toMatchObject([{ rule: "inconclusive" }]);
  });

  it("has no alignments if it cannot end", async () => {
    const stuck = model("start > xor > a > and > end; xor > b > and");
    expect(await replayOn(stuck, csvOf("a", "b"))).toMatchObject({ unfinished: 2, cost: 0, unaligned: 2 });
  });
});

it("groups deviations by place, with a shortest example, and names an unknown activity once", async () => {
  const xml = model("start > xor1 > a > xor2 > b > end; xor2 > xor1", { b: { name: "Pay\nbill" } });
  const log = csvOf("a a b a", "a b b", "a b a", "Paybill", "a Paybill", "a b").replace("6,b", "6,Pay bill");
  const { deviations, findings, fit } = await replayOn(xml, log);
  expect(fit).toBe(1);
  expect(deviations).toMatchObject([
    {
      kind: "deviating",
      after: "b",
      cases: 3,
      came: [
        { activity: "a", cases: 2 },
        { activity: "b", cases: 1 },
      ],
      example: { case: "2", activities: ["a", "b", "b"] },
    },
    { kind: "unknown", cases: 2, example: { case: "4" } },
  ]);
  expect(findings[1].fix).toContain('If it is "Pay bill"');
});

it("takes the process that has most of the activities, and leaves out the steps of other pools", async () => {
  const pools = bpmnXml({ customer: scope("start1 > order > end1"), shop: scope("start2 > a > b > end2") });
  const report = await replayOn(pools, csvOf("order a b"));
  expect(report).toMatchObject({ model: "shop", fit: 1 });
  expect(report.notes.join()).toContain('steps of another process than "shop": "order"');
  expect(await replayOn(pools, csvOf("a b"), { model: "customer" })).toMatchObject({ unfinished: 1 });
});

describe("Camunda 7's history", () => {
  const xml = repeated(
    model("start > z > y > xor > x > end; on > w > end2", { on: { host: "x", event: "timer" } }),
    "y",
  );
  const at = (second) => (second === null ? null : `2026-01-05T10:00:0${second}.000+0100`);
  const history = [
    ["done", "end", 3, 3],
    ["done", "start", 0, 0],
    ["done", "x", 1, 3],
    ["done", "xor", 1, 1],
    ["done", "y", 1, 1],
    ["done", "y#multiInstanceBody", 1, 1],
    ["done", "z", 1, 1],
    ["late", "on", 5, 5],
    ["late", "w", 5, 6],
    ["late", "x", 1, 5, true],
    ["late", "z", 0, 1],
    ["running", "x", 1, null],
    ["running", "z", 0, 1],
    ["wrong", "x", 0, 1],
    ["wrong", "z", 1, 2],
    ["other", "q", 0, 1, false, "billing"],
  ].map(
    ([processInstanceId, activityId, start, end, canceled = false, processDefinitionKey = "process"]) => ({
      id: `${activityId}:1`,
      activityId,
      activityName: null,
      processDefinitionKey,
      processInstanceId,
      startTime: at(start),
      endTime: at(end),
      canceled,
    }),
  );
  const table = [
    "ID_,PROC_DEF_ID_,PROC_INST_ID_,ACT_ID_,ACT_NAME_,START_TIME_,END_TIME_,ACT_INST_STATE_",
    ...history.map((each) =>
      [
        each.id,
        `${each.processDefinitionKey}:3:17`,
        each.processInstanceId,
        each.activityId,
        "",
        each.startTime,
        each.endTime ?? "NULL",
        each.canceled ? 2 : 4,
      ].join(),
    ),
  ].join("\n");

  it.each([
    ["JSON", JSON.stringify(history)],
    ["CSV", table],
  ])("as %s has equal times, cancelled and running activities, and other processes", async (_, log) => {
    const report = await replayOn(xml, log);
    expect(report).toMatchObject({ cases: 4, fit: 2, unfinished: 1, open: 1, deviating: 1 });
    expect(report.deviations).toMatchObject([{ example: { case: "wrong" } }]);
    expect(report.notes.join()).toContain("1 recorded case of processes in other files");
  });
});

describe("policies", () => {
  const xml = model("start > xor1 > Bill > xor2 > end; xor1 > Pay > xor2; xor1 > Check > xor2; xor2 > xor1");
  const answers = async (policy, log, options = {}) => {
    const config = JSON.stringify({ models: [{ files: "*.bpmn", policies: [policy] }] });
    return (await replayOn(xml, log, options, { ".flowproof.yml": config })).policies[0];
  };

  it("give an open case one of four answers", async () => {
    const policy = { ltl: "Check | (!Pay W Bill) & G(Bill -> F Pay)" };
    const log = csvOf("Check", "Bill Pay", "Bill", "Bill", "Pay");
    expect(await answers(policy, log, { open: true })).toMatchObject({
      met: 1,
      metSoFar: 1,
      pending: 2,
      broken: 1,
    });
    expect(await answers(policy, log)).toMatchObject({ met: 2, broken: 3 });
  });

  it("close a window at the log's last time, or at `now`", async () => {
    const policy = { ltl: "G(Bill -> F[0, P28D] Pay)" };
    const log = "case,activity,time\n1,Bill,2026-01-01\n2,Bill,2026-01-20\n3,Check,2026-02-05\n";
    expect(await answers(policy, log, { open: true })).toMatchObject({ broken: 1, pending: 1 });
    expect(await answers(policy, log, { open: true, now: "2026-03-01" })).toMatchObject({
      broken: 2,
      pending: 0,
    });
  });

  it("are undecided on a log that lacks their attribute", async () => {
    const policy = { ltl: "forall r in clerk: G(Check & clerk = r -> G !(Pay & clerk = r))" };
    const log = "case,activity,Clerk\n1,Check,x\n2,Check,x\n1,Pay,x\n2,Pay,y\n";
    expect(await answers(policy, log)).toMatchObject({ met: 1, broken: 1 });
    expect(await answers(policy, log.replace("Clerk", "team"))).toMatchObject({ met: 0, undecided: 2 });
  });
});
