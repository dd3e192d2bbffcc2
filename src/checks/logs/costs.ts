import type { SourceElement } from "../../xml/document.js";
import type { AlignedMove } from "./analysis/alignment.js";
import type { Conformance } from "./conformance.js";
import type { Subject } from "./subject.js";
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
    const activities = codes.decode(variant.codes).filter((activity) => subject.takesPart(activity));
    const least = outcome === "deviating" ? 1 : 0;
    const alignment =
      outcome === "undecided" ? undefined : subject.replayer.align(subject.wordOf(activities), least);
    if (alignment) cost += alignment.cost * variant.cases;
    else if (outcome !== "fit") unaligned += variant.cases;
    if (!alignment || !countsPasses) return;
    for (const { id } of passedIn(alignment.moves, subject, activities, variant.isRunning))
      passes.set(id, (passes.get(id) ?? 0) + variant.cases);
  });
  return { cost, unaligned, passes };
}

/** Every event counts, also one that the alignment leaves out. A skipped step does not. */
function passedIn(
  moves: readonly AlignedMove[],
  subject: Subject,
  activities: readonly string[],
  isRunning: boolean,
): SourceElement[] {
  // An alignment goes on to the end of the model, also for a case that never came there.
  const last = moves.findLastIndex(({ kind }) => kind === "recorded");
  const stopsEarly = isRunning || moves.slice(last + 1).some(({ kind }) => kind === "skipped");
  let done = 0;
  return moves.flatMap(({ kind, firing }, index) => {
    if (kind === "recorded") done++;
    if (!firing) return subject.elementOf(activities[done++]) ?? [];
    if (kind === "skipped" || (stopsEarly && index > last)) return [];
    return subject.replayable.passedBy(firing, kind === "recorded");
  });
}
