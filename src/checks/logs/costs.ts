import type { AlignedMove } from "./analysis/alignment.js";
import type { Conformance } from "./conformance.js";
import type { ActivityCodes } from "./variants.js";

export interface Costs {
  /** Of a cheapest alignment, summed over the cases. */
  readonly cost: number;
  /** The cases that `cost` leaves out, because no alignment was found. */
  readonly unaligned: number;
  /** By element id: how often the aligned cases pass it. */
  readonly passes: ReadonlyMap<string, number>;
}

/** Cases that fit are aligned only for `countsPasses`. */
export function costsOf(
  { subject, variants }: Conformance,
  codes: ActivityCodes,
  countsPasses: boolean,
  onProgress?: (share: number) => void,
): Costs {
  let [cost, unaligned] = [0, 0];
  const passes = new Map<string, number>();
  variants.forEach(({ variant, outcome }, index) => {
    if (outcome === "fit" && !countsPasses) return;
    onProgress?.(index / variants.length);
    const word = subject.wordOf(codes.decode(variant.codes));
    const least = outcome === "deviating" ? 1 : 0;
    const alignment = outcome === "undecided" ? undefined : subject.replayer.align(word, least);
    if (alignment) cost += alignment.cost * variant.cases;
    else if (outcome !== "fit") unaligned += variant.cases;
    if (!alignment || !countsPasses) return;
    for (const { kind, firing } of whatHappened(alignment.moves, variant.isRunning))
      if (firing && kind !== "skipped")
        for (const { id } of subject.replayable.passedBy(firing, kind === "recorded"))
          passes.set(id, (passes.get(id) ?? 0) + variant.cases);
  });
  return { cost, unaligned, passes };
}

/** An alignment goes on to the end of the model, also for a case that never came there. */
function whatHappened(moves: readonly AlignedMove[], isRunning: boolean): readonly AlignedMove[] {
  const recorded = moves.findLastIndex(({ kind }) => kind === "recorded") + 1;
  const stopsEarly = isRunning || moves.slice(recorded).some(({ kind }) => kind === "skipped");
  return stopsEarly ? moves.slice(0, recorded) : moves;
}
