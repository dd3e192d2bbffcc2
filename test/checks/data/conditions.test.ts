import { describe, expect, it } from "vitest";
import { checkText } from "../../support/check.js";
import { lintJson, tempFolder } from "../../support/cli.js";
import { flowModel } from "../../support/flow-model.js";
import { definitions, flows } from "../../support/models.js";
import { forSeeds, type Dice } from "../../support/sketch.js";
import { flow, nodes, split } from "../../support/splits.js";
import { NO_SETTINGS } from "../../../src/checks/settings.js";

function findingsOf(text: string, variables = {}) {
  return checkText(text, {
    settings: { ...NO_SETTINGS, variables: new Map(Object.entries(variables)) },
  }).findings.filter(({ rule }) => rule !== "overlapping-conditions");
}

function gapsOf(text: string, variables = {}) {
  const findings = findingsOf(text, variables);
  return findings
    .filter(({ rule }) => rule === "condition-gap")
    .map(({ summary }) => summary.replace(/.* when |\.$/g, ""));
}

it.each([
  ["=count(x) > 1", "=count(x) < 2", []],
  ["${x.size() > 1}", "${x.size() < 2}", []],
  ["=sum(x) > 1", "=sum(x) < 2", ["overlapping-conditions"]],
])("takes only a count for a whole number: %s beside %s", (first, second, rules) => {
  expect(checkText(split([first, second])).findings.map(({ rule }) => rule)).toEqual(rules);
});

describe("conditions with arithmetic", () => {
  it("have a dead branch that only elimination shows", () => {
    const conditions = ["=a + b > 10", "=a > 7 and b > 7", "default"];
    expect(findingsOf(split(conditions)).map(({ rule }) => rule)).toEqual(["dead-branch"]);
  });

  it.each([
    ["n > 100 - t", "warning"],
    ["n >= 100 - t", "error"],
  ])("rule out a deadlock only if the gateways must agree: %s", (second, severity) => {
    const conditions = {
      xor1_a: "n + t > 100",
      xor1_end2: "n + t <= 100",
      xor2_b: second,
      xor2_end3: `!(${second})`,
    };
    const text = Object.entries(conditions).reduce(
      (xml, [id, condition]) =>
        xml.replace(
          new RegExp(`(<sequenceFlow id="${id}"[^>]*)/>`),
          (_, tag) =>
            `${tag}><conditionExpression><![CDATA[\${${condition}}]]></conditionExpression></sequenceFlow>`,
        ),
      flowModel("start > and0 > xor1 > a > and1 > end; and0 > xor2 > b > and1; xor1 > end2; xor2 > end3"),
    );
    expect(findingsOf(text)).toMatchObject([{ rule: "deadlock", severity }]);
  });

  it("have a gap between integers only where an integer fits", () => {
    const integers = { a: { type: "integer" }, b: { type: "integer" } };
    const conditions = ["=2 * a + 2 * b < 3", "=2 * a + 2 * b > 3"];
    expect(gapsOf(split(conditions), integers)).toEqual([]);
    expect(gapsOf(split(conditions))).toEqual(["a = 0 and b = 1.5"]);
  });
});

describe("condition-gap", () => {
  it.each([
    [["=amount < 100", "=amount > 100"], "amount = 100"],
    [["${x < 10}", "${x >= 20}"], "x = 10"],
    [["${x <= 10}", "${20 <= x}"], "x = 11"],
    [["=x <= 0.5", "=x >= 0.7"], "x = 0.6"],
    [["=x = 0", "=x > 1"], "x = 1"],
    [["=x in [0..10)", "=x in (10..20]"], "x = 10"],
    [["${a && b}", "${!a}"], "a = true and b = false"],
    [["${vip && x < 100}", "${x >= 100}"], "vip = false and x = 99"],
    [["${t == 'a' && ok}", "${t == 'b'}"], 't = "a" and ok = false'],
    [["${a < b}", "${b < a}"], "a = 0 and b = 0"],
    [["${a + b < 10}", "${a + b > 10}"], "a = 0 and b = 10"],
    [["${net <= limit}", "${net > limit + 1}"], "net = 1 and limit = 0"],
    [["${net + tax <= limit}", "${net + tax > limit + 1}"], "net = 0, tax = 1 and limit = 0"],
    [["${a + b <= 10}", "${b + a > 11}"], "a = 0 and b = 11"],
  ])("is found in %j at %s", (conditions, values) => {
    expect(gapsOf(split(conditions))).toEqual([values]);
  });

  it.each([
    [["=x < 100", "=x >= 100"]],
    [["=x < 100", "=x > 100", "default"]],
    [["=x < 100", "=x > 100", ""]],
    [["=x < 100", "=x > 100", "${rules.apply()}"]],
    [["${t == 'yes'}", "${t == 'no'}"]],
    [["=code = 1", "=code = 3"]],
    [["${net <= limit}", "${net >= limit + 1}"]],
    [["=code = 1", "=code = 3", "=code > 3"]],
    [["=x <= 3", "=x >= 4"]],
    [["=x <= 99.99", "=x >= 100"]],
    [["=x = 0", "=x > 0"]],
    [["=x > 0 and x < 10", "=x >= 10 and x < 20"]],
    [["=vip", "=x > 100"]],
    [["=x > 0 or vip", "=x = 0"]],
    [["=a = b", "=a > b"]],
    [["${x != null && x > 5}", "${x <= 5}"]],
    [["${ok}", "${ok == 'false'}"]],
  ])("is silent on %j", (conditions) => {
    expect(findingsOf(split(conditions))).toEqual([]);
  });

  it("is found at an inclusive gateway and at a task, and not where conditions are ignored", () => {
    for (const [tag, count] of Object.entries({ inclusiveGateway: 1, task: 1, parallelGateway: 0 }))
      expect(gapsOf(split(["=x < 1", "=x > 1"], { tag }))).toHaveLength(count);
  });

  it("covers the whole of a declared domain", () => {
    expect(gapsOf(split(["=x <= 3", "=x >= 4"]), { x: { type: "number" } })).toEqual(["x = 3.5"]);
    expect(gapsOf(split(["=x = 0", "=x > 0"]), { x: { type: "integer" } })).toEqual(["x = -1"]);
    expect(gapsOf(split(["=x = 0", "=x > 0"]), { x: { type: "integer", min: 0 } })).toEqual([]);
    expect(gapsOf(split(["=x < 0.5", "=x > 0.5"]), { x: { type: "integer" } })).toEqual([]);
  });

  it("takes domains from the config", () => {
    const config = "models:\n  - files: a.bpmn\n    variables: { tier: [gold, silver, bronze] }\n";
    const cwd = tempFolder({
      "a.bpmn": split([`=tier = "gold"`, `=tier in ("silver")`]),
      ".flowproof.yml": config,
    });
    const [{ models, findings }] = lintJson([], { cwd }).files;
    expect(models[0].verdict).toBe("sound");
    expect(findings).toMatchObject([
      { rule: "condition-gap", severity: "warning", run: 'S → G (tier = "bronze") → stuck' },
    ]);
    expect(lintJson(["--no-data"], { cwd }).files[0].findings).toEqual([]);
  });

  it("takes domains from form fields", () => {
    const form = (field: string) => ({
      extensions: `<c:formData xmlns:c="http://camunda.org/schema/1.0/bpmn">${field}</c:formData>`,
    });
    const choice = form(
      `<c:formField id="t" type="enum"><c:value id="a"/><c:value id="b"/><c:value id="c"/></c:formField>`,
    );
    expect(gapsOf(split(["${t == 'a'}", "${t == 'b'}"], choice))).toEqual(['t = "c"']);
    const limits = `<c:constraint name="min" config="1"/><c:constraint name="max" config="10"/>`;
    const number = form(
      `<c:formField id="n" type="long"><c:validation>${limits}</c:validation></c:formField>`,
    );
    expect(gapsOf(split(["${n > 1 && n < 5}", "${n >= 5}"], number))).toEqual(["n = 1"]);
    expect(gapsOf(split(["${n < 5}", "${n >= 5 && n < 10}"], number))).toEqual([]);
    expect(findingsOf(split(["${n < 1}", "default"], number))).toMatchObject([
      { rule: "dead-branch", why: expect.stringContaining("the form allows") },
    ]);
  });

  it.each([
    [`<task id="T"/>`, []],
    [`<scriptTask id="T"><script>x = lookUp()</script></scriptTask>`, ["x = 100"]],
  ])("heeds an earlier gateway, unless a write lies between: %s", (task, gaps) => {
    const inner = [
      ...nodes("startEvent", "S2"),
      ...nodes("exclusiveGateway", "H"),
      ...nodes("endEvent", "A B"),
      ...flows("S2 H"),
      flow("H", "A", "=x < 100"),
      flow("H", "B", "=x > 100"),
    ];
    const model = definitions("P", [
      `<startEvent id="S"/><exclusiveGateway id="G" default="G_T"/><endEvent id="E"/>`,
      task,
      `<subProcess id="Sub">${inner.join("")}</subProcess>`,
      flow("G", "E", "=x = 100"),
      ...flows("S G T Sub"),
    ]);
    expect(gapsOf(model)).toEqual(gaps);
  });
});

describe("dead-branch", () => {
  it.each([
    [["=x > 100", "=x > 1000", "default"], "G_E1", "so is the earlier `=x > 100`"],
    [["=x < 5", "=y", "=x >= 5", "=x = 3 or x = 7"], "G_E3", "one of the earlier `=x < 5` and `=x >= 5`"],
    [["${x > 5 && x < 3}", "default"], "G_E0", "false for every value."],
    [["${t == 'a' && t == 'b'}", "default"], "G_E0", "false for every value."],
    [["${true}", "${ok}"], "G_E1", "the earlier `${true}`"],
  ])("is found in %j", (conditions, element, why) => {
    expect(findingsOf(split(conditions))).toMatchObject([
      { rule: "dead-branch", element, why: expect.stringContaining(why) },
    ]);
  });

  it.each([
    [["=x > 1000", "=x > 100", "default"]],
    [["=ok", "=not(ok)", "default"]],
    [["=x > 3 and x < 4", "default"]],
    [["${ok == true}", "${ok == false}", "${true}"]],
    [["${ok == true}", "${ok == false}", "${ok == null}"]],
    [["${x == 5}", "${x != 5 && x == null}", "default"]],
    [["${a.run()}", "${a.run()}"]],
  ])("is silent on %j", (conditions) => {
    expect(findingsOf(split(conditions))).toEqual([]);
  });

  it("knows that an inclusive gateway shadows nothing", () => {
    expect(findingsOf(split(["=x > 100", "=x > 1000", "default"], { tag: "inclusiveGateway" }))).toEqual([]);
  });
});

describe("a fault that the conditions rule out", () => {
  /** Two parallel branches each decide on their own whether to come to the join. */
  function twoGateways(first: string, second: string, between = `<task id="T"/>`, after = flows("J E")) {
    return definitions("P", [
      `<startEvent id="S"/><endEvent id="E"/><endEvent id="E1"/><endEvent id="E2"/>`,
      ...nodes("parallelGateway", "F J"),
      `<exclusiveGateway id="G1" default="G1_E1"/><exclusiveGateway id="G2" default="G2_E2"/>`,
      between,
      ...flows("S F G1 E1", "F T G2 E2"),
      ...after,
      flow("G1", "J", first),
      flow("G2", "J", second),
    ]);
  }

  function oneSplit(tag: string, conditions: string[], join: string) {
    return definitions("P", [
      `<startEvent id="S"/>${tag}<${join} id="J"/><task id="T"/>`,
      ...flows("S G", "J T"),
      ...conditions.flatMap((condition, i) => [
        `<task id="A${i}"/>`,
        flow("G", `A${i}`, condition),
        ...flows(`A${i} J`),
      ]),
    ]);
  }

  const severities = (text: string) => findingsOf(text).map(({ rule, severity }) => `${severity} ${rule}`);

  it("is a warning that names the gateways, and the verdict stays", () => {
    const { models, findings } = checkText(twoGateways("=x > 5", "${5 < x}"));
    expect(models[0].verdict).toBe("unsound");
    expect(findings).toMatchObject([{ rule: "deadlock", severity: "warning", element: "J" }]);
    expect(findings[0].why).toMatch(
      /"G[12]" and "G[12]" to disagree about "x", and nothing between them declares a write to it\.$/,
    );
  });

  it.each([
    ["=x > 5", "=x > 6"],
    ["=x > 6", "=x > 5"],
    ["=x > 5", "=y > 5"],
    ["=x > 5", "${x.big()}"],
    ["=now() > due", "=now() > due"],
    ["${stock.isLow()}", "${stock.isLow()}"],
  ])("stays an error when some run is possible: %s, %s", (first, second) => {
    expect(severities(twoGateways(first, second))).toEqual(["error deadlock"]);
  });

  it.each([
    `<serviceTask id="T" xmlns:c="urn:c" c:resultVariable="x"/>`,
    `<serviceTask id="T" xmlns:c="urn:c" c:expression="\${execution.setVariable('x', 1)}"/>`,
    `<task id="T"><extensionElements><ioMapping><output source="=1" target="x"/></ioMapping></extensionElements></task>`,
    `<userTask id="T"><extensionElements><formField id="x" type="long"/></extensionElements></userTask>`,
    `<callActivity id="T"><extensionElements><out variables="all"/></extensionElements></callActivity>`,
    `<subProcess id="T"><scriptTask id="In"><script>x++</script></scriptTask></subProcess>`,
    `<dataObjectReference id="D" name="x"/><task id="T"><dataOutputAssociation><targetRef>D</targetRef></dataOutputAssociation></task>`,
  ])("stays an error when a write is declared: %s", (task) => {
    expect(severities(twoGateways("=x > 5", "=x > 5", task))).toEqual(["error deadlock"]);
  });

  it("takes an unknown value to stay as it is until one of its variables is written", () => {
    const write = `<serviceTask id="T" xmlns:c="urn:c" c:resultVariable="items"/>`;
    expect(severities(twoGateways("=count(items) > 5", "=count(items) > 5"))).toEqual(["warning deadlock"]);
    expect(severities(twoGateways("=count(items) > 5", "=count(items) > 5", write))).toEqual([
      "error deadlock",
    ]);
  });

  it("leaves a real fault behind it an error", () => {
    const after = [`<exclusiveGateway id="M"/><task id="U"/><task id="V"/>`, ...flows("J U M E", "J V M")];
    expect(severities(twoGateways("=ok", "=ok", undefined, after)).sort()).toEqual([
      "error lack-of-synchronization",
      "warning deadlock",
    ]);
  });

  it.each([
    [`<inclusiveGateway id="G"/>`, ["=x > 5", "=x <= 5"], "exclusiveGateway", undefined],
    [`<task id="G"/>`, ["${ok}", "${!ok}"], "exclusiveGateway", undefined],
    [
      `<scriptTask id="G"><script>ok = f()</script></scriptTask>`,
      ["${ok}", "${!ok}"],
      "exclusiveGateway",
      undefined,
    ],
    [`<inclusiveGateway id="G"/>`, ["=x > 5", "=x > 5"], "parallelGateway", undefined],
    [
      `<inclusiveGateway id="G"/>`,
      ["=x >= 5", "=x <= 5"],
      "exclusiveGateway",
      "error lack-of-synchronization",
    ],
    [
      `<inclusiveGateway id="G"/>`,
      ["=x > 5", "=x <= 5", "=x > 9"],
      "exclusiveGateway",
      "error lack-of-synchronization",
    ],
    [`<exclusiveGateway id="G"/>`, ["=x > 5", "=x <= 5"], "parallelGateway", "error deadlock"],
  ])("judges one split: %s %j into %s", (tag, conditions, join, expected) => {
    const model = oneSplit(tag, conditions, join);
    expect(severities(model).filter((finding) => !finding.endsWith("gap"))).toEqual(
      expected ? [expected] : [],
    );
    expect(checkText(model).models[0].verdict).toBe(expected ? "unsound" : "sound");
    expect(checkText(model, { data: false }).models[0].verdict).toBe("unsound");
  });

  it("judges an inclusive gateway with forty branches", () => {
    const conditions = Array.from({ length: 40 }, (_, i) => `=x = ${i}`);
    expect(severities(oneSplit(`<inclusiveGateway id="G"/>`, conditions, "exclusiveGateway"))).toEqual([]);
  });

  it("stays an error when a gateway only has to change its mind in a later round", () => {
    const model = definitions("P", [
      `<startEvent id="S"/><task id="T"/><exclusiveGateway id="G" default="G_F"/>`,
      `<parallelGateway id="F"/><task id="Slow"/><task id="Next"/><endEvent id="E"/>`,
      ...flows("S T G F T", "F Slow Next"),
      flow("G", "E", "=done"),
    ]);
    expect(severities(model)).toEqual(["error lack-of-synchronization"]);
  });
});

describe("the softer finding on random models", () => {
  interface Flow {
    from: number;
    to: number;
    /** The variable, and the value that it must have. */
    test?: [number, boolean];
  }

  /** Splits and joins of any kind around each other, with conditions on two booleans that nothing writes. */
  function randomModel(dice: Dice) {
    const kinds = ["startEvent"];
    const flows: Flow[] = [];
    const node = (kind: string) => kinds.push(kind) - 1;
    const open = [0];
    const connect = (to: number) => flows.push({ from: open.splice(dice(open.length), 1)[0], to });
    for (let left = 3 + dice(5); left > 0 && open.length > 0; left--) {
      const shape = dice(open.length > 1 ? 6 : 3);
      const gateway = node(
        shape === 2 || shape === 3 || shape === 4 ? "parallelGateway" : "exclusiveGateway",
      );
      connect(gateway);
      if (shape > 2) {
        connect(gateway);
        open.push(gateway);
        continue;
      }
      const variable = dice(4) === 0 ? 1 : 0;
      for (const value of [true, false]) {
        const task = node("task");
        flows.push({ from: gateway, to: task, test: shape < 2 ? [variable, value] : undefined });
        open.push(task);
      }
    }
    while (open.length > 0) connect(node("endEvent"));
    return { kinds, flows };
  }

  /** The nodes at which some run with fixed values leaves a token waiting, or puts out two. */
  function faultyNodes({ kinds, flows }: ReturnType<typeof randomModel>) {
    const faulty = new Set<number>();
    for (const bits of [0, 1, 2, 3]) {
      const tokens = flows.map(() => 0);
      // Nodes are numbered in the order of the flows, and no choice is free, so one pass counts all tokens.
      for (const [node, kind] of kinds.entries()) {
        const inputs = [...flows.keys()].filter((i) => flows[i].to === node).map((i) => tokens[i]);
        const passes =
          node === 0 ? 1 : kind === "parallelGateway" ? Math.min(...inputs) : inputs.reduce((a, b) => a + b);
        if (passes > 1 || (kind === "parallelGateway" && Math.max(...inputs) > passes)) faulty.add(node);
        for (const [i, { from, test }] of flows.entries())
          if (from === node && (!test || Boolean(bits & (1 << test[0])) === test[1])) tokens[i] = passes;
      }
    }
    return faulty;
  }

  it("is given only where no values lead to the fault", () => {
    const models: ReturnType<typeof randomModel>[] = [];
    forSeeds(60, (dice) => void models.push(randomModel(dice)));
    let softened = 0;
    for (const model of models) {
      const text = definitions("P", [
        ...model.kinds.map((kind, index) => `<${kind} id="n${index}"/>`),
        ...model.flows.map(({ from, to, test }) =>
          test ? flow(`n${from}`, `n${to}`, `=v${test[0]} = ${test[1]}`) : flows(`n${from} n${to}`)[0],
        ),
      ]);
      for (const { element, why } of findingsOf(text)) {
        if (!why?.includes("only a warning")) continue;
        softened++;
        expect([...faultyNodes(model)], text).not.toContain(Number(element!.slice(1)));
      }
    }
    expect(softened).toBeGreaterThan(0);
  });
});
