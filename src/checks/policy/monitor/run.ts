import type { AttributeValue, Offence } from "./types.js";

/** An event as the runs of one policy see it. */
export interface Position<Event = unknown> {
  readonly event: Event;
  readonly index: number;
  /** Events of one kind match the same names of the policy. */
  readonly kind: number;
  readonly time: number;
  readonly attributes?: ReadonlyMap<string, AttributeValue>;
  /** The last value of each variable of the model. It changes with the next event. */
  readonly variables?: ReadonlyMap<string, AttributeValue>;
}

/** Of the quantified variables. Undefined stands for every value that has not come yet. */
export type Values = readonly (string | undefined)[];

export interface Blame {
  readonly kind: Offence<unknown>["kind"];
  readonly position?: Position;
}

export interface Standing {
  /** If the case ended here. */
  readonly holds: boolean;
  /** No continuation changes that. */
  readonly isFinal: boolean;
  /** Set unless it holds. */
  readonly blame?: Blame;
}

/** A formula without quantifiers on one case. */
export interface Run {
  readonly values: Values;
  readonly isSettled: boolean;
  step(position: Position): void;
  /** False if the attributes of this event would make no difference. */
  heeds(position: Position): boolean;
  /** Goes on from here with other values. */
  copy(values: Values): Run;
  /** Later events come after `now`. */
  standing(now: number): Standing;
}

/** Its message completes "The case is not judged, because …". */
export class Undecidable extends Error {}
