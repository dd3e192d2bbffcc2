import type { Budget } from "../../analysis/budget.js";
import { strongComponents } from "../../analysis/search/components.js";
import type { Emit, State, StateGraph } from "../../analysis/search/state-graph.js";
import { StateSpace } from "../../analysis/search/state-space.js";
import { stuckComponents } from "../../analysis/search/witness.js";
import type { Firing } from "../../net/net.js";
import { OneCaseGraph, type ResourceNet } from "./one-case.js";

/** A firing of one of several cases, which are numbered from 0. */
export interface CaseFiring {
  readonly case: number;
  readonly firing: Firing;
}

/** A case that cannot go on: what it holds, and the transitions that wait for what is not free. */
export interface Blocked {
  readonly case: number;
  readonly held: readonly number[];
  readonly waits: readonly { readonly transition: number; readonly resource: number }[];
}

export type ResourceOutcome =
  /** For every number of cases. `cases` is absent when the order of taking proves it. */
  | { readonly kind: "free"; readonly cases?: number }
  /** With the least number of cases. */
  | {
      readonly kind: "lock";
      readonly cases: number;
      readonly run: readonly CaseFiring[];
      readonly blocked: readonly Blocked[];
    }
  /** One case finishes with some of a resource, or gives back what it does not hold. */
  | { readonly kind: "kept" | "not held"; readonly resource: number; readonly run: readonly CaseFiring[] }
  /** No lock with up to this many cases, and no budget for more. */
  | { readonly kind: "unknown"; readonly cases: number };

/**
 * Whether any number of cases can lock each other out. A case that holds nothing can wait for the others and then
 * finish alone, so a lock is one among holders, and there are no more holders than units.
 */
export function findLock(model: ResourceNet, budget: Budget, { usesOrder = true } = {}): ResourceOutcome {
  const graph = new OneCaseGraph(model);
  const alone = new StateSpace(graph).explore(budget);
  const held = Array.from({ length: alone.size }, (_, index) => graph.heldIn(alone.state(index)));
  for (const [index, units] of held.entries()) {
    const resource = units.findIndex((each) => each < 0 || (each > 0 && alone.isFinal(index)));
    if (resource < 0) continue;
    const run = alone.pathTo(index).map(({ step }) => ({ case: 0, firing: graph.firings[step] }));
    return { kind: units[resource] < 0 ? "not held" : "kept", resource, run };
  }
  if (!alone.complete) return { kind: "unknown", cases: 0 };

  const total = model.counts.reduce((sum, count) => sum + count, 0);
  for (let cases = 1; cases <= total; cases++) {
    const several = new CasesGraph(graph, alone, held, cases);
    const space = new StateSpace(several).explore(budget);
    const [stuck] = stuckComponents(space);
    if (stuck) return several.lockIn(space, stuck.states);
    if (!space.complete) return { kind: "unknown", cases: cases - 1 };
    if (cases === 1 && usesOrder && takesInOneOrder(graph, alone, held)) return { kind: "free" };
  }
  return { kind: "free", cases: total };
}

/**
 * Whether the resources have an order in which a case asks only for later ones than it holds. Whoever holds the
 * last one in use can then go on, as all that it can ask for is free.
 */
function takesInOneOrder(
  { model, firings }: OneCaseGraph,
  alone: StateSpace,
  held: readonly number[][],
): boolean {
  const later = model.counts.map(() => new Set<number>());
  held.forEach((units, index) => {
    for (let nth = 0; nth < alone.degree(index); nth++)
      model.uses[firings[alone.step(index, nth)].transition]?.take.forEach((asked, next) => {
        if (asked > 0) units.forEach((each, resource) => each > 0 && later[resource].add(next));
      });
  });
  const lists = later.map((set) => [...set]);
  const { of } = strongComponents({
    size: lists.length,
    degree: (node) => lists[node].length,
    target: (node, nth) => lists[node][nth],
  });
  return lists.every((list, resource) => list.every((next) => of[next] !== of[resource]));
}

/** Cases are alike, so a state is the sorted list of their own states, less those that have finished. */
class CasesGraph implements StateGraph {
  readonly initial: State;
  /** By the label of a move: the case's own state, and which of its moves it makes. */
  private readonly moves: (readonly [from: number, nth: number])[] = [];
  private readonly firstMoves: number[];
  /** By own state: whether none of its moves takes anything. */
  private readonly isFree: boolean[];

  constructor(
    private readonly graph: OneCaseGraph,
    private readonly alone: StateSpace,
    private readonly held: readonly number[][],
    private readonly cases: number,
  ) {
    this.initial = Array<number>(alone.isFinal(0) ? 0 : cases).fill(0);
    this.firstMoves = held.map((_, from) => {
      for (let nth = 0; nth < alone.degree(from); nth++) this.moves.push([from, nth]);
      return this.moves.length - alone.degree(from);
    });
    const takes = (from: number, nth: number): boolean =>
      graph.model.uses[graph.firings[alone.step(from, nth)].transition]?.take.some(Boolean) ?? false;
    this.isFree = held.map((_, from) => alone.degree(from) > 0);
    for (const [from, nth] of this.moves) if (takes(from, nth)) this.isFree[from] = false;
  }

  isFinal(state: State): boolean {
    return state.length === 0;
  }

  /** A case that takes nothing cannot be stopped and stops no other, so its moves are a stubborn set. */
  successors(state: State, emit: Emit): "partial" | undefined {
    const mover = state.find((own) => this.isFree[own]);
    this.emitMoves(state, emit, mover);
    return mover === undefined ? undefined : "partial";
  }

  allSuccessors(state: State, emit: Emit): undefined {
    this.emitMoves(state, emit);
  }

  private emitMoves(state: State, emit: Emit, mover?: number): void {
    const { alone, graph } = this;
    const free = this.freeIn(state);
    for (const [position, from] of state.entries()) {
      if (from === state[position - 1] || from !== (mover ?? from)) continue;
      for (let nth = 0; nth < alone.degree(from); nth++) {
        if (this.lackOf(graph.firings[alone.step(from, nth)].transition, free) >= 0) continue;
        const to = alone.target(from, nth);
        const next = alone.isFinal(to)
          ? state.toSpliced(position, 1)
          : state.with(position, to).sort((a, b) => a - b);
        if (!emit(this.firstMoves[from] + nth, next)) return;
      }
    }
  }

  /** Cases may go round loops of their own in a lock. It is shown where most of them wait. */
  lockIn(space: StateSpace, component: readonly number[]): ResourceOutcome {
    const { alone, graph, cases } = this;
    const waiting = component.map((index) => this.blockedIn(space.state(index)).length);
    const stuck = component[waiting.indexOf(waiting.reduce((a, b) => Math.max(a, b)))];
    const states = Array<number>(cases).fill(0);
    const run = space.pathTo(stuck).map(({ step }) => {
      const [from, nth] = this.moves[step];
      const mover = states.indexOf(from);
      states[mover] = alone.target(from, nth);
      return { case: mover, firing: graph.firings[alone.step(from, nth)] };
    });
    return { kind: "lock", cases, run, blocked: this.blockedIn(states) };
  }

  private blockedIn(states: State): Blocked[] {
    const { alone, graph } = this;
    const free = this.freeIn(states);
    const blocked = states.map((state, index) => ({
      case: index,
      held: this.held[state],
      waits: graph
        .readyIn(alone.state(state))
        .map((transition) => ({ transition, resource: this.lackOf(transition, free) }))
        .filter(({ resource }) => resource >= 0),
    }));
    return blocked.filter(({ waits }) => waits.length > 0);
  }

  private freeIn(states: State): number[] {
    return this.graph.model.counts.map((count, resource) =>
      states.reduce((left, state) => left - this.held[state][resource], count),
    );
  }

  /** The first resource of which too little is free, or -1. */
  private lackOf(transition: number, free: readonly number[]): number {
    return (
      this.graph.model.uses[transition]?.take.findIndex((units, resource) => units > free[resource]) ?? -1
    );
  }
}
