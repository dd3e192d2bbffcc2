import { atomsOf, mapAtoms, type Formula } from "../analysis/formula.js";
import { namesOf } from "../../../expr/guard.js";
import { cached } from "../../../util/collections.js";
import type { SourceElement } from "../../../xml/document.js";
import { Names, type Vocabulary } from "../names.js";
import { demandOf } from "../policy-words.js";
import type { Condition, Name, Policy } from "../syntax.js";
import { compile, uses, type Kinds } from "./compile.js";
import { QuantifiedRun, rangesOf, type Range } from "./quantified-run.js";
import { Undecidable, type Run } from "./run.js";
import type { AttributeValue, CaseMonitor, LogEvent, Verdict } from "./types.js";

/** What the policies of a model can name, and how a log records it. */
export interface Recorded extends Vocabulary {
  /** The steps that count only for a policy that names them. */
  readonly border: ReadonlySet<SourceElement>;
  /** The steps that any log of the model records. It may leave out the others, such as events. */
  readonly tasks: ReadonlySet<SourceElement>;
}

const UNNAMED = -1;
const NO_STEP = -2;
/** A log in which every activity is different must not fill the memory. */
const MAX_CACHED = 10_000;

/** One policy on the cases of one log. */
export class Monitor<Event extends LogEvent = LogEvent> {
  /** Completes "The policy demands …". */
  readonly demand: string;
  readonly attributes: readonly string[];
  readonly needsTime: boolean;
  /** The attributes that keep their value until an event has another. */
  readonly lasting: readonly string[];
  private readonly names: Names;
  private readonly ranges: readonly Range[];
  private readonly first: Run;
  /** By step of the model, or by a name that the model does not have. */
  private readonly kinds = new Map<SourceElement | string, number>();
  private readonly byActivity = new Map<string, number>();
  private readonly seenKinds = new Set<number>();
  private readonly unseenAttributes: Set<string>;
  private readonly steps = new Map<Name, Kinds>();
  private hasTime = false;

  constructor(
    readonly policy: Policy,
    private readonly model: Recorded,
  ) {
    this.names = new Names(model);
    this.demand = demandOf(policy, this.names);
    this.ranges = rangesOf(policy);
    const formula = mapAtoms(policy.formula, (term): Formula<Kinds | Condition> => ({
      op: "atom",
      atom: term.kind === "name" ? this.resolve(term) : term,
    }));
    const quantified = this.ranges.map(({ variable }) => variable);
    const compared = atomsOf(formula).flatMap((term) => (term.kind === "step" ? [] : namesOf(term.guard)));
    this.unseenAttributes = new Set([
      ...this.ranges.map(({ attribute }) => attribute),
      ...compared.filter((name) => !quantified.includes(name)),
    ]);
    this.attributes = [...this.unseenAttributes];
    this.lasting = this.attributes.filter((name) => model.variables.has(name));
    this.needsTime = uses(formula, "within");
    this.first = compile(formula, { quantified, lasting: model.variables });
  }

  start(): CaseMonitor<Event> {
    const run = this.first.copy(this.first.values);
    return new Case(this, this.ranges.length > 0 ? new QuantifiedRun(this.ranges, run) : run);
  }

  /** The step with this activity, or else the first that the policy names. */
  elementOf(activity?: string): SourceElement | undefined {
    const named = [...this.steps.keys()].flatMap((name) => this.names.elementsOf(name));
    return (activity === undefined ? undefined : this.names.stepsCalled(activity).at(0)) ?? named.at(0);
  }

  /** Why the events so far cannot judge the policy. Completes "…, because …". */
  obstacle(): string | undefined {
    const [attribute] = this.unseenAttributes;
    if (attribute !== undefined) return `no event has the attribute "${attribute}"`;
    if (this.needsTime && !this.hasTime) return "no event has a time";
    for (const [name, { steps }] of this.steps) {
      if ([...steps].some((kind) => this.seenKinds.has(kind))) continue;
      const elements = this.names.elementsOf(name);
      if (elements.length === 0 ? !name.optional : !elements.some((step) => this.model.tasks.has(step)))
        return `the log does not record "${name.name}"`;
    }
    return undefined;
  }

  /** Notes what the log has, and gives the kind of the event. */
  read({ activity, time, attributes }: Event): number {
    this.hasTime ||= time !== undefined;
    if (attributes && this.unseenAttributes.size > 0)
      for (const name of this.unseenAttributes) if (attributes.has(name)) this.unseenAttributes.delete(name);
    let kind = this.byActivity.get(activity);
    if (kind === undefined) {
      this.seenKinds.add((kind = this.kindOf(activity)));
      if (this.byActivity.size < MAX_CACHED) this.byActivity.set(activity, kind);
    }
    return kind;
  }

  private resolve(name: Name): Kinds | Condition {
    const guard = this.names.guardOf(name);
    if (guard) return { kind: "condition", guard, at: name.at };
    const elements = this.names.elementsOf(name);
    const keys = elements.length > 0 ? elements : [name.name];
    const steps = new Set(keys.map((key) => cached(this.kinds, key, () => this.kinds.size)));
    return cached(this.steps, name, () => ({ kind: "step", steps }));
  }

  private kindOf(activity: string): number {
    const text = activity.replace(/\s+/g, " ").trim();
    const steps = this.names.stepsCalled(text);
    const [kind] = (steps.length > 0 ? steps : [text]).flatMap((key) => this.kinds.get(key) ?? []);
    if (kind !== undefined) return kind;
    if (steps.length > 0) return steps.every((step) => this.model.border.has(step)) ? NO_STEP : UNNAMED;
    return this.model.routing.some(({ id, label }) => id === text || label === text) ? NO_STEP : UNNAMED;
  }
}

class Case<Event extends LogEvent> implements CaseMonitor<Event> {
  private index = 0;
  private time = -Infinity;
  private variables: Map<string, AttributeValue> | undefined;
  private reason: string | undefined;

  constructor(
    private readonly monitor: Monitor<Event>,
    private readonly run: Pick<Run, "isSettled" | "step" | "standing">,
  ) {}

  step(event: Event): void {
    const { monitor, run } = this;
    const kind = monitor.read(event);
    if (run.isSettled || this.reason !== undefined) return;
    const { attributes } = event;
    for (const name of monitor.lasting) {
      const value = attributes?.get(name);
      if (value !== undefined) (this.variables ??= new Map()).set(name, value);
    }
    if (kind === NO_STEP) return;
    try {
      if (monitor.needsTime) this.time = this.timeOf(event);
      run.step({ event, index: this.index++, kind, time: this.time, attributes, variables: this.variables });
    } catch (error) {
      if (!(error instanceof Undecidable)) throw error;
      this.reason = error.message;
    }
  }

  finished(): Verdict<Event> {
    return this.verdict(-Infinity, true);
  }

  open(now = this.time): Verdict<Event> {
    return this.verdict(now, false);
  }

  private verdict(now: number, hasEnded: boolean): Verdict<Event> {
    if (this.reason !== undefined) return { answer: "undecided", reason: this.reason };
    const { holds, isFinal, blame = { kind: "unmet" } } = this.run.standing(now);
    if (holds) return { answer: isFinal || hasEnded ? "met" : "met so far" };
    if (!isFinal && !hasEnded) return { answer: "pending" };
    return {
      answer: "broken",
      offence: { kind: blame.kind, event: blame.position?.event as Event | undefined },
    };
  }

  private timeOf({ time }: Event): number {
    if (time === undefined || Number.isNaN(time)) throw new Undecidable("an event has no time");
    if (time < this.time) throw new Undecidable("its events are not in the order of their times");
    return time;
  }
}
