import { reachable } from "../../net/graph.js";
import { firstOf } from "../../net/mutable-net.js";
import type { Net } from "../../net/net.js";
import { settleSingleBranch } from "./inclusive.js";
import { dropParallelPlace, dropParallelTransition, dropSelfLoop, sinkTest } from "./parallel.js";
import type { WorkNet, WorkPlace, WorkTransition } from "./work-net.js";

export const REDUCTION_RULES = [
  "series",
  "parallel places",
  "parallel transitions",
  "self-loops",
  "inclusive branches",
] as const;
export type ReductionRule = (typeof REDUCTION_RULES)[number];

/** Where the rules may apply, and their forms that depend on what the reduction has to keep. */
export interface Strategy {
  readonly rules: ReadonlySet<ReductionRule>;
  keepsPlace?(place: WorkPlace): boolean;
  keepsTransition?(transition: WorkTransition): boolean;
  keepsLoop?(transition: WorkTransition): boolean;
  /** The series rule. Returns whether the place is gone. */
  fuse(place: WorkPlace): boolean;
  /** Whether to fuse at this place only when no other rule applies. */
  postpones?(place: WorkPlace): boolean;
  /** The split whose branches are worth comparing after a change at this place. */
  splitAbove(place: WorkPlace): WorkTransition | undefined;
  mergeBranches(split: WorkTransition): void;
  /** A costly step for when no rule applies. Returns whether it changed the net. */
  lastResort?(): boolean;
}

/** Applies the rules to a fixed point. Only nodes whose arcs changed are visited again. */
export function applyRules(work: WorkNet, net: Net, strategy: Strategy): void {
  const driver = new Driver(work, strategy, sinkTest(net));
  const hasJoins = net.transitions.some(({ gather }) => gather?.length);
  if (hasJoins) markJoinFeeders(work);
  do driver.run();
  while ((hasJoins && markJoinFeeders(work)) || strategy.lastResort?.());
}

class Driver {
  /** The last node seen with each hash: the only candidate for a parallel one. */
  private readonly placesByHash = new Map<number, WorkPlace>();
  private readonly transitionsByHash = new Map<number, WorkTransition>();
  private readonly postponed = new Set<WorkPlace>();
  private readonly splits = new Set<WorkTransition>();

  constructor(
    private readonly work: WorkNet,
    private readonly strategy: Strategy,
    private readonly isSink: (place: WorkPlace) => boolean,
  ) {}

  run(): void {
    const { postponed } = this;
    this.visitTouched();
    for (const place of postponed) {
      postponed.delete(place);
      if (!place.removed && this.strategy.fuse(place)) this.visitTouched();
    }
  }

  private visitTouched(): void {
    const { touchedPlaces, touchedTransitions } = this.work;
    while (touchedPlaces.size + touchedTransitions.size > 0) {
      this.visitTransitions();
      for (let place; (place = touchedPlaces.take());) {
        if (!place.removed && !this.strategy.keepsPlace?.(place)) this.visitPlace(place);
        if (touchedTransitions.size > 0) this.visitTransitions();
      }
      for (const split of this.splits) if (!split.removed) this.strategy.mergeBranches(split);
      this.splits.clear();
    }
  }

  private visitTransitions(): void {
    const { work, strategy } = this;
    const { rules } = strategy;
    for (let transition; (transition = work.touchedTransitions.take());) {
      if (transition.removed) continue;
      if (rules.has("inclusive branches") && settleSingleBranch(work, transition)) continue;
      if (strategy.keepsTransition?.(transition)) continue;
      if (rules.has("self-loops") && !strategy.keepsLoop?.(transition) && dropSelfLoop(work, transition))
        continue;
      const twin = this.transitionsByHash.get(transition.hash);
      const isCandidate = twin && twin !== transition && !twin.removed && rules.has("parallel transitions");
      if (isCandidate && dropParallelTransition(work, transition, twin)) continue;
      this.transitionsByHash.set(transition.hash, transition);
      // Losing an arc can make the series rule apply next to it.
      if (transition.consume.size === 1) work.touchedPlaces.add(firstOf(transition.consume));
      if (transition.produce.size === 1) work.touchedPlaces.add(firstOf(transition.produce));
    }
  }

  private visitPlace(place: WorkPlace): void {
    const { work, strategy } = this;
    const { rules } = strategy;
    const twin = this.placesByHash.get(place.hash);
    const isCandidate = twin && twin !== place && !twin.removed && rules.has("parallel places");
    if (isCandidate && dropParallelPlace(work, place, twin, this.isSink)) return;
    if (rules.has("series")) {
      if (strategy.postpones?.(place)) this.postponed.add(place);
      else if (strategy.fuse(place)) return;
    }
    this.placesByHash.set(place.hash, place);
    const split = rules.has("inclusive branches") ? strategy.splitAbove(place) : undefined;
    if (split) this.splits.add(split);
  }
}

/** Updates `feedsJoin`. Returns whether a place has lost it, which may let more rules apply. */
function markJoinFeeders(work: WorkNet): boolean {
  const joins = work.transitions.filter((transition) => transition.optionalInputs > 0);
  const feeding = reachable<WorkPlace | WorkTransition>(joins, (node) =>
    ("consume" in node ? node.consume : node.producers).keys(),
  );
  let freed = false;
  for (const place of work.places) {
    if (place.removed || place.feedsJoin === feeding.has(place)) continue;
    place.feedsJoin = !place.feedsJoin;
    if (place.feedsJoin) continue;
    freed = true;
    work.touchedPlaces.add(place);
    for (const consumer of place.consumers.keys()) work.touchedTransitions.add(consumer);
  }
  return freed;
}
