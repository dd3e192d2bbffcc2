import type { SourceElement } from "../../../../xml/document.js";
import { gcd, type UnboundedCause, type Range } from "../durations.js";

/**
 * Ways through a fragment that take `min`, `min + step`, and so on up to `max`. With the step, a loop
 * round a timer of seconds stays one span however many months it runs.
 */
export interface Span extends Range {
  readonly step: number;
  /** How long spawned branches still run after the fragment has ended. Only `Extremes` keeps track of it. */
  readonly residual: number;
  /** Set when `max` is Infinity, and on one long duration that stands for all longer ones. */
  readonly unbounded?: UnboundedCause;
  /** Set when a spawned branch can run for any time. */
  readonly unboundedResidual?: UnboundedCause;
  /**
   * These durations occur only if a spawned branch can last exactly that long, which `isReal` checks for
   * one of them. So the span must not replace a confirmed one that it includes.
   */
  readonly unconfirmed?: boolean;
  /** A way through the fragment that takes this time, which must be one of its durations. */
  readonly witness: (time: number) => readonly Part[];
}

/** An element is passed, or a span is gone through. `start` counts from the start of the witness. */
export type Part = { readonly start: number } & (
  | { readonly at: SourceElement }
  | {
      readonly span: Span;
      readonly takes: number;
      /** What would happen at this time or later is cut off. */
      readonly until?: number;
      /** The time at which it and all branches that it spawns are claimed to be over. `isReal` checks it. */
      readonly lastEnd?: number;
      /** For a spawned branch: all durations that it could take instead of `takes`. */
      readonly ways?: readonly Span[];
      /** It is gone through `times` times, with `every` between the starts. */
      readonly times?: number;
      readonly every?: number;
    }
);

export const INSTANT: Span = { min: 0, max: 0, step: 1, residual: 0, witness: () => [] };

/** The durations of a span that lie in a range. */
export function within(span: Span, min: number, max: number): Span[] {
  const { step } = span;
  const first = span.min + Math.max(0, Math.ceil((min - span.min) / step)) * step;
  const last = max >= span.max ? span.max : span.min + Math.floor((max - span.min) / step) * step;
  if (first > last || first === Infinity) return [];
  return [{ ...span, min: first, max: last, unbounded: max === Infinity ? span.unbounded : undefined }];
}

export function pointOf(span: Span, time: number, unbounded?: UnboundedCause): Span {
  return { ...span, min: time, max: time, unbounded };
}

export function sizeOf({ min, max, step }: Span): number {
  return (max - min) / step + 1;
}

export function includes(outer: Span, inner: Span): boolean {
  return (
    outer.min <= inner.min &&
    inner.max <= outer.max &&
    (inner.min - outer.min) % outer.step === 0 &&
    (inner.min === inner.max || inner.step % outer.step === 0)
  );
}

/** The longest duration; for an unbounded span, the first from `horizon` on. */
export function slowestOf(span: Span, horizon: number): Span {
  return pointOf(
    span,
    span.max < Infinity ? span.max : within(span, horizon, Infinity)[0].min,
    span.unbounded,
  );
}

/** One after the other. Undefined when that takes more than `limit` spans. */
export function sumOf(a: Span, b: Span, limit: number): Span[] | undefined {
  if (fills(a, b) || fills(b, a)) return [evenSum(a, b)];
  const [strideA, strideB] = [strideFor(a, b), strideFor(b, a)];
  if (Math.min(strideA, strideB) > limit) return undefined;
  return strideA <= strideB
    ? classesOf(a, strideA).map((part) => evenSum(part, b))
    : classesOf(b, strideB).map((part) => evenSum(a, part));
}

/** Whether the durations of `fine` fill the gaps between those of `coarse`, so that their sums are evenly spaced. */
function fills(fine: Span, coarse: Span): boolean {
  return (
    coarse.min === coarse.max || (coarse.step % fine.step === 0 && sizeOf(fine) * fine.step >= coarse.step)
  );
}

/** Into how many residue classes `span` must be split, so that its sum with `other` is evenly spaced in each. */
function strideFor(span: Span, other: Span): number {
  const stride = other.step / gcd(span.step, other.step);
  return sizeOf(other) * other.step >= stride * span.step ? Math.min(stride, sizeOf(span)) : sizeOf(span);
}

function classesOf(span: Span, count: number): Span[] {
  return Array.from({ length: count }, (_, nth) => {
    const sparse = { ...span, min: span.min + nth * span.step, max: Infinity, step: count * span.step };
    return within(sparse, 0, span.max)[0];
  });
}

function evenSum(a: Span, b: Span): Span {
  const [fine, coarse] = fills(a, b) ? [a, b] : [b, a];
  return {
    min: a.min + b.min,
    max: a.max + b.max,
    step: fine.step,
    residual: Math.max(a.residual - b.min, b.residual),
    unbounded: a.unbounded ?? b.unbounded,
    unboundedResidual: a.unboundedResidual ?? b.unboundedResidual,
    unconfirmed: a.unconfirmed ?? b.unconfirmed,
    witness: (time) => {
      const share = within(coarse, 0, time - fine.min)[0].max;
      const first = coarse === b ? time - share : share;
      return [
        { start: 0, span: a, takes: first },
        { start: first, span: b, takes: time - first },
      ];
    },
  };
}

/** Side by side, where `last` ends last and `other` is as quick as it can be. */
export function overlapOf(last: Span, other: Span): Span[] {
  return within(last, other.min, Infinity).map((span) => ({
    ...span,
    residual: Math.max(last.residual, other.min + other.residual - span.min),
    unbounded: last.unbounded ?? (other.min === other.max ? other.unbounded : undefined),
    unboundedResidual: last.unboundedResidual ?? other.unboundedResidual,
    witness: (takes) => [
      { start: 0, span: other, takes: other.min },
      { start: 0, span: last, takes },
    ],
  }));
}

/** `times` rounds that share a time as evenly as the span's step allows. */
export function roundsOf(span: Span, times: number, time: number): Part[] {
  const short = within(span, 0, time / times)[0].max;
  const long = short + span.step;
  const longRounds = (time - times * short) / span.step;
  return [
    { start: 0, span, takes: long, times: longRounds, every: long },
    { start: longRounds * long, span, takes: short, times: times - longRounds, every: short },
  ];
}
