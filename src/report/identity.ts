import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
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
      const fingerprint = bytesToHex(sha256(`${key}${occurrence}`)).slice(0, 32);
      return { path, finding, fingerprint };
    }),
  );
}
