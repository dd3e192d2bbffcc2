import type { SourceElement } from "../../../../xml/document.js";
import { gcd, type Limitless, type Range } from "../durations.js";

/**
 * Ways through a fragment that take `min`, `min + step`, and so on up to `max`. With the step, a loop
 * round a timer of seconds stays one span however many months it runs.
 */
export interface Span extends Range {
  readonly step: number;
  /** How long branches that the fragment started outlast it. Only `Extremes` keeps track of it. */
  readonly overhang: number;
  /** Set when `max` is Infinity, and on one long duration that stands for all longer ones. */
  readonly endless?: Limitless;
  readonly endlessOverhang?: Limitless;
  /** It holds only if a branch can be drawn out to its durations, so it must not replace other spans. */
  readonly doubtful?: boolean;
  /** What happens on the way that takes this time. */
  readonly story: (time: number) => readonly Part[];
}

/** An element is passed, or a span is gone through. `start` counts from the start of the story. */
export type Part = { readonly start: number } & (
  | { readonly at: SourceElement }
  | {
      readonly span: Span;
      readonly takes: number;
      /** What would happen at this time or later is cut off. */
      readonly until?: number;
      /** When the last of the branches that it starts is meant to end, if that is not known to hold. */
      readonly settles?: number;
      /** For a branch that nothing waits for: the other times that it could take. */
      readonly ways?: readonly Span[];
      readonly times?: number;
      readonly every?: number;
    }
);

export const INSTANT: Span = { min: 0, max: 0, step: 1, overhang: 0, story: () => [] };

/** The durations of a span that lie in a range. */
export function within(span: Span, min: number, max: number): Span[] {
  const { step } = span;
  const first = span.min + Math.max(0, Math.ceil((min - span.min) / step)) * step;
  const last = max >= span.max ? span.max : span.min + Math.floor((max - span.min) / step) * step;
  if (first > last || first === Infinity) return [];
  return [{ ...span, min: first, max: last, endless: max === Infinity ? span.endless : undefined }];
}

export function pointOf(span: Span, time: number, endless?: Limitless): Span {
  return { ...span, min: time, max: time, endless };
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

/** The longest duration; for an endless span, the first from `patience` on. */
export function slowestOf(span: Span, patience: number): Span {
  return pointOf(
    span,
    span.max < Infinity ? span.max : within(span, patience, Infinity)[0].min,
    span.endless,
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

/** Into how many classes a span must be dealt out, so that the other one fills each. */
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
    overhang: Math.max(a.overhang - b.min, b.overhang),
    endless: a.endless ?? b.endless,
    endlessOverhang: a.endlessOverhang ?? b.endlessOverhang,
    doubtful: a.doubtful ?? b.doubtful,
    story: (time) => {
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
    overhang: Math.max(last.overhang, other.min + other.overhang - span.min),
    endless: last.endless ?? (other.min === other.max ? other.endless : undefined),
    endlessOverhang: last.endlessOverhang ?? other.endlessOverhang,
    story: (takes) => [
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
