import type { Happening } from "../durations.js";
import { within, type Part, type Span } from "./span.js";

/** Of a longer repetition, only the first round and the last are told. */
const MOST_ROUNDS_TOLD = 12;
const MOST_PARTS = 2_000_000;

interface Pending {
  readonly part: Part;
  /** When the story that holds the part starts, is cut off, and must be over. */
  readonly origin: number;
  readonly until: number;
  readonly due: number;
  readonly skipped: number;
  /** The scope around, if one of its branches is to be drawn out until it is due. */
  readonly outlasted?: Part;
}

/** What happens on the way that takes this time, in order. */
export function happeningsOf(span: Span, takes: number): Happening[] {
  return unfold(span, takes).happenings.sort((a, b) => a.time - b.time);
}

/** Whether, on the way that takes this time, each scope ends just when its last branch does. */
export function isReal(span: Span, takes: number): boolean {
  return unfold(span, takes).onTime;
}

function unfold(span: Span, takes: number): { happenings: Happening[]; onTime: boolean } {
  const happenings: Happening[] = [];
  const pending: Pending[] = [
    { part: { start: 0, span, takes }, origin: 0, until: Infinity, due: Infinity, skipped: 0 },
  ];
  const unfilled = new Set<Part | undefined>();
  let skipped = 0;
  let onTime = true;
  for (let count = 0; pending.length > 0 && count < MOST_PARTS; count++) {
    const item = pending.pop() as Pending;
    const { part } = item;
    const time = item.origin + part.start;
    if ("span" in part && part.times === 0) continue;
    onTime &&= Math.min(time, item.until) <= item.due;
    if (time >= item.until) continue;
    skipped += item.skipped;
    if ("at" in part) {
      happenings.push({ time, at: part.at, skipped });
      skipped = 0;
      continue;
    }
    const { every = 0, settles, ways = [] } = part;
    const until = Math.min(item.until, item.origin + (part.until ?? Infinity));
    const due = settles === undefined ? item.due : time + settles;
    onTime &&= Math.min(due, until) <= item.due;
    let outlasted = part.until === undefined && settles === undefined ? item.outlasted : undefined;
    if (settles !== undefined && settles > part.takes) unfilled.add((outlasted = { ...part }));

    const times = Math.min(part.times ?? 1, every > 0 ? Math.ceil((until - time) / every) : Infinity);
    const rounds = times > MOST_ROUNDS_TOLD ? [0, times - 1] : [...Array(times).keys()];
    for (const round of rounds.reverse()) {
      const origin = time + round * every;
      const [drawnOut] = unfilled.has(outlasted)
        ? ways.flatMap((way) => within(way, due - origin, due - origin))
        : [];
      if (drawnOut) unfilled.delete(outlasted);
      const parts = drawnOut ? drawnOut.story(drawnOut.min) : part.span.story(part.takes);
      const left = times > MOST_ROUNDS_TOLD && round > 0 ? times - 2 : 0;
      for (let nth = parts.length - 1; nth >= 0; nth--)
        pending.push({ part: parts[nth], origin, until, due, outlasted, skipped: nth === 0 ? left : 0 });
    }
  }
  return { happenings, onTime: onTime && unfilled.size === 0 && pending.length === 0 };
}
