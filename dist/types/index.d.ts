export interface LintOptions extends CheckOptions {
    /** The folder that paths start from. Default: the current one. */
    cwd?: string;
    /** The config for every file. Default: the nearest `.flowproof.yml`. */
    config?: string;
    /** A baseline file; the findings that it accepts are left out. */
    baseline?: string;
    /** A git revision to compare each model with. */
    base?: string;
    /** `"I/N"` checks the I-th of N stable shares of the files. */
    shard?: string;
}

/** How each model is checked. */
interface CheckOptions {
    /** The search budget for each model, as a count of states. */
    maxStates?: number;
    /** False checks control flow alone, without conditions and guards. */
    data?: boolean;
    /** Adds `method` to each model: how its verdict was reached. */
    verbose?: boolean;
}

export interface LintSourceOptions extends CheckOptions {
    /** The name that the report gives to the source. */
    path?: string;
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

type FormatId = "bpmn" | "pnml";

export interface ModelReport {
    id: string;
    kind: "process" | "collaboration" | "net";
    /** Classical soundness, for one case. */
    verdict: Verdict;
    /** Whether any number of cases can finish; only for plain nets with one source and one sink. */
    generalized: "sound" | "unsound" | "unknown" | null;
    /** For timed models. `longest` is null when there is no upper bound. */
    duration: {
        shortest: number;
        longest: number | null;
    } | null;
    /** With `verbose`: how the verdict was reached, a line a step. */
    method?: string[];
}

export type Verdict = "sound" | "unsound" | "unknown" | "skipped";

export interface Finding {
    rule: RuleId;
    severity: Severity;
    /** `summary`, `why` and `fix` in one text. */
    message: string;
    /** One sentence that stands alone. */
    summary: string;
    why?: string;
    fix?: string;
    /** The trace in the diagram's words, shortened: "Order received → Express? (yes) → stuck". */
    run?: string;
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
    /** Changes that were checked to remove this finding and add none, smallest first. */
    fixes?: Fix[];
}

export type RuleId =
    | "deadlock"
    | "livelock"
    | "lack-of-synchronization"
    | "improper-completion"
    | "unbounded"
    | "dead-element"
    | "broken-reference"
    | "concurrent-cases"
    | "uncaught-error"
    | "not-a-workflow-net"
    | "inconclusive"
    | "condition-gap"
    | "dead-branch"
    | "dead-timer"
    | "deadline"
    | "policy-violation"
    | "vacuous-policy"
    | "conflicting-policies"
    | "message-deadlock"
    | "unreceived-message"
    | "behavior-change"
    | "unreadable-file"
    | "unused-ignore";

export type Severity = "error" | "warning" | "notice";

interface RelatedLocation {
    element: string;
    line: number;
    column: number;
    message: string;
}

interface TraceStep {
    element: string;
    line: number;
    label?: string;
    /** The branch taken, or the time that passed. */
    note?: string;
    /** The variables that this step sets, or needs to have a value. */
    values?: Record<string, string | number | boolean | null>;
    /** The time that passes before this step. */
    delay?: number;
    /** The flows, activities or places that lose and gain a token, once for each token. */
    take?: string[];
    put?: string[];
}

interface Fix {
    description: string;
    edits: TextEdit[];
}

/** Replaces a range of the file's text. 1-based; `endColumn` is exclusive. */
interface TextEdit {
    line: number;
    column: number;
    endLine: number;
    endColumn: number;
    text: string;
}

/** What `lint` returns and `--format json` prints. */
export interface Report {
    version: 1;
    /** Every file checked, sorted by path. */
    files: FileReport[];
    /** Remarks on the run that are no findings, such as a fix that was applied or a missing base. */
    notes?: string[];
}

/**
 * Checks files, folders and globs as the command line does; by default, the current folder.
 * Rejects for a wrong option or config, a missing path, or when no model file is found.
 */
export declare function lint(paths?: string | readonly string[], options?: LintOptions): Promise<Report>;

/** Checks one BPMN or PNML document, given as its text or its bytes. Reads no file and no config. */
export declare function lintSource(source: string | Uint8Array, options?: LintSourceOptions): Promise<Report>;

export {};
