import type { SourceElement } from "../xml/document.js";
import type { Arc, Firing, Net, Run, Transition } from "./net.js";
import { Simulation, TokenGame } from "./token-game.js";
import { memoized } from "../util/collections.js";

/** A step of a run, in terms of the user's file. */
export interface DraftStep {
  readonly at: SourceElement;
  /** The branch taken, or another remark that is shown in brackets. */
  readonly note?: string;
  readonly values?: Record<string, string | number | boolean | null>;
  /** The time that passes before the step. */
  readonly delay?: number;
  /** The ids of what loses and gains a token. */
  readonly take?: string[];
  readonly put?: string[];
  /** In a run of several cases: whose step it is, from 1. */
  readonly case?: number;
  /** Left out of the run in words, like a gateway that only merges. */
  readonly quiet?: boolean;
  /** Where the step is, if it lies in another file. `at` then has the id and the place of the call. */
  readonly called?: { file: string; line: number; element: string };
}

/** One event of a run: where it takes tokens and where it puts them. */
interface TokenFlow<Holder> {
  readonly taken: readonly Holder[];
  readonly put: readonly Holder[];
}

/** How a format shows a run. A holder of tokens is a place, an arc or a sequence flow. */
export interface TraceView<Event, Holder, Step> {
  /** The ids on which the diagram draws these tokens. */
  idsOf(holders: readonly Holder[]): string[];
  /** The step of an event, less its tokens. It is called in the order of the run. */
  stepOf(event: Event, index: number): Step;
}

/** A heavy arc is shown as this many tokens at most. */
export const MAX_TOKENS_LISTED = 1000;

/** A run whose heavy arcs move more tokens than this is shown without its tokens. */
const MAX_EXTRA_TOKENS = 100_000;

/** The events of a run as steps in the user's file. Every trace is built here. */
export function traceOf<Holder, Event extends TokenFlow<Holder>, Step extends DraftStep>(
  events: readonly Event[],
  view: TraceView<Event, Holder, Step>,
): (Step & DraftStep)[] {
  return events.map((event, index) =>
    Object.assign(view.stepOf(event, index), { take: view.idsOf(event.taken), put: view.idsOf(event.put) }),
  );
}

/** A large net may have many faults, each with a run to replay. */
const gameOf = memoized((net: Net) => new TokenGame(net));

export interface ReplayedFiring extends TokenFlow<number> {
  readonly firing: Firing;
  /** The run is shown for the sake of other firings. */
  readonly isIncidental: boolean;
}

/**
 * Replays a run and tells what each firing moves. With `relevant`, all other firings are incidental.
 * Throws if it is not a run of the net.
 */
export function replay(net: Net, run: Run, relevant?: ReadonlySet<Firing>): ReplayedFiring[] {
  const simulation = new Simulation(gameOf(net));
  let extra = 0;
  const isListed = run.every(
    ({ transition }) => (extra += extraTokensOf(net.transitions[transition])) <= MAX_EXTRA_TOKENS,
  );
  let taken: number[];
  let put: number[];
  const list = (place: number, change: number): void => {
    for (let n = Math.min(Math.abs(change), MAX_TOKENS_LISTED); n > 0; n--)
      (change < 0 ? taken : put).push(place);
  };
  return run.map((firing) => {
    taken = [];
    put = [];
    if (!simulation.fire(firing, isListed ? list : undefined))
      throw new Error("A witness does not replay on its net");
    return { firing, taken, put, isIncidental: relevant?.has(firing) === false };
  });
}

function extraTokensOf({ consume, produce }: Transition): number {
  const add = (sum: number, { weight }: Arc): number => sum + weight - 1;
  return produce.reduce(add, consume.reduce(add, 0));
}
