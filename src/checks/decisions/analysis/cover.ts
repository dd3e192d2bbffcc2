import type { Budget } from "../../../analysis/budget.js";
import { boxesMeet, contains, intersection, isEmpty, meets, sharedSize, without, type Box } from "./cells.js";

/** What one box costs on one axis, in the steps of a `Budget`. */
const STEPS_PER_CELL = 16;

/** Boxes whose volumes add up to more than this many times a part overlap too much to be told apart. */
const CROWDED = 1.5;

interface Cut {
  readonly axis: number;
  readonly at: number;
}

/** The parts of `whole` that no box covers, found by cutting it in two. It ends early when the budget is gone. */
export function* uncovered(whole: Box, boxes: readonly Box[], budget: Budget): Generator<Box> {
  if (isEmpty(whole)) return;
  const pending = [{ part: whole, inside: boxes.filter((box) => boxesMeet(box, whole)) }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { part, inside } = next;
    if (inside.length === 0) {
      yield part;
      continue;
    }
    if (!budget.work(STEPS_PER_CELL * (inside.length + 2) * part.length)) return;
    const { rest, largest, volume } = survey(part, inside);
    if (!rest) continue;
    if (rest !== part) {
      pending.push({ part: rest, inside: inside.filter((box) => boxesMeet(box, rest)) });
      continue;
    }
    const { axis, at } = volume > CROWDED ? bestCut(part, [largest]) : bestCut(part, inside);
    for (const side of [
      [at, Infinity],
      [0, at],
    ]) {
      const cells = intersection(part[axis], side);
      pending.push({ part: part.with(axis, cells), inside: inside.filter((box) => meets(box[axis], cells)) });
    }
  }
}

/**
 * `rest` is the part without the boxes that span it on all axes but one, or undefined if nothing is left.
 * `volume` is that of all boxes together, where the part has 1.
 */
function survey(part: Box, boxes: readonly Box[]): { rest?: Box; largest: Box; volume: number } {
  const sizes = part.map((cells) => sharedSize(cells, cells));
  let [rest, largest, most, volume] = [part, boxes[0], 0, 0];
  for (const box of boxes) {
    let [share, open, openAxes] = [1, 0, 0];
    for (let axis = 0; axis < part.length; axis++) {
      const size = sharedSize(box[axis], part[axis]);
      if (size === sizes[axis]) continue;
      share *= size / sizes[axis];
      open = axis;
      openAxes++;
    }
    if (openAxes === 1) rest = rest.with(open, without(rest[open], box[open]));
    if (openAxes === 0 || rest[open].length === 0) return { largest, volume };
    if (share > most) [largest, most] = [box, share];
    volume += share;
  }
  return { rest, largest, volume };
}

/** The cut through the fewest boxes, which for a table that was made by telling cases apart is none. */
function bestCut(part: Box, boxes: readonly Box[]): Cut {
  let best = { axis: 0, at: 0, cost: Infinity };
  const firsts = new Int32Array(boxes.length);
  const ends = new Int32Array(boxes.length);
  part.forEach((cells, axis) => {
    const cuts = new Set<number>();
    const [from, to] = [cells[0], cells[cells.length - 1]];
    boxes.forEach((box, index) => {
      const own = contains(box[axis], cells) ? cells : intersection(box[axis], cells);
      firsts[index] = own[0];
      ends[index] = own[own.length - 1];
      if (own !== cells) for (const at of own) if (at > from && at < to) cuts.add(at);
    });
    if (cuts.size === 0) return;
    firsts.sort();
    ends.sort();
    let [started, ended] = [0, 0];
    for (const at of Int32Array.from(cuts).sort()) {
      while (started < boxes.length && firsts[started] < at) started++;
      while (ended < boxes.length && ends[ended] <= at) ended++;
      const cost = started ** 2 + (boxes.length - ended) ** 2;
      if (cost < best.cost) best = { axis, at, cost };
    }
  });
  return best;
}
