import { counted, countFindings } from "../model/counts.js";
import type { Finding, ModelReport, Report, Severity } from "../model/report.js";
import { inertLine } from "../util/inert.js";
import { painter, type Paint, type Style } from "./style.js";
import { coverageEntries, coverageInWords } from "./coverage.js";
import { wrapped } from "./wrap.js";
import { VERDICT_WORDS } from "./verdict-words.js";

const SEVERITY_STYLES: Record<Severity, Style> = { error: "red", warning: "yellow", notice: "cyan" };

/** `width` is that of the terminal. In a file or a pipe each sentence stays on one line, so that it can be searched. */
export function renderText(report: Report, colour = false, width = Infinity): string {
  const paint = painter(colour);
  const verbose = isVerbose(report);
  const blocks = report.files.flatMap(({ path, models, findings }) => [
    ...models
      .filter((model) => model.method || (verbose && coverageEntries(model.coverage).length > 0))
      .map((model) => methodBlock(path, model, paint)),
    ...findings.map((finding) => findingBlock(path, finding, paint, width)),
  ]);
  if (report.notes) blocks.push(report.notes.map((note) => indented(note, 0, width)));
  const { error, warning } = countFindings(report);
  const colourOfCount = error > 0 ? "red" : warning > 0 ? "yellow" : "green";
  blocks.push([paint(colourOfCount, closingCount(report)), ...coverageLine(report)]);
  return `${blocks.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}

/** "1 error, 2 warnings in 3 files (2 models sound, 1 unsound)." */
export function closingCount(report: Report): string {
  const findings = Object.entries(countFindings(report))
    .filter(([, count]) => count > 0)
    .map(([severity, count]) => counted(count, severity));
  const models = report.files.flatMap((file) => file.models);
  const verdicts = Object.entries(VERDICT_WORDS)
    .map(([verdict, word]) => ({ word, count: models.filter((model) => model.verdict === verdict).length }))
    .filter(({ count }) => count > 0)
    .map(({ word, count }, index) => `${index === 0 ? counted(count, "model") : count} ${word}`);
  const tally = verdicts.length > 0 ? ` (${verdicts.join(", ")})` : "";
  return `${findings.join(", ") || "No findings"} in ${counted(report.files.length, "file")}${tally}.`;
}

/** What the verdicts do not say. A verbose report has listed the entries already. */
export function coverageLine(report: Report): string[] {
  const counts = coverageInWords(report);
  if (!counts) return [];
  return [isVerbose(report) ? counts : `${counts} --verbose shows which.`];
}

function isVerbose({ files }: Report): boolean {
  return files.some(({ models }) => models.some(({ method }) => method));
}

/** The run, the cause and the cure, each with its label, in the order in which every format shows them. */
export function detailsOf({ run, why, fix }: Finding): [label: string, text: string][] {
  return Object.entries({ run, why, fix }).filter((detail): detail is [string, string] => Boolean(detail[1]));
}

function findingBlock(path: string, finding: Finding, paint: Paint, width: number): string[] {
  const { line, column, severity, rule, excerpt } = finding;
  return [
    `${paint("bold", `${inertLine(path)}:${line}:${column}`)}  ${paint(SEVERITY_STYLES[severity], severity)}  ${rule}`,
    ...findingBody(finding, paint, width, excerpt ? [paint("dim", `  ${line} | ${inertLine(excerpt)}`)] : []),
  ];
}

/** The summary and the details, with `source` between them. */
export function findingBody(
  finding: Finding,
  paint: Paint,
  width: number,
  source: readonly string[] = [],
): string[] {
  return [
    `  ${indented(finding.summary, 2, width)}`,
    ...source,
    ...detailsOf(finding).map(
      ([label, text]) => `  ${paint("cyan", label)}  ${indented(text, label.length + 4, width)}`,
    ),
  ];
}

/** Text that begins in this column, and goes on there. */
function indented(text: string, column: number, width: number): string {
  return wrapped(inertLine(text), width - column).join(`\n${" ".repeat(column)}`);
}

function methodBlock(path: string, model: ModelReport, paint: Paint): string[] {
  const { id, name, kind, engine, verdict, generalized, method = [], coverage } = model;
  const on = engine && engine !== "standard" ? ` on ${engine}` : "";
  const verdicts =
    VERDICT_WORDS[verdict] + (generalized ? `, generalized ${VERDICT_WORDS[generalized]}` : "");
  return [
    `${paint("bold", inertLine(path))}  ${kind} ${inertLine(name ? `"${name}"` : id)}  ${verdicts}${on}`,
    ...method.map((step) => `  ${inertLine(step)}`),
    ...coverageEntries(coverage).map(
      ({ title, line, text }) => `  ${paint("cyan", title)}  line ${line}: ${inertLine(text)}`,
    ),
  ];
}
