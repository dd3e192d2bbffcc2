import type { LogEvent, Monitor, Offence, Verdict } from "../policy/monitor/index.js";
import { kept, type CaseName } from "./variants.js";

/** The first case that breaks a policy. */
export interface Breach {
  readonly name: CaseName;
  readonly kind: Offence<LogEvent>["kind"];
  /** Up to and including the offending event, or all of them. */
  readonly activities: readonly string[];
  readonly hasEvent: boolean;
}

/** An open case whose answer depends on the last time of the log. */
interface Waiting {
  readonly verdictAt: (now: number | undefined) => Verdict<LogEvent>;
  readonly name: CaseName;
  readonly events: readonly LogEvent[];
}

/** The answers of one policy on many cases. */
export class PolicyTally {
  readonly counts: Record<Verdict<LogEvent>["answer"], number> = {
    met: 0,
    "met so far": 0,
    pending: 0,
    broken: 0,
    undecided: 0,
  };
  breach?: Breach;
  /** Why a case is undecided. */
  reason?: string;
  private waiting: Waiting[] = [];

  constructor(
    readonly monitor: Monitor,
    /** Undefined: the last time of the log, which `settle` gives. */
    private readonly now: number | undefined,
  ) {}

  /** Whether cases with the same activities may get different answers. */
  get needsEachCase(): boolean {
    return this.monitor.needsTime || this.monitor.attributes.length > 0;
  }

  add(events: readonly LogEvent[], isOpen: boolean, name: CaseName, cases = 1): void {
    const run = this.monitor.start();
    for (const event of events) run.step(event);
    const verdict = isOpen ? run.open(this.now) : run.finished();
    const mayChange = verdict.answer === "pending" || verdict.answer === "met so far";
    if (mayChange && this.monitor.needsTime && this.now === undefined)
      this.waiting.push({ verdictAt: (now) => run.open(now), name: kept(name), events });
    else this.count(verdict, events, name, cases);
  }

  /** Takes in the tally of a later file. */
  merge(other: PolicyTally): void {
    for (const answer of Object.keys(this.counts) as (keyof typeof this.counts)[])
      this.counts[answer] += other.counts[answer];
    this.breach ??= other.breach;
    this.reason ??= other.reason;
    this.waiting = this.waiting.concat(other.waiting);
  }

  settle(lastTime: number | undefined): void {
    for (const { verdictAt, name, events } of this.waiting.splice(0))
      this.count(verdictAt(lastTime), events, name, 1);
  }

  private count(
    verdict: Verdict<LogEvent>,
    events: readonly LogEvent[],
    name: CaseName,
    cases: number,
  ): void {
    this.counts[verdict.answer] += cases;
    if (verdict.answer === "undecided") this.reason ??= verdict.reason;
    if (verdict.answer !== "broken" || (this.breach && this.breach.name.position < name.position)) return;
    const { kind, event } = verdict.offence;
    const activities = events
      .slice(0, event ? events.indexOf(event) + 1 : undefined)
      .map((each) => each.activity);
    this.breach = { name: kept(name), kind, activities, hasEvent: event !== undefined };
  }
}
