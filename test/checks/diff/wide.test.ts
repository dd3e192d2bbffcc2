import { describe, expect, it } from "vitest";
import { scope, type NodeSpec } from "../../support/process-spec.js";
import { bpmn, compare, pnml, said } from "./support.js";

const WIDTH = 30;
const indexes = [...Array(WIDTH).keys()];

function block(branch: (i: number) => string = (i) => `T${i}`, gateway = "and") {
  return indexes.map((i) => `${gateway}1 > ${branch(i)} > ${gateway}2`).join("; ");
}

/** Each change with the length of its sequence, then each doubt. The budget is a tenth of the default. */
function outline(before: string, after: string) {
  const { changes, doubts } = compare(before, after, { maxStates: 100_000 });
  return [
    ...changes.map(({ change, finding }) =>
      "tasks" in change
        ? `${change.kind} ${change.tasks.length}${/, with.*\b/.exec(finding.summary)?.[0] ?? ""}`
        : change.kind,
    ),
    ...doubts,
  ];
}

const SKIP = "xor1 > Approve > xor2; xor1 > xor2";

type Details = Record<string, Partial<NodeSpec>>;

/** Ways to put a process, which runs from `xor8` to `xor9`, into a model. */
const SETTINGS: Record<string, (chains: string) => string> = {
  alone: (chains) => bpmn(`start > xor8; ${chains}; xor9 > end`),
  "in a sub-process": (chains) =>
    bpmn("start > sub > end", { sub: { body: scope(`start1 > xor8; ${chains}; xor9 > end1`) } }),
  "in a sub-process with a timeout": (chains) =>
    bpmn("start > sub > Close > end; on1 > end2", {
      sub: { body: scope(`start1 > xor8; ${chains}; xor9 > end1`) },
      on1: { host: "sub", event: "timer" },
    }),
  "with a boundary event and several ends": (chains) =>
    bpmn(`start > xor7 > xor8; ${chains}; xor9 > end; xor7 > Hold > end1; on1 > Cancel > end2`, {
      on1: { host: "Hold", event: "timer" },
      end2: { event: "terminate" },
    }),
  "with a repeating reminder": (chains) =>
    bpmn(`start > xor7 > xor8; ${chains}; xor9 > end; xor7 > Hold > xor8; on1 > Remind > Log > end2`, {
      on1: { host: "Hold", event: "message", interrupting: false },
    }),
};

describe.each(Object.entries(SETTINGS))(`a block of ${WIDTH} parallel tasks, %s`, (setting, model) => {
  const extra = setting.endsWith("timeout") ? 1 : 0;
  const plain = `xor8 > and1; ${block()}; and2 > xor9`;
  /** With a timeout a run may stop anywhere, so shorter sequences tell the versions apart. */
  const expectOutline = (before: string, after: string, expected: [string, number, string?][]) => {
    const found = outline(model(before), model(after));
    if (extra) expect(found.map((line) => line.split(" ")[0])).toEqual(expected.map(([kind]) => kind));
    else
      expect(found).toEqual(
        expected.map(([kind, length, how]) => `${kind} ${length}${how ? `, ${how}` : ""}`),
      );
  };

  it("decides a change behind it", () =>
    expectOutline(
      `xor8 > and1; ${block()}; and2 > Approve > Ship > xor9`,
      `xor8 > and1; ${block()}; and2 > ${SKIP} > Ship > xor9`,
      [["added", WIDTH + 1, "without Approve"]],
    ));

  it("decides a change before it", () =>
    expectOutline(
      `xor8 > ${SKIP} > and1; ${block()}; and2 > xor9`,
      `xor8 > Approve > and1; ${block()}; and2 > xor9`,
      [["removed", WIDTH, "without Approve"]],
    ));

  it("decides a change inside one branch", () =>
    expectOutline(plain, `xor8 > and1; ${block((i) => (i === 7 ? "T7 > Sign" : `T${i}`))}; and2 > xor9`, [
      ["added", WIDTH + 1, "with Sign"],
      ["removed", WIDTH, "without Sign"],
    ]));

  it("decides a task that moves into it", () =>
    expectOutline(`xor8 > and1; ${block()}; and2 > Ship > xor9`, `${plain}; and1 > Ship > and2`, [
      ["added", WIDTH + 1, "with Ship before T0"],
    ]));

  it("proves that splitting it in two changes nothing", () => {
    const halves = indexes.map((i) => (i % 2 ? `and1 > T${i} > and2` : `and3 > T${i} > and4`)).join("; ");
    return expectOutline(plain, `xor8 > and1 > and3; ${halves}; and4 > and2 > xor9`, []);
  });
});

describe("other wide blocks", () => {
  const timeouts: Details = Object.fromEntries(
    indexes.map((i) => [`on${i}`, { host: `T${i}`, event: "timer" }]),
  );
  it.each<[string, string, number, Details?]>([
    ["optional tasks", `and1; ${block((i) => `xor1${i} > T${i} > xor2${i}; xor1${i} > xor2${i}`)}; and2`, 0],
    ["loops", `and1; ${block((i) => `xor1${i} > T${i} > xor2${i} > xor1${i}; xor2${i}`)}; and2`, WIDTH],
    [
      "timeouts",
      `and1; ${block((i) => `T${i} > xor1${i}; on${i} > U${i} > xor1${i}`)}; and2`,
      WIDTH,
      timeouts,
    ],
    [
      "a mesh",
      `and1; ${block((i) => `T${i} > and3x${i} > and4x${(i + 1) % WIDTH}; and3x${i} > and4x${i} > U${i}`)}; and2`,
      2 * WIDTH,
    ],
    [
      "tasks that can each end the case",
      `and1; ${block((i) => `T${i}; on${i} > end1; T${i}`)}; and2`,
      WIDTH,
      { ...timeouts, end1: { event: "terminate" } },
    ],
    ["an inclusive split", `or1; ${block(undefined, "or")}; or2`, 1],
  ])("decides a change behind %s", (_, chains, shortest, details) => {
    const [before, after] = ["Approve", SKIP].map((rest) =>
      bpmn(`start > ${chains} > ${rest} > Ship > end`, details),
    );
    expect(outline(before, after)).toEqual([`added ${shortest + 1}, without Approve`]);
  });

  it("decides a change beside branches that each have their own end", () => {
    const branches = indexes.map((i) => `and1 > T${i} > end${i}`).join("; ");
    const [before, after] = ["Approve", SKIP].map((rest) =>
      bpmn(`start > and1 > ${rest} > end; ${branches}`),
    );
    expect(outline(before, after)).toEqual([`added ${WIDTH}, without Approve`]);
  });

  it("decides a sequence that becomes parallel, and a block that becomes a choice", () => {
    const parallel = bpmn(`start > and1; ${block()}; and2 > end`);
    const inOrder = bpmn(`start > ${indexes.map((i) => `T${i}`).join(" > ")} > end`);
    const choice = bpmn(`start > xor1; ${block(undefined, "xor")}; xor2 > end`);
    expect(outline(inOrder, parallel)).toEqual([expect.stringMatching(/^added 30/)]);
    expect(outline(parallel, choice)).toEqual([expect.stringMatching(/^added 1, without/), "removed 30"]);
  });

  it("decides a change behind a block in a net", () => {
    const all = (prefix: string) => indexes.map((i) => prefix + i).join(" ");
    const common = [
      `Split: i > ${all("p")}`,
      ...indexes.map((i) => `T${i}: p${i} > q${i}`),
      `Join: ${all("q")} > a`,
    ];
    const before = [...common, "Approve: a > b", "Ship: b > o"];
    expect(outline(pnml(before), pnml([...before, "tau: a > b"]))).toEqual([
      `added ${WIDTH + 3}, without Approve`,
    ]);
  });

  it("shortens a long sequence around the change", () => {
    const [before, after] = ["Approve", SKIP].map((rest) =>
      bpmn(`start > and1; ${block()}; and2 > ${rest} > Ship > end`),
    );
    expect(said(before, after)).toEqual([
      expect.stringMatching(/^Now possible: T\d+ → T\d+ → … → T\d+ → Ship, without Approve\.$/),
    ]);
  });
});

it("needs no search for new ids, new labels or another order, even with endless behaviour", () => {
  const model = (id: string, label: string, order: number[]) => {
    const chains = order.map(
      (i) => `and1 > ${id}${i} > and2; on${id}${i} > R${id}${i} > end${id.toUpperCase()}${i}`,
    );
    const details = order.flatMap((i) => [
      [`${id}${i}`, { name: `${label} ${i}` }],
      [`R${id}${i}`, { name: `Remind about ${label} ${i}` }],
      [`on${id}${i}`, { host: `${id}${i}`, event: "message", interrupting: false }],
    ]);
    return bpmn(`start > and1; ${chains.join("; ")}; and2 > end`, Object.fromEntries(details));
  };
  const order = [...Array(200).keys()];
  const before = model("A", "Check", order);
  expect(said(before, model("B", "Check", order.toReversed()), { maxStates: 1 })).toEqual([]);
  expect(said(before, model("A", "Verify", order), { maxStates: 1 })).toEqual([]);
});
