import type { Firing, Marking, Run } from "../../net/net.js";

/** A transition that has some of its tokens and will never get the rest. */
export interface Wait {
  readonly transition: number;
  /** An input that holds a token. */
  readonly held: number;
  /** The inputs that stay short of tokens. */
  readonly missing: readonly number[];
  /** The last choice that led a token away from a missing input. */
  readonly choice?: Firing;
  /** Whether the branch taken there is the one that waits. */
  readonly choiceLeadsHere: boolean;
  /** Whether only the transition itself leads to a missing input. */
  readonly waitsForItself: boolean;
  readonly firedBefore: boolean;
}

/** Two tokens that came to one place by different ways. */
export interface Meeting {
  readonly place: number;
  /** The transition that put the second token there. */
  readonly merge?: number;
  /** Where their ways parted. */
  readonly split?: Firing;
}

export type Cause =
  /** `place` holds a token that stays. Both it and `wait` are absent when no token is left at all. */
  | { readonly kind: "deadlock"; readonly place?: number; readonly wait?: Wait; readonly meeting?: Meeting }
  /** `hasExit`: some path leads from the loop to the end, though no token can take it. */
  | { readonly kind: "livelock"; readonly loop: Run; readonly head: number; readonly hasExit: boolean }
  | { readonly kind: "overfull"; readonly meeting: Meeting }
  | { readonly kind: "unbounded"; readonly loop: Run; readonly place: number; readonly source: number };

/** One thing that is wrong with a net, in terms of its places and transitions. */
export type Fault = Cause & {
  /** From the initial marking. Absent when every way here is closed by another fault. */
  readonly run?: Run;
  /** There is a run, but the net has too many faults to give one for each. */
  readonly isRunLeftOut?: boolean;
  /** The marking that the run ends in, apart from what other faults leave behind. */
  readonly marking: Marking;
  /** The firings of the run that bear on the fault. */
  readonly telling: ReadonlySet<Firing>;
};
