import type { State } from "../../../../analysis/search/state-graph.js";
import { sameMarking } from "../../../../net/marking.js";
import type { Value } from "../../../../expr/guard.js";
import type { DataRun } from "../data-net.js";
import { asWritten, isWritten } from "./constraint.js";
import { pinsOf, plainPointIn, unitsFor, ZERO, type Point } from "./point.js";
import { columnsOf, meet, withColumns, type Region } from "./polyhedron.js";
import type { LinearSystem } from "./system.js";

/** Where a run is at one time, and the transition that took it there. The first stop has none. */
export interface Stop {
  readonly transition: number;
  readonly control: State;
  readonly region: Region;
}

/** The updates by which a stop can follow the one before it. */
function stepsTo(system: LinearSystem, from: Stop, to: Stop): number[] {
  return system
    .movesOf(from.control, true)
    .moves.filter(
      (move) => system.updates[move.step].transition === to.transition && sameMarking(move.to, to.control),
    )
    .map(({ step }) => step);
}

/**
 * For stops at which every value has a predecessor at the stop before: the same stops, narrowed from the end
 * so that every value has a successor too.
 */
export function narrowed(system: LinearSystem, stops: readonly Stop[]): Stop[] {
  const result = [...stops];
  for (let i = stops.length - 2; i >= 0; i--) {
    const [from, to] = [stops[i], result[i + 1]];
    const region = stepsTo(system, from, to).flatMap((step) =>
      to.region.flatMap((after) => from.region.flatMap((within) => system.before(step, after, within))),
    );
    result[i] = { ...from, region: region.slice(0, 1) };
  }
  return result;
}

/**
 * A run with real values through stops at which every value has a successor at the next. Undefined when no such
 * run was found whose numbers are all short decimals.
 */
export function runThrough(system: LinearSystem, stops: readonly Stop[]): DataRun | undefined {
  const constraints = [
    ...system.updates.map(({ relation }) => relation),
    ...stops.map(({ region }) => region),
  ];
  for (const unit of unitsFor(constraints.flat(2))) {
    const run = runWithUnit(system, stops, unit);
    if (run) return run;
  }
  return undefined;
}

function runWithUnit(system: LinearSystem, stops: readonly Stop[], unit: bigint): DataRun | undefined {
  const { encoding, regions, updates } = system;
  const first = regions.intersect(system.start, stops[0].region).at(0);
  const point = first && plainPointIn(first, regions.budget, unit);
  const initial = point && encoding.valuesAt(point, false);
  if (!point || !initial) return undefined;

  const advance = (step: number, { region }: Stop): Point | undefined => {
    const { relation, columns } = updates[step];
    for (const part of relation) {
      for (const after of region) {
        const both = meet(
          part,
          withColumns(after, (column) => (columns.has(column) ? asWritten(column) : column)),
        );
        const read = [...columnsOf(both ?? [])].filter((column) => !isWritten(column));
        const pinned = both && meet(both, pinsOf(read, point));
        const next = pinned && plainPointIn(pinned, regions.budget, unit);
        if (next) return next;
      }
    }
    return undefined;
  };
  const path = [];
  const written: [string, Value][][] = [];
  for (let from = 0; from + 1 < stops.length; from++) {
    const stop = stops[from + 1];
    let next: Point | undefined;
    const step = stepsTo(system, stops[from], stop).find((each) => (next = advance(each, stop)));
    const values = step !== undefined && next && encoding.valuesAt(next, true, updates[step].writes);
    if (step === undefined || !values) return undefined;
    for (const column of updates[step].columns) point.set(column, next?.get(asWritten(column)) ?? ZERO);
    path.push({ from, step, to: from + 1 });
    written.push(values);
  }
  const run = system.control.runAlong({ state: (index) => stops[index].control }, path);
  return (
    run && {
      initial: new Map([...run.initial, ...initial]),
      steps: run.steps.map((step, i) => ({
        ...step,
        transition: stops[i + 1].transition,
        written: new Map([...step.written, ...written[i]]),
      })),
    }
  );
}
