import type { Emit, State } from "../../../../analysis/search/state-graph.js";
import type { Edge, StateSpace } from "../../../../analysis/search/state-space.js";
import type { Guard } from "../../../../expr/guard.js";
import type { Marking } from "../../../../net/net.js";
import type { DataRun } from "../data-net.js";
import type { States, ValuedGraph } from "../valued-graph.js";
import { arcsOf, type Arc } from "./arcs.js";
import { withOwnBudget, type ConstraintGraph } from "./constraint-graph.js";
import type { Region } from "./polyhedron.js";
import { narrowed, runThrough } from "./values.js";

/**
 * A finite constraint graph, with its sets cut into blocks whose values all have the same moves to the same blocks.
 * So what is possible from a state is possible from each of its values. A state is the index of a state of the
 * constraint graph, and of one of its blocks. The first is left whole: its step chooses the values at the start.
 */
export class Bisimulation implements ValuedGraph {
  readonly initial: State = [0, 0];
  private readonly blocks: Region[][];
  private readonly moves: [transition: number, to: State][][][] = [];

  /** The search must be exhausted. Throws `Undecided`, as when the cutting never ends. */
  constructor(
    private readonly graph: ConstraintGraph,
    private readonly space: StateSpace,
  ) {
    const { system } = graph;
    const { regions } = system;
    this.blocks = Array.from({ length: space.size }, (_, index) => [graph.regionOf(space.state(index))]);
    const { into, outOf } = arcsOf(graph, space);
    const sourcesOf = ({ from, step }: Arc, block: Region): Region =>
      block.flatMap((after) =>
        graph.regionOf(space.state(from)).flatMap((within) => system.before(step, after, within)),
      );

    const splitters = this.blocks.map(([block], index): [number, Region] => [index, block]).reverse();
    for (const [index, splitter] of splitters) {
      if (!this.blocks[index].includes(splitter)) continue;
      for (const arc of into[index].filter(({ from }) => from !== 0)) {
        const sources = sourcesOf(arc, splitter);
        this.blocks[arc.from] = this.blocks[arc.from].flatMap((block) => {
          const outside = regions.subtract(block, sources);
          if (outside === block || outside.length === 0) return [block];
          const parts = [regions.subtract(block, outside), outside];
          for (const part of parts) splitters.push([arc.from, part]);
          return parts;
        });
      }
    }
    this.blocks.forEach((blocks, index) => {
      const moves = (this.moves[index] = blocks.map((): [number, State][] => []));
      for (const arc of outOf[index]) {
        this.blocks[arc.to].forEach((target, nth) => {
          const sources = sourcesOf(arc, target);
          blocks.forEach((block, own) => {
            if (regions.intersect(block, sources).length > 0)
              moves[own].push([system.updates[arc.step].transition, [arc.to, nth]]);
          });
        });
      }
    });
  }

  markingOf([index]: State): Marking {
    return this.graph.markingOf(this.space.state(index));
  }

  isFinal([index]: State): boolean {
    return this.space.isFinal(index);
  }

  holds(guard: Guard, [index]: State): boolean {
    return this.graph.holds(guard, this.space.state(index));
  }

  successors([index, block]: State, emit: Emit): "cut" | undefined {
    const isWhole = this.moves[index][block].every(([transition, to]) => emit(transition, to));
    return isWhole && !this.space.isOpen(index) ? undefined : "cut";
  }

  runAlong(space: States, path: readonly Edge[]): DataRun | undefined {
    const { system } = this.graph;
    const stops = [{ step: -1, to: 0 }, ...path].map(({ step, to }, nth) => {
      const [index, block] = nth === 0 ? this.initial : space.state(to);
      return {
        transition: step,
        control: this.space.state(index).slice(1),
        region: this.blocks[index][block],
      };
    });
    return withOwnBudget(system, () =>
      runThrough(system, [...narrowed(system, stops.slice(0, 2)).slice(0, 1), ...stops.slice(1)]),
    );
  }
}
