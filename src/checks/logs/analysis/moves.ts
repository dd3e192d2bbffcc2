import { Budget } from "../../../analysis/budget.js";
import { CounterAbstraction } from "../../../analysis/search/counter-abstraction.js";
import { StateStore } from "../../../analysis/search/state-store.js";
import { endPlacesOf } from "../../../net/borders.js";
import { adjacencyOf, specialArcsOf } from "../../../net/graph.js";
import { arcsOf, markedPlaces, tokensOn } from "../../../net/marking.js";
import { outputsOf, type Firing, type Marking, type Net } from "../../../net/net.js";
import { TokenGame } from "../../../net/token-game.js";
import { SILENT } from "../../diff/analysis/labelled-net.js";
import { NeededMoves } from "../../diff/analysis/needed-moves.js";

/** A net whose firings a log records. */
export interface RecordedNet {
  readonly net: Net;
  /** By transition: it may fire without an event. Such a one may still be among those of a `Letter`. */
  readonly isSilent: readonly boolean[];
}

/** The transitions that an activity of a log can stand for. There is one object for each activity. */
export type Letter = ReadonlySet<number>;

/** What stands after the last letter. */
export const END: Letter = new Set();

export interface Move {
  readonly firing: Firing;
  readonly to: number;
  /** It piles up more tokens than the graph lets a silent move do. */
  readonly overflows: boolean;
}

export class OutOfBudget extends Error {}

export function spend(budget: Budget, states: number): void {
  if (!budget.spend(states)) throw new OutOfBudget();
}

/** The tokens of a marking that cost as much as a state. */
const PLACES_PER_STATE = 16;

/**
 * The markings of a net by number, and between them the moves that matter for a letter: a stubborn set.
 *
 * Silent moves can pile up tokens without end, so a graph has a side. With `fewer` runs than the net, no silent move
 * may put more than `pile` tokens on a place. With `more` runs, any count above `pile` stands for all of them.
 */
export class MoveGraph {
  readonly initial: number;
  /** How much is stored, in states. */
  size = 0;
  private readonly markings = new StateStore();
  private readonly game: TokenGame;
  private readonly work = new Budget(Infinity);
  private readonly counters?: CounterAbstraction;
  private readonly pile: number;
  private readonly takersOf: (place: number) => number[] | undefined;
  private readonly silent: Selection;
  private readonly all: Selection;

  constructor(
    readonly recorded: RecordedNet,
    side: "fewer" | "more",
    pile: number,
  ) {
    const { net, isSilent } = recorded;
    this.game = new TokenGame(net);
    this.pile = Math.max(pile, heaviestArcOf(net));
    if (side === "more") this.counters = new CounterAbstraction(net, this.pile + 1, () => true);
    this.takersOf = takersIn(net);
    const selection = (letters: number[]): Selection => ({
      needed: new NeededMoves({ net, letters }, this.game, this.work),
      letters,
      known: new Map(),
    });
    this.silent = selection(isSilent.map((silent) => (silent ? SILENT : 0)));
    this.all = selection(isSilent.map(() => SILENT));
    this.initial = this.markings.add(net.initial);
  }

  markingOf(state: number): Marking {
    return this.markings.get(state);
  }

  isFinal(state: number): boolean {
    return this.game.isFinal(this.markingOf(state));
  }

  /** The moves of the letter, and those that may have to come before one: silent ones, or with `skips` any. */
  towards(state: number, letter: Letter, skips: boolean, budget: Budget): readonly Move[] {
    const selection = skips ? this.all : this.silent;
    const { known } = selection;
    let byState = known.get(letter);
    if (!byState) known.set(letter, (byState = new Map()));
    let moves = byState.get(state);
    if (!moves)
      byState.set(state, (moves = this.movesFrom(this.markingOf(state), letter, selection, budget)));
    return moves;
  }

  private movesFrom(marking: Marking, letter: Letter, selection: Selection, budget: Budget): Move[] {
    const before = this.work.used;
    const transitions =
      letter === END
        ? this.towardsTheEnd(marking, selection)
        : selection.needed.towards(marking, [...letter]);
    this.size++;
    spend(budget, this.work.used - before);
    const moves: Move[] = [];
    for (const transition of transitions)
      for (const firing of this.game.firingsOf(transition)) {
        const after = this.game.fire(marking, firing);
        const overflows = !this.counters && this.overflows(marking, transition, after);
        for (const next of this.counters?.outcomes(marking, transition, after) ?? [after]) {
          const states = 1 + next.length / 2 / PLACES_PER_STATE;
          this.size += states;
          spend(budget, states);
          moves.push({ firing, to: this.markings.add(next), overflows });
        }
      }
    return moves;
  }

  /** Every token must go, so any can start the set. The smallest keeps the choices of parallel branches apart. */
  private towardsTheEnd(marking: Marking, { needed, letters }: Selection): number[] {
    let smallest: number[] | undefined;
    for (const place of markedPlaces(marking)) {
      const takers = this.takersOf(place)?.filter((index) => letters[index] === SILENT);
      const moves = takers && needed.towards(marking, takers);
      if (moves && (!smallest || moves.length < smallest.length)) smallest = moves;
      if (smallest && smallest.length <= 1) break;
    }
    return smallest ?? needed.towardsTheEnd(marking);
  }

  private overflows(before: Marking, transition: number, after: Marking): boolean {
    return outputsOf(this.recorded.net.transitions[transition]).some(
      (place) => tokensOn(after, place) > Math.max(this.pile, tokensOn(before, place)),
    );
  }
}

interface Selection {
  readonly needed: NeededMoves;
  readonly letters: readonly number[];
  readonly known: Map<Letter, Map<number, readonly Move[]>>;
}

/** All that can take a token from a place. Undefined for one that may keep its token at the end. */
export function takersIn(net: Net): (place: number) => number[] | undefined {
  const { consumers } = adjacencyOf(net);
  const { resetters } = specialArcsOf(net);
  const aborting = [...net.transitions.keys()].filter((index) => net.transitions[index].aborts);
  const ends = new Set(endPlacesOf(net));
  return (place) => (ends.has(place) ? undefined : [...consumers[place], ...resetters[place], ...aborting]);
}

function heaviestArcOf({ transitions, initial, end }: Net): number {
  const borders = [initial, ...(end.kind === "markings" ? end.markings : [])].flatMap(arcsOf);
  const arcs = transitions.flatMap(({ consume, produce, inhibit = [] }) => [
    ...consume,
    ...produce,
    ...inhibit,
  ]);
  return borders.concat(arcs).reduce((most, { weight }) => Math.max(most, weight), 1);
}
