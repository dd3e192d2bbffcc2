import { tokensOn } from "../../net/marking.js";
import type { Run } from "../../net/net.js";
import type { TokenGame } from "../../net/token-game.js";
import type { Meeting } from "./fault.js";
import { futureOf, lineageOf, pastOf, type History, type Occurrence, type Token } from "./history.js";

const CANDIDATES_TRIED = 8;

/**
 * Where two tokens on one place first shared a place, which is where a join is missing, with the shortest
 * part of the run that has them there together.
 */
export function firstMeeting(
  game: TokenGame,
  history: History,
  place: number,
): { meeting: Meeting; run: Run } {
  const [oldest, next = oldest] = history.on(place);
  const [first, second] = [oldest, next].map((token) => lineageOf(token).reverse());
  let parted = 0;
  while (parted < first.length - 1 && first[parted] === second[parted]) parted++;
  const split = parted > 0 ? first[parted].madeBy?.firing : undefined;
  const firstVisits = new Map(
    first
      .slice(parted)
      .reverse()
      .map((token) => [token.place, token]),
  );
  const { places } = game.net;
  const shared = second
    .slice(parted)
    .filter((token) => firstVisits.has(token.place) && places[token.place].holds === places[place].holds);

  for (const token of shared.slice(0, CANDIDATES_TRIED)) {
    const run = runThatKeeps(game, history, [firstVisits.get(token.place) as Token, token]);
    if (run) return { meeting: { place: token.place, merge: token.madeBy?.firing.transition, split }, run };
  }
  const merge = (shared[0] ?? second.at(-1)).madeBy?.firing.transition;
  return {
    meeting: { place: shared[0]?.place ?? place, merge, split },
    run: history.occurrences.map(({ firing }) => firing),
  };
}

function runThatKeeps(game: TokenGame, history: History, pair: readonly Token[]): Run | undefined {
  const attempt = (keeps: (occurrence: Occurrence) => boolean): Run | undefined => {
    const run = history.occurrences.filter(keeps).map(({ firing }) => firing);
    return tokensOn(game.replay(run) ?? [], pair[0].place) > 1 ? run : undefined;
  };
  const past = pastOf(pair);
  const future = futureOf(pair);
  // An inclusive join may also need other tokens to have got out of its way.
  return attempt((occurrence) => past.has(occurrence)) ?? attempt((occurrence) => !future.has(occurrence));
}
