import type { Checking } from "./check.js";
import type { Draft } from "./draft.js";
import type { Model } from "./format.js";
import type { RuleId, Severity } from "./report.js";

/** One kind of finding. The config, its schema, `explain` and SARIF know a rule from this alone. */
export interface Rule {
  readonly id: RuleId;
  /** The severity when the config sets none. */
  readonly severity: Severity;
  /** One line, for lists. */
  readonly summary: string;
  readonly description: string;
  /** Its findings tell why a model is not sound. The verdict itself comes from the analysis. */
  readonly bearsOnVerdict?: boolean;
  /** A change to the file that removes its findings is looked for. */
  readonly isFixable?: boolean;
  /** For a rule that needs no analysis of its check. It is asked about each model of each format. */
  find?(model: Model, checking: Checking): readonly Draft[];
}

/** Higher is more severe. */
export const SEVERITY_RANK: Record<Severity, number> = { notice: 0, warning: 1, error: 2 };
