import type { Budget } from "../../analysis/budget.js";
import {
  sourcesOf,
  startsOf,
  targetsOf,
  type Chain,
  type ChainNode,
  type StartSet,
} from "../../formats/epc/model.js";
import { MOST_STARTS_TRIED_IN_FULL, subsetsOf, tryStartSet, type Trial } from "../../formats/epc/trial.js";
import { reachable } from "../../net/graph.js";
import { cached } from "../../util/collections.js";

/** Start events that are in no good set, with the set that got furthest. */
export interface Failure {
  readonly starts: readonly ChainNode[];
  readonly trial: Trial;
}

export interface StartSearch {
  readonly failures: readonly Failure[];
  /** Whether the budget ended before some start event was placed or refuted. */
  readonly isUndecided: boolean;
  readonly trials: number;
}

/**
 * Looks for a good set for each start event.
 *
 * A part that no arc enters and one arc leaves is searched first, on its own. Each good set of it puts one token
 * on that arc, and a set that is not good in it is not good in the chain. So from then on the part counts as one
 * start, and the work grows with the number of parts, not with the number of sets.
 */
export function searchStartSets(chain: Chain, budget: Budget): StartSearch {
  const search = new Search(budget, hasOrJoinInLoop(chain));
  const starts = startsOf(chain);
  let entries = starts.map((start): Entry => ({ set: [start], starts: [start] }));
  for (const part of [...(starts.length > 1 ? entryPartsOf(chain, budget) : []), new Set(chain.nodes)]) {
    const inside = entries.filter(({ starts: [start] }) => part.has(start));
    // A part with no good set has its finding, and what lies behind it would only repeat that.
    if (inside.some(({ set }) => set.length === 0)) continue;
    const merged = search.within(
      chain.nodes.filter((node) => part.has(node)),
      inside,
    );
    entries = [merged, ...entries.filter((entry) => !inside.includes(entry))];
  }
  return search;
}

/** A start event, or a part that counts as one. */
interface Entry {
  /** One good set of it; empty when it has none. */
  readonly set: StartSet;
  /** Those of its start events that may still be in a good set. */
  readonly starts: readonly ChainNode[];
}

class Search implements StartSearch {
  readonly failures: Failure[] = [];
  isUndecided = false;
  trials = 0;

  constructor(
    private readonly budget: Budget,
    private readonly hasOrJoinInLoop: boolean,
  ) {}

  within(nodes: readonly ChainNode[], entries: readonly Entry[]): Entry {
    const trials = new Map<string, Trial>();
    const trialOf = (chosen: readonly Entry[]): Trial =>
      cached(trials, entries.map((entry) => Number(chosen.includes(entry))).join(""), () => {
        this.trials++;
        return tryStartSet(
          nodes,
          chosen.flatMap(({ set }) => set),
          this.budget,
        );
      });
    const placed = new Set<Entry>();
    let good: StartSet = [];
    for (const entry of entries) {
      if (placed.has(entry)) continue;
      const chosen = this.complete(entry, entries, trialOf, nodes.some(isOrJoin));
      for (const each of chosen) placed.add(each);
      if (good.length === 0) good = chosen.flatMap(({ set }) => set);
    }
    return { set: good, starts: (placed.size > 0 ? [...placed] : entries).flatMap(({ starts }) => starts) };
  }

  /** The entries of a good set with this one; none when there is no such set, or none was found. */
  private complete(
    entry: Entry,
    entries: readonly Entry[],
    trialOf: (chosen: readonly Entry[]) => Trial,
    hasOrJoin: boolean,
  ): readonly Entry[] {
    const seen = new Set<Trial>();
    let furthest: Trial | undefined;
    let isUndecided = false;
    const pending = [[entry]];
    for (let chosen = pending.pop(); chosen && !this.budget.exhausted; chosen = pending.pop()) {
      const trial = trialOf(chosen);
      if (trial.outcome === "finishes") return chosen;
      isUndecided ||= trial.outcome === "unknown";
      if (seen.has(trial)) continue;
      seen.add(trial);
      const additions = additionsTo(
        trial,
        entries.filter((other) => !chosen.includes(other)),
      );
      if (additions.length === 0) furthest ??= trial;
      for (const more of additions.toReversed()) pending.push([...chosen, ...more]);
    }
    // An OR join can wait for a further start event and so change what is left of a fault.
    const triesAll = hasOrJoin && entries.length <= MOST_STARTS_TRIED_IN_FULL;
    for (const chosen of triesAll ? subsetsOf(entries).filter((each) => each.includes(entry)) : []) {
      const { outcome } = trialOf(chosen);
      if (outcome === "finishes") return chosen;
      isUndecided ||= outcome === "unknown";
    }
    if (!furthest || isUndecided || this.budget.exhausted || (this.hasOrJoinInLoop && !triesAll))
      this.isUndecided = true;
    else this.failures.push({ starts: entry.starts, trial: furthest });
    return [];
  }
}

/**
 * The ways to add to a set that is not good. More start events never undo a doubled token, and an AND join that
 * waits in vain needs one from which a path leads to each empty input.
 */
function additionsTo({ net, faults }: Trial, others: readonly Entry[]): Entry[][] {
  const real = faults.filter(({ run }) => run);
  if (real.some(({ kind }) => kind === "overfull")) return [];
  const needs = real
    .flatMap((fault) =>
      fault.kind === "deadlock" && fault.wait && !net.net.transitions[fault.wait.transition].gather
        ? fault.wait.missing
        : [],
    )
    .map((place) => {
      const before = reachable([net.feeders[place] as ChainNode], sourcesOf);
      return others.filter(({ starts: [start] }) => before.has(start));
    })
    .sort((a, b) => a.length - b.length);
  const [fewest = others] = needs;
  return fewest.length === 1 && needs.length > 0
    ? [[...new Set(needs.filter(({ length }) => length === 1).flat())]]
    : fewest.map((entry) => [entry]);
}

/** The parts with several start events that no arc enters and one arc leaves, for a join or a split. Smallest first. */
function entryPartsOf({ arcs }: Chain, budget: Budget): Set<ChainNode>[] {
  return arcs
    .filter(
      ({ source, target }) =>
        source.outgoing.length === 1 && (source.incoming.length > 1 || target.incoming.length > 1),
    )
    .flatMap(({ source, target }) => {
      const part = budget.exhausted ? new Set([target]) : reachable([source], sourcesOf);
      budget.work(part.size);
      const nodes = [...part];
      const isClosed =
        !part.has(target) &&
        nodes.every((node) => node === source || targetsOf(node).every((next) => part.has(next)));
      return isClosed && startsOf({ nodes }).length > 1 ? [part] : [];
    })
    .sort((a, b) => a.size - b.size);
}

function isOrJoin({ kind, incoming }: ChainNode): boolean {
  return kind === "or" && incoming.length > 1;
}

function hasOrJoinInLoop(chain: Chain): boolean {
  if (startsOf(chain).length <= MOST_STARTS_TRIED_IN_FULL) return false;
  return chain.nodes.filter(isOrJoin).some((join) => reachable(targetsOf(join), targetsOf).has(join));
}
