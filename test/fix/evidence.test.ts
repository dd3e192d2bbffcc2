import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, readFileSync } from "node:fs";
import { open } from "node:fs/promises";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { contextFor } from "../../src/checks/file-context.js";
import { fixFile } from "../../src/runner/apply-fixes.js";
import { checkText } from "../support/check.js";
import { lintJson, ROOT, tempFolder } from "../support/cli.js";
import { DEADLOCK, flowModel } from "../support/flow-model.js";

const CLAIM = readFileSync(join(ROOT, "fixtures/rules/broken-reference/fixed.bpmn"), "utf8");
const FORK = "start > and > a > xor > c > end; and > b > xor";
const TIMER = "<timerEventDefinition><timeDuration>PT1H</timeDuration></timerEventDefinition>";

function model(paths: string, conditions: Record<string, string> = {}) {
  let text = flowModel(paths).replace("<process", '<process isExecutable="true"');
  for (const [id, condition] of Object.entries(conditions))
    text = text.replace(
      new RegExp(`(<sequenceFlow id="${id}"[^>]*)/>`),
      (_, tag) => `${tag}><conditionExpression>${condition}</conditionExpression></sequenceFlow>`,
    );
  return text;
}

/** The claim with one more flow, which its ends list. */
function withFlow(source: string, target: string, edge = "") {
  return CLAIM.replace(
    new RegExp(`id="${source}"[^]*?</bpmn:outgoing>`),
    "$&\n      <bpmn:outgoing>Odd</bpmn:outgoing>",
  )
    .replace(
      new RegExp(`id="${target}"[^]*?</bpmn:incoming>`),
      "$&\n      <bpmn:incoming>Odd</bpmn:incoming>",
    )
    .replace(
      "\n  </bpmn:process>",
      `\n    <bpmn:sequenceFlow id="Odd" sourceRef="${source}" targetRef="${target}" />$&`,
    )
    .replace("\n    </bpmndi:BPMNPlane>", `${edge}$&`);
}

const fixed = (text: string, engine?: string) => {
  const result = fixFile("model.bpmn", Buffer.from(text), contextFor({ engine }), () => true);
  return result && Buffer.from(result.content).toString();
};
const fixesOf = (text: string, engine?: string) =>
  checkText(text, contextFor({ engine })).findings.flatMap(({ fixes = [] }) => fixes);

test("the bundle deletes odd flows, follows conditions, and only lists a fix that contradicts them", () => {
  const edge = /\n *<bpmndi:BPMNEdge id="Flow_2_di"[^]*?BPMNEdge>/
    .exec(CLAIM)![0]
    .replaceAll("Flow_2", "Odd");
  const files = {
    "doubled.bpmn": withFlow("Assess", "Pay", edge),
    "undrawn.bpmn": withFlow("Start", "Pay"),
    "choice.bpmn": model(FORK, { and_a: "${ok}", and_b: "${!ok}" }),
    "gap.bpmn": model(FORK, { and_a: "${n > 5}", and_b: "${n &lt; 5}" }),
  };
  const cwd = tempFolder(files);
  const report = lintJson(["--fix"], { cwd });
  const saved = (name: string) => readFileSync(join(cwd, name), "utf8");
  expect(saved("doubled.bpmn")).toBe(CLAIM);
  expect(saved("undrawn.bpmn")).toBe(CLAIM);
  expect(saved("choice.bpmn")).toBe(files["choice.bpmn"].replace("parallelGateway", "exclusiveGateway"));
  expect(saved("gap.bpmn")).toBe(files["gap.bpmn"]);
  expect(report.notes).toEqual([
    expect.stringMatching(/^choice.bpmn: Fixed .*: Make "and" an exclusive gateway\.( Also valid|$)/),
    expect.stringContaining('Delete the second flow from "Assess claim" to "Pay out".'),
    expect.stringMatching(/^gap.bpmn: The lack-of-synchronization on line \d+ is left to you/),
    expect.stringContaining('Delete the undrawn flow from "Claim received" to "Pay out".'),
  ]);
  const left = report.files.flatMap(({ findings }) => findings).find(({ fixes }) => fixes)!;
  expect(left.fix).toMatch(/"xor" a parallel gateway.*"and" has conditions.*"xor" an inclusive gateway/);
});

test.skipIf(process.platform === "win32")("the bundle refuses a file that changed while it ran", async () => {
  const cwd = tempFolder({ "a.bpmn": flowModel(DEADLOCK) });
  spawnSync("mkfifo", ["z.bpmn"], { cwd });
  const child = spawn(process.execPath, [join(ROOT, "dist/cli.js"), "--fix", "a.bpmn", "z.bpmn"], { cwd });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  // The pipe opens once the run has checked the first file and waits for the second.
  const pipe = await open(join(cwd, "z.bpmn"), "w");
  appendFileSync(join(cwd, "a.bpmn"), "<!-- saved -->");
  await pipe.writeFile(flowModel("start > end"));
  await pipe.close();
  expect(await once(child, "close")).toEqual([1, null]);
  expect(output).toContain("a.bpmn: Not fixed. The file changed while flowproof ran");
  expect(readFileSync(join(cwd, "a.bpmn"), "utf8")).toBe(`${flowModel(DEADLOCK)}<!-- saved -->`);
});

describe("evidence", () => {
  test("of two equal flows, the drawn one stays", () => {
    const text = withFlow("Assess", "Pay").replace('bpmnElement="Flow_2"', 'bpmnElement="Odd"');
    expect(fixed(text)).not.toContain('"Flow_2"');
    expect(fixed(text)).toContain('<bpmn:sequenceFlow id="Odd"');
  });

  test("a step that the diagram does not show is not joined in", () => {
    const leftover =
      '<bpmn:task id="Old" /><bpmn:sequenceFlow id="To" sourceRef="Start" targetRef="Old" /><bpmn:sequenceFlow id="From" sourceRef="Old" targetRef="Pay" />';
    const text = CLAIM.replace("</bpmn:process>", `${leftover}$&`);
    expect(fixed(text)).toBeUndefined();
    expect(fixesOf(text)[0].objection).toContain('"Old" is not in the diagram');
  });

  test("a flow that is there three times goes in one fix", () => {
    const line = flowModel("start > a > b > end");
    const copies = ["x", "y"]
      .map((id) => `\n<sequenceFlow id="${id}" sourceRef="a" targetRef="b"/>`)
      .join("");
    expect(fixed(line.replace("\n</process>", `${copies}$&`))).toBe(line);
  });

  test("conditions that overlap make both gateways inclusive", () => {
    const text = model(FORK, { and_a: "${n > 1}", and_b: "${n &lt; 5}" });
    expect(fixed(text, "flowable")).toBe(text.replace(/(parallel|exclusive)Gateway/g, "inclusiveGateway"));
  });

  test("a question on a parallel split makes it a choice", () => {
    const text = model(FORK).replace('id="and"', '$& name="Approved?"');
    expect(fixed(text)).toBe(text.replace("parallelGateway", "exclusiveGateway"));
    expect(fixed(text, "camunda7")).toBeUndefined();
  });

  test("a choice with conditions is never made parallel", () => {
    const fixes = fixesOf(model(DEADLOCK, { xor_a: "${ok}", xor_b: "${!ok}" }));
    expect(fixes.filter(({ objection }) => objection)).toMatchObject([
      { description: 'Make "xor" a parallel gateway without conditions.' },
    ]);
  });
});

describe("on an engine", () => {
  test.each(["camunda7", "camunda8", "flowable", "jbpm"])(
    "%s gets no choice without conditions",
    (engine) => {
      const loop = model("start > xor > a > and > b > end; and > xor").replaceAll("<task", "<userTask");
      expect(fixed(loop)).toContain('<exclusiveGateway id="and"');
      expect(fixesOf(loop, engine)).toEqual([]);
    },
  );

  test("a split that has no conditions is taken for a fork", () => {
    expect(fixed(model(DEADLOCK), "camunda7")).toBe(model(DEADLOCK).replace("exclusive", "parallel"));
  });

  test("Camunda 8 gets an inclusive join only from 8.6 on", () => {
    const text = model("start > or > a > and > end; or > b > and", { or_a: "=n > 1", or_b: "=n &lt; 5" });
    expect(fixed(text, "camunda8@8.6")).toBe(text.replace("parallel", "inclusive"));
    expect(fixed(text, "camunda8@8.5")).toBeUndefined();
    expect(fixed(text, "camunda8")).toBeUndefined();
    expect(fixesOf(text, "camunda8")[0].objection).toContain("8.6");
    expect(JSON.stringify(fixesOf(text, "camunda8@8.5"))).not.toContain("inclusive gateway");
  });

  test("alternatives are merged before a parallel join", () => {
    const paths = "start > and1 > xor > a > and2 > end; xor > b > and2; and1 > c > and2";
    const [best] = fixesOf(model(paths, { xor_a: "=ok", xor_b: "=not(ok)" }), "camunda8@8.5");
    expect(best.description).toBe(
      'Add an exclusive gateway before "and2" to join the flows from "a" and "b".',
    );
  });

  test("no join is added while the process can hang elsewhere", () => {
    const paths = "start > or > a > and1 > and > c > e > end; or > b > and1; and > d > e";
    const text = model(paths, { or_a: "=n > 1", or_b: "=n &lt; 5" });
    expect(fixesOf(text, "camunda8@8.5")).toContainEqual(
      expect.objectContaining({ description: 'Add a parallel gateway before "e" to join its flows.' }),
    );
    expect(fixed(text, "camunda8@8.5")).toBeUndefined();
    expect(fixed(text, "camunda8@8.6")).toContain("Join_e");
  });

  test("jBPM is told the direction of a new gateway", () => {
    expect(fixed(model("start > and > a > c > end; and > b > c"), "jbpm")).toContain(
      '<parallelGateway id="Join_c" gatewayDirection="Converging"/>',
    );
  });
});

describe("a timeout does not wait for what it times out", () => {
  const beside = (event: string) =>
    model("start > a > xor > c > end; late > b > xor").replace(
      '<task id="late"/>',
      `<boundaryEvent id="late" attachedToRef="a" cancelActivity="false">${event}</boundaryEvent>`,
    );

  test("on a task", () => {
    expect(checkText(beside(TIMER)).findings).toMatchObject([{ rule: "lack-of-synchronization" }]);
    expect(fixesOf(beside(TIMER))).toEqual([]);
  });

  test("in a race", () => {
    const race = model(FORK).replace(
      '<task id="b"/>',
      `<intermediateCatchEvent id="b">${TIMER}</intermediateCatchEvent>`,
    );
    expect(fixed(race)).toBeUndefined();
    expect(fixesOf(race)).toMatchObject([{ objection: expect.stringContaining("event-based gateway") }]);
  });

  test("but a later join is still fixed", () => {
    const later = beside(TIMER)
      .replace(/(?<=id="b_xor" sourceRef="b" targetRef=")xor/, "end2")
      .replace(
        /<sequenceFlow id="c_end"[^>]*>/,
        '<endEvent id="end2"/><task id="d"/><task id="e"/>' +
          ["c d", "c e", "d e", "e end"]
            .map((ends) =>
              ends.replace(/(\w+) (\w+)/, '<sequenceFlow id="$1_$2" sourceRef="$1" targetRef="$2"/>'),
            )
            .join(""),
      );
    expect(fixed(later)).toContain('<parallelGateway id="Join_e"');
  });
});
