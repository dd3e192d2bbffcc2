import { Budget } from "../../../analysis/budget.js";
import type { Run } from "../../../net/net.js";
import { cached } from "../../../util/collections.js";
import { Aligner, type Alignment } from "./alignment.js";
import { Estimator } from "./estimate.js";
import { END, MoveGraph, OutOfBudget, type Letter, type RecordedNet } from "./moves.js";
import { StateSets } from "./state-sets.js";
import { bestOrder } from "./ties.js";

export interface Judgement {
  readonly outcome: "fit" | "unfinished" | "deviating" | "undecided";
  /** How many letters the net can follow. */
  readonly followed: number;
  /** A transition that the last of those can be. */
  readonly last?: number;
}

export const UNDECIDED: Judgement = { outcome: "undecided", followed: 0 };

/** Each search that runs out halves the budget of the next, down to this share, so that a hard log still ends. */
const LEAST_SHARE = 1 / 256;
/** What is stored may grow to this many states before it is dropped. */
const LEAST_KEPT = 200_000;

interface Level {
  readonly graph: MoveGraph;
  readonly sets: StateSets;
  aligner?: Aligner;
}

/**
 * Replays words on one net. Where silent moves pile up tokens, an answer stands once a graph with fewer runs than the
 * net and one with more agree on it.
 */
export class Replayer {
  private readonly levels = new Map<number, Level>();
  private readonly shares = { replay: 1, alignment: 1, order: 1, example: 1 };
  private estimator?: Estimator;
  private canEnd?: boolean;

  constructor(
    private readonly recorded: RecordedNet,
    private readonly maxStates: number,
  ) {}

  judge(word: readonly Letter[]): Judgement {
    const judgement = this.within("replay", (budget) => {
      for (const pile of pilesFor(word)) {
        const { isExact, ...least } = follow(this.level("fewer", pile).sets, word, budget);
        if (isExact || least.outcome === "fit") return least;
        const most = tried(budget, (share) => follow(this.level("more", pile).sets, word, share));
        if (most?.outcome === least.outcome && most.followed === least.followed) return least;
      }
      return undefined;
    });
    return judgement ?? UNDECIDED;
  }

  /** Undefined when the budget runs out, or the net cannot end at all. It is known to cost at `least` this. */
  align(word: readonly Letter[], least = 0): Alignment | undefined {
    // An empty word finds out, once, whether every other search would be in vain.
    if (word.length > 0 && !(this.canEnd ??= this.cheapest([], 0)?.cost !== Infinity)) return undefined;
    const alignment = this.cheapest(word, least);
    return alignment?.cost === Infinity ? undefined : alignment;
  }

  /** A run with these letters, which the net can follow. */
  runOf(prefix: readonly Letter[]): Run | undefined {
    return this.within("example", (budget) => {
      for (const pile of pilesFor(prefix)) {
        const { cost, moves } = this.aligner("fewer", pile).align(prefix, "prefix", budget);
        if (cost === 0) return moves.flatMap(({ firing }) => firing ?? []);
      }
      return undefined;
    });
  }

  /** Those of the candidates that can follow a prefix. */
  nextOf(prefix: readonly Letter[], candidates: readonly Letter[]): Letter[] | undefined {
    return this.within("example", (budget) => {
      for (const pile of pilesFor(prefix)) {
        const { sets } = this.level("fewer", pile);
        const set = prefix.reduce((from, letter) => sets.step(from, letter, budget).to, sets.initial);
        if (set.states.length > 0)
          return candidates.filter((letter) => sets.step(set, letter, budget).to.states.length > 0);
      }
      return undefined;
    });
  }

  /** See `bestOrder`. Undefined when the budget runs out. */
  order(
    word: readonly Letter[],
    times: readonly (number | undefined)[],
    mustEnd: boolean,
  ): number[] | undefined {
    return this.within("order", (budget) =>
      bestOrder(this.level("fewer", 1).sets, word, times, mustEnd, budget),
    );
  }

  private cheapest(word: readonly Letter[], least: number): Alignment | undefined {
    return this.within("alignment", (budget) => {
      for (const pile of pilesFor(word)) {
        const found = this.aligner("fewer", pile).align(word, "whole", budget);
        if (found.isExact || found.cost <= least) return found;
        const cheaper = tried(budget, (share) =>
          this.aligner("more", pile).align(word, "whole", share, found.cost),
        );
        if (cheaper?.cost === Infinity) return found;
      }
      return undefined;
    });
  }

  private within<Result>(
    purpose: keyof typeof this.shares,
    search: (budget: Budget) => Result,
  ): Result | undefined {
    const { levels, shares, maxStates } = this;
    let size = 0;
    for (const { graph } of levels.values()) size += graph.size;
    if (size > Math.max(maxStates, LEAST_KEPT)) levels.clear();
    try {
      return search(new Budget(maxStates * shares[purpose]));
    } catch (error) {
      if (!(error instanceof OutOfBudget)) throw error;
      shares[purpose] = Math.max(shares[purpose] / 2, LEAST_SHARE);
      return undefined;
    }
  }

  private level(side: "fewer" | "more", pile: number): Level {
    return cached(this.levels, side === "fewer" ? -pile : pile, () => {
      const graph = new MoveGraph(this.recorded, side, pile);
      return { graph, sets: new StateSets(graph) };
    });
  }

  private aligner(side: "fewer" | "more", pile: number): Aligner {
    const level = this.level(side, pile);
    return (level.aligner ??= new Aligner(level.graph, (this.estimator ??= new Estimator(this.recorded))));
  }
}

/** The graph with more runs can be far larger than the net's own, which a higher pile may yet cover in full. */
function tried<Result>(budget: Budget, search: (share: Budget) => Result): Result | undefined {
  try {
    return search(budget.fraction(1 / 4));
  } catch (error) {
    if (error instanceof OutOfBudget && budget.spend(0)) return undefined;
    throw error;
  }
}

/** 1, 2, 4, …, until a place may hold a token for each letter and some more. */
function* pilesFor({ length }: readonly Letter[]): Generator<number> {
  for (let pile = 1; pile < 2 * (length + 16); pile *= 2) yield pile;
}

function follow(sets: StateSets, word: readonly Letter[], budget: Budget): Judgement & { isExact: boolean } {
  let set = sets.initial;
  let last: number | undefined;
  for (let followed = 0; followed < word.length; followed++) {
    const { to, transition } = sets.step(set, word[followed], budget);
    if (to.states.length === 0) return { outcome: "deviating", followed, last, isExact: to.isExact };
    set = to;
    last = transition;
  }
  const { states, isExact } = sets.step(set, END, budget).to;
  return { outcome: states.length > 0 ? "fit" : "unfinished", followed: word.length, last, isExact };
}
