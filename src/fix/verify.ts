import type { Finding } from "../model/report.js";
import { SEVERITY_RANK } from "../model/rule.js";

/** What a finding is about, without its words and lines. */
export interface Blame extends Pick<Finding, "rule" | "model" | "element" | "subject" | "severity"> {
  readonly related: readonly { readonly element: string }[];
}

export function keyOf({ rule, model, element, subject }: Blame): string {
  return JSON.stringify([rule, model, element, subject]);
}

/** The findings of a file before it is changed. */
export class KnownFindings {
  private readonly ranks = new Map<string, number>();

  constructor(findings: readonly Blame[]) {
    for (const finding of findings) {
      const key = keyOf(finding);
      this.ranks.set(key, Math.max(this.ranks.get(key) ?? 0, SEVERITY_RANK[finding.severity]));
    }
  }

  /**
   * What speaks against a change to these models: findings that are new or graver, and the lack of a
   * verdict, without which it proves nothing that a finding is gone.
   */
  gainedIn<Found extends Blame>(after: readonly Found[], models: ReadonlySet<string | null>): Found[] {
    return after.filter(
      (finding) =>
        SEVERITY_RANK[finding.severity] > (this.ranks.get(keyOf(finding)) ?? -1) ||
        (finding.rule === "inconclusive" && models.has(finding.model)),
    );
  }
}
