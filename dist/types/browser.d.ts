/** One of flowproof's rules as a rule of bpmnlint. */
export declare function bpmnlintRule(id: RuleId): BpmnlintRule;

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

/** What bpmnlint calls with the options of a rule. */
export type BpmnlintRule = (options?: CheckOptions) => {
    check(root: ModdleDefinitions & {
        readonly id?: string;
    }, reporter: {
        report(id: string | undefined, message: string): void;
    }): false;
};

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

/** The `bpmn:Definitions` that bpmn-moddle reads, or that bpmn-js holds while a diagram is edited. */
export interface ModdleDefinitions {
    readonly $type: string;
}

/**
 * Checks one model at once, without files, a config or anything of Node. For a moddle tree the lines are
 * those of the tree when written out, so go by each finding's `element`.
 */
export declare function lintSource(source: string | Uint8Array | ModdleDefinitions, options?: LintSourceOptions): Report;

export interface LintSourceOptions extends CheckOptions {
    /** The name that the report gives to the source. */
    path?: string;
}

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

export {};
