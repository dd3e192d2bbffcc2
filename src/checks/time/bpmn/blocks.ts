import { longestOf, NEVER, NO_TIME, UNKNOWN, type Algebra, type Timing } from "../analysis/spans/algebra.js";
import type { Edge, EliminationGraph, Vertex } from "../analysis/spans/elimination.js";
import type { Exit } from "../../../formats/bpmn/branching.js";
import type { SequenceFlow } from "../../../formats/bpmn/model.js";
import { groupBy } from "../../../util/collections.js";

/** Branches of one split that were summed up: they start on `flows`, and end on `arrivals` or in end events. */
export interface Shortcut {
  readonly flows: readonly SequenceFlow[];
  readonly arrivals: readonly SequenceFlow[];
  readonly timing: Timing;
}

/** A part of a scope where tokens multiply. Its vertices are pinned until it is summed up. */
export interface Fork {
  /** Sums up what can be by now. */
  reduce(): "done" | "further" | "not yet";
}

/** A parallel join has a vertex for each incoming flow, and an inclusive join one for all. */
interface Join {
  readonly inputs: Set<Vertex>;
  readonly after: Vertex;
  readonly isInclusive: boolean;
}

/** Starts at `head`, on these outgoing flows of its split. */
interface Branch {
  readonly head: Vertex;
  readonly flows: readonly SequenceFlow[];
  /** Where it comes to a join, if it stands for several branches that do. */
  readonly arrivals?: { readonly join?: Join; readonly flows: readonly SequenceFlow[] };
}

/** Replaces the branches between a split and a join by one edge, innermost first. Valid in a sound scope. */
export class Blocks {
  readonly shortcuts: Shortcut[] = [];
  private forks: Fork[] = [];
  private readonly joins = new Map<Vertex, Join>();
  private readonly openJoins = new Set<Join>();

  /** A token that reaches `end` ends alone. One that reaches another of the `endings` aborts the scope. */
  constructor(
    private readonly algebra: Algebra,
    private readonly graph: EliminationGraph,
    private readonly end: Vertex,
    private readonly endings: ReadonlyMap<Vertex, unknown>,
  ) {}

  addFork(fork: Fork): void {
    this.forks.push(fork);
  }

  addJoin(inputs: readonly Vertex[], after: Vertex, isInclusive: boolean): void {
    const join = { inputs: new Set(inputs), after: this.graph.pin(after), isInclusive };
    for (const input of inputs) this.joins.set(this.graph.pin(input), join);
    this.openJoins.add(join);
  }

  reduce(): void {
    for (
      let progress = true;
      progress && this.algebra.budget.work(this.forks.length + this.openJoins.size);
    ) {
      this.graph.simplify();
      progress = false;
      // Going back and forth reaches the inner blocks first, whichever way round the file lists them.
      this.forks = this.forks.reverse().filter((fork) => {
        const result = fork.reduce();
        progress ||= result !== "not yet";
        this.graph.simplify();
        return result !== "done";
      });
      for (const join of this.openJoins) progress = this.open(join) || progress;
    }
  }

  /** A join that only one token can come to lets it pass. */
  private open(join: Join): boolean {
    const [input] = join.inputs;
    const isSingle = join.isInclusive
      ? input.sources.size < 2 || this.forks.length === 0
      : join.inputs.size === 1;
    if (!isSingle || !this.openJoins.delete(join)) return false;
    this.joins.delete(input);
    this.graph.add(input, join.after);
    this.graph.release(input);
    this.graph.release(join.after);
    return true;
  }

  addParallelSplit(before: Vertex, all: readonly Branch[]): void {
    const { algebra, graph } = this;
    let branches = all;
    const reduce = (): ReturnType<Fork["reduce"]> => {
      const count = branches.length;
      // Branches that cannot abort are merged first, since a search can use those as shortcuts.
      branches = this.mergeAlike(this.mergeAlike(branches, false), true);
      const ending =
        branches.length === 2 ? branches.find(({ head }) => head.only?.to === this.end) : undefined;
      if (branches.length > 1 && !ending) return branches.length < count ? "further" : "not yet";
      const [{ head }] = branches.filter((branch) => branch !== ending);
      graph.add(before, head, ending ? algebra.spawned((ending.head.only as Edge).timing) : NO_TIME);
      for (const vertex of [before, ...branches.map((branch) => branch.head)]) graph.release(vertex);
      return "done";
    };
    this.addSplit(before, all, { reduce });
  }

  addInclusiveSplit(before: Vertex, branches: readonly Branch[], exits: readonly Exit[]): void {
    const { algebra, graph } = this;
    const combine = (timings: readonly BranchTiming[]): BranchTiming => {
      const byFlow = new Map(branches.map(({ flows }, nth) => [flows[0], timings[nth].onward]));
      const timingOf = (flow: SequenceFlow): Timing => byFlow.get(flow) as Timing;
      const onward = exits.reduce((all, { always, some }) => {
        const chosen = some.length > 0 ? algebra.someOf(some.map(timingOf)) : NO_TIME;
        return algebra.either(
          all,
          always.map(timingOf).reduce((a, b) => algebra.parallel(a, b), chosen),
        );
      }, NEVER);
      return { onward, aborts: new Map() };
    };
    const reduce = (): ReturnType<Fork["reduce"]> => {
      const goal = this.goalOf(branches[0], false);
      if (!goal || branches.some((branch) => this.goalOf(branch, false) !== goal)) return "not yet";
      const { head } = this.merge(branches, combine);
      graph.add(before, head);
      graph.release(before);
      graph.release(head);
      return "done";
    };
    this.addSplit(before, branches, { reduce });
  }

  private addSplit(before: Vertex, branches: readonly Branch[], fork: Fork): void {
    this.graph.pin(before);
    for (const { head } of branches) this.graph.pin(head);
    this.addFork(fork);
  }

  private mergeAlike(branches: readonly Branch[], mayAbort: boolean): Branch[] {
    const groups = groupBy(branches, (branch) => this.goalOf(branch, mayAbort) ?? branch.head);
    const combine = (timings: readonly BranchTiming[]): BranchTiming =>
      timings.reduce((a, b) => inParallel(this.algebra, a, b, this.graph.divergence));
    return [...groups.values()].map((group) => (group.length === 1 ? group[0] : this.merge(group, combine)));
  }

  /**
   * The join or the end that a branch comes to unless it aborts. Undefined if it cannot be merged: another
   * path leads to the same input of a parallel join, or the join is inclusive and the branch may abort, so
   * that the join need not wait for it.
   */
  private goalOf({ head }: Branch, mayAbort: boolean): Join | Vertex | undefined {
    const onward = this.onwardFrom(head);
    const aborts = head.edges.size - onward.length;
    if (onward.length > 1 || head.edges.size === 0 || (aborts > 0 && !mayAbort)) return undefined;
    const to = onward[0]?.to ?? this.end;
    if (to === this.end) return to;
    const join = this.joins.get(to);
    return join && (join.isInclusive ? aborts === 0 : to.sources.size === 1) ? join : undefined;
  }

  private isAbort(vertex: Vertex): boolean {
    return vertex === this.graph.divergence || (vertex !== this.end && this.endings.has(vertex));
  }

  private onwardFrom(head: Vertex): Edge[] {
    return [...head.edges.values()].filter(({ to }) => !this.isAbort(to));
  }

  /** Makes one branch of several that have the same goal. */
  private merge(
    group: readonly Branch[],
    combine: (timings: readonly BranchTiming[]) => BranchTiming,
  ): Branch {
    const { graph } = this;
    const ways = group.map(({ head }) => this.onwardFrom(head).at(0));
    const to = ways[0]?.to ?? this.end;
    const join = this.joins.get(to);
    const abortsOf = (head: Vertex): BranchTiming["aborts"] =>
      new Map(
        [...head.edges.values()].flatMap((edge) => (this.isAbort(edge.to) ? [[edge.to, edge.timing]] : [])),
      );
    const { onward, aborts } = combine(
      group.map(({ head }, nth) => ({ onward: ways[nth]?.timing, aborts: abortsOf(head) })),
    );
    const flows = group.flatMap((branch) => branch.flows);
    const lasts = group.flatMap(({ arrivals }, nth) =>
      arrivals && arrivals.join === join ? arrivals.flows : (ways[nth]?.last as SequenceFlow),
    );
    const arrivals = join ? lasts.slice(0, join.isInclusive ? 1 : undefined) : [];
    if (onward && aborts.size === 0 && flows.length > 0)
      this.shortcuts.push({ flows, arrivals, timing: onward });

    const [{ head }] = group;
    for (const branch of group) graph.clear(branch.head);
    for (const way of ways) if (way && way.to !== to) join?.inputs.delete(way.to);
    if (onward) graph.add(head, to, onward, ways[0]?.last);
    for (const [vertex, timing] of aborts) graph.add(head, vertex, timing);
    if (join) this.open(join);
    return { head, flows, arrivals: { join, flows: arrivals } };
  }
}

/**
 * How long a parallel branch takes to its join or its end, and to each ending that aborts the scope or to
 * `divergence`.
 */
interface BranchTiming {
  readonly onward?: Timing;
  readonly aborts: ReadonlyMap<Vertex, Timing>;
}

/**
 * Two branches with the same goal, which is reached when both have reached it. One branch can abort at any
 * of its times if the other can go on, and otherwise only until the other has aborted at the latest.
 */
function inParallel(algebra: Algebra, a: BranchTiming, b: BranchTiming, divergence: Vertex): BranchTiming {
  const aborts = new Map<Vertex, Timing>();
  for (const [one, other] of [
    [a, b],
    [b, a],
  ]) {
    const rival =
      other.onward ?? [...other.aborts.values()].reduce((all, timing) => algebra.either(all, timing), NEVER);
    for (const [vertex, timing] of one.aborts) {
      // One branch cannot loop forever if the other is sure to abort the scope.
      if (vertex === divergence && !other.onward && !other.aborts.has(divergence)) continue;
      const inTime = other.onward ? timing : algebra.upTo(timing, longestOf(rival), () => UNKNOWN);
      aborts.set(
        vertex,
        algebra.either(aborts.get(vertex) ?? NEVER, algebra.during(inTime, rival, !other.onward)),
      );
    }
  }
  return { onward: a.onward && b.onward && algebra.parallel(a.onward, b.onward), aborts };
}
