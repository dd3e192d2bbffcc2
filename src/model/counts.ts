import type { Report, Severity } from "./report.js";

/** "1 file", "2 files". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function countFindings(report: Report): Record<Severity, number> {
  const counts = { error: 0, warning: 0, notice: 0 };
  for (const file of report.files) for (const finding of file.findings) counts[finding.severity]++;
  return counts;
}
