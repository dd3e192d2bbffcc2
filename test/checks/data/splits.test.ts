import { describe, expect, it } from "vitest";
import { Budget } from "../../../src/analysis/budget.js";
import { readConditions } from "../../../src/checks/data/bpmn/conditions.js";
import { possibleExits } from "../../../src/checks/data/exits.js";
import { exitsOf } from "../../../src/formats/bpmn/branching.js";
import { readBpmn } from "../../../src/formats/bpmn/read.js";
import { readXml } from "../../../src/xml/read.js";
import { checkText } from "../../support/check.js";
import { compareOnSeeds } from "../../support/compared.js";
import { definitions, flows } from "../../support/models.js";
import { seeded } from "../../support/random.js";
import { findingsOn, flow, split } from "../../support/splits.js";

const RULES = ["dead-branch", "condition-gap", "overlapping-conditions"];
const brief = (findings) =>
  findings
    .filter(({ rule }) => RULES.includes(rule))
    .map(({ severity, rule, element }) => `${severity} ${rule} ${element}`)
    .join(", ");

describe("the conditions of one split", () => {
  it.each([
    ["camunda7", ["${x > 2}", "${x > 30}", "default"], "warning dead-branch G_E1"],
    ["camunda7", ["${x > 30}", "${x > 2}", "default"], "notice overlapping-conditions G"],
    ["camunda7", ["${x > 30}", "${true}"], ""],
    ["camunda8", ["=x > 2", "=x > 30", "default"], "warning overlapping-conditions G"],
    ["camunda8", ["=x > 30", "=x > 2", "default"], "warning overlapping-conditions G"],
    ["camunda8", ["=x > 30", "=true"], "warning overlapping-conditions G"],
    ["camunda8", ["=a", "=b", "default"], "notice overlapping-conditions G"],
    [
      "camunda8",
      ["=x > 2", "=x > 30", "=x > 9", "default"],
      "warning overlapping-conditions G, warning dead-branch G_E1",
    ],
    ["camunda7", ["${true}", "${false}"], "notice dead-branch G_E1"],
    ["camunda7", ["${true}", "default"], "notice dead-branch G_E1"],
    ["camunda7", ["${ok}", "${!ok}", "default"], "warning dead-branch G_E2"],
    ["camunda7", ["${t == 'a'}", "${t != 'a'}", "default"], "warning dead-branch G_E2"],
    ["camunda7", ["${ok}", "${ok == false}", "default"], "warning dead-branch G_E2"],
    ["camunda7", ["${ok == true}", "${ok == false}", "default"], ""],
    ["camunda7", ["${x < 3}", "${x >= 3}", "default"], ""],
    ["camunda8", ["=ok", "=not(ok)", "default"], ""],
    ["standard", ["=ok", "=not(ok)", "=ok = null"], ""],
    ["camunda7", ["${empty t}", "${t == ''}", "default"], "warning dead-branch G_E1"],
    ["camunda7", ["${t == null}", "${empty t}", "default"], "notice overlapping-conditions G"],
    ["camunda8", ["=count(a) < 10", "=count(a) > 10"], "warning condition-gap G"],
    ["camunda7", ["${a.isEmpty()}", "${a.size() > 0}"], ""],
    ["camunda7", ["${t.startsWith('a')}", "${t.startsWith('b')}"], ""],
    ["camunda8", ['=d < date("2020-01-01")', '=d > date("2021-01-01")', "default"], ""],
  ] as const)("on %s: %j", (engine, conditions, expected) => {
    expect(brief(findingsOn(engine, split([...conditions])))).toBe(expected);
  });

  it("are ranked by priority on jBPM", () => {
    const ranked = (first, second) =>
      split(["return x > 2;", "return x > 30;", "default"])
        .replace('id="G_E0"', `$& drools:priority="${first}"`)
        .replace('id="G_E1"', `$& drools:priority="${second}"`);
    expect(brief(findingsOn("jbpm", ranked(2, 1)))).toBe("notice overlapping-conditions G");
    expect(brief(findingsOn("jbpm", ranked(1, 2)))).toBe("warning dead-branch G_E1");
  });

  it("leave a gap on a task's only flow where the engine reads it", () => {
    const model = split(["${amount > 100}"], { tag: "userTask" });
    expect(brief(findingsOn("camunda7", model))).toBe("warning condition-gap G");
    expect(brief(findingsOn("standard", model))).toBe("");
  });

  it("leave no gap for a value that the config says is never set", () => {
    const model = definitions("P", [
      `<startEvent id="S"/><userTask id="Approve"/><userTask id="Pay"/><endEvent id="E"/>`,
      ...flows("S Approve Pay"),
      flow("Pay", "E", "${ok}"),
    ]);
    const tasks = (ok) => [
      { task: { text: "Approve" }, sets: new Map([["ok", ok]]), writes: [], requires: [], listsWrites: true },
    ];
    expect(brief(findingsOn("camunda7", model, { tasks: tasks(true) }))).toBe("");
    expect(brief(findingsOn("camunda7", model, { tasks: tasks(false) }))).toBe("warning condition-gap Pay");
  });

  it("are counted when they are not understood", () => {
    const [{ coverage }] = checkText(split(["${rules.apply()}", "${x > 1}", "${x == 'a'}", "${ok}"])).models;
    expect(coverage.conditionsNotUnderstood.map(({ text }) => text.replace(/.*: /, ""))).toEqual([
      "apply() may answer differently each time.",
      "x is used as two types.",
      "x is used as two types.",
    ]);
  });

  it("keep every set of flows that some values take, and no other", () => {
    const tests = {
      "x > 1": (x) => x !== null && x > 1,
      "x <= 1": (x) => x !== null && x <= 1,
      "x == 3": (x) => x === 3,
      "x != 3": (x) => x !== 3,
      "x == null": (x) => x === null,
      ok: (_, ok) => ok,
      "!ok && x > 1": (x, ok) => !ok && x !== null && x > 1,
    };
    compareOnSeeds(120, 60, (seed) => {
      const { pick, below, chance } = seeded(seed);
      const chosen = Array.from({ length: 2 + below(3) }, () => pick(Object.keys(tests)));
      const conditions = [...chosen.map((text) => `\${${text}}`), ...(chance(0.5) ? ["default"] : [])];
      const [process] = readBpmn(
        readXml(split(conditions, { tag: pick(["inclusiveGateway", "task"]) })),
      ).processes;
      const node = process.nodes.find(({ id }) => id === "G")!;
      const exits = possibleExits(node, readConditions(process, new Map()).guards, new Budget(100_000));
      if (!exits) return 0;
      const real = [null, 0, 2, 3].flatMap((x) =>
        [true, false].map((ok) =>
          chosen.flatMap((text, index) => (tests[text](x, ok) ? `G_E${index}` : [])).join(),
        ),
      );
      const defaults = exitsOf(node).flatMap(({ always }) =>
        always.filter(({ isDefault }) => isDefault).map(({ id }) => id),
      );
      expect(new Set(exits.map(({ always }) => always.map(({ id }) => id).join()))).toEqual(
        new Set([...real.filter(Boolean), ...defaults]),
      );
      return 1;
    });
  });
});
