import type { Firing, Net, Run } from "../../net/net.js";
import { tokenMovesOf, type DraftStep } from "../../net/trace.js";
import type { SourceElement } from "../../xml/document.js";

/** A heavy arc is shown as this many tokens at most. */
const MAX_TOKENS_LISTED = 1000;

/** A place of a net read from PNML; each has its element. */
export function placeOf(net: Net, place: number): SourceElement {
  return net.places[place].source as SourceElement;
}

export function transitionOf(net: Net, transition: number): SourceElement {
  return net.transitions[transition].source as SourceElement;
}

/** One step for each firing. With `telling`, the other firings are quiet. */
export function netTrace(net: Net, run: Run, telling?: ReadonlySet<Firing>): DraftStep[] {
  const ids = (places: number[]): string[] =>
    places.slice(0, MAX_TOKENS_LISTED).map((place) => placeOf(net, place).id);
  return tokenMovesOf(net, run).map(({ firing, taken, put }) => ({
    at: transitionOf(net, firing.transition),
    take: ids(taken),
    put: ids(put),
    quiet: telling && !telling.has(firing),
  }));
}
