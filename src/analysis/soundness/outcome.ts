import type { Run } from "../../net/net.js";

/** A run from the initial marking that shows a net to be unsound. */
export type Witness =
  /** It ends in a marking that is not final and where nothing can fire. */
  | { readonly kind: "deadlock"; readonly run: Run }
  /** No final marking is reachable after it; `loop` leads back to where it ends. */
  | { readonly kind: "livelock"; readonly run: Run; readonly loop: Run }
  /** It puts a second token on a `single` place. */
  | { readonly kind: "overfull"; readonly run: Run }
  /** After it, `loop` can repeat forever and adds tokens each time. */
  | { readonly kind: "unbounded"; readonly run: Run; readonly loop: Run };

export function mapRuns(witness: Witness, map: (run: Run) => Run): Witness {
  const run = map(witness.run);
  return "loop" in witness ? { ...witness, run, loop: map(witness.loop) } : { ...witness, run };
}

/** Whether every case can finish. Dead transitions are told apart, in `live`. */
export type Outcome<Fault = Witness> =
  | {
      readonly verdict: "finishes";
      /** The transitions that can fire. */
      readonly live: ReadonlySet<number>;
      /** Whether some case finishes without an aborting transition. */
      readonly withoutAbort: boolean;
      /** Whether the proof holds for any number of cases too. */
      readonly anyCases: boolean;
    }
  /** No fault is listed when the rank theorem proved it and no run was found. */
  | { readonly verdict: "faulty"; readonly faults: readonly Fault[] }
  /** `pile-up`: no fault shows while `many` places hold few tokens, and more were not tried. */
  | { readonly verdict: "unknown"; readonly reason: "budget" | "pile-up" };

export interface Size {
  readonly places: number;
  readonly transitions: number;
}

/** How one net or fragment was decided. */
export interface Decision {
  readonly before: Size;
  readonly after: Size;
  readonly method: "shape" | "reduction" | "search" | "free choice" | "random walks";
  readonly states: number;
  readonly verdict: Outcome["verdict"];
}
