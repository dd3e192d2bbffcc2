import type { Guard, Valuation } from "../../../expr/guard.js";
import type { Net, Run } from "../../../net/net.js";
import type { DataNet } from "../../data/analysis/data-net.js";

export const NO_STEP = -1;

/** What a policy is checked on. */
export interface Subject {
  readonly net: Net;
  /** By transition: the number of the step that it makes, or `NO_STEP`. */
  readonly steps: readonly number[];
  /** The steps that count only for a formula that names them. */
  readonly border: ReadonlySet<number>;
  readonly data?: Omit<DataNet, "net"> & { readonly comparisons: readonly Guard[] };
}

/** A run of the subject's net that breaks a policy. Positions are indexes into `run`. */
export interface Breach {
  /**
   * `forbidden`: the last step breaks it, whatever follows. `unmet`: the run is complete and still owes
   * something. `branching`: the run leads to a state that a CTL formula forbids; it is empty when that is
   * the first state.
   */
  readonly kind: "forbidden" | "unmet" | "branching";
  readonly run: Run;
  /** The step at which the policy is lost; -1 in an empty run. */
  readonly lostAt: number;
  /** An earlier firing that made the choice. */
  readonly decidedAt?: number;
  /** By position: the values that the firing sets. The first also has those that the case starts with. */
  readonly values: ReadonlyMap<number, Valuation>;
}

export type Answer =
  | { readonly verdict: "holds" }
  | { readonly verdict: "violated"; readonly breach: Breach }
  /** `limits`: tokens pile up, or not every value could be tried. */
  | { readonly verdict: "unknown"; readonly reason: "budget" | "limits" };
