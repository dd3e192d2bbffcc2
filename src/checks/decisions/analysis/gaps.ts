import type { Budget } from "../../../analysis/budget.js";
import { boxesMeet, intersection, meets, rangeOf, sharedBox, type Box } from "./cells.js";
import { uncovered } from "./cover.js";
import type { Grid, Row } from "./grid.js";

export interface Gap {
  /** A hole lies between two rules. An open end lies beyond them, where perhaps no value ever falls. */
  readonly kind: "hole" | "listed value" | "open end";
  /** Inputs that no rule matches. */
  readonly box: Box;
  /** The rules that miss them by one input, and that input. An open end may have none. */
  readonly beside: readonly Row[];
  readonly axis?: number;
}

/** A hole or a listed value if there is one, else an open end. Text that no rule names is no gap. */
export function findGap(grid: Grid, budget: Budget): Gap | undefined {
  const { axes, rows } = grid;
  const whole = axes.map(({ values }) => values);
  const live = rows.filter(({ may }) => boxesMeet(may, whole));
  let openEnd: Gap | undefined;
  for (const box of uncovered(
    whole,
    live.map(({ may }) => may),
    budget,
  )) {
    if (!budget.work(4 * live.length)) break;
    const neighbours = axes.map((): Row[] => []);
    for (const row of live) {
      const axis = soleMiss(row.may, box);
      if (axis >= 0 && !axes[axis].isFreeText) neighbours[axis].push(row);
    }
    for (const [axis, beside] of neighbours.entries()) {
      if (beside.length === 0) continue;
      const narrowed = (row: Row): Box => sharedBox(box, row.may.with(axis, box[axis]));
      const listed = intersection(box[axis], axes[axis].listed);
      const hole = axes[axis].isOrdered ? holeIn(box, axis, beside, whole, budget) : undefined;
      if (hole) return hole;
      if (listed.length > 0)
        return {
          kind: "listed value",
          box: narrowed(beside[0]).with(axis, listed),
          beside: [beside[0]],
          axis,
        };
      if (openEnd) continue;
      const nearest = nearestTo(box, axis, beside);
      openEnd = { kind: "open end", box: narrowed(nearest), beside: [nearest], axis };
    }
  }
  return live.length === 0 ? { kind: "open end", box: whole, beside: [] } : openEnd;
}

/** The one axis on which the boxes do not meet, or -1. */
function soleMiss(a: Box, b: Box): number {
  let missed = -1;
  for (let axis = 0; axis < a.length; axis++) {
    if (meets(a[axis], b[axis])) continue;
    if (missed >= 0) return -1;
    missed = axis;
  }
  return missed;
}

function holeIn(box: Box, axis: number, beside: readonly Row[], whole: Box, budget: Budget): Gap | undefined {
  for (let at = 0; at < box[axis].length; at += 2) {
    const stretch = box.with(axis, rangeOf(box[axis][at], box[axis][at + 1]));
    const [below, above] = [rangeOf(0, stretch[axis][0]), rangeOf(stretch[axis][1], Infinity)].map((side) =>
      beside.filter(({ may }) => meets(may[axis], intersection(side, whole[axis]))),
    );
    if (!budget.work(4 * below.length * above.length)) return undefined;
    const across = ({ may }: Row): Box => may.with(axis, stretch[axis]);
    for (const low of byDistance(stretch, axis, below)) {
      const shared = sharedBox(stretch, across(low));
      const highs = above.filter((row) => boxesMeet(shared, across(row)));
      if (highs.length === 0) continue;
      const high = nearestTo(stretch, axis, highs);
      return { kind: "hole", box: sharedBox(shared, across(high)), beside: [...new Set([low, high])], axis };
    }
  }
  return undefined;
}

function byDistance(box: Box, axis: number, rows: readonly Row[]): Row[] {
  const distanceOf = ({ may }: Row): number =>
    may[axis].reduce((least, end) => Math.min(least, Math.abs(end - box[axis][0])), Infinity);
  return rows.toSorted((a, b) => distanceOf(a) - distanceOf(b));
}

function nearestTo(box: Box, axis: number, rows: readonly Row[]): Row {
  return byDistance(box, axis, rows)[0];
}
