import { countFindings } from "../model/counts.js";
import type { Outcome } from "./run.js";

export const FAIL_LEVELS = ["error", "warning", "never"] as const;
export type FailLevel = (typeof FAIL_LEVELS)[number];

export type ExitCode = 0 | 1 | 2;

export function exitCodeOf({ report, failures }: Outcome, failOn: FailLevel): ExitCode {
  if (failures.length > 0) return 2;
  const { error, warning } = countFindings(report);
  return { error, warning: error + warning, never: 0 }[failOn] > 0 ? 1 : 0;
}
