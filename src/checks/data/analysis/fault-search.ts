import type { Valuation } from "../../../expr/guard.js";
import { sameMarking } from "../../../net/marking.js";
import { isPlain } from "../../../net/net.js";
import { TokenGame } from "../../../net/token-game.js";
import type { Budget } from "../../../analysis/budget.js";
import { GraphFaults, ROUND_GROWTH } from "../../../analysis/search/graph-faults.js";
import type { State } from "../../../analysis/search/state-graph.js";
import type { Edge, StateSpace } from "../../../analysis/search/state-space.js";
import { stuckComponents, shortestCycle, type StuckComponent } from "../../../analysis/search/witness.js";
import type { Precision } from "./group.js";
import { DataGraph } from "./data-graph.js";
import { replayValues, type DataNet, type DataRun } from "./data-net.js";

/** A run with real values after which the case cannot finish. */
export interface DataFault {
  readonly kind: "deadlock" | "livelock" | "unbounded";
  readonly run: DataRun;
  /** How many steps at the end of the run make one round of the loop. */
  readonly loop: number;
  /** At the end of the run. */
  readonly values: Valuation;
  /** The transitions that have their tokens there, or in the loop, and that only their guards stop. */
  readonly blocked: readonly number[];
}

const FIRST_ROUND = 40_000;
export const MAX_FAULTS = 20;

/** The fault search on a net with data, with its faults as runs with real values. */
export class DataFaultSearch {
  readonly graph: DataGraph;
  readonly space: StateSpace;
  readonly tokens: TokenGame;
  private readonly found: GraphFaults;

  constructor(
    readonly dataNet: DataNet,
    private readonly budget: Budget,
    precision: Precision = {},
  ) {
    const graph = (this.graph = new DataGraph(dataNet, budget, { ...precision, partialOrder: true }));
    this.tokens = new TokenGame(dataNet.net);
    // With the same data, up to what guards can tell, and more tokens, the same steps can follow again.
    const sameData = (a: State, b: State): boolean => sameMarking(graph.dataOf(a), graph.dataOf(b));
    this.found = new GraphFaults(graph, {
      markingOf: (state) => graph.markingOf(state),
      repeats: dataNet.net.transitions.every(isPlain) ? sameData : undefined,
    });
    this.space = this.found.space;
  }

  /**
   * Searches in growing rounds, until one finds a fault or as much as `limit` states of the budget are
   * spent. Undefined when it proves no fault.
   */
  faults(limit: number): DataFault[] | undefined {
    const { budget, space } = this;
    const start = budget.used;
    for (let round = FIRST_ROUND; ; round *= ROUND_GROWTH) {
      const end = start + Math.min(round, limit);
      this.found.explore(budget, () => budget.used < end);
      const components = stuckComponents(space);
      if (this.found.pump || components.length > 0) return this.witnesses(components);
      if (space.exhausted || budget.exhausted || round >= limit) return undefined;
    }
  }

  /** The transitions that have their tokens in one of these states, and that fire in none. */
  blockedIn(states: readonly number[]): number[] {
    const { space, graph } = this;
    const waiting = new Set(
      states.flatMap((index) => this.tokens.enabled(graph.markingOf(space.state(index)))),
    );
    for (const index of states)
      for (let nth = 0; nth < space.degree(index); nth++) waiting.delete(space.step(index, nth));
    return [...waiting].sort((a, b) => a - b);
  }

  /** The run along a path, replayed. */
  follow(path: readonly Edge[], space = this.space): Pick<DataFault, "run" | "values"> | undefined {
    const run = this.graph.runAlong(space, path);
    const values = run && this.tokens.replay(run.steps) && replayValues(this.dataNet, run);
    return run && values && { run, values };
  }

  private witnesses(components: readonly StuckComponent[]): DataFault[] {
    const { space, graph } = this;
    const { pump } = this.found;
    const faults: DataFault[] = [];
    const add = (kind: DataFault["kind"], path: Edge[], loop: number, blocked: number[]): void => {
      const followed = this.follow(path);
      if (followed) faults.push({ kind, ...followed, loop, blocked });
    };
    if (pump) add("unbounded", [...pump.stem, ...pump.loop], pump.loop.length, []);
    // A component is worth reporting when it stops at a guard, or else in a marking, that no nearer one did.
    const seen = new Set<string>();
    for (const { kind, states } of [...components].sort(
      (a, b) => Number(a.kind === "livelock") - Number(b.kind === "livelock"),
    )) {
      if (faults.length >= MAX_FAULTS) break;
      const [first] = states;
      const blocked = this.blockedIn(states);
      // Tokens that pile up are also left over, or get stuck, in many ways.
      if (pump && blocked.length === 0) continue;
      const causes =
        blocked.length > 0 ? blocked.map(String) : [`[${graph.markingOf(space.state(first)).join()}]`];
      if (causes.some((cause) => seen.has(kind + cause))) continue;
      for (const cause of causes) seen.add(kind + cause);
      const loop = shortestCycle(space, first);
      add(kind, [...space.pathTo(first), ...loop], loop.length, blocked);
    }
    return faults;
  }
}
