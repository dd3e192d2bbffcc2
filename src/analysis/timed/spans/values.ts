import type { Limitless } from "../durations.js";
import { Algebra, MOST_SPANS, NO_TIME, quickest, type Timing } from "./algebra.js";
import { includes, INSTANT, pointOf, roundsOf, sizeOf, within, type Span } from "./span.js";

/** Keeps every duration of a fragment, as it must where a timer or another branch races it. */
export class Values extends Algebra {
  of(spans: readonly Span[], exact: boolean): Timing {
    if (spans.length < 2) return { spans, exact };
    const isDense = ({ min, max, step }: Span): boolean => step === 1 || min === max;
    const sorted = spans.toSorted((a, b) => a.overhang - b.overhang || a.min - b.min);
    const candidates = [
      ...joinNeighbours(sorted.filter(isDense)),
      ...sorted.filter((span) => !isDense(span)),
    ];
    const kept: Span[] = [];
    for (const span of candidates.sort((a, b) => sizeOf(b) - sizeOf(a) || 0)) {
      if (kept.some((other) => other.overhang <= span.overhang && includes(other, span))) continue;
      if (kept.length === MOST_SPANS) return { spans: kept, exact: false };
      kept.push(span);
    }
    return { spans: kept, exact };
  }

  /** The order of the rounds does not matter, so the rounds of each span can be taken together. */
  protected rounds({ spans, exact }: Timing, cause: (span: Span) => Limitless): Timing {
    const plain = spans.filter(({ overhang }) => overhang === 0);
    const none = { ...NO_TIME, exact: exact && plain.length === spans.length };
    return plain.reduce(
      (all, span) => this.sequence(all, this.either(NO_TIME, this.multiples(span, cause))),
      none,
    );
  }

  /** Only the branch at its quickest is kept. */
  aside(branch: Timing): Timing {
    if (branch.spans.length === 0) return branch;
    const span = quickest(branch);
    const story = [{ start: 0, span, takes: span.min }];
    return { spans: [{ ...INSTANT, overhang: span.min + span.overhang, story: () => story }], exact: false };
  }

  settled({ spans, exact }: Timing): Timing {
    const plain = spans.filter(({ overhang }) => overhang === 0);
    return { spans: plain, exact: exact && plain.length === spans.length };
  }

  upTo({ spans, exact }: Timing, limit: number): Timing {
    return { spans: spans.flatMap((span) => within(span, 0, limit)), exact };
  }

  /** One or more rounds of a span. The ranges of k rounds widen until they touch, and from there all is one. */
  private multiples(span: Span, cause: (span: Span) => Limitless): Timing {
    const { min, max } = span;
    if (max === 0) return NO_TIME;
    const step = min === max ? min : span.step;
    if (min % step !== 0) return { ...this.multiples(pointOf(span, min), cause), exact: false };
    const touching = min <= step ? 1 : Math.max(1, Math.ceil((min - step) / (max - min)));
    const spans = Array.from({ length: Math.min(touching - 1, MOST_SPANS) }, (_, nth): Span => {
      const times = nth + 1;
      return { ...span, min: times * min, max: times * max, story: (time) => roundsOf(span, times, time) };
    });
    spans.push({
      ...span,
      min: touching * min,
      max: Infinity,
      step,
      endless: span.endless ?? cause(span),
      story: (time) => roundsOf(span, Math.max(1, Math.ceil(time / max)), time),
    });
    return this.of(spans, touching <= MOST_SPANS);
  }
}

/** Joins the ranges that overlap or touch. They come sorted by overhang, then by `min`. */
function joinNeighbours(spans: readonly Span[]): Span[] {
  const groups: { members: Span[]; last: Span }[] = [];
  for (const span of spans) {
    const group = groups.at(-1);
    if (group?.last.overhang !== span.overhang || span.min > group.last.max + 1)
      groups.push({ members: [span], last: span });
    else if (span.max > group.last.max) group.members.push((group.last = span));
  }
  return groups.map(({ members, last }) => {
    if (members.length === 1) return last;
    const memberFor = (time: number): Span => members.find(({ max }) => time <= max) as Span;
    return {
      ...last,
      min: members[0].min,
      step: 1,
      story: (takes) => [{ start: 0, span: memberFor(takes), takes }],
    };
  });
}
