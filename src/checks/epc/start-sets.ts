import type { Budget } from "../../analysis/budget.js";
import { additionsTo } from "../../formats/epc/additions.js";
import {
  sourcesOf,
  startsOf,
  targetsOf,
  type Chain,
  type ChainNode,
  type StartSet,
} from "../../formats/epc/model.js";
import { tryStartSet, type Trial } from "../../formats/epc/trial.js";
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
  const search = new Search(budget);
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
  private readonly refuted = new Map<Entry, Trial>();

  constructor(private readonly budget: Budget) {}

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
      const chosen = this.complete(entry, entries, trialOf);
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
  ): readonly Entry[] {
    let furthest: Trial | undefined;
    let inherited: Trial | undefined;
    let isUndecided = false;
    /** A set, and the entries that may still be added to it. No set is reached in two ways. */
    const pending: (readonly [Entry[], Set<Entry>])[] = [[[entry], new Set(entries)]];
    for (let next = pending.pop(); next && !this.budget.exhausted; next = pending.pop()) {
      const [chosen, allowed] = next;
      const trial = trialOf(chosen);
      if (trial.outcome === "finishes") return chosen;
      isUndecided ||= trial.outcome === "unknown";
      const others = entries.filter((other) => !chosen.includes(other));
      const additions = additionsTo(trial, others, ({ starts }) => starts[0]);
      if (additions.length === 0) furthest ??= trial;
      const left = new Set(allowed);
      const sets = additions.flatMap((more) => {
        // An entry that is in no good set mends nothing, and its fault is the cause here too.
        const refuted = more.flatMap((each) => this.refuted.get(each) ?? []).at(0);
        inherited ??= refuted;
        if (refuted || !more.every((each) => left.delete(each))) return [];
        return [[[...chosen, ...more], new Set(left)] as [Entry[], Set<Entry>]];
      });
      pending.push(...sets.reverse());
    }
    const trial = furthest ?? inherited;
    if (!trial || isUndecided || this.budget.exhausted) this.isUndecided = true;
    else {
      this.refuted.set(entry, trial);
      this.failures.push({ starts: entry.starts, trial });
    }
    return [];
  }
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
