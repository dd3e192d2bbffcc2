import type { Report, Severity } from "./report.js";

/** "1 file", "2 files". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** "a, b and c". A list of more than `longest` ends in "and 7 more". */
export function listInWords(phrases: readonly string[], longest: number, conjunction = "and"): string {
  const shown =
    phrases.length > longest
      ? [...phrases.slice(0, longest - 1), `${phrases.length - longest + 1} more`]
      : phrases;
  return shown.length > 1
    ? `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}`
    : shown.join("");
}

export function countFindings(report: Report): Record<Severity, number> {
  const counts = { error: 0, warning: 0, notice: 0 };
  for (const file of report.files) for (const finding of file.findings) counts[finding.severity]++;
  return counts;
}
