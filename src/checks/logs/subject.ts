import type { Model, ModelFile, Obstacle } from "../../model/format.js";
import { cached, groupBy } from "../../util/collections.js";
import type { SourceElement } from "../../xml/document.js";
import type { Letter } from "./analysis/moves.js";
import { Replayer, type Judgement } from "./analysis/replayer.js";
import { replayableOf, type Replayable } from "./replayable.js";

/** What an activity of a log is to a model. Only a letter takes part in the replay. */
export type Meaning = Letter | "routing" | "outside" | "other process";

/** The letter of an activity that the model does not have. */
export const UNKNOWN: Letter = new Set();

/** The processes or nets of a file on which a log can be replayed, or could be but for an obstacle. */
export function subjectsIn(file: ModelFile, maxStates: number): Subject[] {
  const subjects: Subject[] = [];
  for (const model of file.models) {
    const behaviour = model.behaviour?.();
    if (behaviour)
      subjects.push(
        new Subject(model, replayableOf(model, behaviour), behaviour.obstacle, maxStates, subjects),
      );
  }
  return subjects;
}

/** A process or net, with the names by which a log calls its parts. */
export class Subject {
  readonly replayer: Replayer;
  private readonly transitionsOf: Map<SourceElement | undefined, number[]>;
  private readonly stepsCalled: (name: string) => SourceElement[];
  private readonly outsideCalled: (name: string) => SourceElement[];
  private readonly routingCalled: (name: string) => SourceElement[];
  private readonly meanings = new Map<string, Meaning>();
  private readonly letters = new Map<SourceElement, Letter>();

  constructor(
    readonly model: Model,
    readonly replayable: Replayable,
    readonly obstacle: Obstacle | undefined,
    maxStates: number,
    /** All of its file. */
    private readonly neighbours: readonly Subject[],
  ) {
    const { steps, tasks, outside, routing } = replayable;
    this.replayer = new Replayer(replayable, maxStates);
    this.transitionsOf = groupBy(steps.keys(), (transition) => steps[transition]);
    this.stepsCalled = indexOf([...new Set([...tasks, ...steps.flatMap((step) => step ?? [])])]);
    this.outsideCalled = indexOf(outside);
    this.routingCalled = indexOf(routing);
  }

  meaningOf(activity: string): Meaning {
    return (
      this.meanings.get(activity) ??
      cached(this.meanings, activity, () => {
        const isElsewhere = (): boolean => this.neighbours.some((other) => other.ownMeaningOf(activity));
        return this.ownMeaningOf(activity) ?? (isElsewhere() ? "other process" : UNKNOWN);
      })
    );
  }

  takesPart(activity: string): boolean {
    return typeof this.meaningOf(activity) !== "string";
  }

  wordOf(activities: readonly string[]): Letter[] {
    return activities.map((activity) => this.meaningOf(activity)).filter((each) => typeof each !== "string");
  }

  judge(activities: readonly string[]): Judgement {
    return this.replayer.judge(this.wordOf(activities));
  }

  /** The step that an activity names, or one of several. */
  elementOf(activity: string): SourceElement | undefined {
    return this.stepsCalled(activity).at(0);
  }

  /** The tasks that can come next. Undefined when the budget runs out. */
  tasksAfter(prefix: readonly Letter[]): SourceElement[] | undefined {
    const { tasks } = this.replayable;
    const letters = tasks.map((task) => cached(this.letters, task, () => this.letterOf([task])));
    const next = this.replayer.nextOf(prefix, letters);
    return next && tasks.filter((_, index) => next.includes(letters[index]));
  }

  private ownMeaningOf(activity: string): Meaning | undefined {
    const steps = this.stepsCalled(activity);
    if (steps.length > 0) return this.letterOf(steps);
    if (this.routingCalled(activity).length > 0) return "routing";
    return this.outsideCalled(activity).length > 0 ? "outside" : undefined;
  }

  private letterOf(steps: readonly SourceElement[]): Letter {
    return new Set(steps.flatMap((step) => this.transitionsOf.get(step) ?? []));
  }
}

/** By id, then by label. ProM appends the lifecycle to the labels of the nets that it mines. */
function indexOf(elements: readonly SourceElement[]): (name: string) => SourceElement[] {
  const byId = groupBy(elements, ({ id }) => id.normalize());
  const byLabel = groupBy(elements, ({ label }) => label?.normalize());
  return (name) => {
    const identified = byId.get(name);
    const labelled = byLabel.get(name) ?? byLabel.get(`${name}+complete`);
    return (!identified || labelled?.includes(identified[0]) ? labelled : identified) ?? [];
  };
}
