import { describe, expect, test } from "vitest";
import { renderAnnotations } from "../../src/report/github.js";
import { renderGitlab } from "../../src/report/gitlab.js";
import { renderJson } from "../../src/report/json.js";
import { renderRulePage, withoutLocalLinks } from "../../src/report/rule-page.js";
import { renderSarif } from "../../src/report/sarif.js";
import { renderText } from "../../src/report/text.js";
import { commandsIn } from "../support/action.js";
import { finding, reportOf } from "../support/reports.js";
import { sarifErrors } from "../support/sarif.js";

const HOSTILE = "::error::a\n::error::b\r##[error]c \u001b[2J\u009b\u202e";
const hostileReport = {
  ...reportOf({ [HOSTILE]: [finding({ summary: HOSTILE, excerpt: HOSTILE, run: HOSTILE, why: HOSTILE })] }),
  notes: [HOSTILE, ":\u0007:error::d", "#\u0007#[error]e", ":::error::f"],
};
const CONTROL = /(?!\n)[\p{Cc}\u202e]/u;

describe("text", () => {
  test("shows a finding in compiler style, then notes and a count", () => {
    const report = { ...reportOf({ "a.bpmn": [finding()], "b.bpmn": [] }), notes: ["A note."] };
    expect(renderText(report)).toBe(`a.bpmn:42:5  error  deadlock
  "Ready" can wait forever.
  42 | <parallelGateway id="Join" name="Ready">
  run  Start → Pack → stuck
  why  "Express?" takes one branch.
  fix  Make "Ready" exclusive.

A note.

1 error in 2 files (1 model sound, 1 unsound).
`);
  });

  test("is one line for a clean run", () => {
    expect(renderText(reportOf({ "a.bpmn": [] }))).toBe("No findings in 1 file (1 model sound).\n");
  });

  test("gives a model no hold on the terminal or the runner", () => {
    const text = renderText(hostileReport);
    expect(commandsIn(text)).toEqual([]);
    expect(text).not.toMatch(CONTROL);
  });
});

test("json keeps hostile text as its value, but not as its bytes", () => {
  const json = renderJson(hostileReport);
  expect(JSON.parse(json)).toEqual(hostileReport);
  expect(commandsIn(json)).toEqual([]);
  expect(json).not.toMatch(CONTROL);
});

describe("github", () => {
  const annotate = (report, changed: string[] = []) =>
    renderAnnotations(report, { changed: new Set(changed), repositoryPath: (path) => path });

  test("escapes properties and the message", () => {
    expect(annotate(reportOf({ "a,b:c%.bpmn": [finding({ summary: "100%", why: undefined })] }))).toBe(
      '::error file=a%2Cb%3Ac%25.bpmn,line=42,endLine=42,col=5,endColumn=45,title=deadlock::100%25%0Arun: Start → Pack → stuck%0Afix: Make "Ready" exclusive.\n',
    );
  });

  test("gives no columns for a tag that spans lines", () => {
    expect(annotate(reportOf({ "a.bpmn": [finding({ endLine: 43 })] }))).toContain(
      "line=42,endLine=43,title",
    );
  });

  test("keeps ten of each severity, changed files first, and counts the rest", () => {
    const report = reportOf({
      "a.bpmn": [finding({ severity: "warning" }), ...Array(12).fill(finding())],
      "z.bpmn": [finding()],
    });
    const lines = annotate(report, ["z.bpmn"]).trimEnd().split("\n");
    expect(lines.map((line) => line.split(",")[0].split(":", 3).join(":"))).toEqual([
      "::error file=z.bpmn",
      ...Array(9).fill("::error file=a.bpmn"),
      "::warning file=a.bpmn",
      "3 more findings left out of the annotations: GitHub shows 10 of each severity.",
    ]);
  });

  test("makes one command of a hostile finding", () => {
    const output = annotate(hostileReport);
    expect(commandsIn(output)).toHaveLength(1);
    expect(output).not.toContain("##[");
  });
});

describe("sarif", () => {
  const sarifOf = (report) => JSON.parse(renderSarif(report, (rule) => `# ${rule}`, true));
  const edit = { line: 42, column: 6, endLine: 42, endColumn: 14, text: "exclusive" };

  test("is valid, with runs, fixes, repeated locations and odd paths", () => {
    const [related] = finding().related;
    const log = sarifOf({
      ...reportOf({
        "a b/Prüfung #1.bpmn": [
          finding({ related: [related, related], fixes: [{ description: "Change it.", edits: [edit] }] }),
          finding({ severity: "notice", trace: [], related: [] }),
        ],
      }),
      notes: ["A note.", "A note."],
    });
    expect(sarifErrors(log)).toEqual([]);
    const [first, second] = log.runs[0].results;
    expect(first.locations[0].physicalLocation).toEqual({
      artifactLocation: { uri: "a%20b/Pr%C3%BCfung%20%231.bpmn" },
      region: { startLine: 42, startColumn: 5, endLine: 42, endColumn: 45 },
    });
    expect(first.codeFlows[0].threadFlows[0].locations.map((step) => step.location.message.text)).toEqual([
      "Start",
      "Pack (yes)",
    ]);
    expect(first.fixes[0].artifactChanges[0].replacements[0].insertedContent.text).toBe("exclusive");
    expect(log.runs[0].tool.driver.rules[first.ruleIndex].id).toBe("deadlock");
    expect(second).toMatchObject({ level: "note" });
    expect(second.codeFlows).toBeUndefined();
  });

  test("the schema can say no", () => {
    const log = sarifOf(reportOf({ "a.bpmn": [finding()] }));
    log.runs[0].results[0].level = "notice";
    expect(sarifErrors(log)).not.toEqual([]);
  });

  test("a label makes no link", () => {
    const log = sarifOf(reportOf({ "a.bpmn": [finding({ message: "[pay](x) {0}", run: undefined })] }));
    expect(log.runs[0].results[0].message.text).toBe("\\[pay\\](x) {{0}}");
  });

  test("stays within the limits of code scanning, and keeps the errors", () => {
    const notices = Array(25_000).fill(finding({ severity: "notice", trace: [], related: [] }));
    const long = finding({ trace: Array(20_000).fill({ element: "Task", line: 3 }) });
    const { results } = sarifOf(reportOf({ "a.bpmn": [...notices, long] })).runs[0];
    expect(results).toHaveLength(25_000);
    expect(results[0].codeFlows[0].threadFlows[0].locations).toHaveLength(1000);
  });
});

test("gitlab fingerprints are unique, and stay when lines move", () => {
  const entriesAt = (line: number) =>
    JSON.parse(
      renderGitlab(reportOf({ "a.bpmn": [finding({ line }), finding({ line, severity: "warning" })] })),
    );
  const [first, second] = entriesAt(42);
  expect(first).toMatchObject({
    check_name: "deadlock",
    severity: "major",
    location: { path: "a.bpmn", lines: { begin: 42 } },
  });
  expect(second.fingerprint).not.toBe(first.fingerprint);
  expect(entriesAt(7)[0].fingerprint).toBe(first.fingerprint);
});

describe("rule pages", () => {
  const page =
    "# deadlock\n\nA case **stops** and\nwaits for `ever` and ever.\n\n- See [it](../../fixtures/a.bpmn)\n- Or [this](../cli.md)\n\n```text\na  b\n\n  c\n```\n";

  test("are wrapped for a terminal, with code left as it is", () => {
    expect(renderRulePage(page, 24, false)).toBe(
      "deadlock\n\nA case stops and waits\nfor `ever` and ever.\n\n- See it\n  (fixtures/a.bpmn)\n- Or this\n\n    a  b\n\n      c\n",
    );
  });

  test("show a wide table as a list", () => {
    const table = "| From | Join |\n| ---- | ---- |\n| XOR  | XOR  |\n| AND  | AND  |";
    expect(renderRulePage(table, 20, false)).toBe(`${table}\n`);
    expect(renderRulePage(table, 14, false)).toBe("- From: XOR\n  Join: XOR\n- From: AND\n  Join: AND\n");
  });

  test("lose the links that lead into the repository", () => {
    expect(withoutLocalLinks("[a](../a.md) [b](https://example.org)")).toBe("a [b](https://example.org)");
  });
});
