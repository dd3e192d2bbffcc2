import type { SourceElement } from "../xml/document.js";

/** Places and transitions are referred to by their index in the net. */
export interface Arc {
  readonly place: number;
  readonly weight: number;
}

/** Sparse and canonical: `[place, tokens, place, tokens, …]` by rising place, with no zero counts. */
export type Marking = readonly number[];

export interface Place {
  /** What it stands for in the user's file. */
  readonly source?: SourceElement;
  /**
   * `single`: a second token here is a fault. `many`: tokens may pile up without limit.
   * Absent: any bounded number is fine, as in a plain net.
   */
  readonly holds?: "single" | "many";
  /** Holds messages or bookkeeping rather than control: no path of a `gather` leads through it. */
  readonly passive?: boolean;
}

/**
 * Firing takes `consume` and `gather`, empties `reset`, then adds `produce` and a non-empty subset
 * of `scatter`. A place occurs at most once in each list. A transition with only `consume` and
 * `produce` is plain.
 */
export interface Transition {
  readonly source?: SourceElement;
  readonly consume: readonly Arc[];
  readonly produce: readonly Arc[];
  /** Enabled only while each of these places holds fewer tokens than the arc's weight. */
  readonly inhibit?: readonly Arc[];
  readonly reset?: readonly number[];
  /**
   * BPMN's inclusive join. Takes one token from each marked place of the list, once there is one
   * and every token that has a path to an empty one also has a path to a marked one.
   */
  readonly gather?: readonly number[];
  /** BPMN's inclusive split, without a transition for each subset. */
  readonly scatter?: readonly number[];
  /** Empties every place, which ends the case. It produces nothing. */
  readonly aborts?: boolean;
}

export type End =
  /** Final when it equals one of the markings. */
  | { readonly kind: "markings"; readonly markings: readonly Marking[] }
  /** Final when only these places hold tokens, one each at most, and some do. */
  | { readonly kind: "sinks"; readonly places: readonly number[] }
  /** Final when nothing can fire and only these places hold tokens, any number of them. */
  | { readonly kind: "leftovers"; readonly places: readonly number[] };

/** The one net type: every front end produces it and every analysis reads it. */
export interface Net {
  readonly places: readonly Place[];
  readonly transitions: readonly Transition[];
  readonly initial: Marking;
  readonly end: End;
}

/** One step of a run. `chosen` is the subset of `scatter` that got a token. */
export interface Firing {
  readonly transition: number;
  readonly chosen?: readonly number[];
}

export type Run = readonly Firing[];

export function isPlain(transition: Transition): boolean {
  const { inhibit, reset, gather, scatter, aborts } = transition;
  return !(inhibit?.length || reset?.length || gather?.length || scatter?.length || aborts);
}

/** Plain, with every arc of weight one. */
export function isUnweighted(transition: Transition): boolean {
  return isPlain(transition) && transition.consume.every(isUnit) && transition.produce.every(isUnit);
}

function isUnit({ weight }: Arc): boolean {
  return weight === 1;
}

/** The places that a firing takes tokens from. */
export function inputsOf(transition: Transition): number[] {
  const places = transition.consume.map((arc) => arc.place);
  return transition.gather ? places.concat(transition.gather) : places;
}

/** The places that a firing can put tokens on. */
export function outputsOf(transition: Transition): number[] {
  const places = transition.produce.map((arc) => arc.place);
  return transition.scatter ? places.concat(transition.scatter) : places;
}
