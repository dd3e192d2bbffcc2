import type { ReplayedPolicy, ReplayReport } from "../model/replay-report.js";
import type { Finding } from "../model/report.js";
import { inertLine } from "../util/inert.js";
import { formatCount } from "../xml/limits.js";
import { painter, type Paint, type Style } from "./style.js";
import { findingBody } from "./text.js";

/** The findings come first, so that the figures stay in sight in a terminal. */
export function renderReplayText(report: ReplayReport, colour = false, width = Infinity): string {
  const paint = painter(colour);
  const blocks = [
    ...report.findings.map((finding) => findingBlock(report.path, finding, paint, width)),
    report.notes.map(inertLine),
    figures(report, paint),
    report.policies.map((policy) => inertLine(`Policy "${policy.name}": ${answersOf(policy)}.`)),
  ];
  return `${blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n")}\n`;
}

function findingBlock(path: string, finding: Finding, paint: Paint, width: number): string[] {
  return [
    paint("bold", `${inertLine(path)}:${finding.line}:${finding.column}`),
    ...findingBody(finding, paint, width),
  ];
}

function figures(report: ReplayReport, paint: Paint): string[] {
  const { cases, events, variants, fit, unfinished, deviating, undecided, open, cost, unaligned } = report;
  const many = (count: number, noun: string): string =>
    `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
  const row = (count: number, name: string, style: Style): string => {
    const text = `${formatCount(count).padStart(formatCount(cases).length)}  ${name.padEnd(10)}  ${percent(count, cases).padStart(6)}`;
    return `  ${count > 0 ? paint(style, text) : text}`;
  };
  const without =
    unaligned > 0 ? `, without ${many(unaligned, "case")} for which no alignment was found` : "";
  return [
    `${many(cases, "case")} with ${many(events, "event")}, in ${many(variants, "variant")}:`,
    row(fit, "fit", "green"),
    row(unfinished, "unfinished", open === unfinished ? "cyan" : "yellow") +
      (open > 0 ? `  (${formatCount(open)} still open)` : ""),
    row(deviating, "deviating", "red"),
    ...(undecided > 0 ? [row(undecided, "undecided", "yellow")] : []),
    `Alignment cost: ${formatCount(cost)}${cost > 0 ? " (skipped steps and extra events)" : ""}${without}.`,
  ];
}

/** Never rounds to all or none. */
function percent(count: number, total: number): string {
  if (count === 0 || count === total) return count === 0 ? "0%" : "100%";
  return `${Math.min(99.9, Math.max(0.1, (100 * count) / total)).toFixed(1)}%`;
}

export function answersOf({ met, metSoFar, pending, broken, undecided }: ReplayedPolicy): string {
  return Object.entries({ met, "met so far": metSoFar, pending, broken, undecided })
    .filter(([, count]) => count > 0)
    .map(([answer, count]) => `${formatCount(count)} ${answer}`)
    .join(", ");
}
