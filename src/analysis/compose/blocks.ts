import { isPlain, type Arc, type Net } from "../../net/net.js";
import { bypassOf } from "./assembly.js";
import type { Fragment } from "./fragments.js";

/** A place of a fragment. */
interface Spot {
  readonly before: Step[];
  readonly after: Step[];
}

/** A part of a fragment. */
interface Step {
  readonly before: Spot[];
  readonly after: Spot[];
}

/**
 * Whether its shape alone makes a fragment generalized sound, with no dead part, when the fragments in it
 * are. That is so for a state machine, and for a marked graph without a cycle, if every node lies on a path
 * from the entry to the exit (van Hee, Sidorova and Voorhoeve, "Soundness and separability of workflow nets
 * in the stepwise refinement approach"). Returns its number of places if so.
 */
export function placesOfBlock(net: Net, { entry, exit, parts }: Fragment): number | undefined {
  const spots = new Map<number, Spot>();
  let isUniform = true;
  const spotOf = ({ place, weight }: Arc): Spot => {
    isUniform &&= weight === 1 && net.places[place].holds === net.places[entry].holds;
    let spot = spots.get(place);
    if (!spot) spots.set(place, (spot = { before: [], after: [] }));
    return spot;
  };
  let forks = false;
  for (const part of parts) {
    const transition = typeof part === "number" ? net.transitions[part] : bypassOf(part);
    const step: Step = { before: transition.consume.map(spotOf), after: transition.produce.map(spotOf) };
    if (!isUniform || !isPlain(transition)) return undefined;
    forks ||= step.before.length > 1 || step.after.length > 1;
    for (const spot of step.before) spot.after.push(step);
    for (const spot of step.after) spot.before.push(step);
  }
  if (forks)
    for (const { before, after } of spots.values())
      if (before.length > 1 || after.length > 1) return undefined;
  const isWhole =
    sweep(spots.get(entry), "after", "before") === spots.size &&
    sweep(spots.get(exit), "before", "after") === spots.size;
  return isWhole ? spots.size : undefined;
}

/** How many places get a token when each step fires once all places behind it have had one. */
function sweep(start: Spot | undefined, ahead: keyof Spot, behind: keyof Spot): number {
  const reached = new Set(start ? [start] : []);
  const arrived = new Map<Step, number>();
  for (const spot of reached) {
    for (const step of spot[ahead]) {
      const count = (arrived.get(step) ?? 0) + 1;
      if (count < step[behind].length) arrived.set(step, count);
      else for (const next of step[ahead]) reached.add(next);
    }
  }
  return reached.size;
}
