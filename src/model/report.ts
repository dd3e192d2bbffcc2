/** The id of a rule. The published types list the ids. */
export type RuleId = string;

export type Severity = "error" | "warning" | "notice";

export type FormatId = "bpmn" | "pnml" | "dmn" | "epc" | "form";

/** What `lint` returns and `--format json` prints. */
export interface Report {
  version: 1;
  /** Every file checked, sorted by path. */
  files: FileReport[];
  /** Remarks on the run that are no findings, such as a fix that was applied or a missing base. */
  notes?: string[];
}

export interface FileReport {
  /** Relative to the current folder, with "/". */
  path: string;
  format: FormatId | null;
  /** Empty when the file is unreadable. */
  models: ModelReport[];
  /** Sorted by position. */
  findings: Finding[];
}

export type Verdict = "sound" | "unsound" | "unknown" | "skipped";

export interface ModelReport {
  id: string;
  /** What the diagram calls it. */
  name?: string;
  kind: "process" | "collaboration" | "net" | "decision";
  /** The engine by whose rules a process was judged, or "standard". */
  engine?: string;
  /** Classical soundness, for one case. */
  verdict: Verdict;
  /** Whether any number of cases can finish; only for plain nets with one source and one sink. */
  generalized: "sound" | "unsound" | "unknown" | null;
  /** For timed models. `longest` is null when there is no upper bound. */
  duration: { shortest: number; longest: number | null } | null;
  /** With `verbose`: how the verdict was reached, a line a step. */
  method?: string[];
  coverage: Coverage;
}

/** What was proved beside the verdict, and what the verdict does not cover. */
export interface Coverage {
  policiesThatHold: CoverageEntry[];
  /** Each was taken to be true or false at will. */
  conditionsNotUnderstood: CoverageEntry[];
  /** Each was taken to complete. */
  callsNotResolved: CoverageEntry[];
  /** Whatever else was skipped or assumed. */
  notChecked: CoverageEntry[];
}

export interface CoverageEntry {
  element: string | null;
  line: number;
  /** One sentence that stands alone. */
  text: string;
}

export interface Finding {
  rule: RuleId;
  severity: Severity;
  /** The config gives this finding its own severity, which `rules` does not change. */
  isSeverityConfigured?: true;
  /** `summary`, `why` and `fix` in one text. */
  message: string;
  /** One sentence that stands alone. */
  summary: string;
  why?: string;
  fix?: string;
  /** The trace in the diagram's words, shortened: "Order received → Express? (yes) → stuck". */
  run?: string;
  /** What follows the last step of the trace, and ends `run`: "stuck", or "wait 3 → stuck". */
  ending?: string;
  model: string | null;
  element: string | null;
  /** Tells apart findings of one rule on one element, such as a policy's name. Free of positions. */
  subject?: string;
  /** The opening tag. 1-based; `endColumn` is exclusive. */
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  /** The opening tag as written, on one line and shortened. */
  excerpt?: string;
  related: RelatedLocation[];
  /** In firing order, from the start of the model. Empty when no run goes with the finding. */
  trace: TraceStep[];
  /** Tokens on the source when the trace starts. */
  cases: number;
  /** In a net with resources: the places whose tokens all cases share. */
  shared?: string[];
  /** Changes that were checked to remove this finding and add none, best first. */
  fixes?: Fix[];
}

export interface RelatedLocation {
  element: string;
  line: number;
  column: number;
  message: string;
}

export interface TraceStep {
  element: string;
  line: number;
  label?: string;
  /** For an element without a label: `parallel gateway after "Check stock"`. */
  description?: string;
  /** The branch taken, or the time that passed. */
  note?: string;
  /** The variables that this step sets, or needs to have a value. */
  values?: Record<string, string | number | boolean | null>;
  /** Where the step is, if it lies in a called process in another file. `element` and `line` are then those of the call. */
  called?: { file: string; line: number; element: string };
  /** In a run of cases that share resources: whose step it is, from 1. */
  case?: number;
  /** The time that passes before this step. */
  delay?: number;
  /** The flows, activities or places that lose and gain a token, once for each token. */
  take?: string[];
  put?: string[];
}

export interface Fix {
  description: string;
  /** What in the model speaks against this fix. `--fix` never applies one that has it. */
  objection?: string;
  edits: TextEdit[];
}

/** Replaces a range of the file's text. 1-based; `endColumn` is exclusive. */
export interface TextEdit {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  text: string;
}
