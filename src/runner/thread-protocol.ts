import type { FileReport } from "../model/report.js";
import type { Target } from "./discover.js";
import type { Listing } from "./files/listing.js";
import type { PlanOptions } from "./plan.js";

/** From these, a thread makes the same list of jobs as the run that started it. */
export interface ThreadData {
  readonly targets: readonly Target[];
  readonly options: PlanOptions;
  readonly cwd: string;
  readonly listings: Map<string, Listing>;
  /** For each job, whether someone has taken it. */
  readonly owners: Int32Array;
}

/** There is no report when the job threw. */
export interface ThreadMessage {
  readonly index: number;
  readonly report?: FileReport;
}

/** Returns whether the job was still free. */
export function claim(owners: Int32Array, index: number): boolean {
  return Atomics.exchange(owners, index, 1) === 0;
}
