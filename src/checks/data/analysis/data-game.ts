import { bind } from "../../../expr/evaluate.js";
import { FALSE, namesOf, TRUE, type Guard, type Value } from "../../../expr/guard.js";
import type { Firing, Marking } from "../../../net/net.js";
import type { TokenGame } from "../../../net/token-game.js";
import type { Budget } from "../../../analysis/budget.js";
import { Chooser, tiedIn } from "./chooser.js";
import { guardsOf, type Action, type DataNet } from "./data-net.js";
import type { Precision } from "./group.js";
import { Liveness, type Uses } from "./liveness.js";
import { isPending, valueIn, type Memory, type Slot } from "./memory.js";

export interface DataOptions extends Precision {
  /** Guards on read values that `holds` will be asked about. Their constants need occur nowhere else. */
  readonly observed?: readonly Guard[];
  /**
   * By default a written value is chosen only once a transition that reads it has its tokens. That keeps
   * the runs, the stuck states and whether every case can finish, but not what is possible from one
   * state. Branching properties (CTL) need `eager`, which chooses each value as it is written.
   */
  readonly eager?: boolean;
}

/** One way for the variables to change in a step. */
export interface Change {
  readonly written: Memory;
  /** The pending values that were chosen after the step. */
  readonly revealed: Memory;
  readonly memory: Memory;
}

/** The firing rule of the variables, beside that of the tokens. It works on real values. */
export class DataGame {
  readonly chooser: Chooser;
  /** Of the variables that can change or are open at the start. */
  readonly uses = new Map<string, Uses>();
  /** The variables that keep their initial value, which is filled in wherever they are read. */
  readonly constants = new Map<string, Value>();
  readonly actions: readonly (Action | undefined)[];
  private readonly reads: readonly string[][];
  private readonly tied: readonly ReadonlySet<string>[];
  private readonly observed: readonly string[];
  private readonly liveness: Liveness;

  constructor(
    private readonly dataNet: DataNet,
    private readonly tokens: TokenGame,
    budget: Budget,
    private readonly options: DataOptions,
  ) {
    const written = new Set(dataNet.actions.flatMap((action) => action?.writes ?? []));
    for (const { name, initial } of dataNet.variables) {
      if (initial !== undefined && !written.has(name)) this.constants.set(name, initial);
      else this.uses.set(name, { readers: new Set(), writers: new Set() });
    }
    const fold = (guard: Guard): Guard => bind(guard, ({ name }) => this.constants.get(name));
    this.actions = Array.from(dataNet.net.transitions, (_, index) => {
      const action = dataNet.actions.at(index);
      const branches =
        action?.branches && new Map([...action.branches].map(([place, guard]) => [place, fold(guard)]));
      return (
        action && {
          guard: fold(action.guard),
          writes: [...new Set([...namesOf(action.guard, "written"), ...action.writes])],
          branches,
        }
      );
    });
    this.reads = this.actions.map((action) => [
      ...new Set(guardsOf(action).flatMap((guard) => namesOf(guard, "read"))),
    ]);
    this.tied = this.actions.map((action) => tiedIn(action?.guard ?? TRUE));
    this.actions.forEach((action, index) => {
      for (const name of this.reads[index]) this.uses.get(name)?.readers.add(index);
      for (const name of action?.writes ?? []) this.uses.get(name)?.writers.add(index);
    });
    const observed = (options.observed ?? []).map(fold);
    this.observed = observed.flatMap((guard) => namesOf(guard));
    const variables = dataNet.variables.filter(({ name }) => this.uses.has(name));
    this.chooser = new Chooser(variables, [...this.actions.flatMap(guardsOf), ...observed], options, budget);
    this.liveness = new Liveness(dataNet.net, this.uses, this.observed, budget);
  }

  /** What the variables hold at the start, none forgotten. */
  start(): Map<string, Slot> {
    const variables = this.dataNet.variables.filter(({ name }) => this.uses.has(name));
    return new Map(
      variables.map(({ name, initial }) => [
        name,
        initial === undefined ? this.chooser.anything(name) : initial,
      ]),
    );
  }

  /** Drops what no run from this marking reads. */
  forget(memory: Map<string, Slot>, marking: Marking): Memory {
    for (const name of memory.keys()) if (!this.liveness.isLive(name, marking)) memory.delete(name);
    return memory;
  }

  /** The ways to choose the pending values that are needed in a marking. */
  *settle(memory: Memory, marking: Marking): Generator<Omit<Change, "written">> {
    let names = [...memory.keys()].filter((name) => isPending(memory.get(name)));
    if (names.length > 0 && !this.options.eager) {
      const needed = new Set([
        ...this.observed,
        ...this.tokens.enabled(marking).flatMap((index) => this.reads[index]),
      ]);
      names = names.filter((name) => needed.has(name));
    }
    if (names.length === 0) return yield { revealed: NOTHING, memory };
    for (const revealed of this.chooser.reveals(names.sort(), memory))
      yield { revealed, memory: new Map([...memory, ...revealed]) };
  }

  /** The firings of a transition whose `chosen` places are those that the branches' guards pick. */
  *firingsOf(transition: number, memory: Memory): Generator<Firing> {
    const branches = this.actions[transition]?.branches;
    if (!branches?.size) return yield* this.tokens.firingsOf(transition);
    const picked = [...branches]
      .filter(([, guard]) => this.fill(guard, memory) === TRUE)
      .map(([place]) => place);
    const free = (this.dataNet.net.transitions[transition].scatter ?? []).filter(
      (place) => !branches.has(place),
    );
    for (let subset = picked.length > 0 ? 0 : 1; subset < 2 ** free.length; subset++)
      yield {
        transition,
        chosen: picked.concat(free.filter((_, bit) => Math.floor(subset / 2 ** bit) % 2 === 1)),
      };
  }

  allows({ transition, chosen = [] }: Firing, memory: Memory): boolean {
    const branches = [...(this.actions[transition]?.branches ?? [])];
    return branches.every(([place, guard]) => (this.fill(guard, memory) === TRUE) === chosen.includes(place));
  }

  /** The ways for a transition, which leads to the marking `next`, to change a settled memory. */
  *changes(memory: Memory, transition: number, next: Marking): Generator<Change> {
    const action = this.actions[transition];
    const guard = action ? this.fill(action.guard, memory) : TRUE;
    if (guard === FALSE) return;
    const ways = action?.writes.length
      ? this.chooser.writes(action.writes, guard, this.tied[transition], memory)
      : [NOTHING];
    for (const written of ways) {
      const after = new Map(memory);
      for (const [name, slot] of written) after.set(name, slot);
      for (const settled of this.settle(this.forget(after, next), next)) yield { ...settled, written };
      if (action?.writes.every((name) => !after.has(name)) ?? true) return;
    }
  }

  /** What is left of a guard once the values that it reads are filled in. */
  fill(guard: Guard, memory: Memory): Guard {
    return bind(guard, ({ name, written }) =>
      written ? undefined : (this.constants.get(name) ?? valueIn(memory, name) ?? null),
    );
  }
}

const NOTHING: Memory = new Map();
