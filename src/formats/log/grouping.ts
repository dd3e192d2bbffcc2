import { CaseEnds } from "./case-ends.js";
import { MAX_OPEN_EVENTS, pastLogLimit } from "./limits.js";
import { ReadAgain, type CaseSink, type RecordedEvent } from "./model.js";
import { detached } from "../../util/collections.js";

/** A case counts as over after this many rows without it, or after `PATIENCE` times the longest pause so far. */
const LEAST_PAUSE = 5000;
const PATIENCE = 4;

export interface Row extends RecordedEvent {
  /** Decides among equal times, before the order of the file does. */
  readonly rank: number;
}

export interface OpenCase {
  readonly id: string;
  readonly events: Row[];
  readonly position: number;
  lastRow: number;
  process: string | undefined;
  isRunning: boolean;
  hasLooseTies: boolean;
}

/**
 * Collects the rows of a table into cases, and keeps only those that are open. A table does not mark the end of a
 * case, so one that has been quiet for long is handed on. Should it come back, the rest of this reading only notes
 * the last row of each case, and the next reading goes by those.
 */
export class CaseGrouper {
  private readonly open = new Map<string, OpenCase>();
  private readonly ends = new CaseEnds();
  private phase: "guessing" | "noting" | "knowing" = "guessing";
  private sink: CaseSink = () => {};
  private current: OpenCase | undefined;
  private row = 0;
  private held = 0;
  private pause = 0;
  private nextSweep = 0;

  constructor(private readonly leastPause = LEAST_PAUSE) {}

  /** Begins a reading. */
  start(sink: CaseSink): void {
    if (this.phase !== "knowing") this.forget();
    this.open.clear();
    this.sink = sink;
    this.current = undefined;
    this.row = this.held = 0;
    this.pause = this.nextSweep = this.leastPause;
  }

  /** The case of the next row. */
  caseOf(id: string): OpenCase {
    if (++this.row >= this.nextSweep) this.sweep();
    const found = this.current?.id === id ? this.current : (this.open.get(id) ?? this.begin(id));
    if (this.phase === "guessing") this.pause = Math.max(this.pause, PATIENCE * (this.row - found.lastRow));
    found.lastRow = this.row;
    return (this.current = found);
  }

  add(to: OpenCase, row: Row): void {
    if (this.phase === "noting") return;
    to.events.push(row);
    if (++this.held <= MAX_OPEN_EVENTS) return;
    if (this.phase === "knowing")
      throw pastLogLimit(MAX_OPEN_EVENTS, "events in cases that are open at once");
    this.giveUpGuessing();
  }

  /** May throw `ReadAgain`. */
  end(): void {
    for (const each of this.open.values()) this.close(each);
    if (this.phase !== "noting") return;
    this.phase = "knowing";
    throw new ReadAgain();
  }

  private forget(): void {
    this.phase = "guessing";
    this.ends.clear();
  }

  private begin(id: string): OpenCase {
    if (this.phase === "guessing" && this.ends.get(id) > 0) this.giveUpGuessing();
    if (this.open.size >= MAX_OPEN_EVENTS) throw pastLogLimit(MAX_OPEN_EVENTS, "cases that are open at once");
    const { row } = this;
    const begun: OpenCase = {
      id: detached(id),
      events: [],
      position: row,
      lastRow: row,
      process: undefined,
      isRunning: false,
      hasLooseTies: false,
    };
    this.open.set(begun.id, begun);
    return begun;
  }

  private giveUpGuessing(): void {
    this.phase = "noting";
    this.pause = this.leastPause;
  }

  private sweep(): void {
    const { row, pause, ends, phase } = this;
    for (const each of this.open.values())
      if (phase === "knowing" ? ends.get(each.id) < row : row - each.lastRow > pause) this.close(each);
    this.current = undefined;
    this.nextSweep = row + Math.max(pause / 2, this.open.size);
  }

  private close(closed: OpenCase): void {
    this.open.delete(closed.id);
    this.held -= closed.events.length;
    if (this.phase !== "knowing") this.ends.set(closed.id, closed.lastRow);
    if (this.phase === "noting") return;
    sortByTime(closed.events);
    this.sink(closed);
  }
}

/** Equal times keep their order, and a row without a time stays behind the one before it. */
function sortByTime(events: Row[]): void {
  let time = -Infinity;
  let rank = -Infinity;
  const isInOrder = events.every((event) => {
    if (event.time === undefined) return true;
    const follows = event.time > time || (event.time === time && event.rank >= rank);
    ({ time, rank } = event);
    return follows;
  });
  if (isInOrder) return;
  time = -Number.MAX_VALUE;
  events
    .map((event) => ({ event, at: (time = event.time ?? time) }))
    .sort((a, b) => a.at - b.at || a.event.rank - b.event.rank)
    .forEach(({ event }, index) => (events[index] = event));
}
