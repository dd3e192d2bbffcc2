import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fileFinding } from "../../src/model/finding.js";
import { renderSummary } from "../../src/report/summary.js";
import type { FileReport, Finding } from "../../src/model/report.js";
import { ROOT, run, tempFolder } from "../support/cli.js";
import { DEADLOCK, flowModel } from "../support/flow-model.js";
import { DEADLOCK as DEADLOCK_RULE } from "../../src/checks/soundness/rules/deadlock.js";
import { NO_COVERAGE } from "../support/reports.js";

function fileWith(path: string, ...findings: Partial<Finding>[]): FileReport {
  const base = { ...fileFinding(DEADLOCK_RULE, { summary: "Stuck." }), model: "process", element: "and" };
  return {
    path,
    format: "bpmn",
    models: [
      {
        id: "process",
        kind: "process",
        verdict: findings.length ? "unsound" : "sound",
        generalized: null,
        duration: null,
        coverage: NO_COVERAGE,
      },
    ],
    findings: findings.map((finding) => ({ ...base, ...finding })),
  };
}

const summarize = (files: FileReport[], model = flowModel(DEADLOCK), notes?: string[]) =>
  renderSummary({ version: 1, files, notes }, () => Buffer.from(model));
const pictures = (summary: string) => summary.match(/```mermaid\n[^`]*```/g) ?? [];

test("the bundled action writes the verdicts, and a picture and the run of each finding", () => {
  const cwd = tempFolder({
    "order.bpmn": readFileSync(join(ROOT, "fixtures/report/order.bpmn")),
    "fine.bpmn": flowModel("start > a > end"),
    summary: "",
    output: "",
  });
  const main = /main: *["']?([^"'\s]+)/.exec(readFileSync(join(ROOT, "action.yml"), "utf8"))![1];
  const env = {
    GITHUB_WORKSPACE: cwd,
    GITHUB_STEP_SUMMARY: join(cwd, "summary"),
    GITHUB_OUTPUT: join(cwd, "output"),
  };
  expect(run(process.execPath, [join(ROOT, main)], { cwd, env }).status).toBe(1);
  const summary = readFileSync(join(cwd, "summary"), "utf8");
  expect(summary).toMatch(
    /\| order.bpmn \| Shop \| ❌ unsound \| 1 error \|\n[^]*\| fine.bpmn \| process \| ✅ sound \|/,
  );
  expect(summary).toMatch(/### ❌ deadlock in order.bpmn, line \d+/);
  expect(pictures(summary)[0]).toMatch(/In stock\?"\}\}:::related[^]*Ready to ship"\}\}:::fault/);
  expect(summary).toContain("- **Run:** Order received → ");
  expect(summary).toContain('- **Fix:** Make "Ready to ship" an exclusive gateway.');
});

test("a clean run says so", () => {
  expect(summarize([fileWith("a.bpmn")])).toBe(`## flowproof

**No findings** in 1 file. Proved sound: 1 of 1 model.

<details><summary>Verdicts</summary>

| File | Model | Verdict | Findings |
| --- | --- | --- | --- |
| a.bpmn | process | ✅ sound |  |

</details>
`);
});

test("notes and changes of behaviour are shown, after the errors", () => {
  const change = {
    rule: "behavior-change",
    severity: "notice",
    element: null,
    summary: "Now possible: Ship.",
  } as const;
  const summary = summarize([fileWith("a.bpmn", change), fileWith("b.bpmn", {})], undefined, ["No base."]);
  expect(summary).toMatch(
    /deadlock in b.bpmn[^]*No base\.[^]*<summary>Also: 1 notice<[^]*behavior-change in a.bpmn[^]*Now possible: Ship\./,
  );
  expect(pictures(summary)).toHaveLength(1);
});

test("hostile text stays text, in Markdown and in Mermaid", () => {
  const hostile =
    'a|b\n```\n# <img src=x> ![i](https://example.com) @team #1 "] click n0 %%{init}%% $x$ &lt; \u001b';
  const label = hostile.replace(/[<>&"\n]/g, (sign) => `&#${sign.charCodeAt(0)};`).replace("\u001b", "");
  const model = flowModel(DEADLOCK).replace(/ id="/g, () => ` name="${label}" id="`);
  const words = { summary: hostile, why: hostile, run: hostile, fix: hostile };
  const summary = summarize([fileWith(hostile, words)], model, [hostile]);

  const [picture] = pictures(summary);
  for (const [, text] of picture.matchAll(/"([^"]*)"/g))
    expect(text).toMatch(/^([\p{L}\p{N} ,.?'…-]|#\d+;)+$/u);
  expect(picture.replace(/"[^"]*"/g, "")).not.toMatch(/click|%%|</);
  const prose = summary.replace(picture, "").replace(/<\/?(b|details|summary)>/g, "");
  expect(prose).not.toMatch(/```|<img|(?<!\\)[[\]$]|:\/\/|@team|#1|a\|b|^# /m);
  expect(prose).not.toContain("\u001b");
});

test("a picture of a wide model keeps to the part around the fault", () => {
  const wide = Array.from({ length: 2000 }, (_, i) => `xor > t${i} > and`).join(";");
  const related = [{ element: "xor", line: 1, column: 1, message: "" }];
  const [picture] = pictures(summarize([fileWith("a.bpmn", { related })], flowModel(wide)));
  expect(picture).toMatch(/xor"\}\}:::related/);
  expect(picture.split("\n").length).toBeLessThan(60);
  expect(picture).toContain("flowchart TB");
  expect(picture).toMatch(/-\.-> n\d+out\["…"\]:::cut/);
});

test("a picture leaves out a branch that is neither before nor after the fault", () => {
  const [picture] = pictures(
    summarize([fileWith("a.bpmn", {})], flowModel("start > xor > and > end; xor > aside")),
  );
  expect(picture).not.toContain("aside");
  expect(picture).toMatch(/n1 -\.-> n1out\["…"\]/);
});

test("a picture of a whole small model has no mark of a cut", () => {
  const [picture] = pictures(summarize([fileWith("a.bpmn", {})], flowModel("start > and > end")));
  expect(picture).toContain("flowchart LR");
  expect(picture).not.toContain("…");
});

test("a sound model with an error is not shown in green", () => {
  const file = fileWith("a.bpmn", { rule: "policy-violation" });
  Object.assign(file.models[0], { verdict: "sound", name: "Order to cash" });
  const summary = summarize([file]);
  expect(summary).toContain("| Order to cash | ❌ has errors, though its flow is sound | 1 error |");
  expect(summary).not.toContain("✅");
});

test("what was not understood is counted at the top, and listed", () => {
  const file = fileWith("a.bpmn");
  const entry = { element: "f", line: 7, text: "The condition is <odd>." };
  file.models[0].coverage = {
    ...NO_COVERAGE,
    conditionsNotUnderstood: [entry],
    policiesThatHold: [entry, entry],
  };
  const summary = summarize([file]);
  expect(summary).toContain("1 of 1 model. 2 policies hold, 1 condition not understood.");
  expect(summary).toContain("- **not understood:** a.bpmn, line 7: The condition is &lt;odd&gt;.");
});

test("a net is drawn with its weights and inhibitor arcs", () => {
  const net = `<pnml><net id="process"><place id="p"/><place id="q"/><transition id="and"/>
    <arc id="a" source="p" target="and"><inscription><text>2</text></inscription></arc>
    <arc id="b" source="q" target="and" type="inhibitor"/></net></pnml>`;
  const [picture] = pictures(summarize([fileWith("a.pnml", {})], net));
  expect(picture).toContain('n2["and"]:::fault\n  n0 -->|"2"| n2\n  n1 --o n2');
});

test("a huge report stays under GitHub's limit and says what it left out", () => {
  const files = Array.from({ length: 5000 }, (_, i) =>
    fileWith(`${"ü".repeat(99)}${i}.bpmn`, { why: "<".repeat(5000) }),
  );
  const summary = summarize(files, undefined, Array(5000).fill("A note of some length."));
  expect(Buffer.byteLength(summary)).toBeLessThan(1024 * 1024);
  for (const noun of ["notes", "models", "findings"])
    expect(summary).toMatch(new RegExp(`\\d+ more ${noun} did not fit`));
  expect(pictures(summary)).toHaveLength(30);
});
