// Joins that need places of their own: those that count tokens, and the inclusive joins of engines.
import { feedersOf } from "../inclusive-joins.js";
import type { FlowNode, SequenceFlow } from "../model.js";
import { isJoin } from "../structure.js";
import { isWaitState } from "../wait-states.js";
import { combine, copiesOf, type Step } from "./builder.js";
import type { Entry, ScopeTranslator } from "./scope.js";

/** The node starts once this many tokens have come, by any flows. */
export function countingEntry(
  translator: ScopeTranslator,
  node: FlowNode,
  ways: Entry[],
  count: number,
): Entry {
  const place = translator.frame.place({ kind: "waiting", node }, undefined);
  for (const way of ways)
    translator.add({ node, phase: "arrive", from: way.from }, way, {
      put: [place],
      below: [{ place, weight: count }],
    });
  return { take: copiesOf(place, count) };
}

/**
 * An engine's inclusive join fires when no token is left that could reach it, and takes all that have come.
 * Each arrival marks `woken`. If the engine tests the join only then, a token that turns away clears the mark.
 */
export class InclusiveJoin {
  readonly entries: Entry[];
  private readonly woken: number;
  /** The places that make the join wait. `connect` fills these lists, when all places exist. */
  private readonly blockers: number[] = [];
  /** By incoming flow: the places that the engine has emptied by the time a token arrives there. */
  private readonly passedFirst = new Map<SequenceFlow, number[]>();

  constructor(
    private readonly translator: ScopeTranslator,
    private readonly node: FlowNode,
  ) {
    const { frame, profile } = translator;
    const { incoming } = node;
    const woken = (this.woken = frame.place({ kind: "woken", node }, "single"));
    const counts = frame.allowsSecondTokens && !profile.inclusiveJoinWakes;
    const waiting = counts
      ? copiesOf(frame.place({ kind: "waiting", node }, undefined), incoming.length)
      : incoming.map((flow) => frame.place({ kind: "waiting", node, flow }, "single"));
    incoming.forEach((from, nth) => {
      const place = waiting[nth];
      const passedFirst: number[] = [];
      this.passedFirst.set(from, passedFirst);
      translator.add(
        { node, phase: "arrive", from },
        { take: [frame.flow(from)], put: [place, woken], clears: [[woken]], needsEmpty: [passedFirst] },
        counts ? { below: [{ place, weight: incoming.length }] } : { clears: [[place]] },
      );
    });
    const whenNoneCanCome = { take: [woken], clears: [waiting], needsEmpty: [this.blockers] };
    const whenAllHaveCome = { take: waiting, clears: [[woken]] };
    this.entries = profile.inclusiveJoinWakes ? [whenNoneCanCome] : [whenAllHaveCome, whenNoneCanCome];
  }

  connect(): void {
    const { frame, profile, surroundings } = this.translator;
    const feeders = feedersOf(this.node, profile);
    const passing: number[] = [];
    for (const place of frame.region) {
      const spot = surroundings.builder.spotOf(place);
      if (spot.kind === "message" || spot.kind === "armed" || spot.kind === "fired") continue;
      const at =
        spot.kind === "flow" ? spot.flow.target : spot.kind === "scope" ? spot.scope.owner : spot.node;
      let holder = at;
      while (holder && holder.parent !== frame.scope) holder = holder.parent.owner;
      if (!at || !holder || !(holder === this.node ? spot.kind === "flow" : feeders.has(holder))) continue;
      this.blockers.push(place);
      if (
        at === holder &&
        !frame.children.has(at) &&
        !isWaitState(at) &&
        (spot.kind === "inside" || !isJoin(at))
      )
        passing.push(place);
    }
    if (profile.inclusiveJoinWakes) return;
    for (const [flow, places] of this.passedFirst) {
      const pending = profile.runsDepthFirst ? laterBranchesOf(flow).map((later) => frame.flow(later)) : [];
      places.push(...passing.filter((place) => !pending.includes(place)));
    }
    const blockers = new Set(this.blockers);
    surroundings.builder.amend((step, move) => {
      const extra = move?.node === this.node ? undefined : this.effectOf(step, blockers, move?.node);
      return extra ? combine(step, extra) : step;
    });
  }

  private effectOf(step: Step, blockers: ReadonlySet<number>, node?: FlowNode): Step | undefined {
    const { take = [], gather = [], put = [], scatter = [] } = step;
    const blocks = (place: number): boolean => blockers.has(place);
    // A join that was woken has fired before a boundary event can send it a token that it did not foresee.
    if (!take.some(blocks) && !gather.some(blocks))
      return node?.host && [...put, ...scatter].some(blocks) ? { needsEmpty: [[this.woken]] } : undefined;
    const goesOn = put.some(blocks) || (scatter.length > 0 && scatter.every(blocks));
    return goesOn ? undefined : { clears: [[this.woken]] };
  }
}

/** The branches that an engine which works depth first has yet to start when a token passes this flow. */
function laterBranchesOf(last: SequenceFlow): SequenceFlow[] {
  const way = new Set([last]);
  for (const { source } of way)
    if (source.incoming.length === 1 && !isWaitState(source)) way.add(source.incoming[0]);
  return [...way].flatMap((flow) => {
    const { kind, outgoing } = flow.source;
    const nth = outgoing.indexOf(flow);
    if (kind === "exclusive" || kind === "eventBased") return [];
    // A task that has waited starts its last flow first.
    return kind === "task" && isWaitState(flow.source) ? outgoing.slice(0, nth) : outgoing.slice(nth + 1);
  });
}
