import type { Guard, Valuation } from "../../../expr/guard.js";
import { adjacencyOf } from "../../../net/graph.js";
import { markedPlaces, tokensOn } from "../../../net/marking.js";
import { inputsOf, type Firing, type Marking, type Transition } from "../../../net/net.js";
import { Budget } from "../../../analysis/budget.js";
import { valuedGraphOf, type ValuedGraph } from "../../data/analysis/valued-graph.js";
import { project, type Projection } from "../../../analysis/project/project.js";
import { transitionsIn } from "../../../analysis/reduce/recipe.js";
import { MarkingGraph } from "../../../analysis/search/marking-graph.js";
import type { State, StateGraph } from "../../../analysis/search/state-graph.js";
import { StateSpace, type Edge } from "../../../analysis/search/state-space.js";
import { OTHER, type Alphabet } from "./alphabet.js";
import type { Proposition } from "./formula.js";
import { NO_STEP, type Subject } from "./subject.js";

/** The kind of a firing that is no position of a run, unless it changes the valuation. */
export const SILENT = -1;

/** Projection only prepares the search, which keeps at least half of the budget. */
const PROJECTION_SHARE = 1 / 2;

export interface AbstractionOptions {
  /** The unnamed steps that stay visible. Absent when the formula cannot tell whether one happened. */
  readonly others?: ReadonlySet<number>;
  /** Chooses each value as it is written, which branching time needs. */
  readonly eager?: boolean;
}

/** One move of a search, as firings of the subject's net. */
export interface Segment {
  readonly step: number;
  readonly firings: readonly Firing[];
  readonly values?: Valuation;
}

/** The transitions that make a step which a formula counts and does not name. */
export function unnamedSteps({ steps, border }: Subject, { kindOf }: Alphabet): Set<number> {
  const isUnnamed = (step: number): boolean => step !== NO_STEP && !border.has(step) && !kindOf.has(step);
  return new Set([...steps.keys()].filter((transition) => isUnnamed(steps[transition])));
}

/** The subject, reduced to what one formula can see, with its state graph. */
export class Abstraction {
  readonly projection: Projection;
  /** Every path is a real run. */
  readonly graph: StateGraph;
  /** Where arithmetic can make the graph endless: a finite one with all its paths, and more. */
  readonly cover?: StateGraph;
  /** The transitions of the subject that make an unnamed step, where that matters. */
  readonly unnamed: ReadonlySet<number>;
  private readonly markings: MarkingGraph;
  private readonly choices: (number | undefined)[] = [];
  private readonly data?: ValuedGraph;
  private readonly placeIndexes: ReadonlyMap<number, number>;

  constructor(
    readonly subject: Subject,
    private readonly alphabet: Alphabet,
    budget: Budget,
    { others, eager }: AbstractionOptions,
  ) {
    const { net, data } = subject;
    const { producers, consumers } = adjacencyOf(net);
    const counted = alphabet.conditions.flatMap((atom) => (atom.kind === "place" ? atom.places : []));
    const guarded = data?.actions.flatMap((action) => [...(action?.branches?.keys() ?? [])]) ?? [];
    const visible = [
      ...[...subject.steps.keys()].filter((t) => alphabet.kindOf.has(subject.steps[t]) || data?.actions[t]),
      ...(others ?? []),
      ...counted.flatMap((place) => [...producers[place], ...consumers[place]]),
      ...[...net.transitions.keys()].filter((t) => counted.length > 0 && clears(net.transitions[t], counted)),
      // The first firing chooses the values that a case starts with.
      ...(data ? markedPlaces(net.initial).flatMap((place) => consumers[place]) : []),
    ];
    this.unnamed = others ? unnamedSteps(subject, alphabet) : new Set();
    this.projection = project(
      net,
      {
        transitions: new Set(visible),
        places: new Set([...counted, ...guarded]),
        anonymous: others && this.unnamed,
      },
      budget.fraction(PROJECTION_SHARE),
    );
    this.placeIndexes = new Map(this.projection.places.map((original, index) => [original, index]));
    this.markings = new MarkingGraph(this.projection.net);
    this.data = this.dataGraph(budget, eager);
    this.graph = this.data ?? this.markings;
    this.cover = this.data?.cover;
  }

  /** The kind of step that a transition of the subject makes. */
  kindOfOriginal(transition: number): number {
    const named = this.alphabet.kindOf.get(this.subject.steps[transition]);
    return named ?? (this.unnamed.has(transition) ? OTHER : SILENT);
  }

  /** The kind of a move of the graph. A hidden one is silent, whatever steps it is made of. */
  kindOf(step: number): number {
    const original = this.projection.visible[step];
    return original < 0 ? SILENT : this.kindOfOriginal(original);
  }

  /** How many firings of the subject a move stands for. */
  costOf(step: number): number {
    return this.projection.recipes[step].length;
  }

  /**
   * Which firing of a move makes its choice: the first in conflict with a transition that the move does not stand for.
   * The projection only fuses what decides nothing onto a choice, so there is at most one.
   */
  choiceWithin(step: number): number {
    if (this.choices[step] !== undefined) return this.choices[step];
    const { net } = this.subject;
    const own = transitionsIn([this.projection.recipes[step]]);
    const { consumers } = adjacencyOf(net);
    const hasConflict = ({ transition }: Firing): boolean =>
      inputsOf(net.transitions[transition]).some((place) =>
        consumers[place].some((other) => !own.has(other)),
      );
    return (this.choices[step] = Math.max(
      this.projection.lift([{ transition: step }]).findIndex(hasConflict),
      0,
    ));
  }

  valuationOf(state: State): number {
    return this.alphabet.conditions.reduce(
      (sum, atom, bit) => sum + (this.holds(atom, state) ? 2 ** bit : 0),
      0,
    );
  }

  /** The real firings of a path from the initial state, where `states` has one more entry than `steps`. */
  realize(states: readonly State[], steps: readonly number[]): Segment[] | undefined {
    const segments = steps.map((step, i): Segment => {
      const firing = this.markings.firingBetween(step, () => [
        this.markingOf(states[i]),
        this.markingOf(states[i + 1]),
      ]);
      return { step, firings: this.projection.lift([firing]) };
    });
    if (!this.data || steps.length === 0) return segments;
    const run = this.data.runAlong(...asPath(states, steps));
    return run?.steps.map(({ written }, i) => ({
      ...segments[i],
      values: i === 0 ? new Map([...run.initial, ...written]) : written,
    }));
  }

  private markingOf(state: State): Marking {
    return this.data?.markingOf(state) ?? state;
  }

  private holds(atom: Proposition, state: State): boolean {
    if (atom.kind === "data") return this.data?.holds(this.comparisonOf(atom.comparison), state) ?? false;
    const isMarked = (place: number): boolean =>
      tokensOn(this.markingOf(state), this.placeIndexes.get(place) as number) > 0;
    return atom.kind === "place" && atom.places.some(isMarked);
  }

  private comparisonOf(index: number): Guard {
    return this.subject.data?.comparisons[index] as Guard;
  }

  private dataGraph(budget: Budget, eager?: boolean): ValuedGraph | undefined {
    const { data } = this.subject;
    if (!data) return undefined;
    const actions = this.projection.visible.map((original) => {
      const action = original < 0 ? undefined : data.actions[original];
      if (!action?.branches) return action;
      const branches = [...action.branches].map(([place, guard]) => [this.placeIndexes.get(place), guard]);
      return { ...action, branches: new Map(branches as [number, Guard][]) };
    });
    const dataNet = { net: this.projection.net, variables: data.variables, actions };
    return valuedGraphOf(dataNet, budget, { observed: data.comparisons, eager });
  }
}

function clears({ aborts, reset }: Transition, places: readonly number[]): boolean {
  return aborts === true || places.some((place) => reset?.includes(place));
}

/** A space that holds just these states, with the path through them. */
function asPath(states: readonly State[], steps: readonly number[]): [StateSpace, Edge[]] {
  const space = new StateSpace({
    initial: states[0],
    isFinal: () => false,
    successors(_, emit) {
      if (space.degree(0) === 0) states.every((each) => emit(0, each));
      return undefined;
    },
  });
  space.explore(new Budget(Infinity));
  return [space, steps.map((step, i) => ({ from: space.target(0, i), step, to: space.target(0, i + 1) }))];
}
