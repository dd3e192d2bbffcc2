import type { LintOptions, LintSourceOptions } from "./check/options.js";
import type { Report } from "./rules/result.js";
export type { LintOptions, LintSourceOptions } from "./check/options.js";
export type { RuleId, Severity } from "./rules/ids.js";
export type { FileReport, Finding, ModelReport, Report, Verdict } from "./rules/result.js";
/**
 * Checks files, folders and globs as the command line does; by default, the current folder.
 * Rejects for a wrong option or config, a missing path, or when no model file is found.
 */
export declare function lint(paths?: string | readonly string[], options?: LintOptions): Promise<Report>;
/** Checks one BPMN or PNML document, given as its text or its bytes. Reads no file and no config. */
export declare function lintSource(source: string | Uint8Array, options?: LintSourceOptions): Promise<Report>;
