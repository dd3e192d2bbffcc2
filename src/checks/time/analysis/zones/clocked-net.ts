import type { Net } from "../../../../net/net.js";
import type { Range } from "../durations.js";

/** Started when a token comes to `place`, and cancelled when it leaves. It expires within one of its ranges. */
export interface Clock {
  readonly place: number;
  readonly ranges: readonly Range[];
  /** How often it expires if the token stays. */
  readonly rounds: number;
  /** One of these fires when it expires. */
  readonly transitions: readonly number[];
}

/** A net in which a transition fires when its clock expires, or at once if it has none. */
export interface ClockedNet {
  readonly net: Net;
  readonly clocks: readonly Clock[];
  /** The transitions whose wait is over already, so that the clocks they start expire at once. */
  readonly afterWait: ReadonlySet<number>;
  /** The places whose clocks cannot tell two tokens apart. The search is cut where one holds two. */
  readonly singleToken: ReadonlySet<number>;
}
