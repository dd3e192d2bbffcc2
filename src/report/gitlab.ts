import type { Report, Severity } from "../model/report.js";
import { identifyFindings } from "./identity.js";
import { renderJson } from "./json.js";

const SEVERITIES: Record<Severity, string> = { error: "major", warning: "minor", notice: "info" };

/** A GitLab Code Quality report. */
export function renderGitlab(report: Report): string {
  return renderJson(
    identifyFindings(report).map(({ path, finding, fingerprint }) => ({
      description: finding.run ? `${finding.message} Run: ${finding.run}` : finding.message,
      check_name: finding.rule,
      fingerprint,
      severity: SEVERITIES[finding.severity],
      location: { path, lines: { begin: finding.line } },
    })),
  );
}
