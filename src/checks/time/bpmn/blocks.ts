import { NEVER, NO_TIME, type Algebra, type Timing } from "../analysis/spans/algebra.js";
import type { Route, Routes, Stop } from "../analysis/spans/routes.js";
import type { Exit } from "../../../formats/bpmn/branching.js";
import type { SequenceFlow } from "../../../formats/bpmn/model.js";
import { together, type Fate } from "./fates.js";

/** Branches of one split that were summed up: they start on `flows`, and end on `arrivals` or in end events. */
export interface Shortcut {
  readonly flows: readonly SequenceFlow[];
  readonly arrivals: readonly SequenceFlow[];
  readonly timing: Timing;
}

/** A part of a scope where tokens multiply. Its stops are pinned until it is summed up. */
export interface Fork {
  /** Sums up what can be by now. */
  reduce(): "done" | "further" | "not yet";
}

/** A parallel join has a stop for each incoming flow, and an inclusive join one for all. */
interface Join {
  readonly inputs: Set<Stop>;
  readonly after: Stop;
  readonly isInclusive: boolean;
}

/** Starts at `head`, on these outgoing flows of its split. */
interface Branch {
  readonly head: Stop;
  readonly flows: readonly SequenceFlow[];
  /** Where it comes to a join, if it stands for several branches that do. */
  readonly arrivals?: { readonly join?: Join; readonly flows: readonly SequenceFlow[] };
}

/** Replaces the branches between a split and a join by one route, innermost first. Valid in a sound scope. */
export class Blocks {
  readonly shortcuts: Shortcut[] = [];
  private forks: Fork[] = [];
  private readonly joins = new Map<Stop, Join>();
  private readonly openJoins = new Set<Join>();

  /** `end` is where tokens go that end without ending others; at one of `endings` but that, all do. */
  constructor(
    private readonly algebra: Algebra,
    private readonly routes: Routes,
    private readonly end: Stop,
    private readonly endings: ReadonlyMap<Stop, unknown>,
  ) {}

  addFork(fork: Fork): void {
    this.forks.push(fork);
  }

  addJoin(inputs: readonly Stop[], after: Stop, isInclusive: boolean): void {
    const join = { inputs: new Set(inputs), after: this.routes.pin(after), isInclusive };
    for (const input of inputs) this.joins.set(this.routes.pin(input), join);
    this.openJoins.add(join);
  }

  reduce(): void {
    for (
      let progress = true;
      progress && this.algebra.budget.work(this.forks.length + this.openJoins.size);
    ) {
      this.routes.simplify();
      progress = false;
      // Going back and forth reaches the inner blocks first, whichever way round the file lists them.
      this.forks = this.forks.reverse().filter((fork) => {
        const result = fork.reduce();
        progress ||= result !== "not yet";
        this.routes.simplify();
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
    this.routes.add(input, join.after);
    this.routes.release(input);
    this.routes.release(join.after);
    return true;
  }

  addParallelSplit(before: Stop, all: readonly Branch[]): void {
    const { algebra, routes } = this;
    let branches = all;
    const reduce = (): ReturnType<Fork["reduce"]> => {
      const count = branches.length;
      // Branches that cannot halt are merged first, since a search can use those as shortcuts.
      branches = this.mergeAlike(this.mergeAlike(branches, false), true);
      const ending =
        branches.length === 2 ? branches.find(({ head }) => head.only?.to === this.end) : undefined;
      if (branches.length > 1 && !ending) return branches.length < count ? "further" : "not yet";
      const [{ head }] = branches.filter((branch) => branch !== ending);
      routes.add(before, head, ending ? algebra.aside((ending.head.only as Route).timing) : NO_TIME);
      for (const stop of [before, ...branches.map((branch) => branch.head)]) routes.release(stop);
      return "done";
    };
    this.addSplit(before, all, { reduce });
  }

  addInclusiveSplit(before: Stop, branches: readonly Branch[], exits: readonly Exit[]): void {
    const { algebra, routes } = this;
    const combine = (fates: readonly Fate[]): Fate => {
      const byFlow = new Map(branches.map(({ flows }, nth) => [flows[0], fates[nth].onward]));
      const timingOf = (flow: SequenceFlow): Timing => byFlow.get(flow) as Timing;
      const onward = exits.reduce((all, { always, some }) => {
        const chosen = some.length > 0 ? algebra.someOf(some.map(timingOf)) : NO_TIME;
        return algebra.either(
          all,
          always.map(timingOf).reduce((a, b) => algebra.parallel(a, b), chosen),
        );
      }, NEVER);
      return { onward, halts: new Map() };
    };
    const reduce = (): ReturnType<Fork["reduce"]> => {
      const goal = this.goalOf(branches[0], false);
      if (!goal || branches.some((branch) => this.goalOf(branch, false) !== goal)) return "not yet";
      const { head } = this.merge(branches, combine);
      routes.add(before, head);
      routes.release(before);
      routes.release(head);
      return "done";
    };
    this.addSplit(before, branches, { reduce });
  }

  private addSplit(before: Stop, branches: readonly Branch[], fork: Fork): void {
    this.routes.pin(before);
    for (const { head } of branches) this.routes.pin(head);
    this.addFork(fork);
  }

  private mergeAlike(branches: readonly Branch[], mayHalt: boolean): Branch[] {
    const groups = new Map<Join | Stop, Branch[]>();
    for (const branch of branches) {
      const goal = this.goalOf(branch, mayHalt) ?? branch.head;
      if (!groups.get(goal)?.push(branch)) groups.set(goal, [branch]);
    }
    const combine = (fates: readonly Fate[]): Fate =>
      fates.reduce((a, b) => together(this.algebra, a, b, this.routes.nowhere));
    return [...groups.values()].map((group) => (group.length === 1 ? group[0] : this.merge(group, combine)));
  }

  /**
   * The join or the end that a branch comes to unless it halts. An input of a parallel join must be its
   * own, and an inclusive join would not wait for a branch on its way to a halt.
   */
  private goalOf({ head }: Branch, mayHalt: boolean): Join | Stop | undefined {
    const onward = this.onwardFrom(head);
    const halts = head.routes.size - onward.length;
    if (onward.length > 1 || head.routes.size === 0 || (halts > 0 && !mayHalt)) return undefined;
    const to = onward[0]?.to ?? this.end;
    if (to === this.end) return to;
    const join = this.joins.get(to);
    return join && (join.isInclusive ? halts === 0 : to.sources.size === 1) ? join : undefined;
  }

  private isHalt(stop: Stop): boolean {
    return stop === this.routes.nowhere || (stop !== this.end && this.endings.has(stop));
  }

  private onwardFrom(head: Stop): Route[] {
    return [...head.routes.values()].filter(({ to }) => !this.isHalt(to));
  }

  /** Makes one branch of several that have the same goal. */
  private merge(group: readonly Branch[], combine: (fates: readonly Fate[]) => Fate): Branch {
    const { routes } = this;
    const ways = group.map(({ head }) => this.onwardFrom(head).at(0));
    const to = ways[0]?.to ?? this.end;
    const join = this.joins.get(to);
    const haltsOf = (head: Stop): Fate["halts"] =>
      new Map(
        [...head.routes.values()].flatMap((route) =>
          this.isHalt(route.to) ? [[route.to, route.timing]] : [],
        ),
      );
    const { onward, halts } = combine(
      group.map(({ head }, nth) => ({ onward: ways[nth]?.timing, halts: haltsOf(head) })),
    );
    const flows = group.flatMap((branch) => branch.flows);
    const lasts = group.flatMap(({ arrivals }, nth) =>
      arrivals && arrivals.join === join ? arrivals.flows : (ways[nth]?.last as SequenceFlow),
    );
    const arrivals = join ? lasts.slice(0, join.isInclusive ? 1 : undefined) : [];
    if (onward && halts.size === 0 && flows.length > 0)
      this.shortcuts.push({ flows, arrivals, timing: onward });

    const [{ head }] = group;
    for (const branch of group) routes.clear(branch.head);
    for (const way of ways) if (way && way.to !== to) join?.inputs.delete(way.to);
    if (onward) routes.add(head, to, onward, ways[0]?.last);
    for (const [stop, timing] of halts) routes.add(head, stop, timing);
    if (join) this.open(join);
    return { head, flows, arrivals: { join, flows: arrivals } };
  }
}
