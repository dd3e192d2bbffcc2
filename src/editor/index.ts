export { bpmnlintRule, type BpmnlintRule } from "./bpmnlint.js";
export { lintSource, type ModdleDefinitions } from "./lint-source.js";
export type { LintSourceOptions } from "../model/options.js";
export type { FileReport, Finding, ModelReport, Report, RuleId, Severity, Verdict } from "../model/report.js";
