import type { Budget } from "../../../analysis/budget.js";
import { boxesMeet, contains, intersection, isEmpty, meets, type Box } from "./cells.js";

/** What one box costs on one axis, in the steps of a `Budget`. */
const STEPS_PER_CELL = 8;

/**
 * The parts of `whole` that no box covers. It halves the space where that cuts the fewest boxes, which
 * for a table that was made by telling cases apart is none. It ends early when the budget is gone.
 */
export function* uncovered(whole: Box, boxes: readonly Box[], budget: Budget): Generator<Box> {
  if (isEmpty(whole)) return;
  const pending = [{ part: whole, inside: boxes.filter((box) => boxesMeet(box, whole)) }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { part, inside } = next;
    if (inside.length === 0) yield part;
    else if (!inside.some((box) => box.every((cells, axis) => contains(cells, part[axis])))) {
      if (!budget.work(STEPS_PER_CELL * (inside.length + 2) * part.length)) return;
      const { axis, at } = bestCut(part, inside);
      for (const side of [
        [at, Infinity],
        [0, at],
      ]) {
        const cells = intersection(part[axis], side);
        pending.push({
          part: part.with(axis, cells),
          inside: inside.filter((box) => meets(box[axis], cells)),
        });
      }
    }
  }
}

/** Both sides of the cut have cells, and some box ends or starts there. */
function bestCut(part: Box, boxes: readonly Box[]): { axis: number; at: number } {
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
