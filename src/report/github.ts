import { RULE_IDS } from "../checks/index.js";
import { counted } from "../model/counts.js";
import type { Finding, Report } from "../model/report.js";
import { inertLine } from "../util/inert.js";
import { detailsOf } from "./text.js";
import { SEVERITY_RANK } from "../model/rule.js";

/** GitHub shows no more than this of each severity in a step, and cuts longer messages. */
const MOST_ANNOTATIONS = 10;
const LONGEST_MESSAGE = 4000;

export interface AnnotationOptions {
  /** Paths whose findings come first. */
  readonly changed: ReadonlySet<string>;
  /** A report's path, as seen from the root of the repository. */
  readonly repositoryPath: (path: string) => string;
}

interface Placed {
  readonly path: string;
  readonly finding: Finding;
}

/** Workflow commands for the findings that matter most, and a line that counts the others. */
export function renderAnnotations(report: Report, { changed, repositoryPath }: AnnotationOptions): string {
  const placed = report.files.flatMap(({ path, findings }) => findings.map((finding) => ({ path, finding })));
  placed.sort(
    (a, b) =>
      SEVERITY_RANK[b.finding.severity] - SEVERITY_RANK[a.finding.severity] ||
      Number(changed.has(b.path)) - Number(changed.has(a.path)) ||
      RULE_IDS.indexOf(a.finding.rule) - RULE_IDS.indexOf(b.finding.rule),
  );
  const seen = { error: 0, warning: 0, notice: 0 };
  const lines = placed
    .filter(({ finding }) => seen[finding.severity]++ < MOST_ANNOTATIONS)
    .map(({ path, finding }) => annotation({ path: repositoryPath(path), finding }));
  const leftOut = placed.length - lines.length;
  if (leftOut > 0)
    lines.push(
      `${counted(leftOut, "more finding")} left out of the annotations: GitHub shows ${MOST_ANNOTATIONS} of each severity.`,
    );
  return lines.map((line) => `${line}\n`).join("");
}

function annotation({ path, finding }: Placed): string {
  const { line, endLine, column, endColumn } = finding;
  const properties = {
    file: path,
    line,
    endLine,
    ...(line === endLine && { col: column, endColumn }),
    title: finding.rule,
  };
  const list = Object.entries(properties).map(
    ([name, value]) => `${name}=${escape(inertLine(String(value)), /[%:,]/g)}`,
  );
  const message = [finding.summary, ...detailsOf(finding).map(([label, text]) => `${label}: ${text}`)]
    .map(inertLine)
    .join("\n");
  const shortened =
    message.length > LONGEST_MESSAGE ? `${message.slice(0, LONGEST_MESSAGE).toWellFormed()}…` : message;
  return `::${finding.severity} ${list.join(",")}::${escape(shortened, /[%\n]/g)}`;
}

function escape(text: string, special: RegExp): string {
  return text.replace(special, encodeURIComponent);
}
