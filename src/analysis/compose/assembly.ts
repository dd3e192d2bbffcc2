import { renumberBorders } from "../../net/borders.js";
import type { Arc, Net, Place, Transition } from "../../net/net.js";
import type { Fragment, Part } from "./fragments.js";

/** A net made of some parts of another. A fragment among them is one transition from its entry to its exit. */
export interface Assembly {
  readonly net: Net;
  /** By transition and place index: what each is in the whole net. */
  readonly parts: readonly Part[];
  readonly places: readonly number[];
}

export interface AssemblyPlan {
  /** The fragment to make a net of; without one, the whole net's start and end are kept. */
  readonly within?: Fragment;
  readonly parts: readonly Part[];
  /** Whether to put in a fragment's parts instead of one transition. */
  readonly opens: (fragment: Fragment) => boolean;
  /** Whether a closed fragment is only known to work for one token at a time; its entry becomes `single`. */
  readonly takesOne: (fragment: Fragment) => boolean;
}

export function assemble(whole: Net, { within, parts: outermost, opens, takesOne }: AssemblyPlan): Assembly {
  const parts: Part[] = [];
  const pending = outermost.toReversed();
  for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
    if (typeof part === "number" || !opens(part)) parts.push(part);
    else for (const inner of part.parts.toReversed()) pending.push(inner);
  }

  const numbers = new Map<number, number>();
  const places: Place[] = [];
  const renumber = (place: number): number => {
    if (!numbers.has(place)) numbers.set(place, places.push(whole.places[place]) - 1);
    return numbers.get(place) as number;
  };
  const arc = ({ place, weight }: Arc): Arc => ({ place: renumber(place), weight });
  const borders: Pick<Net, "initial" | "end"> = within
    ? {
        initial: [renumber(within.entry), 1],
        end: { kind: "markings", markings: [[renumber(within.exit), 1]] },
      }
    : renumberBorders(whole, renumber);
  const transitions = parts.map((part): Transition => {
    const transition = typeof part === "number" ? whole.transitions[part] : bypassOf(part);
    const consume = transition.consume.map(arc);
    if (typeof part !== "number" && takesOne(part))
      places[consume[0].place] = { ...whole.places[part.entry], holds: "single" };
    return {
      source: transition.source,
      consume,
      produce: transition.produce.map(arc),
      inhibit: transition.inhibit?.map(arc),
      reset: transition.reset?.map(renumber),
      gather: transition.gather?.map(renumber),
      scatter: transition.scatter?.map(renumber),
      aborts: transition.aborts,
    };
  });
  return { net: { places, transitions, ...borders }, parts, places: [...numbers.keys()] };
}

/** The net of one fragment, with those inside it closed and taken to work for any number of cases. */
export function assembleClosed(whole: Net, within: Fragment): Assembly {
  return assemble(whole, { within, parts: within.parts, opens: () => false, takesOne: () => false });
}

/** The transition that does what a sound fragment does. */
export function bypassOf({ entry, exit }: Fragment): Transition {
  return { consume: [{ place: entry, weight: 1 }], produce: [{ place: exit, weight: 1 }] };
}
