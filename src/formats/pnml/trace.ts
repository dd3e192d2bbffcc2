import type { Firing, Net, Run } from "../../net/net.js";
import { MAX_TOKENS_LISTED, replay, traceOf, type DraftStep } from "../../net/trace.js";
import type { SourceElement } from "../../xml/document.js";

/** A place of a net read from PNML; each has its element. */
export function placeOf(net: Net, place: number): SourceElement {
  return net.places[place].source as SourceElement;
}

export function transitionOf(net: Net, transition: number): SourceElement {
  return net.transitions[transition].source as SourceElement;
}

/** One step for each firing. With `relevant`, the other firings are quiet. */
export function netTrace(net: Net, run: Run, relevant?: ReadonlySet<Firing>): DraftStep[] {
  return traceOf(replay(net, run, relevant), {
    idsOf: (places: readonly number[]) =>
      places.slice(0, MAX_TOKENS_LISTED).map((place) => placeOf(net, place).id),
    stepOf: ({ firing, isIncidental }) => ({ at: transitionOf(net, firing.transition), quiet: isIncidental }),
  });
}
