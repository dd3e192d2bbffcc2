import type { Net } from "../../../../net/net.js";
import type { Range } from "../durations.js";

/** Set when a token comes to `place`, and cancelled when it leaves. It rings within one of its ranges. */
export interface Alarm {
  readonly place: number;
  readonly ranges: readonly Range[];
  /** How often it rings if the token stays. */
  readonly rounds: number;
  /** One of these fires when it rings. */
  readonly transitions: readonly number[];
}

/** A net in which a transition fires when its alarm rings, or at once if it has none. */
export interface ClockedNet {
  readonly net: Net;
  readonly alarms: readonly Alarm[];
  /** The transitions whose wait is over already, so that the alarms they set ring at once. */
  readonly prompt: ReadonlySet<number>;
  /** The places on which two tokens could not be told apart. The search is cut there. */
  readonly solitary: ReadonlySet<number>;
}
