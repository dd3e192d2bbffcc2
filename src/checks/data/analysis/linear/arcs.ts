import type { StateSpace } from "../../../../analysis/search/state-space.js";
import type { ConstraintGraph } from "./constraint-graph.js";
import { attempt } from "./polyhedron.js";

/** A move between two states of a search, by their indexes. Its step is the index of an update. */
export interface Arc {
  readonly from: number;
  readonly step: number;
  readonly to: number;
}

/** The moves that a search of a constraint graph has made, by the states at their ends. */
export function arcsOf(graph: ConstraintGraph, space: StateSpace): { into: Arc[][]; outOf: Arc[][] } {
  const states = Array.from({ length: space.size }, (_, index) => space.state(index));
  const indexes = new Map(states.map((state, index) => [state.join(), index]));
  const into = states.map((): Arc[] => []);
  const outOf = states.map((state, from) => {
    if (space.degree(from) === 0) return [];
    return graph.system.movesOf(state.slice(1), !space.isPartial(from)).moves.flatMap((move) =>
      (attempt(() => graph.targetsOf(state, move)) ?? []).flatMap((target) => {
        const to = indexes.get(target.join());
        return to === undefined ? [] : { from, step: move.step, to };
      }),
    );
  });
  for (const arc of outOf.flat()) into[arc.to].push(arc);
  return { into, outOf };
}
