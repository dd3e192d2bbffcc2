import type { Finding, Report } from "../../src/model/report.js";

export const NO_COVERAGE = {
  policiesThatHold: [],
  conditionsNotUnderstood: [],
  callsNotResolved: [],
  notChecked: [],
};

export function finding(changes: Partial<Finding> = {}): Finding {
  return {
    rule: "deadlock",
    severity: "error",
    message: `"Ready" can wait forever. "Express?" takes one branch. Make "Ready" exclusive.`,
    summary: `"Ready" can wait forever.`,
    why: `"Express?" takes one branch.`,
    fix: `Make "Ready" exclusive.`,
    run: "Start → Pack → stuck",
    model: "Order",
    element: "Join",
    line: 42,
    column: 5,
    endLine: 42,
    endColumn: 45,
    excerpt: `<parallelGateway id="Join" name="Ready">`,
    related: [{ element: "Split", line: 17, column: 5, message: "It takes one branch." }],
    trace: [
      { element: "Start", line: 9 },
      { element: "Task_1", line: 20, label: "Pack", note: "yes" },
    ],
    cases: 1,
    ...changes,
  };
}

export function reportOf(findingsByPath: Record<string, Finding[]>): Report {
  return {
    version: 1,
    files: Object.entries(findingsByPath).map(([path, findings]) => ({
      path,
      format: "bpmn",
      models: [
        {
          id: "Order",
          kind: "process",
          verdict: findings.length > 0 ? "unsound" : "sound",
          generalized: null,
          duration: null,
          coverage: NO_COVERAGE,
        },
      ],
      findings,
    })),
  };
}
