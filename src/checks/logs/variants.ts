import { MAX_ACTIVITIES, MAX_VARIANTS, pastLogLimit } from "../../formats/log/limits.js";
import type { RecordedEvent } from "../../formats/log/model.js";
import { detached } from "../../util/collections.js";

/** Where a case is recorded. */
export interface CaseName {
  readonly id: string;
  readonly log: string;
  /** Grows through the files of a log. */
  readonly position: number;
}

/** What a case is besides its activities. */
export interface Traits {
  /** The index of its subject, or -1 where the log does not say. */
  readonly subject: number;
  readonly isOpen: boolean;
  /** An activity has begun and not ended. */
  readonly isRunning: boolean;
  /** No order could be found for its events with equal times. */
  readonly isUnordered: boolean;
}

/** The cases with the same activities in the same order. */
export interface Variant extends Traits {
  /** A UTF-16 unit for each activity. */
  readonly codes: string;
  cases: number;
  first: CaseName;
}

/** Numbers the activities of a log. */
export class ActivityCodes {
  private readonly codes = new Map<string, number>();
  readonly activities: string[] = [];

  encode(events: readonly RecordedEvent[]): string {
    let codes = "";
    for (const { activity } of events) {
      let code = this.codes.get(activity);
      if (code === undefined) {
        if (this.codes.size >= MAX_ACTIVITIES) throw pastLogLimit(MAX_ACTIVITIES, "different activities");
        this.codes.set(activity, (code = this.activities.push(activity) - 1));
      }
      codes += String.fromCharCode(code);
    }
    return codes;
  }

  decode(codes: string): string[] {
    const activities: string[] = [];
    for (let at = 0; at < codes.length; at++) activities.push(this.activities[codes.charCodeAt(at)]);
    return activities;
  }
}

export class Variants {
  private readonly byKey = new Map<string, Variant>();

  [Symbol.iterator](): Iterator<Variant> {
    return this.byKey.values();
  }

  add(codes: string, traits: Traits, first: CaseName, cases = 1): void {
    const { subject, isOpen, isRunning, isUnordered } = traits;
    const key = String.fromCharCode(subject + 1, +isOpen + 2 * +isRunning + 4 * +isUnordered) + codes;
    const known = this.byKey.get(key);
    if (known) {
      known.cases += cases;
      if (first.position < known.first.position) known.first = kept(first);
    } else if (this.byKey.size >= MAX_VARIANTS) throw pastLogLimit(MAX_VARIANTS, "different cases");
    else
      this.byKey.set(key, {
        subject,
        isOpen,
        isRunning,
        isUnordered,
        codes: key.slice(2),
        cases,
        first: kept(first),
      });
  }
}

export function kept(name: CaseName): CaseName {
  return { ...name, id: detached(name.id) };
}
