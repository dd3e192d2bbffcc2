import { Budget } from "../../../../analysis/budget.js";
import type { Emit, State } from "../../../../analysis/search/state-graph.js";
import type { Edge } from "../../../../analysis/search/state-space.js";
import { bind } from "../../../../expr/evaluate.js";
import { FALSE, mapAtoms, TRUE, type Guard } from "../../../../expr/guard.js";
import { printGuard } from "../../../../expr/print.js";
import type { Marking } from "../../../../net/net.js";
import { cached } from "../../../../util/collections.js";
import type { DataRun } from "../data-net.js";
import type { States, ValuedGraph } from "../valued-graph.js";
import { attempt, halvesOf, textOf, type Polyhedron, type Region } from "./polyhedron.js";
import type { LinearSystem, Move } from "./system.js";
import { narrowed, runThrough, type Stop } from "./values.js";

/** A new set of values is compared with this many of the first, and of the last, at its control state. */
const SETS_COMPARED = 12;
const STATES_FOR_A_RUN = 200_000;
/** The number of the region at the start, which no other state has. */
const START = 0;

export interface Merging {
  /**
   * A set that another at its control state includes is merged into that one. Only the paths by which states were
   * first reached are then sure to be real.
   */
  readonly subsumes?: boolean;
  /** After this many sets at one control state, a new one is widened, and holds values that may not be reachable. */
  readonly widensAfter?: number;
}

/**
 * The constraint graph (Felli, de Leoni and Montali). A state is a set of values of the linear variables, by its
 * number, and then a control state. Every value of a state can be reached along every path to it, but need not
 * have every move. The graph may be endless.
 */
export class ConstraintGraph implements ValuedGraph {
  readonly initial: State;
  /** Set once a state was cut because an integer could not be eliminated. */
  isMixed = false;
  private readonly regions: Region[];
  private readonly numbers = new Map<string, number>();
  private readonly images = new Map<string, readonly number[]>();
  private readonly held = new Map<string, number[]>();
  private readonly merged = new Map<string, number>();
  private readonly widened = new Set<string>();
  /** By the number of a region: the observed atoms that hold in it. */
  private readonly truths: Set<string>[] = [];

  constructor(
    readonly system: LinearSystem,
    private readonly merging: Merging = {},
    from?: Pick<Stop, "control" | "region">,
  ) {
    this.regions = [from?.region ?? system.start];
    this.initial = [START, ...(from?.control ?? system.control.initial)];
  }

  markingOf(state: State): Marking {
    return this.system.control.markingOf(state.slice(1));
  }

  /** The part of a state that is not its marking. */
  dataOf(state: State): State {
    return [state[0], ...this.system.control.dataOf(state.slice(1))];
  }

  regionOf(state: State): Region {
    return this.regions[state[0]];
  }

  isFinal(state: State): boolean {
    return this.system.control.isFinal(state.slice(1));
  }

  isWidened(state: State): boolean {
    return this.widened.size > 0 && this.widened.has(state.join());
  }

  holds(guard: Guard, state: State): boolean {
    const { encoding, control } = this.system;
    const rest = mapAtoms(this.system.folded(guard), (atom) => {
      if (!encoding.covers(atom)) return atom;
      if (state[0] !== START) return this.truths[state[0]].has(printGuard(atom)) ? TRUE : FALSE;
      return bind(atom, ({ name }) => encoding.variables.find((each) => each.name === name)?.initial ?? null);
    });
    return control.holds(rest, state.slice(1));
  }

  successors(state: State, emit: Emit): "partial" | "cut" | undefined {
    return this.emitMoves(state, false, emit);
  }

  allSuccessors(state: State, emit: Emit): "cut" | undefined {
    return this.emitMoves(state, true, emit) && "cut";
  }

  /** The states that one move of the control graph leads to. */
  targetsOf(state: State, { step, to }: Move): State[] {
    const dead = this.system.deadColumnsAt(this.system.control.markingOf(to));
    const images = cached(this.images, `${state[0]} ${step} ${dead.join()}`, () => {
      const after = this.regionOf(state).flatMap((before) => this.system.after(step, before, dead));
      return [...new Set(after.flatMap((each) => this.observe(each)))];
    });
    return [...new Set(images.map((image) => this.merge(image, to)))].map((image) => [image, ...to]);
  }

  stopsAlong(space: States, path: readonly Edge[]): Stop[] {
    return [{ step: -1, to: path.at(0)?.from ?? 0 }, ...path].map(({ step, to }) => {
      const state = space.state(to);
      return { transition: step, control: state.slice(1), region: this.regionOf(state) };
    });
  }

  runAlong(space: States, path: readonly Edge[]): DataRun | undefined {
    return withOwnBudget(this.system, () =>
      runThrough(this.system, narrowed(this.system, this.stopsAlong(space, path))),
    );
  }

  private emitMoves(state: State, fully: boolean, emit: Emit): "partial" | "cut" | undefined {
    const { moves, extent } = this.system.movesOf(state.slice(1), fully);
    let isCut = false;
    for (const move of moves) {
      const targets = attempt(() => this.targetsOf(state, move));
      isCut ||= !targets;
      for (const target of targets ?? [])
        if (!emit(this.system.updates[move.step].transition, target)) return "cut";
    }
    this.isMixed ||= isCut && !this.system.regions.budget.exhausted;
    return isCut ? "cut" : extent;
  }

  /** Cuts a polyhedron into parts on which each observed atom has one outcome, and numbers them. */
  private observe(polyhedron: Polyhedron): number[] {
    const { observed, encoding, regions } = this.system;
    let parts = [{ values: polyhedron, truths: [] as string[] }];
    for (const atom of observed) {
      parts = [true, false].flatMap((holds) => {
        const where = [...regions.of(encoding.formulaOf(atom, holds))];
        return parts.flatMap(({ values, truths }) =>
          regions
            .intersect([values], where)
            .flatMap((each) => regions.normalized(each))
            .map((each) => ({ values: each, truths: holds ? [...truths, printGuard(atom)] : truths })),
        );
      });
    }
    return parts.map(({ values, truths }) => {
      const number = this.numberOf(values);
      this.truths[number] ??= new Set(truths);
      return number;
    });
  }

  private numberOf(polyhedron: Polyhedron): number {
    return cached(this.numbers, textOf(polyhedron), () => this.regions.push([polyhedron]) - 1);
  }

  private merge(image: number, control: State): number {
    const { subsumes, widensAfter = Infinity } = this.merging;
    if (!subsumes) return image;
    const { regions } = this.system;
    const key = control.join();
    return cached(this.merged, `${image},${key}`, () => {
      const held = cached(this.held, key, () => []);
      const [values] = this.regions[image];
      const near = new Set([...held.slice(0, SETS_COMPARED), ...held.slice(-SETS_COMPARED)]);
      const cover = [...near].find((other) => regions.includes(this.regions[other][0], values));
      if (cover !== undefined) return cover;
      if (held.length < widensAfter) return held[held.push(image) - 1];
      // The bounds of the last set that the new one keeps (Cousot and Halbwachs). They get fewer each time.
      const kept = halvesOf(this.regions[held[held.length - 1]][0]).filter((bound) =>
        regions.implies(values, bound),
      );
      const wide = this.numberOf(regions.normalized(kept)[0]);
      if (!held.includes(wide)) this.widened.add(`${wide},${key}`);
      return held[held.push(wide) - 1];
    });
  }
}

/** Shows a run after the search has used up its budget. */
export function withOwnBudget<T>({ regions, control }: LinearSystem, work: () => T): T | undefined {
  const own = regions.budget;
  regions.budget = new Budget(STATES_FOR_A_RUN);
  const result = control.drawingOn(regions.budget, () => attempt(work));
  regions.budget = own;
  return result;
}
