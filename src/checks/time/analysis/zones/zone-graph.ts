import { adjacencyOf } from "../../../../net/graph.js";
import { markedPlaces, tokensOn } from "../../../../net/marking.js";
import { isPlain, type Firing, type Marking } from "../../../../net/net.js";
import { TokenGame } from "../../../../net/token-game.js";
import type { Budget } from "../../../../analysis/budget.js";
import type { Emit, State, StateGraph } from "../../../../analysis/search/state-graph.js";
import type { Range } from "../durations.js";
import type { ClockedNet } from "./clocked-net.js";
import {
  canExpireFirst,
  NO_CLOCKS,
  packZone,
  expire,
  unpackZone,
  withClock,
  type Aim,
  type Zone,
} from "./zone.js";

/** A clock that runs, and how often it has expired. */
interface Running {
  readonly clock: number;
  readonly expiries: number;
}

interface SymbolicState {
  readonly marking: Marking;
  /** By rising clock, then by age. The nth is index n + 1 of the zone. */
  readonly running: readonly Running[];
  readonly zone: Zone;
}

export interface TimedMove {
  readonly firing: Firing;
  /** The zone's index of the clock that expires, or 0. */
  readonly first: number;
  readonly urgent: boolean;
  readonly time: number;
  /** For each clock that runs afterwards, its index before, or the range that it is set to. */
  readonly origins: readonly (number | Range)[];
  readonly next: State;
}

/** Where a move leads that can wait for any time. */
export const FOREVER: State = [];
const AT_ONCE: readonly Range[] = [{ min: 0, max: 0 }];
/** What computing one bound of a zone costs in `Budget.work`. */
const WORK_PER_BOUND = 24;

/** The zones of a clocked net. A step stands for the time that a move adds to the shortest or longest case. */
export class ZoneGraph implements StateGraph {
  readonly initial: State;
  private readonly game: TokenGame;
  private readonly clocksOn: number[][];
  private readonly timed: Set<number>;
  private readonly steps = new Map<number, number>();
  private readonly times: number[] = [];

  constructor(
    readonly clocked: ClockedNet,
    private readonly aim: Aim,
    private readonly budget: Budget,
  ) {
    const { net, clocks } = clocked;
    this.game = new TokenGame(net);
    this.clocksOn = net.places.map(() => []);
    clocks.forEach(({ place }, index) => this.clocksOn[place].push(index));
    this.timed = new Set(clocks.flatMap(({ transitions }) => transitions));
    this.initial = pack({ marking: net.initial, running: [], zone: NO_CLOCKS });
  }

  readonly timeOf = (step: number): number => this.times[step];

  isFinal(state: State): boolean {
    return state.length === 0 || state[0] === 0;
  }

  successors(state: State, emit: Emit): "cut" | undefined {
    if (this.isFinal(state)) return undefined;
    const marking = state.slice(2, 2 + state[0]);
    const holdsSeveral = (place: number): boolean =>
      this.clocked.singleToken.has(place) && tokensOn(marking, place) > 1;
    if (markedPlaces(marking).some(holdsSeveral)) return "cut";
    for (const { time, next } of this.movesFrom(state)) {
      if (!this.steps.has(time)) this.steps.set(time, this.times.push(time) - 1);
      this.budget.work(WORK_PER_BOUND * next.length);
      if (!emit(this.steps.get(time) as number, next)) break;
    }
    return undefined;
  }

  *movesFrom(state: State): Generator<TimedMove> {
    const symbolic = unpack(state);
    const { marking, running, zone } = symbolic;
    const immediate = this.game.enabled(marking).filter((transition) => !this.timed.has(transition));
    const urgent = immediate.length > 0;
    const options = [
      ...immediate.map((transition) => ({ transition, first: 0 })),
      ...running.flatMap(({ clock }, nth) =>
        canExpireFirst(zone, nth + 1, urgent)
          ? this.clocked.clocks[clock].transitions.map((transition) => ({ transition, first: nth + 1 }))
          : [],
      ),
    ].filter(({ transition }) => this.game.isEnabled(marking, transition));
    // Partial-order reduction. If a token must move at this instant and no other move competes for it, any
    // run can be reordered to move it first with the same times. So only the moves of that token are followed.
    const due = options.find(
      ({ transition, first }) => zone.bounds[first][0] === 0 && this.isConflictFree(transition),
    );
    const placeOf = (transition: number): number | undefined =>
      this.clocked.net.transitions[transition].consume[0]?.place;
    for (const { transition, first } of options) {
      if (due && (first !== due.first || placeOf(transition) !== placeOf(due.transition))) continue;
      for (const firing of this.game.firingsOf(transition))
        yield* this.outcomes(symbolic, firing, first, urgent);
    }
  }

  clockAt(state: State, index: number): number {
    return unpack(state).running[index - 1].clock;
  }

  private isConflictFree(index: number): boolean {
    const { net } = this.clocked;
    const { consume } = net.transitions[index];
    const isAlike = (other: number): boolean =>
      isPlain({ ...net.transitions[other], scatter: undefined }) &&
      net.transitions[other].consume.length === consume.length &&
      net.transitions[other].consume[0].place === consume[0].place;
    return (
      consume.length > 0 &&
      consume.every(
        ({ place }) =>
          this.clocksOn[place].length < 2 &&
          !this.clocked.singleToken.has(place) &&
          adjacencyOf(net).consumers[place].every(isAlike),
      )
    );
  }

  /** One move for each choice of ranges for the clocks that the firing starts. */
  private *outcomes(
    { marking, running, zone }: SymbolicState,
    firing: Firing,
    first: number,
    urgent: boolean,
  ): Generator<TimedMove> {
    const { clocks, net, afterWait } = this.clocked;
    const after = this.game.fire(marking, firing);
    const emptied = new Set(net.transitions[firing.transition].reset);
    const stays = (place: number): number =>
      emptied.has(place) ? 0 : Math.min(tokensOn(marking, place), tokensOn(after, place));
    const kept = running.flatMap(({ clock }, nth) =>
      nth + 1 !== first && stays(clocks[clock].place) > 0 ? nth + 1 : [],
    );
    const { zone: rest, time } = expire(zone, first, urgent, kept, this.aim);
    if (time === Infinity) return yield { firing, first, urgent, time, origins: [], next: FOREVER };

    const added: Running[] = markedPlaces(after)
      .filter((place) => tokensOn(after, place) > stays(place))
      .flatMap((place) => this.clocksOn[place].map((clock) => ({ clock, expiries: 0 })));
    if (first > 0) {
      const { clock, expiries } = running[first - 1];
      const { place, rounds } = clocks[clock];
      if (expiries + 1 < rounds && stays(place) > 0)
        added.push({ clock, expiries: rounds < Infinity ? expiries + 1 : 0 });
    }
    const rangesOf = ({ clock }: Running): readonly Range[] =>
      afterWait.has(firing.transition) ? AT_ONCE : clocks[clock].ranges;
    const choices = added.reduce((count, entry) => count * rangesOf(entry).length, 1);
    for (let choice = 0; choice < choices; choice++) {
      const next = { marking: after, running: kept.map((index) => running[index - 1]), zone: rest };
      const origins: (number | Range)[] = [...kept];
      let digits = choice;
      for (const entry of added) {
        const ranges = rangesOf(entry);
        const range = ranges[digits % ranges.length];
        digits = Math.floor(digits / ranges.length);
        const nth = next.running.findLastIndex(({ clock }) => clock <= entry.clock) + 1;
        next.running.splice(nth, 0, entry);
        origins.splice(nth, 0, range);
        next.zone = withClock(next.zone, nth + 1, range, this.aim);
      }
      yield { firing, first, urgent, time, origins, next: pack(next) };
    }
  }
}

function pack({ marking, running, zone }: SymbolicState): State {
  const state = [marking.length, running.length].concat(marking);
  for (const { clock, expiries } of running) state.push(clock, expiries);
  packZone(zone, state);
  return state;
}

function unpack(state: State): SymbolicState {
  const start = 2 + state[0];
  const end = start + 2 * state[1];
  const running: Running[] = [];
  for (let at = start; at < end; at += 2) running.push({ clock: state[at], expiries: state[at + 1] });
  return { marking: state.slice(2, start), running, zone: unpackZone(state, end, running.length + 1) };
}
