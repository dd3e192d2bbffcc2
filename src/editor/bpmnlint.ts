import { ruleWithId } from "../checks/index.js";
import type { CheckOptions } from "../model/options.js";
import type { Finding, RuleId } from "../model/report.js";
import { SEVERITY_RANK } from "../model/rule.js";
import { cached } from "../util/collections.js";
import { lintSource, type ModdleDefinitions } from "./lint-source.js";

/** What bpmnlint calls with the options of a rule. */
export type BpmnlintRule = (options?: CheckOptions) => {
  check(
    root: ModdleDefinitions & { readonly id?: string },
    reporter: { report(id: string | undefined, message: string): void },
  ): false;
};

/** One of flowproof's rules as a rule of bpmnlint. */
export function bpmnlintRule(id: RuleId): BpmnlintRule {
  return (options = {}) => ({
    check(root, reporter) {
      for (const finding of findingsFor(id, root, options))
        reporter.report(finding.element ?? finding.model ?? root.id, messageOf(finding));
      // The whole document is checked at its root, so bpmnlint need not walk it.
      return false;
    },
  });
}

/** The findings of the document that bpmnlint is linting now, by options, and the rules that have asked. */
let current:
  | {
      readonly root: ModdleDefinitions;
      readonly asked: Set<RuleId>;
      readonly findings: Map<string, Finding[]>;
    }
  | undefined;

/**
 * An editor changes its tree in place, so findings cannot be kept by tree. But bpmnlint asks all its rules
 * without a pause, each once. The findings are kept until that pause, or until a rule asks again.
 */
function findingsFor(id: RuleId, root: ModdleDefinitions, options: CheckOptions): Finding[] {
  if (current?.root !== root || current.asked.has(id)) {
    current = { root, asked: new Set(), findings: new Map() };
    queueMicrotask(() => (current = undefined));
  }
  current.asked.add(id);
  const { engine, maxStates, data } = options;
  const findings = cached(
    current.findings,
    JSON.stringify([engine, maxStates, data]),
    () => lintSource(root, { engine, maxStates, data }).files[0].findings,
  );
  return findings.filter(({ rule }) => rule === id);
}

/** bpmnlint gives all findings of a rule one severity, and an editor has no lines, flags or config. */
function messageOf({ rule, severity, summary, why, run, fix }: Finding): string {
  const isSoftened = SEVERITY_RANK[severity] < SEVERITY_RANK[ruleWithId(rule)!.severity];
  const sentences = [isSoftened && `Only a ${severity}:`, summary, why, run && `Run: ${run}.`, fix];
  return sentences
    .filter(Boolean)
    .join(" ")
    .replace(/ \(line \d+\)/g, "")
    .replace(/--max-states( or `limits\.states`)?/g, "the option maxStates");
}
