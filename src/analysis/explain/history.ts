import { arcsOf } from "../../net/marking.js";
import type { Firing, Marking, Run } from "../../net/net.js";
import { Simulation, type TokenGame } from "../../net/token-game.js";

export interface Token {
  readonly place: number;
  /** Absent for a token of the initial marking. */
  readonly madeBy?: Occurrence;
  takenBy?: Occurrence;
  /** How many tokens it still stands for. The last of a heavy arc stands for all the rest. */
  count: number;
}

export interface Occurrence {
  readonly firing: Firing;
  /** What it took; its own inputs come before what it only cleared away. */
  readonly taken: Token[];
  readonly made: Token[];
}

const MOST_TOLD_APART = 4;

/** A run replayed with each token told apart, oldest first, so that it can be traced back. */
export class History {
  readonly occurrences: Occurrence[] = [];
  readonly marking: Marking;
  private readonly tokens = new Map<number, Token[]>();

  /** Throws if the run is not one of this net: a witness that does not replay must never be reported. */
  constructor(game: TokenGame, run: Run) {
    for (const { place, weight } of arcsOf(game.net.initial)) this.put(place, weight);
    const simulation = new Simulation(game);
    let occurrence: Occurrence;
    const move = (place: number, change: number): void =>
      change < 0 ? this.take(place, -change, occurrence) : this.put(place, change, occurrence);
    for (const firing of run) {
      occurrence = { firing, taken: [], made: [] };
      if (!simulation.fire(firing, move)) throw new Error("A witness does not replay on its net");
      this.occurrences.push(occurrence);
    }
    this.marking = simulation.marking();
  }

  /** The tokens on a place at the end of the run. */
  on(place: number): Token[] {
    let tokens = this.tokens.get(place);
    if (!tokens) this.tokens.set(place, (tokens = []));
    return tokens;
  }

  private put(place: number, count: number, madeBy?: Occurrence): void {
    const apart = madeBy ? Math.min(count, MOST_TOLD_APART) : count;
    const tokens = this.on(place);
    for (let n = 1; n <= apart; n++) {
      const token = { place, madeBy, takenBy: undefined, count: n < apart ? 1 : count - apart + 1 };
      madeBy?.made.push(token);
      tokens.push(token);
    }
  }

  private take(place: number, count: number, takenBy: Occurrence): void {
    const tokens = this.on(place);
    let usedUp = 0;
    for (let left = count; left > 0;) {
      const token = tokens[usedUp];
      const part = Math.min(left, token.count);
      left -= part;
      token.count -= part;
      token.takenBy ??= takenBy;
      takenBy.taken.push(token);
      if (token.count === 0) usedUp++;
    }
    if (usedUp === 1) tokens.shift();
    else tokens.splice(0, usedUp);
  }
}

/** All that had to happen for these tokens to exist. */
export function pastOf(tokens: readonly Token[]): Set<Occurrence> {
  const past = new Set<Occurrence>();
  const addMaker = ({ madeBy }: Token): unknown => madeBy && past.add(madeBy);
  tokens.forEach(addMaker);
  past.forEach(({ taken }) => taken.forEach(addMaker));
  return past;
}

/** All that happened with these tokens and with what came of them. */
export function futureOf(tokens: readonly Token[]): Set<Occurrence> {
  const future = new Set<Occurrence>();
  const addTaker = ({ takenBy }: Token): unknown => takenBy && future.add(takenBy);
  tokens.forEach(addTaker);
  future.forEach(({ made }) => made.forEach(addTaker));
  return future;
}

/** A token and its ancestors, newest first, following the first input of each step. */
export function lineageOf(token: Token): Token[] {
  const lineage = [token];
  for (let earlier = token.madeBy?.taken[0]; earlier; earlier = earlier.madeBy?.taken[0])
    lineage.push(earlier);
  return lineage;
}
