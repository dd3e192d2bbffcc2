import type { SourceElement } from "../xml/document.js";
import type { Firing, Net, Run } from "./net.js";
import { Board, TokenGame, type TokenMoves } from "./token-game.js";

/** A step of a run, in terms of the user's file. */
export interface DraftStep {
  readonly at: SourceElement;
  /** The branch taken, or another remark that is shown in brackets. */
  readonly note?: string;
  readonly values?: Record<string, string | number | boolean | null>;
  /** The time that passes before the step. */
  readonly delay?: number;
  /** The ids of what loses and gains a token. */
  readonly take?: string[];
  readonly put?: string[];
  /** Left out of the run in words, like a gateway that only merges. */
  readonly quiet?: boolean;
}

/** Replays a run and tells what each firing moves. Throws if it is not a run of the net. */
export function tokenMovesOf(net: Net, run: Run): (TokenMoves & { readonly firing: Firing })[] {
  const board = new Board(new TokenGame(net));
  return run.map((firing) => {
    const moves = { firing, taken: [], put: [] };
    if (!board.fire(firing, moves)) throw new Error("A witness does not replay on its net");
    return moves;
  });
}
