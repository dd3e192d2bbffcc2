import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { bpmnXml, scope } from "../../support/process-spec.js";
import { runs, seeded, seeds } from "../../support/random.js";
import { bpmn, compare, conditioned, pnml, said } from "./support.js";
import { NO_SETTINGS } from "../../../src/checks/settings.js";

const ORDER = bpmn("start > Take > Approve > Ship > end");

describe("sequences", () => {
  it.each([
    [
      "Take > xor1 > Approve > xor2 > Ship; xor1 > xor2; Ship",
      ["Now possible: Take → Ship, without Approve."],
    ],
    [
      "Take > and1 > Approve > and2; and1 > Ship > and2",
      ["Now possible: Take → Ship → Approve, with Ship before Approve."],
    ],
    [
      "Take > xor1 > Approve > xor2 > xor1; xor2 > Ship",
      ["Now possible: Take → Approve → Approve → Ship, with Approve repeated."],
    ],
    [
      "Take > Approve > Pack > Ship",
      [
        "Now possible: Take → Approve → Pack → Ship, with Pack.",
        "No longer possible: Take → Approve → Ship, without Pack.",
      ],
    ],
    [
      "xor1 > end1; xor1 > Take > Approve > Ship",
      ["Now possible: finishing with no task done, without Take, Approve and Ship."],
    ],
    ["Take > xor1 > catch1 > Approve > and1 > Ship", []],
  ])("%s", async (chains, expected) => {
    expect(await said(ORDER, bpmn(`start > ${chains} > end`))).toEqual(expected);
  });

  it("points at the task that is skipped, and carries the run of the new version", async () => {
    const { changes } = await compare(
      ORDER,
      bpmn("start > Take > xor1 > Approve > xor2 > Ship > end; xor1 > xor2"),
    );
    expect(changes[0].finding).toMatchObject({
      element: "Approve",
      model: "P",
      subject: "added",
      severity: "notice",
    });
    expect(changes[0].finding.trace.map(({ element }) => element).join()).toBe(
      "start,Take,xor1,xor2,Ship,end",
    );
  });

  it("sees through sub-processes", async () => {
    const nested = bpmn("start > Take > sub > end", {
      sub: { body: scope("start1 > Approve > Ship > end1") },
    });
    expect(await said(ORDER, nested)).toEqual([]);
  });

  it("tells a reminder that repeats from one that does not", async () => {
    const [once, often] = ["timer", "message"].map((event) =>
      bpmn("start > Wait > end; on1 > Remind > end1", { on1: { host: "Wait", event, interrupting: false } }),
    );
    expect(await said(once, often)).toContainEqual(expect.stringMatching(/^Now possible: .*Remind → Remind/));
  });

  it("proves a harmless edit harmless where tokens pile up without end", async () => {
    const [before, after] = ["", "catch1 > "].map((event) =>
      bpmn(`start > Wait > ${event}xor1 > Ship > end; on1 > Remind > xor1`, {
        on1: { host: "Wait", event: "message", interrupting: false },
      }),
    );
    expect(await said(before, after)).toEqual([]);
  });

  it("says so when the budget is too small", async () => {
    expect(await said(ORDER, bpmn("start > Take > Ship > Approve > end"), { maxStates: 2 })).toContainEqual(
      expect.stringMatching(/^Cannot tell whether "P" has other sequences of tasks: .*--max-states/),
    );
  });
});

describe("matching", () => {
  const named = (ids: string[], names = ["Take", "Approve", "Ship"]) =>
    bpmn(
      `start > ${ids.join(" > ")} > end`,
      Object.fromEntries(ids.map((id, i) => [id, { name: names[i] }])),
    );

  it("goes by id, and names the new label", async () => {
    expect(
      await compare(named(["A", "B", "C"]), named(["A", "B", "C"], ["Take", "Sign off", "Ship"])),
    ).toMatchObject({
      changes: [],
      doubts: [],
      renames: ['Renamed: "Approve" is now "Sign off".'],
    });
  });

  it("goes by label for new ids, and for ids that were dealt out again", async () => {
    expect(await said(named(["A", "B", "C"]), named(["X", "Y", "Z"]))).toEqual([]);
    expect(await said(named(["A", "B", "C"]), named(["C", "A", "B"]))).toEqual([]);
  });

  it("takes a copy of a task for the task", async () => {
    const merged = bpmn("start > xor1 > A > Ship > end; xor1 > B > Ship");
    const copied = bpmn("start > xor1 > A > Ship > end; xor1 > B > Ship2 > end", { Ship2: { name: "Ship" } });
    expect(await said(merged, copied)).toEqual([]);
  });

  it("reports added and removed processes, and follows one with a new id", async () => {
    const [shop, bank, post] = ["Take > Ship", "Charge", "Carry"].map((tasks, i) =>
      scope(`start${i} > ${tasks} > end${i}`),
    );
    expect(
      await said(bpmnXml({ Shop: shop, Bank: bank }), bpmnXml({ Bank: bank, Post: post, Store: shop })),
    ).toEqual(['Added: the whole of "Post".', "Now possible: Carry."]);
    expect(await said(bpmnXml({ Shop: shop, Bank: bank }), bpmnXml({ Shop: shop }))).toEqual([
      'Removed: the whole of "Bank".',
      "No longer possible: Charge.",
    ]);
  });

  it("compares a process with a net", async () => {
    const net = ["start: i > a", "Take: a > b", "Approve: b > c", "Ship: c > o"];
    expect(await said(ORDER, pnml(net))).toEqual([]);
    expect(await said(pnml([...net, "tau: b > c"]), ORDER)).toEqual([
      "No longer possible: Take → Ship, without Approve.",
    ]);
  });
});

describe("verdicts", () => {
  it("reports a deadlock that leaves the sequences as they were", async () => {
    const net = ["A: i > p", "B: p > o"];
    expect(await said(pnml(net), pnml([...net, "C: p > q", "D: p q > o"]))).toEqual([
      'Verdict changed: "N" was sound and is now unsound (a case can go wrong).',
    ]);
  });

  it("reports pools that now block each other", async () => {
    const pools = {
      A: scope("start1 > send1 > receive1 > end1"),
      B: scope("start2 > receive2 > send2 > end2"),
    };
    const talking: [string, string][] = [
      ["send1", "receive2"],
      ["send2", "receive1"],
    ];
    const waiting: [string, string][] = [
      ["send2", "receive2"],
      ["send2", "receive1"],
    ];
    expect(await said(bpmnXml(pools, talking), bpmnXml(pools, waiting))).toEqual([
      expect.stringMatching(/^Verdict changed: "collaboration" was sound and is now unsound/),
    ]);
  });

  it("does not judge what it cannot read", async () => {
    expect(await said("<pnml", ORDER)).toEqual([
      expect.stringMatching(/^Cannot tell .* the old version is unreadable/),
    ]);
    expect(await said(ORDER, ORDER.replace('targetRef="Ship"', 'targetRef="Gone"'))).toContainEqual(
      'Cannot tell which sequences of "P" changed: the new version has a broken reference.',
    );
  });
});

describe("conditions", () => {
  const gateway = (approve: string, ship = "default", id = "xor1") =>
    bpmn(
      `start > Take > ${id} > Approve > xor2 > Ship > end; ${id} > xor2`,
      { [id]: { name: "Amount?" } },
      { [`${id} > Approve`]: approve, [`${id} > xor2`]: ship },
    );
  const moved = (to: string, from: string, values: string) =>
    `Condition changed: "Amount?" now leads to "${to}" instead of "${from}" when ${values}.`;

  it.each([
    ["${amount > 500}", "default", [moved("Ship", "Approve", "100 < amount ≤ 500")]],
    ["= amount >= 100", "default", [moved("Approve", "Ship", "amount = 100")]],
    [
      '${amount > 100 && tier != "gold"}',
      "default",
      [moved("Ship", "Approve", 'amount > 100 and tier = "gold"')],
    ],
    ["= 100 < amount", "= amount <= 100", []],
    [
      "${amount > 100}",
      "${amount < 100}",
      ['Condition changed: "Amount?" no longer leads to "Ship" when amount = 100.'],
    ],
    [
      "default",
      "${amount > 100}",
      [moved("Approve", "Ship", "amount ≤ 100"), moved("Ship", "Approve", "amount > 100")],
    ],
  ])("%s, else %s", async (approve, ship, expected) => {
    expect((await said(gateway("${amount > 100}"), gateway(approve, ship, "xor5"))).sort()).toEqual(expected);
  });

  it("tells a new decision once, and conditions that were taken off a gateway", async () => {
    expect(await said(ORDER, gateway("= amount > 100"))).toEqual([
      "Now possible: Take → Ship, without Approve.",
    ]);
    expect(await said(gateway("= amount > 100"), gateway("", ""))).toEqual([
      'Condition changed: "Amount?" now leads to "Approve" when amount ≤ 100.',
      'Condition changed: "Amount?" now leads to "Ship" when amount > 100.',
    ]);
  });

  it("honours a declared type, and --no-data", async () => {
    const [before, after] = [gateway("${n > 3}"), gateway("${n >= 4}")];
    const settings = { ...NO_SETTINGS, variables: new Map([["n", { type: "integer" as const }]]) };
    expect(await said(before, after)).toEqual([moved("Ship", "Approve", "3 < n < 4")]);
    expect(await said(before, after, { settings })).toEqual([]);
    expect(await said(before, after, { data: false })).toEqual([]);
  });

  it("gives the text of a changed condition that it does not understand, and no values", async () => {
    const before = gateway("${rules.isBig(order)}");
    expect(await said(before, gateway("${rules.isBig(order)}", "default", "xor5"))).toEqual([]);
    expect(await said(before, gateway("${rules.isHuge(order)}"))).toEqual([
      expect.stringMatching(/^Setting changed: condition of .* was `.*isBig.*` and is now `.*isHuge/),
      expect.stringMatching(/^Cannot tell whether "Amount\?" .*isHuge.* is not understood\.$/),
    ]);
  });

  it("sees a threshold between two end events, and one in a sub-process", async () => {
    const [before, after] = [1, 2].map((limit) => {
      const body = conditioned(
        scope("start1 > xor1 > end1; xor1 > end2", { end1: { name: "Won" }, end2: { name: "Lost" } }),
        {
          "xor1 > end1": `= score > ${limit}`,
          "xor1 > end2": "default",
        },
      );
      return bpmn("start > Rate > sub > end", { sub: { body } });
    });
    expect(await said(before, after)).toEqual([
      'Condition changed: "xor1" now leads to "Lost" instead of "Won" when 1 < score ≤ 2.',
    ]);
  });

  it("tells one moved threshold once, however many tasks lead to it", async () => {
    const steps = [0, 1, 2, 3, 4, 5];
    const [before, after] = [1, 2].map((limit) =>
      bpmn(
        `start > ${steps.map((i) => `xor1${i} > T${i} > xor2${i}; xor1${i} > xor2${i}`).join(" > ")} > end`,
        {},
        Object.fromEntries(
          steps.flatMap((i) => [
            [`xor1${i} > T${i}`, `= v${i} > ${i === 3 ? limit : 1}`],
            [`xor1${i} > xor2${i}`, "default"],
          ]),
        ),
      ),
    );
    expect(await said(before, after)).toEqual([
      expect.stringMatching(/^Condition changed: "xor13" .*1 < v3 ≤ 2/),
    ]);
  });

  it("agrees with trying every value, on one gateway against a cascade", async () => {
    const seen = { same: 0, different: 0 };
    const property = fc.asyncProperty(seeds, async (seed) => {
      const random = seeded(seed);
      const test = () => ({
        name: random.pick(["x", "x", "y"]),
        relation: random.pick(["<", "<=", ">"]),
        limit: random.below(3),
      });
      const tests = [test(), test()];
      const others = tests.map((each) => (random.chance(0.6) ? each : test()));
      const text = ({ name, relation, limit }: (typeof tests)[0]) => `= ${name} ${relation} ${limit}`;
      const taken = (list: typeof tests, values: Record<string, number>) =>
        list.findIndex(({ name, relation, limit }) =>
          relation === "<" ? values[name] < limit : values[name] > limit === (relation === ">"),
        );
      const points = [-1, 0, 0.5, 1, 1.5, 2, 3];
      const differ = points.some((x) =>
        points.some((y) => taken(tests, { x, y }) !== taken(others, { x, y })),
      );
      const { changes, doubts } = await compare(
        bpmn(
          "start > xor1 > A; xor1 > B; xor1 > C",
          {},
          { "xor1 > A": text(tests[0]), "xor1 > B": text(tests[1]), "xor1 > C": "default" },
        ),
        bpmn(
          "start > xor1 > A; xor1 > xor2 > B; xor2 > C",
          {},
          {
            "xor1 > A": text(others[0]),
            "xor1 > xor2": "default",
            "xor2 > B": text(others[1]),
            "xor2 > C": "default",
          },
        ),
      );
      expect([changes.length > 0, doubts]).toEqual([differ, []]);
      seen[differ ? "different" : "same"]++;
    });
    await fc.assert(property, runs(40));
    expect(Math.min(seen.same, seen.different)).toBeGreaterThan(5);
  });
});

describe("nets with data", () => {
  const variable = (start = "") =>
    `<variables><variable type="java.lang.Double"><name>x</name>${start}</variable></variables>`;
  const net = (big: string, small: string, start?: string) =>
    pnml(["Enter: i > p if x' >= 0", `Big: p > o if ${big}`, `Small: p > o if ${small}`], variable(start));
  const before = net("x > 10", "x <= 10");

  it("reports a moved threshold", async () => {
    expect(await said(before, net("x > 20", "x <= 20"))).toEqual([
      'Guard changed: "Big" can no longer fire when 10 < x ≤ 20.',
      'Guard changed: "Small" can now fire when 10 < x ≤ 20.',
    ]);
  });

  it("proves a guard that is written another way the same", async () => {
    expect(await said(before, net("10 < x", "!(x > 10)"))).toEqual([]);
  });

  it("shows only sequences that the guards allow", async () => {
    expect(await said(before, net("x >= 0", "x < 0"))).toContain("No longer possible: Enter → Small.");
  });

  it("reports a variable that starts differently", async () => {
    expect(await said(before, net("x > 10", "x <= 10", "<initialValue>3</initialValue>"))).toEqual([
      "Data changed: x was a number that starts without a value, and is now a number that starts at 3.",
    ]);
  });

  it("does not call guards that changed places unchanged", async () => {
    const routed = (first: string, second: string) =>
      pnml(
        [
          "Enter: i > p if x' >= 0",
          `tau1: p > ${first} if x > 10`,
          `tau2: p > ${second} if x <= 10`,
          "A: a > o",
          "B: b > o",
        ],
        variable(),
      );
    expect(await said(routed("a", "b"), routed("b", "a"))).toEqual([
      expect.stringMatching(/^Cannot tell whether "N" allows the same values/),
    ]);
  });
});
