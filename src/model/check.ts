import type { CheckedModel, Draft, ModelVerdict } from "./draft.js";
import type { Model, ModelFile } from "./format.js";
import type { Coverage, ModelReport, Verdict } from "./report.js";
import type { Location } from "./repository.js";
import type { Rule } from "./rule.js";
import type { ModelSettings, Setting } from "./settings.js";
import type { SourceElement } from "../xml/document.js";

/** One feature: its rules, its keys in the config, and the analysis behind them. */
export interface Check {
  readonly rules: readonly Rule[];
  readonly settings?: readonly Setting[];
  /** Gets files of every format. It sees, and may change, the results of the checks listed before it. */
  run?(checking: Checking): void;
}

/** The check of one file, under way. */
export interface Checking {
  readonly file: ModelFile;
  readonly context: CheckContext;
  /** For each model of the file. A verdict is "unknown" until a check decides it. */
  readonly results: Map<Model, CheckedModel>;
  /** Findings that belong to no model. */
  readonly drafts: Draft[];
  /** Where a check says what it proved besides the verdict, and what it skipped or assumed. */
  readonly coverage: CoverageNote[];
}

export interface CoverageNote {
  readonly model: Model;
  readonly kind: keyof Coverage;
  readonly at: SourceElement;
  /** One sentence that stands alone. */
  readonly text: string;
}

/** Everything that checking one file depends on, besides its bytes. */
export interface CheckContext {
  /** The search budget for each model. */
  readonly maxStates: number;
  /** False checks control flow alone. */
  readonly data: boolean;
  readonly verbose: boolean;
  /** Whether a verified fix comes with its edits. Drawing a new gateway takes longer than verifying it. */
  readonly edits: boolean;
  readonly settings: ModelSettings;
  /** Absent for a text that comes without a repository. */
  readonly location?: Location;
}

export function reportOf({ id }: SourceElement, kind: ModelReport["kind"], verdict: Verdict): ModelVerdict {
  return { id, kind, verdict, generalized: null, duration: null };
}

export function resultOf({ results }: Checking, model: Model): CheckedModel {
  return results.get(model) as CheckedModel;
}

export function addDrafts(checking: Checking, model: Model, drafts: readonly Draft[]): void {
  if (drafts.length === 0) return;
  const result = resultOf(checking, model);
  checking.results.set(model, { ...result, drafts: result.drafts.concat(drafts) });
}
