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
    /**
     * The engine that runs the executable processes: "auto" (the default), "standard", "camunda7", "camunda8",
     * "flowable" or "jbpm". A version may follow, as in "camunda8@8.5".
     */
    engine?: string;
}

export interface LintSourceOptions extends CheckOptions {
    /** The name that the report gives to the source. */
    path?: string;
}

/** The cases that leave the model in the same way at one place. */
export interface ReplayDeviation {
    /** `unknown`: they come to an activity that the model does not have. */
    kind: "deviating" | "unknown" | "unfinished";
    /** The id of the last step that the model follows; null at the start. */
    after: string | null;
    cases: number;
    /** What came next, most frequent first. */
    came: {
        activity: string;
        cases: number;
    }[];
    /** A shortest case, up to and including what came next. */
    example: {
        case: string;
        log: string;
        activities: string[];
    };
}

export interface ReplayedPolicy {
    name: string;
    /** The cases with each answer. Only an open case is `metSoFar` or `pending`. */
    met: number;
    metSoFar: number;
    pending: number;
    broken: number;
    undecided: number;
    /** Why some or all are undecided. */
    reason?: string;
}

export interface ReplayOptions {
    /** The folder that paths start from. Default: the current one. */
    cwd?: string;
    /** Default: the nearest `.flowproof.yml` above the model. It gives the policies, and defaults for the options below. */
    config?: string;
    engine?: string;
    /** The search budget for each different case. */
    maxStates?: number;
    /** The id or name of the process or net, in a file with several. */
    model?: string;
    /** The names of the columns, where they are not the usual ones. */
    case?: string;
    activity?: string;
    time?: string;
    /** How to read a date such as 01/02/2026. */
    dates?: "day-first" | "month-first" | "year-first";
    /** Cases may still be running, so an unfinished one is no fault. */
    open?: boolean;
    /** The time up to which the log is complete, as in "2026-01-31T00:00:00Z". Default: its last time. */
    now?: string;
}

/** What `replay` returns and `flowproof replay --format json` prints. */
export interface ReplayReport {
    version: 1;
    /** The model's file, and the id of the process or net in it. */
    path: string;
    model: string;
    logs: string[];
    cases: number;
    /** Those that complete an activity. */
    events: number;
    /** How many different sequences of activities the cases have. */
    variants: number;
    /** These four add up to `cases`. */
    fit: number;
    unfinished: number;
    deviating: number;
    undecided: number;
    /** The unfinished cases that may still go on, and so are no fault. */
    open: number;
    /** Over all cases, the fewest steps to skip and events to leave out so that each fits. */
    cost: number;
    /** The cases that `cost` leaves out, because no alignment was found. */
    unaligned: number;
    /** Those with most cases first. */
    deviations: ReplayDeviation[];
    policies: ReplayedPolicy[];
    /** The largest deviations and the broken policies in words, as a lint run reports them. */
    findings: Finding[];
    /** What was assumed or left out. */
    notes: string[];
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
    | "overlapping-conditions"
    | "resource-deadlock"
    | "dead-timer"
    | "deadline"
    | "message-deadlock"
    | "unreceived-message"
    | "policy-violation"
    | "vacuous-policy"
    | "conflicting-policies"
    | "undeployable"
    | "invalid-expression"
    | "busy-loop"
    | "unresolved-reference"
    | "missing-code"
    | "unset-variable"
    | "data-race"
    | "ambiguous-message"
    | "decision-gap"
    | "decision-overlap"
    | "dead-rule"
    | "log-deviation"
    | "log-violation"
    | "behavior-change"
    | "unreadable-file"
    | "unused-ignore"
    | "unused-config";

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
    /** For an element without a label: `parallel gateway after "Check stock"`. */
    description?: string;
    /** The branch taken, or the time that passed. */
    note?: string;
    /** The variables that this step sets, or needs to have a value. */
    values?: Record<string, string | number | boolean | null>;
    /** Where the step is, if it lies in a called process in another file. `element` and `line` are then those of the call. */
    called?: {
        file: string;
        line: number;
        element: string;
    };
    /** In a run of cases that share resources: whose step it is, from 1. */
    case?: number;
    /** The time that passes before this step. */
    delay?: number;
    /** The flows, activities or places that lose and gain a token, once for each token. */
    take?: string[];
    put?: string[];
}

interface Fix {
    description: string;
    /** What in the model speaks against this fix. `--fix` never applies one that has it. */
    objection?: string;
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

export interface FileReport {
    /** Relative to the current folder, with "/". */
    path: string;
    format: FormatId | null;
    /** Empty when the file is unreadable. */
    models: ModelReport[];
    /** Sorted by position. */
    findings: Finding[];
}

type FormatId = "bpmn" | "pnml" | "dmn" | "epc" | "form";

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
    duration: {
        shortest: number;
        longest: number | null;
    } | null;
    /** With `verbose`: how the verdict was reached, a line a step. */
    method?: string[];
    coverage: Coverage;
}

export type Verdict = "sound" | "unsound" | "unknown" | "skipped";

/** What was proved beside the verdict, and what the verdict does not cover. */
interface Coverage {
    policiesThatHold: CoverageEntry[];
    /** Each was taken to be true or false at will. */
    conditionsNotUnderstood: CoverageEntry[];
    /** Each was taken to complete. */
    callsNotResolved: CoverageEntry[];
    /** Whatever else was skipped or assumed. */
    notChecked: CoverageEntry[];
}

interface CoverageEntry {
    element: string | null;
    line: number;
    /** One sentence that stands alone. */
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

/** Checks one model, given as its text or its bytes. Reads no file and no config. */
export declare function lintSource(source: string | Uint8Array, options?: LintSourceOptions): Promise<Report>;

/**
 * Replays the cases of one or more event logs on a model, as `flowproof replay` does.
 * Rejects for a wrong option or config, and for a model or log that cannot be read.
 */
export declare function replay(model: string, logs: string | readonly string[], options?: ReplayOptions): Promise<ReplayReport>;

export {};
