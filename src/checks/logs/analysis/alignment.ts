import type { Budget } from "../../../analysis/budget.js";
import type { Firing } from "../../../net/net.js";
import { Heap } from "../../../util/heap.js";
import type { Estimator, Outlook } from "./estimate.js";
import { END, spend, type Letter, type MoveGraph } from "./moves.js";

/** A step of both the log and the model, of the model alone, or of the log alone. */
export type AlignedMove =
  | { readonly kind: "recorded" | "silent" | "skipped"; readonly firing: Firing }
  | { readonly kind: "inserted"; readonly firing?: undefined };

export interface Alignment {
  /** Infinite when there is none. */
  readonly cost: number;
  readonly moves: readonly AlignedMove[];
  /** False if a move was left out because it overflows, so that a cheaper one may exist. */
  readonly isExact: boolean;
}

interface Node {
  readonly state: number;
  readonly done: number;
  readonly cost: number;
  /** With the estimate for the rest. */
  readonly total: number;
  readonly length: number;
  readonly parent?: Node;
  readonly kind: AlignedMove["kind"];
  readonly firing?: Firing;
}

/** Among equal totals, go deep. Of two ways there, the shorter has fewer unrecorded events that nothing calls for. */
function precedes(a: Node, b: Node): boolean {
  return (a.total - b.total || b.done - a.done || b.cost - a.cost || a.length - b.length) < 0;
}

/** Finds cheapest alignments by A*. A skipped step and an inserted event cost 1 each. */
export class Aligner {
  private readonly outlooks: (Outlook | undefined)[] = [];

  constructor(
    private readonly graph: MoveGraph,
    private readonly estimator: Estimator,
  ) {}

  /**
   * Finds one that costs less than `below`. A `prefix` is only followed: nothing is skipped or inserted, and the run
   * need not end. Throws `OutOfBudget`.
   */
  align(word: readonly Letter[], extent: "whole" | "prefix", budget: Budget, below = Infinity): Alignment {
    const { graph } = this;
    const isWhole = extent === "whole";
    const bound = isWhole ? this.estimator.boundFor(word) : undefined;
    const best = new Map<number, Node>();
    const queue = new Heap(precedes);
    const keyOf = (state: number, done: number): number => state * (word.length + 1) + done;
    const reach = (parent: Node | undefined, state: number, kind: Node["kind"], firing?: Firing): void => {
      const done = (parent?.done ?? 0) + Number(kind === "recorded" || kind === "inserted");
      const cost = (parent?.cost ?? 0) + Number(kind === "skipped" || kind === "inserted");
      const known = best.get(keyOf(state, done));
      if (known && known.cost <= cost) return;
      spend(budget, 1);
      const total =
        cost + (known ? known.total - known.cost : (bound?.(this.outlookOf(state, budget), done) ?? 0));
      if (total >= below) return;
      const node = { state, done, cost, total, length: (parent?.length ?? 0) + 1, parent, kind, firing };
      best.set(keyOf(state, done), node);
      queue.push(node);
    };

    // No alignment through a move that was left out costs less than this.
    let leastLeftOut = Infinity;
    reach(undefined, graph.initial, "silent");
    for (let node; (node = queue.pop());) {
      const { state, done } = node;
      if (best.get(keyOf(state, done)) !== node) continue;
      const letter = done < word.length ? word[done] : END;
      if (letter === END && (!isWhole || graph.isFinal(state)))
        return { cost: node.cost, moves: movesTo(node), isExact: node.cost <= leastLeftOut };
      for (const { firing, to, overflows } of graph.towards(state, letter, isWhole, budget)) {
        if (letter.has(firing.transition)) reach(node, to, "recorded", firing);
        if (!graph.recorded.isSilent[firing.transition]) {
          if (isWhole) reach(node, to, "skipped", firing);
        } else if (overflows) leastLeftOut = Math.min(leastLeftOut, node.total);
        else reach(node, to, "silent", firing);
      }
      if (isWhole && letter !== END) reach(node, state, "inserted");
    }
    return { cost: Infinity, moves: [], isExact: leastLeftOut === Infinity };
  }

  private outlookOf(state: number, budget: Budget): Outlook {
    let outlook = this.outlooks[state];
    if (!outlook) {
      this.outlooks[state] = outlook = this.estimator.outlookOf(this.graph.markingOf(state));
      const states = 1 + (outlook.needed.length + outlook.possible.length) / 32;
      this.graph.size += states;
      spend(budget, states);
    }
    return outlook;
  }
}

function movesTo(last: Node): AlignedMove[] {
  const moves: AlignedMove[] = [];
  for (let node = last; node.parent; node = node.parent)
    moves.push({ kind: node.kind, firing: node.firing } as AlignedMove);
  return moves.reverse();
}
