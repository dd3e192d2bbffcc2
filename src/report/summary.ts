import { counted } from "../model/counts.js";
import type { FileReport, Finding, Report } from "../model/report.js";
import { coverageEntries, coverageInWords } from "./coverage.js";
import { readModels } from "./drawable.js";
import { folded, SEVERITIES, SEVERITY_SIGNS, tally, within } from "./summary/blocks.js";
import { faultPictures } from "./summary/mermaid.js";
import { markdown } from "./summary/text.js";
import { verdictTable } from "./summary/verdicts.js";
import type { Comparisons } from "../model/comparison.js";
import { changeSections } from "./summary/changes.js";

type ContentOf = (path: string) => Uint8Array | undefined;

/** GitHub drops a summary of over 1 MiB whole. These shares of it leave room for the lines between. */
const BYTES = {
  open: 150_000,
  notes: 50_000,
  changes: 150_000,
  folded: 400_000,
  table: 150_000,
  coverage: 50_000,
};
/** GitHub draws each picture in a frame of its own, and a page with hundreds of them crawls. */
const MOST_PICTURES = 30;
/** More findings than this are folded, so that the rest of the summary stays within reach. */
const MOST_OPEN = 10;

/** The job summary in GitHub's Markdown: first what needs action, worst first, and the rest folded. */
export function renderSummary(
  report: Report,
  contentOf: ContentOf,
  comparisons: Comparisons = new Map(),
): string {
  const { files, notes = [] } = report;
  const findings = SEVERITIES.flatMap((severity) =>
    files.flatMap((file) =>
      file.findings.filter((finding) => finding.severity === severity).map((finding) => ({ file, finding })),
    ),
  );
  const open = findings.filter(({ finding }) => finding.severity !== "notice").slice(0, MOST_OPEN);
  const rest = findings.slice(open.length);
  const pictureOf = pictures(contentOf);
  const sections = (bytes: number, shown: typeof findings): string =>
    within(bytes, shown, "finding", ({ file, finding }) =>
      section(file, finding, pictureOf(file, finding)),
    ).join("\n\n");
  const blocks = [
    "## flowproof",
    [headline(files), coverageInWords(report)].filter(Boolean).join(" "),
    sections(BYTES.open, open),
    changeSections(files, comparisons, contentOf, BYTES.changes),
    within(BYTES.notes, notes, "note", (note) => `- **Note:** ${markdown(note)}`).join("\n"),
    folded(
      `${open.length > 0 ? "Also: " : ""}${tally(rest.map(({ finding }) => finding))}`,
      sections(BYTES.folded, rest),
    ),
    folded("Verdicts", verdictTable(files, BYTES.table)),
    folded("What was proved, and what was not", coverageList(files)),
  ];
  return `${blocks.filter((block) => block !== "").join("\n\n")}\n`;
}

function headline(files: readonly FileReport[]): string {
  const models = files.flatMap((file) => file.models);
  const sound = models.filter((model) => model.verdict === "sound").length;
  const found = tally(files.flatMap((file) => file.findings)) || "No findings";
  return `**${found}** in ${counted(files.length, "file")}. Proved sound: ${sound} of ${counted(models.length, "model")}.`;
}

function coverageList(files: readonly FileReport[]): string {
  const entries = files.flatMap(({ path, models }) =>
    models.flatMap(({ coverage }) => coverageEntries(coverage).map((entry) => ({ path, ...entry }))),
  );
  return within(
    BYTES.coverage,
    entries,
    "line",
    ({ path, line, title, text }) => `- **${title}:** ${markdown(path)}, line ${line}: ${markdown(text)}`,
  ).join("\n");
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
    if (left === 0 || finding.element === null || finding.rule === "behavior-change") return undefined;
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
