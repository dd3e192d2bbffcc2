import { createHash } from "node:crypto";
import type { Finding, Report } from "../model/report.js";

export interface IdentifiedFinding {
  readonly path: string;
  readonly finding: Finding;
  /** Unique in the report, and the same after lines move or labels change. */
  readonly fingerprint: string;
}

export function identifyFindings(report: Report): IdentifiedFinding[] {
  const seen = new Map<string, number>();
  return report.files.flatMap(({ path, findings }) =>
    findings.map((finding) => {
      const key = JSON.stringify([finding.rule, path, finding.model, finding.element, finding.subject]);
      const occurrence = (seen.get(key) ?? 0) + 1;
      seen.set(key, occurrence);
      const fingerprint = createHash("sha256").update(`${key}${occurrence}`).digest("hex").slice(0, 32);
      return { path, finding, fingerprint };
    }),
  );
}
