import { cached } from "../../util/collections.js";
import type { SourceElement } from "../../xml/document.js";
import { UNDECIDED, type Judgement } from "./analysis/replayer.js";
import type { PolicyTally } from "./policies.js";
import type { Recording } from "./recording.js";
import { UNKNOWN, type Subject } from "./subject.js";
import type { CaseName, Variant } from "./variants.js";

/** The cases that leave the model in the same way at one place. */
export interface Departure {
  /** `unknown`: they come to an activity that the model does not have. */
  readonly kind: "deviating" | "unknown" | "unfinished";
  /** They were no fault at the base revision. */
  readonly isNew: boolean;
  /** The last step of the example that the model follows. For `unknown`, other cases may have another. */
  after: SourceElement | undefined;
  cases: number;
  /** The activities that came next, with the number of cases. */
  readonly came: Map<string, number>;
  /** One with the fewest events up to there. `activities` ends with the one that came next, if any. */
  example: { readonly name: CaseName; readonly activities: readonly string[]; readonly followed: number };
}

/** How the cases of a log fare on one process or net. */
export interface Conformance {
  readonly subject: Subject;
  readonly cases: number;
  readonly events: number;
  readonly variants: readonly JudgedVariant[];
  readonly outcomes: Readonly<Record<Judgement["outcome"], number>>;
  /** The unfinished cases that may still go on. */
  readonly open: number;
  /** Those with most cases first. */
  readonly departures: readonly Departure[];
  /** How many events each activity has. */
  readonly activities: ReadonlyMap<string, number>;
  readonly policies: readonly PolicyTally[];
  /** Cases that are no fault now, and were one at the base revision. */
  readonly gained: number;
  /** Faulty cases that are undecided at the base revision. */
  readonly notCompared: number;
}

export interface JudgedVariant {
  readonly variant: Variant;
  readonly outcome: Judgement["outcome"];
}

/** The subjects that have cases. Those whose process the log does not name go to `chosen`, or to the best match. */
export function casesBySubject(recording: Recording, chosen?: Subject): Map<Subject, Variant[]> {
  const { subjects, total } = recording;
  const bySubject = new Map<Subject, Variant[]>();
  let best = chosen;
  for (const variant of total.variants) {
    const subject =
      variant.subject < 0 ? (best ??= bestMatch(subjects, recording)) : subjects[variant.subject];
    cached(bySubject, subject, () => []).push(variant);
  }
  return bySubject;
}

/** The one that knows most of the log's activities. */
export function bestMatch(subjects: readonly Subject[], { codes }: Recording): Subject {
  const known = subjects.map((subject) => codes.activities.filter((each) => subject.elementOf(each)).length);
  return subjects[known.indexOf(known.reduce((a, b) => Math.max(a, b)))];
}

/** `earlier` is the subject at the base revision. Call it once for a subject, as it completes the policies' tallies. */
export function conformanceOf(
  recording: Recording,
  subject: Subject,
  variants: readonly Variant[],
  earlier?: Subject,
  onProgress?: (share: number) => void,
): Conformance {
  const { codes, total } = recording;
  const policies = total.policies[recording.subjects.indexOf(subject)];
  const outcomes = { fit: 0, unfinished: 0, deviating: 0, undecided: 0 };
  const sums = { cases: 0, events: 0, open: 0, gained: 0, notCompared: 0 };
  const departures = new Map<string, Departure>();
  const counts = new Float64Array(codes.activities.length);

  const judged = variants.map((variant, index): JudgedVariant => {
    onProgress?.(index / variants.length);
    const { cases, isOpen } = variant;
    const activities = codes.decode(variant.codes);
    const judgement = judge(subject, variant, activities);
    const { outcome } = judgement;
    outcomes[outcome] += cases;
    sums.cases += cases;
    sums.events += cases * activities.length;
    if (outcome === "unfinished" && isOpen) sums.open += cases;
    for (let at = 0; at < activities.length; at++) counts[variant.codes.charCodeAt(at)] += cases;
    for (const policy of policies)
      if (!policy.needsEachCase)
        policy.add(
          activities.map((activity) => ({ activity })),
          isOpen,
          variant.first,
          cases,
        );

    const isFault = faultOf(judgement, variant);
    const wasFault = earlier && faultOf(judge(earlier, variant, activities), variant);
    if (isFault === false && wasFault) sums.gained += cases;
    if (isFault && earlier && wasFault === undefined) sums.notCompared += cases;
    if (isFault) addDeparture(departures, subject, variant, activities, judgement, wasFault === false);
    return { variant, outcome };
  });

  for (const policy of policies) policy.settle(Number.isFinite(total.lastTime) ? total.lastTime : undefined);
  return {
    subject,
    ...sums,
    variants: judged,
    outcomes,
    departures: [...departures.values()].sort(
      (a, b) => b.cases - a.cases || a.example.name.position - b.example.name.position,
    ),
    activities: new Map(
      codes.activities.flatMap((each, code) => (counts[code] > 0 ? [[each, counts[code]]] : [])),
    ),
    policies,
  };
}

function judge(
  subject: Subject,
  { isRunning, isUnordered }: Variant,
  activities: readonly string[],
): Judgement {
  if (isUnordered) return UNDECIDED;
  const judgement = subject.judge(activities);
  return isRunning && judgement.outcome === "fit" ? { ...judgement, outcome: "unfinished" } : judgement;
}

function faultOf({ outcome }: Judgement, { isOpen }: Variant): boolean | undefined {
  return outcome === "undecided"
    ? undefined
    : outcome === "deviating" || (outcome === "unfinished" && !isOpen);
}

function addDeparture(
  departures: Map<string, Departure>,
  subject: Subject,
  { cases, first: name }: Variant,
  all: readonly string[],
  { followed, last }: Judgement,
  isNew: boolean,
): void {
  const activities = all.filter((activity) => subject.takesPart(activity)).slice(0, followed + 1);
  const next = activities.at(followed);
  const kind =
    next === undefined ? "unfinished" : subject.meaningOf(next) === UNKNOWN ? "unknown" : "deviating";
  const after = last === undefined ? undefined : subject.replayable.steps[last];
  const example = { name, activities, followed };
  const key = `${kind} ${isNew} ${kind === "unknown" ? next : after?.start}`;
  const departure = cached(
    departures,
    key,
    () => ({ kind, isNew, after, cases: 0, came: new Map(), example }) as Departure,
  );
  departure.cases += cases;
  if (next !== undefined) departure.came.set(next, (departure.came.get(next) ?? 0) + cases);
  if ((followed - departure.example.followed || name.position - departure.example.name.position) < 0)
    Object.assign(departure, { example, after });
}
