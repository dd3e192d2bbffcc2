import type { CaseSink, LogRequest, RecordedCase, RecordedEvent } from "../../formats/log/model.js";
import type { CheckContext } from "../../model/check.js";
import type { ModelFile } from "../../model/format.js";
import { labelOf } from "../../xml/elements.js";
import * as monitors from "../policy/monitor/index.js";
import { PolicyTally } from "./policies.js";
import type { LogOptions } from "./settings.js";
import type { Subject } from "./subject.js";
import { ActivityCodes, Variants } from "./variants.js";

/** More than the rows that a file within the size limit can have. */
const POSITIONS_PER_FILE = 2 ** 32;

/** What is kept of some cases. */
interface Tally {
  readonly variants: Variants;
  /** By subject. */
  readonly policies: readonly (readonly PolicyTally[])[];
  /** Cases of processes that the file does not have. */
  foreign: number;
  lastTime: number;
}

/** Takes in the cases of a log, file by file, and keeps its variants and the answers of the policies. */
export class Recording {
  readonly request: LogRequest;
  readonly codes = new ActivityCodes();
  readonly total: Tally;
  readonly logs: string[] = [];
  private readonly monitors: readonly (readonly monitors.Monitor[])[];
  private readonly ignored: ReadonlySet<string | undefined>;
  private reading?: Tally;

  /** Throws a `ConfigError` for a wrong policy. */
  constructor(
    file: ModelFile,
    context: CheckContext,
    readonly subjects: readonly Subject[],
    readonly options: LogOptions,
    /** Their versions at the base revision. */
    private readonly earlier: readonly Subject[] = [],
  ) {
    const hasPolicies = context.settings.policies.length > 0;
    this.monitors = subjects.map(({ model }) =>
      hasPolicies ? monitors.monitorsOf(file, model, context) : [],
    );
    const all = this.monitors.flat();
    this.request = {
      ...options,
      attributes: [...new Set(all.flatMap(({ attributes }) => attributes))],
      needsTime: all.some(({ needsTime }) => needsTime),
    };
    this.ignored = new Set(options.ignore?.map((activity) => labelOf(activity)?.normalize()));
    this.total = this.newTally();
  }

  /** Begins a file, or begins it again. Its cases count only after `commit`. */
  begin(log: string): CaseSink {
    const tally = (this.reading = this.newTally());
    return (recorded) => this.add(recorded, log, tally);
  }

  commit(log: string): void {
    const { total, reading } = this;
    this.logs.push(log);
    if (!reading) return;
    for (const variant of reading.variants)
      total.variants.add(variant.codes, variant, variant.first, variant.cases);
    const policies = reading.policies.flat();
    total.policies.flat().forEach((tally, index) => tally.merge(policies[index]));
    total.foreign += reading.foreign;
    total.lastTime = Math.max(total.lastTime, reading.lastTime);
    this.reading = undefined;
  }

  private newTally(): Tally {
    const policies = this.monitors.map((own) =>
      own.map((monitor) => new PolicyTally(monitor, this.options.now)),
    );
    return { variants: new Variants(), policies, foreign: 0, lastTime: -Infinity };
  }

  private add(recorded: RecordedCase, log: string, tally: Tally): void {
    const { id, process, isRunning = false } = recorded;
    if (this.request.needsTime)
      for (const { time = -Infinity } of recorded.events) if (time > tally.lastTime) tally.lastTime = time;
    const subject =
      process === undefined ? -1 : this.subjects.findIndex(({ model }) => model.element.id === process);
    if (process !== undefined && subject < 0) return void tally.foreign++;

    const wanted =
      this.ignored.size > 0
        ? recorded.events.filter(({ activity }) => !this.ignored.has(activity))
        : recorded.events;
    const ordered = recorded.hasLooseTies ? this.untied(wanted, subject, !isRunning) : wanted;
    const events = ordered ?? wanted;
    const isOpen = isRunning || this.options.open === true;
    const name = { id, log, position: this.logs.length * POSITIONS_PER_FILE + recorded.position };
    tally.variants.add(
      this.codes.encode(events),
      { subject, isOpen, isRunning, isUnordered: !ordered },
      name,
    );
    for (const own of subject < 0 ? tally.policies : [tally.policies[subject]])
      for (const policy of own) if (policy.needsEachCase) policy.add(events, isOpen, name);
  }

  /** Events with one time take an order that the model allows, or else one that it allowed at the base. */
  private untied(
    events: readonly RecordedEvent[],
    index: number,
    mustEnd: boolean,
  ): readonly RecordedEvent[] | undefined {
    const own = index < 0 ? this.subjects : [this.subjects[index]];
    const old = this.earlier.filter(({ model }) =>
      own.some((each) => each.model.element.id === model.element.id),
    );
    const orders: (readonly RecordedEvent[] | undefined)[] = [];
    for (const subject of [...own, ...old]) {
      const steps = events.filter(({ activity }) => subject.takesPart(activity));
      if (steps.length === 0) continue;
      const order = orderedFor(subject, events, steps, mustEnd);
      if (order && follows(subject, order, mustEnd)) return order;
      orders.push(order);
    }
    return orders.length > 0 ? orders[0] : events;
  }
}

function follows(subject: Subject, events: readonly RecordedEvent[], mustEnd: boolean): boolean {
  const { outcome } = subject.judge(events.map(({ activity }) => activity));
  return outcome === "fit" || (outcome === "unfinished" && !mustEnd);
}

/** `steps` are those of the events that take part in the replay. The others stay where they are. */
function orderedFor(
  subject: Subject,
  events: readonly RecordedEvent[],
  steps: readonly RecordedEvent[],
  mustEnd: boolean,
): readonly RecordedEvent[] | undefined {
  const times = steps.map(({ time }) => time);
  const hasTies = times.some((time, index) => time !== undefined && time === times[index + 1]);
  if (!hasTies || follows(subject, steps, mustEnd)) return events;
  const order = subject.replayer.order(subject.wordOf(steps.map(({ activity }) => activity)), times, mustEnd);
  let next = 0;
  return order && events.map((event) => (subject.takesPart(event.activity) ? steps[order[next++]] : event));
}
