import { reachable } from "../../net/graph.js";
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
      for (const token of occurrence.taken) token.takenBy = occurrence;
      for (const place of moves.put) occurrence.made.push({ place, madeBy: occurrence });
      for (const token of occurrence.made) this.on(token.place).push(token);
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
    const counts = new Map<number, number>();
    for (const place of places) counts.set(place, (counts.get(place) ?? 0) + 1);
    return [...counts].flatMap(([place, count]) => this.on(place).splice(0, count));
  }
}

/** All that had to happen for these tokens to exist. */
export function pastOf(tokens: readonly Token[]): Set<Occurrence> {
  const makers = (of: readonly Token[]): Occurrence[] => of.flatMap(({ madeBy }) => madeBy ?? []);
  return reachable(makers(tokens), ({ taken }) => makers(taken));
}

/** All that happened with these tokens and with what came of them. */
export function futureOf(tokens: readonly Token[]): Set<Occurrence> {
  const takers = (of: readonly Token[]): Occurrence[] => of.flatMap(({ takenBy }) => takenBy ?? []);
  return reachable(takers(tokens), ({ made }) => takers(made));
}

/** A token and its forebears, newest first, following the first input of each step. */
export function lineageOf(token: Token): Token[] {
  const lineage = [token];
  for (let earlier = token.madeBy?.taken[0]; earlier; earlier = earlier.madeBy?.taken[0])
    lineage.push(earlier);
  return lineage;
}
