import { describe, expect, it } from "vitest";
import { checkText } from "../../support/check.js";
import { bpmnXml, scope } from "../../support/process-spec.js";

/** The verdict of the first process, then "rule at element" for each finding. */
async function lint(processes, context = {}) {
  const { models, findings } = await checkText(
    bpmnXml(processes.nodes ? { process: processes } : processes),
    context,
  );
  return [models[0].verdict, ...findings.map(({ rule, element }) => `${rule} at ${element}`)];
}

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const reminder = (host, event = "message") => ({ host, event, interrupting: false });
const eventSubProcess = (trigger, end = {}) => ({
  body: scope("startInner > handle > endInner", { startInner: trigger, endInner: end }),
  attributes: { triggeredByEvent: "true" },
});
const throwing = (event, code) =>
  scope("start1 > xor1 > end1; xor1 > endThrow", { endThrow: { event, code } });
const DEADLOCK = "start > xor > a > and > end; xor > b > and";

describe("legal models raise no alarm", () => {
  it.each(
    Object.entries({
      "a loop with an exit": scope("start > a > xor > end; xor > a"),
      "nodes that start together without a start event": scope("a > and > c; b > and"),
      "branches that share a plain end event": scope("start > and > a > end; and > b > end"),
      "a race to a terminate end event": scope("start > and > a > xor > end; and > b > xor", {
        end: { event: "terminate" },
      }),
      "a terminate end event that frees a join": scope(
        "start > and1 > a > and2 > end; and1 > xor > and2; xor > end1",
        { end1: { event: "terminate" } },
      ),
      "an unstructured inclusive join": scope("start > and1 > a > or > end; and1 > xor > b > or; xor > end1"),
      "a one-time timer that joins inclusively": scope("start > a > or > end; on > b > or", {
        on: reminder("a", "timer"),
      }),
      "a repeating event with a parallel block of its own": scope(
        "start > a > end; on > and1 > b > and2 > end1; and1 > c > and2",
        { on: reminder("a") },
      ),
      "a timer on a task in a repeating branch": scope("start > a > end; on > b > end1; on2 > c > end2", {
        on: reminder("a"),
        on2: reminder("b", "timer"),
        end2: { event: "terminate" },
      }),
      "an endless loop that an event sub-process ends": scope("start > a > b > a", {
        sub: eventSubProcess({ event: "message" }),
      }),
      "a compensation handler": scope("start > a > end", {
        on: { host: "a", event: "compensate" },
        undo: { attributes: { isForCompensation: "true" } },
      }),
      "loose tasks in an ad-hoc sub-process": scope("start > sub > end", {
        sub: { tag: "adHocSubProcess", body: scope("a > and > c; b > and") },
      }),
      "a cancelled transaction": scope("start > sub > end; on > end2", {
        sub: { tag: "transaction", body: throwing("cancel") },
        on: { host: "sub", event: "cancel" },
      }),
      "an error caught two scopes up, by a catch-all": scope("start > sub > end; on > end2", {
        sub: { body: scope("start0 > sub0 > end0", { sub0: { body: throwing("error", "A") } }) },
        on: { host: "sub", event: "error" },
      }),
      "an error caught by an event sub-process": scope("start > sub > end", {
        sub: { body: throwing("error", "A") },
        sub2: eventSubProcess({ event: "error", code: "A" }),
      }),
      "an error end at the top": throwing("error", "A"),
      "an escalation that nobody catches": scope("start > sub > end", {
        sub: { body: throwing("escalation", "A") },
      }),
      "an interrupting escalation that frees a join": scope("start > sub > end; on > end2", {
        sub: {
          body: scope("start1 > and1 > a > and2 > end1; and1 > xor > and2; xor > throw > end3", {
            throw: { event: "escalation" },
          }),
        },
        on: { host: "sub", event: "escalation" },
      }),
      "a matching pair of complex gateways": scope(
        "start > complex1 > a > complex2 > end; complex1 > b > complex2",
      ),
      "a process that calls itself": scope("start > xor > call > end; xor > end", {
        call: { attributes: { calledElement: "process" } },
      }),
      "an empty sub-process": scope("start > sub > end", { sub: { body: { nodes: [], flows: [] } } }),
    }),
  )("%s", async (_, process) => {
    expect(await lint(process)).toEqual(["sound"]);
  });
});

describe("each fault gets one finding, at its cause", () => {
  it.each(
    Object.entries({
      "not at the join behind a deadlock": [
        scope("start > and0 > xor > a > and > and1 > end; xor > b > and; and0 > c > and1"),
        "deadlock at and",
      ],
      "a parallel join at the head of a loop": [
        scope("start > and > a > xor > end; xor > and"),
        "deadlock at and",
      ],
      "the first merge of doubled tokens": [
        scope("start > and > a > m > xor > c > xor2 > end; and > b > m; xor > d > xor2"),
        "lack-of-synchronization at m",
      ],
      "a fork in a loop": [
        scope("start > xor0 > and > xor > end; xor > xor0; and > a > end2"),
        "lack-of-synchronization at and",
      ],
      "a repeating event that joins inclusively": [
        scope("start > a > or > end; on > b > or", { on: reminder("a") }),
        "lack-of-synchronization at or",
      ],
      "the entry of an endless loop": [scope("start > a > b > c > b"), "livelock at b"],
      "the first node of a dead region": [scope("start > end; a > b > c"), "dead-element at a"],
      "what follows a sub-process that always fails": [
        scope("start > sub > a > end; on > end2", {
          sub: { body: scope("start1 > end1", { end1: { event: "error" } }) },
          on: { host: "sub", event: "error" },
        }),
        "dead-element at a",
      ],
      "a deadlock that a boundary event could interrupt": [
        scope("start0 > sub > end0; on > end2", {
          sub: { body: scope(DEADLOCK) },
          on: { host: "sub", event: "timer" },
        }),
        "deadlock at and",
      ],
      "a deadlock that an event sub-process could interrupt": [
        scope(DEADLOCK, { sub: eventSubProcess({ event: "message" }) }),
        "deadlock at and",
      ],
      "a deadlock after a sound block of complex gateways": [
        scope(
          "start > complex1 > c > complex2 > xor > a > and > end; complex1 > d > complex2; xor > b > and",
        ),
        "deadlock at and",
      ],
    }),
  )("%s", async (_, [process, finding]) => {
    expect(await lint(process)).toEqual(["unsound", finding]);
  });

  it("reports a flow that crosses a border, and nothing that follows from it", async () => {
    const process = scope("start > sub > end", { sub: { body: scope("start1 > end1; a > end1") } });
    process.flows.push({ from: "start", to: "a" });
    expect(await lint(process)).toEqual(["unknown", "broken-reference at flow2"]);
  });

  it("leaves open what depends on a complex gateway", async () => {
    expect(await lint(scope("start > complex > a > and > end; complex > b > and"))).toEqual([
      "unknown",
      "inconclusive at complex",
    ]);
  });
});

describe("independent faults", () => {
  const doubling = "and1 > c > xor1; and1 > d > xor1";
  const sticking = "xor2 > a > and2; xor2 > b > and2";
  const traces = async (process) => {
    const { findings } = await checkText(bpmnXml({ process }));
    return Object.fromEntries(
      findings.map(({ element, trace }) => [element, trace.map((step) => step.element)]),
    );
  };

  it("are each reported with a run from the real start", async () => {
    const found = await traces(scope(`start > and1; ${doubling}; xor1 > e > xor2; ${sticking}; and2 > end`));
    expect(Object.keys(found).sort()).toEqual(["and2", "xor1"]);
    expect(found.and2.slice(0, 2)).toEqual(["start", "and1"]);
    expect(found.and2).toContain("xor2");
  });

  it("are reported in parallel branches", async () => {
    const branches = times(12, (i) => `and > xor${i} > a${i} > and${i} > andLast; xor${i} > b${i} > and${i}`);
    const found = await traces(scope(`start > and; ${branches.join(";")}; andLast > end`));
    expect(Object.keys(found)).toEqual(times(12, (i) => `and${i}`));
    expect(Object.values(found).map(([first]) => first)).toEqual(times(12, () => "start"));
  });

  it("are reported without a run behind a deadlock that stops every case", async () => {
    const found = await traces(scope(`start > xor2; ${sticking}; and2 > e > and1; ${doubling}; xor1 > end`));
    expect(found.and2[0]).toBe("start");
    expect(found.xor1).toEqual([]);
  });

  it("get a run through the scopes around them", async () => {
    const found = await traces(scope("start0 > first > sub > end0", { sub: { body: scope(DEADLOCK) } }));
    expect(found.and.slice(0, 5)).toEqual(["start0", "first", "sub", "start", "xor"]);
  });
});

describe("call activities", () => {
  const caller = (details = {}) =>
    scope(`start > call > end${details.on ? "; on > end2" : ""}`, {
      call: { attributes: { calledElement: "called" } },
      ...details,
    });

  it("report an error that the caller does not catch", async () => {
    expect(
      await lint({
        caller: caller({ on: { host: "call", event: "error", code: "B" } }),
        called: throwing("error", "A"),
      }),
    ).toEqual(["sound", "uncaught-error at endThrow"]);
  });

  it("leave an error out of a sub-process to the caller that catches it", async () => {
    const called = scope("start0 > sub > end0", { sub: { body: throwing("error", "A") } });
    expect(
      await lint({ caller: caller({ on: { host: "call", event: "error", code: "A" } }), called }),
    ).toEqual(["sound"]);
  });

  it("complete when the called process is not found", async () => {
    expect(await lint({ caller: caller() })).toEqual(["sound"]);
  });
});

describe("wide models", () => {
  const wide = (split, branch, join, details = () => ({})) =>
    scope(
      `start > ${split}; ${times(60, (i) => `${split} > ${branch(i)}`).join(";")}; ${join} > end`,
      Object.assign({}, ...times(60, details)),
    );
  const FEW_STATES = { maxStates: 5000 };

  it.each(
    Object.entries({
      "inclusive branches that can leave": wide(
        "orSplit",
        (i) => `xor${i} > orJoin; xor${i} > end${i}`,
        "orJoin",
      ),
      "parallel branches that can leave before an inclusive join": wide(
        "andSplit",
        (i) => `xor${i} > orJoin; xor${i} > end${i}`,
        "orJoin",
      ),
      "timeouts into an inclusive join": wide(
        "andSplit",
        (i) => `t${i} > orJoin; on${i} > orJoin`,
        "orJoin",
        (i) => ({ [`on${i}`]: { host: `t${i}`, event: "timer" } }),
      ),
      "reminders in inclusive branches": wide(
        "orSplit",
        (i) => `t${i} > orJoin; on${i} > end${i}`,
        "orJoin",
        (i) => ({ [`on${i}`]: reminder(`t${i}`, "timer") }),
      ),
      "parallel branches that can each terminate": wide(
        "andSplit",
        (i) => `t${i} > andJoin; on${i} > h${i} > end${i}`,
        "andJoin",
        (i) => ({
          [`on${i}`]: { host: `t${i}`, event: "error" },
          [`end${i}`]: { event: "terminate" },
        }),
      ),
    }),
  )("are decided within a small budget: %s", async (_, process) => {
    expect(await lint(process, FEW_STATES)).toEqual(["sound"]);
  });

  it("show their fault", async () => {
    expect(
      await lint(
        wide("or", (i) => `t${i} > and`, "and"),
        { maxStates: 50_000 },
      ),
    ).toEqual(["unsound", "deadlock at and"]);
  });
});
