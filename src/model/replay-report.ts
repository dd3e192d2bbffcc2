import type { Finding } from "./report.js";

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

/** The cases that leave the model in the same way at one place. */
export interface ReplayDeviation {
  /** `unknown`: they come to an activity that the model does not have. */
  kind: "deviating" | "unknown" | "unfinished";
  /** The id of the last step that the model follows; null at the start. */
  after: string | null;
  cases: number;
  /** What came next, most frequent first. */
  came: { activity: string; cases: number }[];
  /** A shortest case, up to and including what came next. */
  example: { case: string; log: string; activities: string[] };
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
