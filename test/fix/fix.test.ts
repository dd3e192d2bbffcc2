import { readFileSync } from "node:fs";
import { join } from "node:path";
import { BpmnModdle } from "bpmn-moddle";
import { describe, expect, test } from "vitest";
import { contextFor } from "../../src/checks/file-context.js";
import { fixFile } from "../../src/runner/apply-fixes.js";
import { spliceText, toSplice } from "../../src/fix/splice.js";
import { checkFile } from "../../src/checks/check-file.js";
import { readXml } from "../../src/xml/read.js";
import { lintJson, ROOT, runCli, tempFolder } from "../support/cli.js";
import { DEADLOCK, flowModel } from "../support/flow-model.js";

const ORDER = readFileSync(join(ROOT, "fixtures/report/order.bpmn"), "utf8");
const CLAIM = readFileSync(join(ROOT, "fixtures/fixes/claim.bpmn"), "utf8");
const CONTEXT = contextFor({ maxStates: 100_000 });

const check = (text: string) => checkFile("model.bpmn", text, CONTEXT);
const fixBytes = (bytes: Uint8Array) => fixFile("model.bpmn", bytes, CONTEXT, () => true);
async function fix(text: string) {
  const result = (await fixBytes(Buffer.from(text)))!;
  const fixed = Buffer.from(result.content).toString();
  expect((await check(fixed)).findings).toEqual([]);
  return { fixed, applied: result.applied };
}

test("the bundle suggests a fix in the message and in SARIF, and applies it with --fix", () => {
  const cwd = tempFolder({ "order.bpmn": ORDER });
  const [finding] = lintJson([], { cwd }).files[0].findings;
  expect(finding.message).toMatch(/Make "Ready to ship" an exclusive gateway\.$/);
  const [result] = JSON.parse(runCli(["--format", "sarif"], { cwd }).stdout).runs[0].results;
  expect(result.fixes[0].artifactChanges[0].replacements[0].insertedContent.text).toBe("exclusiveGateway");

  const { status, stdout, stderr } = runCli(["--fix"], { cwd });
  expect(status).toBe(0);
  expect(stdout + stderr).toContain('Also valid: Make "Ready to ship" an inclusive gateway.');
  expect(readFileSync(join(cwd, "order.bpmn"), "utf8")).toBe(
    ORDER.replaceAll("parallelGateway", "exclusiveGateway"),
  );
});

test("the fix that drops conditions comes last, and leaves a legal parallel gateway", async () => {
  const [{ fixes }] = (await check(ORDER)).findings;
  expect(fixes!.map((each) => each.description)).toEqual([
    'Make "Ready to ship" an exclusive gateway.',
    'Make "Ready to ship" an inclusive gateway.',
    'Make "In stock?" a parallel gateway without conditions.',
  ]);
  const document = readXml(ORDER);
  const changed = spliceText(
    ORDER,
    fixes![2].edits.map((edit) => toSplice(document, edit)),
  );
  expect(changed).toContain('<bpmn:parallelGateway id="InStock" name="In stock?">');
  expect(changed).not.toContain("conditionExpression");
});

test.each([
  ["an inclusive split", "start > or > a > and > end; or > b > and", ['Make "and" an inclusive gateway.']],
  [
    "a merge of parallel branches",
    "start > and > a > xor > c; and > b > xor",
    ['Make "xor" a parallel gateway.'],
  ],
  [
    "a loop into a parallel join",
    "start > and > a > xor > end; xor > and",
    ['Make "and" an exclusive gateway.'],
  ],
  [
    "a gateway that merges and also decides",
    "start > and > a > xor > c; and > b > xor > d",
    ['Add a parallel gateway before "xor" to join its flows.'],
  ],
  [
    "a merge that a loop also enters",
    "start > and > a > c > xor > end; and > b > c; xor > c",
    ['Add a parallel gateway before "c" to join the flows from "a" and "b".'],
  ],
  [
    "a parallel branch that loops back",
    "start > xor > a > and > end; and > xor",
    ['Make "and" an exclusive gateway. The branches of "and" then need conditions.'],
  ],
  [
    "a loop between two gateways that each join and split",
    "start > and1 > a > and2 > end; and1 > b > and2 > c > and1",
    [
      'Add an exclusive gateway before "and1" to join its flows, add a parallel gateway before "and2" to join its flows, and make "and2" an exclusive gateway.',
    ],
  ],
  [
    "two faults",
    "start > xor > xor1 > a > and1 > end; xor1 > b > and1; xor > and2 > c > xor2 > e; and2 > d > xor2",
    ['Make "and1" an exclusive gateway.', 'Make "xor2" a parallel gateway.'],
  ],
])("fixes %s", async (_, paths, descriptions) => {
  const { applied } = await fix(flowModel(paths));
  expect(applied).toEqual(descriptions.map((description) => expect.stringContaining(`: ${description}`)));
});

test("fixes a fault that hides another", async () => {
  const { fixed } = await fix(
    flowModel("start > xor1 > a > and1 > xor2 > c > and2 > end; xor1 > b > and1; xor2 > d > and2"),
  );
  expect(fixed).not.toContain("parallelGateway");
});

test("leaves a file alone that is sound, has no fix, or whose finding is not wanted", async () => {
  for (const paths of ["start > a > end", "start > a > b > a"])
    expect(await fixBytes(Buffer.from(flowModel(paths)))).toBeUndefined();
  expect(await fixFile("model.bpmn", Buffer.from(flowModel(DEADLOCK)), CONTEXT, () => false)).toBeUndefined();
});

describe("keeps every other byte", () => {
  const model = CLAIM.replace(/\b(Pay|Flow_4)(?=["<_])/g, "$1ü").replace("Claim filed", "Schäden");
  const declared = (encoding: string, text: string) => text.replace("UTF-8", encoding);
  const references = (text: string) =>
    text.replace(/(?<=incoming>Flow_4)ü|(?<=sourceRef="Join_\w+" targetRef="Pay)ü/g, "&#252;");
  const around = (text: string, bytes: number[]) => {
    const [before, after] = text.split("Schäden").map((part) => Buffer.from(part));
    return Buffer.concat([before, Buffer.from(bytes), after]);
  };

  test.each<[string, (text: string, isFixed?: boolean) => Buffer]>([
    ["a byte-order mark and an emoji", (text) => Buffer.from(`\uFEFF${text.replace("Schäden", "🚗")}`)],
    ["CRLF and tabs", (text) => Buffer.from(text.replaceAll("\n", "\r\n").replaceAll("  ", "\t"))],
    ["CR", (text) => Buffer.from(text.replaceAll("\n", "\r"))],
    ["one line", (text) => Buffer.from(text.replace(/\n */g, ""))],
    ["no prefix", (text) => Buffer.from(text.replaceAll("bpmn:", "").replace("xmlns:bpmn=", "xmlns="))],
    ["UTF-16LE", (text) => Buffer.from(`\uFEFF${declared("UTF-16", text)}`, "utf16le")],
    ["UTF-16BE", (text) => Buffer.from(`\uFEFF${declared("UTF-16", text)}`, "utf16le").swap16()],
    [
      "ISO-8859-1",
      (text, isFixed) => Buffer.from(declared("ISO-8859-1", isFixed ? references(text) : text), "latin1"),
    ],
    ["a false claim of UTF-8", (text, isFixed) => Buffer.from(isFixed ? references(text) : text, "latin1")],
    ["an invalid byte after a byte-order mark", (text) => around(`\uFEFF${text}`, [0xe4, 0x41])],
    [
      "Shift_JIS",
      (text) => around(declared("Shift_JIS", text).replaceAll("ü", "_252"), [0x94, 0x5c, 0x83, 0x5c]),
    ],
  ])("with %s", async (_, save) => {
    const { fixed } = await fix(model);
    const result = await fixBytes(save(model));
    expect(Buffer.from(result!.content).toString("latin1")).toBe(save(fixed, true).toString("latin1"));
  });
});

describe("a new join", () => {
  test("is listed in its flows' ends and in its lane, and drawn clear of the other shapes", async () => {
    const { fixed } = await fix(CLAIM);
    const { elementsById: byId, warnings } = await new BpmnModdle().fromXML(fixed);
    const ids = (elements) => elements.map(({ id }) => id);
    expect(warnings).toEqual([]);
    expect(ids(byId.Join_Pay.incoming)).toEqual(["Flow_4", "Flow_5"]);
    expect(ids(byId.Join_Pay.outgoing)).toEqual(["Flow_to_Pay"]);
    expect(ids(byId.Pay.incoming)).toEqual(["Flow_to_Pay"]);
    expect(ids(byId.Lane_Claims.flowNodeRef)).toContain("Join_Pay");

    const points = (id: string) => byId[`${id}_di`].waypoint.map(({ x, y }) => `${x},${y}`).join(" ");
    expect(byId.Join_Pay_di.bounds).toMatchObject({ x: 505, y: 135, width: 50, height: 50 });
    expect(points("Flow_4")).toBe("470,160 505,160");
    expect(points("Flow_5")).toBe("470,300 530,300 530,185");
    expect(points("Flow_to_Pay")).toBe("555,160 580,160");
  });
});
