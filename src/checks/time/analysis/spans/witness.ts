import type { Visit } from "../durations.js";
import { within, type Part, type Span } from "./span.js";

/** Of a longer repetition, only the first round and the last are listed. */
const MOST_ROUNDS_LISTED = 12;
/** Nested repetitions multiply the length of a witness. One that needs more parts is cut short, and is not real. */
const MOST_PARTS = 2_000_000;

interface Pending {
  readonly part: Part;
  /** When the witness that holds the part starts, is cut off, and must be over. */
  readonly origin: number;
  readonly until: number;
  readonly due: number;
  readonly skipped: number;
  /** The scope around, if it is claimed to end after its own flow. One spawned branch must then last until `due`. */
  readonly stretchScope?: Part;
}

/** What happens on the way that takes this time, in order. */
export function visitsOf(span: Span, takes: number): Visit[] {
  return unfold(span, takes).visits.sort((a, b) => a.time - b.time);
}

/** Whether, on the way that takes this time, each scope ends just when its last branch does. */
export function isReal(span: Span, takes: number): boolean {
  return unfold(span, takes).isConsistent;
}

function unfold(span: Span, takes: number): { visits: Visit[]; isConsistent: boolean } {
  const visits: Visit[] = [];
  const pending: Pending[] = [
    { part: { start: 0, span, takes }, origin: 0, until: Infinity, due: Infinity, skipped: 0 },
  ];
  // The scopes for which no branch has been found yet that ends just when they do.
  const unstretched = new Set<Part | undefined>();
  let skipped = 0;
  let isConsistent = true;
  for (let count = 0; pending.length > 0 && count < MOST_PARTS; count++) {
    const item = pending.pop() as Pending;
    const { part } = item;
    const time = item.origin + part.start;
    if ("span" in part && part.times === 0) continue;
    isConsistent &&= Math.min(time, item.until) <= item.due;
    if (time >= item.until) continue;
    skipped += item.skipped;
    if ("at" in part) {
      visits.push({ time, at: part.at, skipped });
      skipped = 0;
      continue;
    }
    const { every = 0, lastEnd, ways = [] } = part;
    const until = Math.min(item.until, item.origin + (part.until ?? Infinity));
    const due = lastEnd === undefined ? item.due : time + lastEnd;
    isConsistent &&= Math.min(due, until) <= item.due;
    let stretchScope = part.until === undefined && lastEnd === undefined ? item.stretchScope : undefined;
    if (lastEnd !== undefined && lastEnd > part.takes) unstretched.add((stretchScope = { ...part }));

    const times = Math.min(part.times ?? 1, every > 0 ? Math.ceil((until - time) / every) : Infinity);
    const rounds = times > MOST_ROUNDS_LISTED ? [0, times - 1] : [...Array(times).keys()];
    for (const round of rounds.reverse()) {
      const origin = time + round * every;
      const [stretched] = unstretched.has(stretchScope)
        ? ways.flatMap((way) => within(way, due - origin, due - origin))
        : [];
      if (stretched) unstretched.delete(stretchScope);
      const parts = stretched ? stretched.witness(stretched.min) : part.span.witness(part.takes);
      const left = times > MOST_ROUNDS_LISTED && round > 0 ? times - 2 : 0;
      for (let nth = parts.length - 1; nth >= 0; nth--)
        pending.push({ part: parts[nth], origin, until, due, stretchScope, skipped: nth === 0 ? left : 0 });
    }
  }
  return { visits, isConsistent: isConsistent && unstretched.size === 0 && pending.length === 0 };
}
