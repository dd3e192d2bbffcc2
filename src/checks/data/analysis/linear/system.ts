import type { Budget } from "../../../../analysis/budget.js";
import type { State } from "../../../../analysis/search/state-graph.js";
import { bind } from "../../../../expr/evaluate.js";
import { atomsOf, FALSE, namesOf, type Atom, type Guard, type Variable } from "../../../../expr/guard.js";
import { printGuard } from "../../../../expr/print.js";
import { placesAfter } from "../../../../net/graph.js";
import { inputsOf, outputsOf, type Marking } from "../../../../net/net.js";
import { cached, groupBy } from "../../../../util/collections.js";
import { DataGraph, type DataGraphOptions } from "../data-graph.js";
import { guardsOf, type Action, type DataNet } from "../data-net.js";
import { Liveness } from "../liveness.js";
import { casesOf } from "./cases.js";
import { asRead, asWritten, isWritten, type Column } from "./constraint.js";
import { Encoding, every, some } from "./encoding.js";
import { Undecided, withColumns, type Polyhedron, type Region } from "./polyhedron.js";
import { Regions } from "./regions.js";

/** Guards can fall into very many cases. Giving up on them must leave the budget to another method. */
const SETUP_SHARE = 1 / 8;
const WORK_PER_PLACE = 10;

/** One case of a transition's guards, with what it does to the linear variables. */
export interface Update {
  readonly transition: number;
  /** Between the values before the step and the written ones. */
  readonly relation: Region;
  readonly writes: readonly string[];
  readonly columns: ReadonlySet<Column>;
}

/** A move of the control graph. */
export interface Move {
  /** The index of its update, which is also its step in the control graph. */
  readonly step: number;
  readonly to: State;
}

interface Moves {
  readonly moves: readonly Move[];
  readonly extent: "partial" | "cut" | undefined;
}

/**
 * A net with data in two layers. The control graph has the markings and the variables that order types decide.
 * Its moves update the linear variables, whose values are sets of polyhedra.
 */
export class LinearSystem {
  readonly encoding: Encoding;
  readonly regions: Regions;
  readonly control: DataGraph;
  readonly updates: Update[] = [];
  /** The values at the start, none forgotten. */
  readonly start: Region;
  /** The linear atoms of the observed guards. */
  readonly observed: readonly Atom[];
  private readonly constants: ReadonlyMap<string, Variable["initial"]>;
  private readonly liveness: Liveness;
  private readonly onCycle = new Map<number, boolean>();
  private readonly moves = new Map<string, Moves>();

  /** Throws `Undecided`. A search then gives `regions` its own budget. */
  constructor(
    readonly dataNet: DataNet,
    linear: readonly Variable[],
    budget: Budget,
    options: DataGraphOptions,
  ) {
    const { net, variables } = dataNet;
    const encoding = (this.encoding = new Encoding(linear));
    this.regions = new Regions(budget.fraction(SETUP_SHARE));
    const written = new Set(dataNet.actions.flatMap((action) => action?.writes ?? []));
    this.constants = new Map(
      variables.flatMap(({ name, initial }) => (written.has(name) ? [] : [[name, initial]])),
    );
    const uses = new Map(
      linear.map(({ name }) => [name, { readers: new Set<number>(), writers: new Set<number>() }]),
    );
    const cases = net.transitions.map((_, index) => {
      const action = dataNet.actions.at(index);
      for (const guard of guardsOf(action))
        for (const name of namesOf(guard, "read")) uses.get(name)?.readers.add(index);
      for (const name of action?.writes ?? []) uses.get(name)?.writers.add(index);
      return this.casesOf(index, action);
    });
    // A transition's first case keeps its index, and each further one is a copy of it.
    const all = [...cases.map(([first]) => first), ...cases.flatMap((each) => each.slice(1))];
    this.updates = all.map(([update]) => update);
    const atoms = (options.observed ?? []).flatMap((guard) => atomsOf(this.folded(guard)));
    this.observed = atoms.filter((atom) => encoding.covers(atom));
    const steps = groupBy(this.updates.keys(), (step) => this.updates[step].transition);
    const stepsOf = (transitions: Set<number>): Set<number> =>
      new Set([...transitions].flatMap((each) => steps.get(each) ?? []));
    const otherUses = [...uses.values()].map(({ readers, writers }) => ({
      readers: stepsOf(readers),
      writers: stepsOf(writers),
    }));
    this.control = new DataGraph(
      {
        net: { ...net, transitions: this.updates.map(({ transition }) => net.transitions[transition]) },
        variables: variables.filter(({ name }) => !encoding.has(name)),
        actions: all.map(([, action]) => action),
      },
      budget,
      { ...options, observed: atoms.filter((atom) => !encoding.covers(atom)), otherUses },
    );
    this.liveness = new Liveness(
      net,
      uses,
      this.observed.flatMap((atom) => namesOf(atom)),
      budget,
    );
    this.start = [...this.regions.of(every(linear.map(({ name }) => encoding.startOf(name))))];
  }

  /** With the variables that nothing writes filled in. */
  folded(guard: Guard): Guard {
    return bind(guard, ({ name }) => this.constants.get(name));
  }

  /**
   * A reduced set of moves has none on a cycle that reads or writes a linear variable. Some values could go round
   * that cycle forever, and never make the postponed moves, while others of their state do.
   */
  movesOf(state: State, fully: boolean): Moves {
    const key = state.join();
    const known = this.moves.get(key);
    if (known && known.extent !== "partial") return known;
    return cached(this.moves, fully ? `all ${key}` : key, () => {
      const moves: Move[] = [];
      const emit = (step: number, to: State): boolean => moves.push({ step, to }) > 0;
      const extent = fully ? this.control.allSuccessors(state, emit) : this.control.successors(state, emit);
      const isReducible =
        extent !== "partial" ||
        moves.every(
          ({ step }) => isNeutral(this.updates[step]) || !this.isOnCycle(this.updates[step].transition),
        );
      return isReducible ? { moves, extent } : this.movesOf(state, true);
    });
  }

  private isOnCycle(transition: number): boolean {
    return cached(this.onCycle, transition, () => {
      const { net } = this.dataNet;
      const later = placesAfter(net, outputsOf(net.transitions[transition]));
      const inputs = inputsOf(net.transitions[transition]);
      this.regions.budget.work(WORK_PER_PLACE * later.size);
      return inputs.length === 0 || inputs.some((place) => later.has(place));
    });
  }

  /** The columns that no run from this marking reads. */
  deadColumnsAt(marking: Marking): Column[] {
    return this.encoding.variables.flatMap(({ name }) =>
      this.liveness.isLive(name, marking) ? [] : this.encoding.columnsOf(name),
    );
  }

  /** The values after a step from these, without the `dead` columns. */
  after(step: number, before: Polyhedron, dead: readonly Column[]): Polyhedron[] {
    const { relation, columns } = this.updates[step];
    const { regions } = this;
    const isDropped = (column: Column): boolean => columns.has(column) || dead.includes(asRead(column));
    return regions
      .intersect([before], relation)
      .flatMap((both) => regions.project(both, isDropped))
      .flatMap((left) => (columns.size === 0 ? [left] : regions.normalized(withColumns(left, asRead))));
  }

  /** The values `within` a polyhedron from which a step can lead into another. */
  before(
    step: number,
    after: Polyhedron,
    within: Polyhedron,
    relation = this.updates[step].relation,
  ): Polyhedron[] {
    const update = this.updates[step];
    const target = withColumns(after, (column) => (update.columns.has(column) ? asWritten(column) : column));
    return relation.flatMap((part) => {
      const both = this.regions.meet(within, part, target);
      return both ? this.regions.project(both, isWritten) : [];
    });
  }

  /** The values of a region that have none of these moves. */
  withoutMove(region: Region, moves: readonly Move[]): Region {
    const steps = new Set(moves.map(({ step }) => step));
    let values = [...steps].some((step) => isNeutral(this.updates[step])) ? [] : region;
    for (const step of steps)
      values = values.flatMap((within) => this.regions.subtract([within], this.before(step, [], within)));
    return values;
  }

  private casesOf(transition: number, action: Action | undefined): [Update, Action | undefined][] {
    const { encoding, regions } = this;
    const writes = (action?.writes ?? []).filter((name) => encoding.has(name));
    const update = {
      transition,
      writes,
      columns: new Set(writes.flatMap((name) => encoding.columnsOf(name))),
    };
    if (!action) return [[{ ...update, relation: [[]] }, undefined]];
    const guards = guardsOf(action).map((guard) => this.folded(guard));
    const domains = every(writes.map((name) => encoding.domainOf(name, true)));
    const alike = groupBy(casesOf(guards, domains, encoding, regions), ({ rest }) =>
      rest.map(printGuard).join(),
    );
    // An inclusive join on a cycle would wait for what can come to it through its own copy.
    const isJoin = Boolean(this.dataNet.net.transitions[transition].gather?.length);
    if (alike.size > 1 && isJoin && this.isOnCycle(transition)) throw new Undecided();
    const others = action.writes.filter((name) => !encoding.has(name));
    if (alike.size === 0)
      return [
        [
          { ...update, relation: [] },
          { guard: FALSE, writes: others },
        ],
      ];
    return [...alike.values()].map((cases) => {
      const [guard, ...rest] = cases[0].rest;
      const branches =
        action.branches && new Map([...action.branches.keys()].map((place, i) => [place, rest[i]]));
      const relation = [...regions.of(some(cases.map(({ formula }) => formula)))];
      return [
        { ...update, relation },
        { guard, writes: others, branches },
      ];
    });
  }
}

function isNeutral({ relation, writes }: Update): boolean {
  return writes.length === 0 && relation.length === 1 && relation[0].length === 0;
}
