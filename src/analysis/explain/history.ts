import { arcsOf } from "../../net/marking.js";
import type { Firing, Marking, Run } from "../../net/net.js";
import { Board, type TokenGame, type TokenMoves } from "../../net/token-game.js";

export interface Token {
  readonly place: number;
  /** Absent for a token of the initial marking. */
  readonly madeBy?: Occurrence;
  takenBy?: Occurrence;
}

export interface Occurrence {
  readonly firing: Firing;
  /** What it took; its own inputs come before what it only cleared away. */
  readonly taken: readonly Token[];
  readonly made: Token[];
}

/** A run replayed with each token told apart, oldest first, so that it can be traced back. */
export class History {
  readonly occurrences: Occurrence[] = [];
  readonly marking: Marking;
  private readonly tokens = new Map<number, Token[]>();

  /** Throws if the run is not one of this net: a witness that does not replay must never be reported. */
  constructor(game: TokenGame, run: Run) {
    for (const { place, weight } of arcsOf(game.net.initial)) {
      for (let n = 0; n < weight; n++) this.on(place).push({ place });
    }
    const board = new Board(game);
    for (const firing of run) {
      const moves: TokenMoves = { taken: [], put: [] };
      if (!board.fire(firing, moves)) throw new Error("A witness does not replay on its net");
      const occurrence: Occurrence = { firing, taken: this.take(moves.taken), made: [] };
      occurrence.taken.forEach((token) => (token.takenBy = occurrence));
      moves.put.forEach((place) => {
        const token = { place, madeBy: occurrence, takenBy: undefined };
        occurrence.made.push(token);
        this.on(place).push(token);
      });
      this.occurrences.push(occurrence);
    }
    this.marking = board.marking();
  }

  /** The tokens on a place at the end of the run. */
  on(place: number): Token[] {
    let tokens = this.tokens.get(place);
    if (!tokens) this.tokens.set(place, (tokens = []));
    return tokens;
  }

  private take(places: readonly number[]): Token[] {
    const taken: Token[] = [];
    // The tokens of one place are listed together.
    for (let from = 0, to = 0; from < places.length; from = to) {
      while (places[to] === places[from]) to++;
      this.on(places[from])
        .splice(0, to - from)
        .forEach((token) => taken.push(token));
    }
    return taken;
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
