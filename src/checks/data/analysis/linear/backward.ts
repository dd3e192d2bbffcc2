import type { StateSpace } from "../../../../analysis/search/state-space.js";
import { beforeRounds } from "./acceleration.js";
import { arcsOf } from "./arcs.js";
import type { ConstraintGraph } from "./constraint-graph.js";
import type { Polyhedron, Region } from "./polyhedron.js";

const LONGEST_LOOP = 50;
/** For each state, so many times that values come back to it by a loop are taken as a hint to accelerate that loop. */
const MOST_ACCELERATIONS = 8;

/** Values of a state that can come to an end, and the step and later values by which they were found. */
interface Ending {
  readonly index: number;
  readonly values: Polyhedron;
  readonly next?: { readonly relation: Polyhedron; readonly ending: Ending };
}

/**
 * The backward pass. By state, the values from which no run finishes or gets `stuck`, so that the case goes on
 * forever. A state whose moves are not all known is taken to finish. Throws `Undecided`.
 */
export function trappedValues(
  graph: ConstraintGraph,
  space: StateSpace,
  stuck: ReadonlyMap<number, Region>,
): Map<number, Region> {
  const { system } = graph;
  const { into } = arcsOf(graph, space);
  const regionAt = (index: number): Region => graph.regionOf(space.state(index));
  const trapped = new Map<number, Region>();
  const endings: Ending[] = [];
  const accelerations = new Int32Array(space.size);
  const release = (ending: Ending): void => {
    const { index } = ending;
    const before = trapped.get(index) ?? [];
    const after = system.regions.subtract(before, [ending.values]);
    if (after === before) return;
    if (after.length === 0) {
      trapped.delete(index);
      // The whole set says more than its last part, and is no more work.
      for (const values of regionAt(index)) endings.push({ ...ending, values });
      return;
    }
    trapped.set(index, after);
    endings.push(ending);
    const loop = loopOf(ending);
    if (!loop || ++accelerations[index] > MOST_ACCELERATIONS) return;
    const dead = system.deadColumnsAt(graph.markingOf(space.state(index)));
    for (const values of beforeRounds(system, loop, ending.values, dead)) release({ index, values });
  };

  for (let index = 0; index < space.size; index++) {
    const isUnknown = space.isOpen(index) || (space.isPartial(index) && !space.exhausted);
    if (space.isFinal(index) || isUnknown)
      for (const values of regionAt(index)) endings.push({ index, values });
    else trapped.set(index, regionAt(index));
  }
  for (const [index, region] of stuck) for (const values of region) release({ index, values });
  for (const ending of endings) {
    for (const { from, step } of into[ending.index]) {
      for (const relation of system.updates[step].relation) {
        for (const within of trapped.has(from) ? regionAt(from) : [])
          for (const values of system.before(step, ending.values, within, [relation]))
            release({ index: from, values, next: { relation, ending } });
      }
    }
  }
  return trapped;
}

/** The steps by which these values lead back to their own state, if they do. */
function loopOf({ index, next }: Ending): Polyhedron[] | undefined {
  const loop: Polyhedron[] = [];
  for (let link = next; link && loop.length < LONGEST_LOOP; link = link.ending.next) {
    loop.push(link.relation);
    if (link.ending.index === index) return loop;
  }
  return undefined;
}
