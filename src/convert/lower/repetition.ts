import { strongComponents } from "../../analysis/search/components.js";
import { reachable } from "../../net/graph.js";
import type { Draft, DraftPlace, Step } from "./draft.js";

/**
 * BPMN lets tokens pile up behind a non-interrupting event and before a terminate end event, but an
 * unbounded net is unsound. So a step that can send tokens there again and again waits while one of those
 * places holds `limit` tokens. Returns the steps that wait.
 */
export function limitRepetition(draft: Draft, limit: number): Step[] {
  const places = draft.remainingPlaces();
  if (places.every(({ holds }) => holds === "single")) return [];
  const numbers = new Map(places.map((place, number) => [place, number]));
  const next = places.map(({ consumers }) => [...consumers.keys()].flatMap(({ put }) => put));
  const { of } = strongComponents({
    size: places.length,
    degree: (number) => next[number].length,
    target: (number, nth) => numbers.get(next[number][nth]) as number,
  });
  const cycleOf = (place: DraftPlace): number => of[numbers.get(place) as number];
  const mayPile = (place: DraftPlace): boolean => place.holds === "many";

  return draft.remainingTransitions().filter((step) => {
    const { move, take, put } = step;
    const isEvent = move?.node.kind === "boundary" && !move.node.interrupting;
    const loops = (place: DraftPlace): boolean => take.some((input) => cycleOf(input) === cycleOf(place));
    let sent: DraftPlace[] = [];
    if (isEvent) sent = put.filter((place) => !take.includes(place));
    else if (put.some(loops)) sent = put.filter((place) => !loops(place) && place.spot?.kind === "flow");
    const behind = reachable(sent.filter(mayPile), (place) =>
      next[numbers.get(place) as number].filter(mayPile),
    );
    for (const place of take) behind.delete(place);
    if (behind.size === 0) return false;
    // A loop gets one round more, or its way back could be dead.
    const room = isEvent ? limit : limit + 1;
    draft.change(step, {
      inhibit: new Map([...[...behind].map((place) => [place, room] as const), ...step.inhibit]),
    });
    return true;
  });
}
