export type AttributeValue = string | number | boolean;

/** A monitor may keep an event, so it must not be changed or reused. */
export interface LogEvent {
  /** As the log spells it. */
  readonly activity: string;
  /** In milliseconds. */
  readonly time?: number;
  /** Only those that a monitor asks for are needed. Numbers may be given as text. */
  readonly attributes?: ReadonlyMap<string, AttributeValue>;
}

export interface Offence<Event> {
  /**
   * `forbidden`: this event broke the policy, whatever follows. `overdue`: it opened a time window that closed
   * unanswered. `unmet`: it asked for something that had not come when the case ended.
   */
  readonly kind: "forbidden" | "overdue" | "unmet";
  /** Absent when the policy asks something of every case, as `Existence` does. */
  readonly event?: Event;
}

/** A finished case is `met`, `broken` or `undecided`. Only `broken` is a fault. */
export type Verdict<Event> =
  | { readonly answer: "met" | "met so far" | "pending" }
  | { readonly answer: "broken"; readonly offence: Offence<Event> }
  /** `reason` completes "The case is not judged, because …". */
  | { readonly answer: "undecided"; readonly reason: string };

/** One policy on one case. */
export interface CaseMonitor<Event> {
  /** Takes the events of the case in order. */
  step(event: Event): void;
  /** For a case that has ended. */
  finished(): Verdict<Event>;
  /** For a case that may go on, after `now`. By default that is the time of its last event. */
  open(now?: number): Verdict<Event>;
}
