import { endPlacesOf } from "../../../net/borders.js";
import { markedPlaces } from "../../../net/marking.js";
import type { Marking } from "../../../net/net.js";
import type { TokenGame } from "../../../net/token-game.js";
import type { Budget } from "../../../analysis/budget.js";
import { Dependencies, type Include } from "../../../analysis/search/dependencies.js";
import { SILENT, type LabelledNet } from "./labelled-net.js";

/** What a member of a set costs in `Budget.work`, besides the transitions that it brings in. */
const WORK_PER_MEMBER = 20;

/**
 * Stubborn sets that grow from a goal: from transitions of which one must fire on the way to it. The first
 * member in any run to the goal can be moved to the front, so nothing else need be tried, and silent steps
 * in other branches wait until they are needed.
 */
export class NeededMoves {
  private readonly dependencies: Dependencies;
  private readonly aborting: number[];
  private readonly endPlaces: ReadonlySet<number>;

  constructor(
    private readonly labelled: LabelledNet,
    private readonly game: TokenGame,
    private readonly budget: Budget,
  ) {
    const { net } = labelled;
    this.dependencies = new Dependencies(net);
    this.aborting = [...net.transitions.keys()].filter((index) => net.transitions[index].aborts);
    this.endPlaces = new Set(endPlacesOf(net));
  }

  /** The moves to try when one of these transitions must be the next one that is not silent. */
  towards(marking: Marking, wanted: readonly number[]): number[] {
    const members = new Set(wanted);
    const enabled: number[] = [];
    const include: Include = (others) => {
      for (const other of others) if (this.labelled.letters[other] === SILENT) members.add(other);
      this.budget.work(others.length);
    };
    for (const index of members) {
      if (this.game.isEnabled(marking, index)) {
        enabled.push(index);
        this.dependencies.includeDependents(marking, index, include);
      } else this.dependencies.includeEnablers(marking, index, include);
      this.budget.work(WORK_PER_MEMBER);
    }
    return enabled;
  }

  /** The silent moves to try when only the end is left to reach. */
  towardsTheEnd(marking: Marking): number[] {
    const leftover = markedPlaces(marking).find((place) => !this.endPlaces.has(place));
    const moves =
      leftover === undefined ? this.game.enabled(marking) : [...this.takers(leftover), ...this.aborting];
    return this.towards(
      marking,
      moves.filter((index) => this.labelled.letters[index] === SILENT),
    );
  }

  private takers(place: number): number[] {
    let takers: number[] = [];
    this.dependencies.includeTakers(place, (some) => (takers = takers.concat(some)));
    return takers;
  }
}
