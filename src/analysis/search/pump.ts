import { covers, totalTokens } from "../../net/marking.js";
import type { Marking } from "../../net/net.js";
import type { Budget } from "../budget.js";
import type { StateSpace } from "./state-space.js";

/**
 * Finds a state that strictly covers one on the path to it (Karp and Miller). In a net where more tokens
 * never disable a move, the steps between them can repeat forever. Only states with more tokens than
 * all before them are tried: an endless path has endlessly many, and by Dickson's lemma two compare.
 */
export class PumpDetector {
  private readonly mostOnPath: number[];

  /** `markingOf` picks the tokens out of a state; `repeats` says whether the rest lets the steps repeat. */
  constructor(
    private readonly space: StateSpace,
    private readonly markingOf: (index: number) => Marking = (index) => space.state(index),
    private readonly repeats: (earlier: number, later: number) => boolean = () => true,
  ) {
    this.mostOnPath = [totalTokens(markingOf(0))];
  }

  /** Call it for each new state, in order. Returns the covered state, if there is one. */
  visit(index: number, marking: Marking, budget: Budget): number | undefined {
    const parent = this.space.parent(index);
    const tokens = totalTokens(marking);
    this.mostOnPath[index] = Math.max(tokens, this.mostOnPath[parent]);
    if (tokens <= this.mostOnPath[parent]) return undefined;
    for (let earlier = parent; earlier >= 0; earlier = this.space.parent(earlier)) {
      const before = this.markingOf(earlier);
      if (covers(marking, before) && this.repeats(earlier, index)) return earlier;
      if (!budget.work(before.length + 10)) break;
    }
    return undefined;
  }
}
