import { describe, expect, it } from "vitest";
import { timeCases } from "../../../bench/time.mjs";
import { possibleTimes } from "../../../src/expr/duration.js";
import { checkText } from "../../support/check.js";
import { lintJson, tempFolder } from "../../support/cli.js";
import { definitions, flows } from "../../support/models.js";
import { NO_SETTINGS } from "../../../src/checks/settings.js";

const [HOUR, DAY] = [3600, 86_400];
const ENDS = [`<startEvent id="S"/>`, `<endEvent id="E"/>`];
const HALT = `<endEvent id="X"><terminateEventDefinition/></endEvent>`;

function timer(text: string) {
  const kind = /^R|cycle/.test(text) ? "timeCycle" : /^\d/.test(text) ? "timeDate" : "timeDuration";
  return `<timerEventDefinition><${kind}>${text}</${kind}></timerEventDefinition>`;
}
const tags = (tag: string, ids: string) => ids.split(" ").map((id) => `<${tag} id="${id}"/>`);
const wait = (id: string, text: string) =>
  `<intermediateCatchEvent id="${id}">${timer(text)}</intermediateCatchEvent>`;
const boundary = (id: string, host: string, text: string, interrupts = true) =>
  `<boundaryEvent id="${id}" attachedToRef="${host}" cancelActivity="${interrupts}">${timer(text)}</boundaryEvent>`;
const sub = (id: string, ...inner: string[]) =>
  `<subProcess id="${id}"><startEvent id="s"/><endEvent id="e"/>${inner.join("")}</subProcess>`;
const handler = (id: string, text: string, interrupts = true) =>
  `<subProcess id="on${id}" triggeredByEvent="true"><startEvent id="${id}" isInterrupting="${interrupts}">${timer(text)}</startEvent></subProcess>`;
const reminded = (timeout: string, reminder: string) => [
  ...ENDS,
  ...tags("task", "T"),
  boundary("B", "T", timeout),
  boundary("R", "T", reminder, false),
  ...flows("S T E"),
];

function check(
  elements: string[],
  durations: Record<string, [string?, string?]> = {},
  deadline?: string,
  maxStates = 100_000,
) {
  const text = (value?: string) =>
    value ? { text: value, at: { file: "config", line: 1, column: 1 } } : undefined;
  const entries = Object.entries(durations).map(([task, [min, max]]) => ({
    task: text(task)!,
    min: text(min),
    max: text(max),
  }));
  const settings = { ...NO_SETTINGS, durations: entries, deadline: text(deadline) };
  const { models, findings } = checkText(definitions("P", elements), { settings, maxStates });
  return { ...models[0], findings, at: findings.map(({ rule, element }) => `${rule} ${element}`) };
}

describe("dead timers", () => {
  it.each([
    ["P2D", "P3D", true],
    ["P2D", "PT48H", false],
    ["P2D", "PT48H0.5S", true],
    ["P1W", "R3/P8D", true],
    ["PT150M", "R3/PT1H", false],
    ["R/PT1H", "PT2H", true],
    ["P27D", "P1M", true],
    ["P28D", "P1M", false],
    ["P1M", "P31D", false],
    ["P1M", "P32D", true],
    ["P1Y", "P366D", false],
    ["P1Y", "P13M", true],
    [`=duration("P1D")`, `="P2D"`, true],
    ["P1D", `=cycle(3, duration("P2D"))`, true],
    ["${limit}", "P3D", false],
    ["P1D", `=duration("P2D") - grace`, false],
    ["P1D", "2031-01-01T00:00:00Z", false],
    ["P1D", "R/2031-01-01T00:00:00Z/P2D", false],
  ])("a timeout of %s rules out a reminder of %s: %s", (timeout, reminder, isDead) => {
    expect(check(reminded(timeout, reminder))).toMatchObject({
      verdict: "sound",
      duration: null,
      at: isDead ? ["dead-timer R"] : [],
    });
  });

  it("have bounds for months that hold from every day of four years", () => {
    for (let months = 1; months <= 60; months++) {
      const { min, max } = possibleTimes({ months, milliseconds: 0 });
      const lengths = Array.from(
        { length: 48 },
        (_, first) => Date.UTC(2021, first + months) - Date.UTC(2021, first),
      );
      expect(max).toBe(Math.max(...lengths));
      expect(min).toBeLessThanOrEqual(Math.min(...lengths));
    }
  });

  it("are found after an event-based gateway and among event sub-processes", () => {
    const race = [
      ...ENDS,
      ...tags("eventBasedGateway", "G"),
      wait("A", "PT1H"),
      wait("B", "PT2H"),
      ...flows("S G A E", "G B E"),
    ];
    expect(check(race).at).toEqual(["dead-timer B"]);
    const scope = [
      ...ENDS,
      ...tags("task", "T"),
      ...flows("S T E"),
      handler("A", "P1D"),
      handler("B", "P2D", false),
    ];
    expect(check(scope).at).toEqual(["dead-timer B"]);
  });

  it("add up inside a sub-process, and only the first is reported", () => {
    const body = sub("U", wait("A", "P2D"), wait("B", "P2D"), wait("C", "P9D"), ...flows("s A B C e"));
    const { at, findings } = check([...ENDS, body, boundary("Out", "U", "P3D"), ...flows("S U E")]);
    expect(at).toEqual(["dead-timer B"]);
    expect(findings[0].why).toMatch(
      /at least 4 days from when "U" starts, and "Out" \(line \d+\) ends the wait after at most 3 days/,
    );
  });

  it("are found on a sub-process that is always over first, and beside a branch that terminates", () => {
    const quick = [
      ...ENDS,
      sub("U", wait("A", "P2D"), ...flows("s A e")),
      boundary("Out", "U", "P3D"),
      ...flows("S U E"),
    ];
    expect(check(quick).at).toEqual(["dead-timer Out"]);
    const halted = [
      ...ENDS,
      HALT,
      ...tags("parallelGateway", "G"),
      wait("A", "P1D"),
      wait("B", "P2D"),
      ...flows("S G A X", "G B E"),
    ];
    expect(check(halted).at).toEqual(["dead-timer B"]);
  });

  it("allow for the time that compensation takes", () => {
    const undo = `<intermediateThrowEvent id="Undo"><compensateEventDefinition/></intermediateThrowEvent>`;
    const body = sub("U", wait("A", "P2D"), undo, ...flows("s A Undo e"));
    const model = [...ENDS, body, boundary("Out", "U", "P3D"), ...flows("S U E")];
    expect(check(model).at).toEqual([]);
    expect(check(model, { Undo: ["PT0S", "PT1H"] }).at).toEqual(["dead-timer Out"]);
  });

  it("are compared with a task's configured duration", () => {
    expect(check(reminded("P5D", "P1D"), { T: ["PT1H", "P2D"] }).at).toEqual(["dead-timer B"]);
    expect(check(reminded("P5D", "P1D"), { T: ["P6D"] }).at).toEqual(["dead-timer T"]);
  });
});

describe("durations", () => {
  const twoTasks = [...ENDS, ...tags("task", "A B"), ...flows("S A B E")];

  it("meet a deadline that they equal, and show the run that misses an earlier one", () => {
    const durations = { A: ["PT1H", "P1D"], B: ["PT0.25S", "P2D"] } satisfies Record<
      string,
      [string, string]
    >;
    expect(check(twoTasks, durations, "P3D")).toMatchObject({
      duration: { shortest: HOUR + 0.25, longest: 3 * DAY },
      at: [],
    });
    const { at, findings } = check(twoTasks, durations, "P2D");
    expect(at).toEqual(["deadline B"]);
    expect(findings[0].run).toBe("S → wait 1 day → A → wait 2 days → B → E → too late");
    expect(findings[0].trace.map(({ delay }) => delay)).toEqual([0, DAY, 2 * DAY, 0]);
  });

  it("name the tasks that have no limit", () => {
    const { duration, findings } = check(twoTasks, {}, "P2D");
    expect(duration).toEqual({ shortest: 0, longest: null });
    expect([findings[0].element, findings[0].related[0].element].sort()).toEqual(["A", "B"]);
    expect(findings[0].trace.reduce((time, { delay = 0 }) => time + delay, 0)).toBeGreaterThan(2 * DAY);
  });

  it("name the loop that has no limit", () => {
    const loop = [
      ...ENDS,
      ...tags("task", "A"),
      ...tags("exclusiveGateway", "G"),
      ...flows("S A G E", "G A"),
    ];
    const { findings } = check(loop, { A: ["PT1S", "PT2S"] }, "P1Y");
    expect(findings[0].summary).toContain(`the loop through "A" can repeat`);
    expect(findings[0].run).toMatch(/more rounds.*too late$/);
  });

  it("are bounded by a timeout, but not by one that is an expression", () => {
    expect(check(reminded("P1M", "P1D"), {}, "P30D").duration).toEqual({
      shortest: 0,
      longest: 30 * DAY,
    });
    expect(check(reminded("${limit}", "P1D"), {}, "P30D").at).toEqual(["deadline T"]);
  });

  it("leave out the durations that a sub-process cannot have", () => {
    const body = sub(
      "U",
      ...tags("exclusiveGateway", "G"),
      ...tags("task", "A B"),
      ...flows("s G A e", "G B e"),
    );
    const model = [
      ...ENDS,
      body,
      ...tags("task", "C"),
      boundary("Out", "U", "P5D"),
      ...flows("S U C E", "Out E"),
    ];
    const { duration } = check(model, { A: ["P1D", "P2D"], B: ["P8D", "P9D"], C: ["P10D", "P10D"] });
    expect(duration).toEqual({ shortest: 5 * DAY, longest: 12 * DAY });
  });

  it("count the rounds of a sub-process that repeats", () => {
    const repeated = (marker: string) =>
      check([...ENDS, sub("U", marker, ...tags("task", "A"), ...flows("s A e")), ...flows("S U E")], {
        A: ["PT1H", "PT2H"],
      });
    const instances = (sequential: boolean) =>
      `<multiInstanceLoopCharacteristics isSequential="${sequential}"><loopCardinality>3</loopCardinality></multiInstanceLoopCharacteristics>`;
    expect(repeated(instances(true)).duration).toEqual({ shortest: 3 * HOUR, longest: 6 * HOUR });
    expect(repeated(instances(false)).duration).toEqual({ shortest: HOUR, longest: 2 * HOUR });
    expect(repeated(`<standardLoopCharacteristics loopMaximum="5"/>`).duration).toEqual({
      shortest: HOUR,
      longest: 10 * HOUR,
    });
    expect(repeated(`<standardLoopCharacteristics/>`).duration).toEqual({
      shortest: HOUR,
      longest: null,
    });
  });

  it("are found for many branches with reminders and early exits, under a timeout", () => {
    const ids = Array.from({ length: 30 }, (_, nth) => `T${nth}`);
    const branches = ids.flatMap((id) => [
      ...tags("task", `${id} Send${id}`),
      boundary(`Nag${id}`, id, "R/PT1M", false),
      boundary(`Quit${id}`, id, "P9D"),
      ...flows(`Split ${id} Join`, `Nag${id} Send${id}`, `Quit${id} X`),
    ]);
    const body = sub(
      "U",
      HALT,
      ...tags("parallelGateway", "Split Join"),
      ...branches,
      ...flows("s Split", "Join e"),
    );
    const model = [
      ...ENDS,
      body,
      ...tags("task", "C"),
      boundary("Out", "U", "P2M"),
      ...flows("S U C E", "Out E"),
    ];
    const { duration } = check(model, { C: ["PT1S", "PT1H"] });
    expect(duration).toEqual({ shortest: 1, longest: 60 * DAY + HOUR });
  });

  it("are unknown past the budget, and the verdict stands", () => {
    const model = [
      ...ENDS,
      HALT,
      ...tags("task", "T Send"),
      ...tags("exclusiveGateway", "G"),
      `<endEvent id="Sent"/>`,
      boundary("B", "T", "P1M"),
      boundary("R", "T", "R/PT1M", false),
      ...flows("S T E", "R Send G X", "G Sent"),
    ];
    expect(check(model, { Send: ["PT0S", "PT1S"] }, "P1Y", 500)).toMatchObject({
      verdict: "sound",
      duration: null,
      at: ["inconclusive P"],
    });
  });

  it.each([
    [{ Az: ["P1D"] }, undefined, `Unknown task "Az". Did you mean "A"?`],
    [{ S: ["P1D"] }, undefined, `"S" cannot have a duration.`],
    [{ A: ["P2D", "P1D"] }, undefined, `The min of "A" is longer than its max.`],
    [{ A: ["P1H"] }, undefined, `"P1H" is not an ISO 8601 duration`],
    [{}, "30 days", `"30 days" is not an ISO 8601 duration`],
  ])("refuse a wrong config: %j %s", (durations, deadline, message) => {
    expect(() => check(twoTasks, durations as Record<string, [string]>, deadline)).toThrow(
      `config:1:1: ${message}`,
    );
  });

  it.each(timeCases())("are right for the benchmark's $name", ({ files, expect: isRight }) => {
    expect(isRight(lintJson(["model.bpmn"], { cwd: tempFolder(files) }))).toBe(true);
  });
});
