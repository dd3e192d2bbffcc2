import type { SourceElement } from "../xml/document.js";
import type { Arc } from "./net.js";

export interface TimedPlace {
  readonly source: SourceElement;
  /** The invariant: time cannot pass once a token here has this age. Infinity for none. */
  readonly maxAge: number;
}

/** Takes tokens with an age from `min` to `max`, both included. */
export interface TimedArc extends Arc {
  readonly min: number;
  readonly max: number;
  /** For a transport arc: where the tokens go, keeping their age. */
  readonly to?: number;
}

export interface TimedTransition {
  readonly source: SourceElement;
  /** Time cannot pass while it is enabled. */
  readonly urgent: boolean;
  readonly consume: readonly TimedArc[];
  /** These tokens get the age 0. */
  readonly produce: readonly Arc[];
  readonly inhibit: readonly Arc[];
}

/** A workflow net whose tokens have an age. A case starts with one token on `start`. */
export interface TimedArcNet {
  readonly places: readonly TimedPlace[];
  readonly transitions: readonly TimedTransition[];
  readonly start: number;
  readonly end: number;
  /** How many tokens the search may hold at once. */
  readonly maxTokens: number;
}

/** The arcs that put tokens on places, transport arcs included. */
export function outputArcsOf({ consume, produce }: TimedTransition): Arc[] {
  return [
    ...consume.flatMap(({ to, weight }) => (to === undefined ? [] : { place: to, weight })),
    ...produce,
  ];
}
