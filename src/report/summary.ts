import { counted } from "../model/counts.js";
import type { FileReport, Finding, ModelReport, Report, Severity, Verdict } from "../model/report.js";
import { readModels } from "./drawable.js";
import { faultPictures } from "./summary/mermaid.js";
import { markdown } from "./summary/text.js";

type ContentOf = (path: string) => Uint8Array | undefined;

/** GitHub drops a summary of over 1 MiB whole. These shares of it leave room for the lines between. */
const BYTES = { notes: 50_000, table: 200_000, findings: 700_000 };
/** GitHub draws each picture in a frame of its own, and a page with hundreds of them crawls. */
const MOST_PICTURES = 30;
/** A longer table is folded, so that the findings stay in view. */
const OPEN_ROWS = 20;

const SEVERITY_SIGNS: Record<Severity, string> = { error: "❌", warning: "⚠️", notice: "ℹ️" };
const VERDICT_SIGNS: Record<Verdict, string> = { unsound: "❌", unknown: "❔", skipped: "➖", sound: "✅" };
const SEVERITIES = Object.keys(SEVERITY_SIGNS) as Severity[];

/** The job summary in GitHub's Markdown: the verdicts, then the findings, worst first. */
export function renderSummary(report: Report, contentOf: ContentOf): string {
  const { files, notes = [] } = report;
  const findings = SEVERITIES.flatMap((severity) =>
    files.flatMap((file) =>
      file.findings.filter((finding) => finding.severity === severity).map((finding) => ({ file, finding })),
    ),
  );
  const pictureOf = pictures(contentOf);
  const blocks = [
    "## flowproof",
    headline(files),
    within(BYTES.notes, notes, "note", (note) => `- **Note:** ${markdown(note)}`).join("\n"),
    verdictTable(files),
    ...within(BYTES.findings, findings, "finding", ({ file, finding }) =>
      section(file, finding, pictureOf(file, finding)),
    ),
  ];
  return `${blocks.filter((block) => block !== "").join("\n\n")}\n`;
}

/** Renders items while they fit, then says how many did not. */
function within<Item>(
  bytes: number,
  items: readonly Item[],
  noun: string,
  render: (item: Item) => string,
): string[] {
  const blocks: string[] = [];
  let left = bytes;
  for (const item of items) {
    const block = render(item);
    left -= new TextEncoder().encode(block).length + "\n\n".length;
    if (left < 0)
      return [
        ...blocks,
        `\n${counted(items.length - blocks.length, `more ${noun}`)} did not fit in this summary.`,
      ];
    blocks.push(block);
  }
  return blocks;
}

function tally(findings: readonly Finding[]): string {
  return SEVERITIES.map(
    (severity) => [findings.filter((each) => each.severity === severity).length, severity] as const,
  )
    .filter(([count]) => count > 0)
    .map(([count, severity]) => counted(count, severity))
    .join(", ");
}

function headline(files: readonly FileReport[]): string {
  const models = files.flatMap((file) => file.models);
  const sound = models.filter((model) => model.verdict === "sound").length;
  const found = tally(files.flatMap((file) => file.findings)) || "No findings";
  return `**${found}** in ${counted(files.length, "file")}. Proved sound: ${sound} of ${counted(models.length, "model")}.`;
}

function verdictTable(files: readonly FileReport[]): string {
  const order = Object.keys(VERDICT_SIGNS);
  const rankOf = ({ model }: Row): number => (model ? order.indexOf(model.verdict) : -1);
  const rows = files.flatMap(rowsOf).sort((a, b) => rankOf(a) - rankOf(b));
  if (rows.length === 0) return "";
  const lines = within(BYTES.table, rows, "model", ({ file, model, findings }) => {
    const verdict = model ? verdictOf(model) : file.findings.length > 0 ? "❌ not checked" : "no model";
    return `| ${markdown(file.path)} | ${markdown(model?.id ?? "")} | ${verdict} | ${tally(findings)} |`;
  });
  const table = ["| File | Model | Verdict | Findings |", "| --- | --- | --- | --- |", ...lines].join("\n");
  return rows.length > OPEN_ROWS ? `<details><summary>Verdicts</summary>\n\n${table}\n\n</details>` : table;
}

interface Row {
  readonly file: FileReport;
  readonly model?: ModelReport;
  readonly findings: readonly Finding[];
}

/** A finding about the whole file is counted with its first model. */
function rowsOf(file: FileReport): Row[] {
  const rows = new Map(file.models.map((model) => [model.id, { file, model, findings: [] as Finding[] }]));
  if (rows.size === 0) return [{ file, findings: file.findings }];
  for (const finding of file.findings)
    (rows.get(finding.model ?? "") ?? rows.get(file.models[0].id)!).findings.push(finding);
  return [...rows.values()];
}

function verdictOf({ verdict, generalized }: ModelReport): string {
  const limit = verdict === "sound" && generalized === "unsound" ? " for one case at a time" : "";
  return `${VERDICT_SIGNS[verdict]} ${verdict}${limit}`;
}

function section(file: FileReport, finding: Finding, picture: string | undefined): string {
  const { severity, rule, line, summary, run, why, fix } = finding;
  const facts = Object.entries({ Run: run, Why: why, Fix: fix }).flatMap(([name, text]) =>
    text ? [`- **${name}:** ${markdown(text)}`] : [],
  );
  return [
    `### ${SEVERITY_SIGNS[severity]} ${rule} in ${markdown(file.path)}, line ${line}`,
    // In a tag, a sentence that starts like a list or a rule stays a sentence.
    `<b>${markdown(summary)}</b>`,
    picture,
    facts.join("\n"),
  ]
    .filter(Boolean)
    .join("\n\n");
}

/** Reads a file only when one of its findings gets a picture. */
function pictures(contentOf: ContentOf): (file: FileReport, finding: Finding) => string | undefined {
  const painters = new Map<FileReport, (finding: Finding) => string | undefined>();
  let left = MOST_PICTURES;
  return (file, finding) => {
    if (left === 0 || finding.element === null) return undefined;
    if (!painters.has(file)) painters.set(file, painterOf(file, contentOf(file.path)));
    const picture = painters.get(file)!(finding);
    if (picture) left--;
    return picture;
  };
}

function painterOf(
  file: FileReport,
  content: Uint8Array | undefined,
): (finding: Finding) => string | undefined {
  const sketches = readModels(file, content, { diagram: false })?.sketches() ?? [];
  const painters = new Map(sketches.map(({ id, sketch }) => [id, faultPictures(sketch)]));
  return (finding) => (painters.get(finding.model ?? undefined) ?? painters.get(undefined))?.(finding);
}
