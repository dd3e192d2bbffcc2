import { bottomComponents } from "../../../../analysis/search/components.js";
import type { GraphFaults } from "../../../../analysis/search/graph-faults.js";
import type { State } from "../../../../analysis/search/state-graph.js";
import { StateSpace } from "../../../../analysis/search/state-space.js";
import { stepsTaken } from "../../../../analysis/search/witness.js";
import { sameMarking } from "../../../../net/marking.js";
import { TokenGame } from "../../../../net/token-game.js";
import { groupBy } from "../../../../util/collections.js";
import { replayValues } from "../data-net.js";
import { MAX_FAULTS, type DataFault } from "../fault-search.js";
import { ConstraintGraph, withOwnBudget, type Merging } from "./constraint-graph.js";
import type { Region } from "./polyhedron.js";
import type { LinearSystem } from "./system.js";
import { ValueSets } from "./value-sets.js";
import { narrowed, runThrough, type Stop } from "./values.js";

/** How far the future of trapped values is followed, to find the loop that they end up in. */
const STATES_AHEAD = 500;
/** A fault may have no run in decimals, or show what an earlier one did. No more than these are tried. */
const MOST_TRIES = 60;

/** Runs with real values to the faults that a search of a constraint graph has proved. */
export class Witnesses {
  private readonly system: LinearSystem;
  private readonly tokens: TokenGame;
  private readonly faults: DataFault[] = [];
  private readonly causes = new Set<string>();

  constructor(
    private readonly graph: ConstraintGraph,
    private readonly space: StateSpace,
  ) {
    this.system = graph.system;
    this.tokens = new TokenGame(this.system.dataNet.net);
  }

  /** `stuck` and `trapped` are values by the index of their state, nearest first. */
  of(
    pump: GraphFaults["pump"],
    stuck: readonly [number, Region][],
    trapped: readonly [number, Region][],
  ): DataFault[] {
    const { graph, space, system } = this;
    const stopsTo = (index: number, values: Region): Stop[] => {
      const stops = graph.stopsAlong(space, space.pathTo(index));
      return stops.with(-1, { ...stops[stops.length - 1], region: values });
    };
    withOwnBudget(system, () => {
      if (pump)
        this.add("unbounded", graph.stopsAlong(space, [...pump.stem, ...pump.loop]), pump.loop.length, []);
      let tries = 0;
      for (const [index, region] of stuck) {
        const control = space.state(index).slice(1);
        const blocked = this.enabledAt([control]);
        // Tokens that pile up are also left over, or get stuck, in many ways.
        if (pump && blocked.length === 0) continue;
        for (const values of region)
          if (this.isNew("deadlock", control, blocked) && ++tries <= MOST_TRIES)
            this.add("deadlock", stopsTo(index, [values]), 0, blocked);
      }
      const entries = groupBy(trapped, ([index]) => graph.markingOf(space.state(index)).join());
      for (const [[index, region]] of [...entries.values()].slice(0, pump ? 0 : MOST_TRIES))
        region.some((values) => this.addLivelock(stopsTo(index, [values])));
    });
    return this.faults;
  }

  /** Goes on from trapped values to a loop that control never leaves, and once round it. */
  private addLivelock(stem: readonly Stop[]): boolean {
    const ahead = this.futureOf(stem, { subsumes: true });
    const components = controlComponents(ahead.space);
    for (const index of components.flat().slice(0, MOST_TRIES)) {
      const entry = [...stem, ...ahead.graph.stopsAlong(ahead.space, ahead.space.pathTo(index)).slice(1)];
      const { control } = entry[entry.length - 1];
      const isBack = (state: State): boolean => sameMarking(state.slice(1), control);
      const round = this.futureOf(entry, {}, isBack);
      const last = round.space.size - 1;
      if (last === 0 || !isBack(round.space.state(last))) continue;
      const loop = round.graph.stopsAlong(round.space, round.space.pathTo(last)).slice(1);
      const stops = [...entry, ...loop];
      const future = this.futureOf(stops, { subsumes: true, widensAfter: 4 }).space;
      const fired = stepsTaken(future);
      const members = components.find((each) => each.includes(index)) ?? [];
      const waiting = this.enabledAt(members.map((member) => ahead.space.state(member).slice(1)));
      const blocked = future.complete ? waiting.filter((transition) => !fired.has(transition)) : [];
      if (
        !this.isNew(
          "livelock",
          control,
          blocked,
          members.map((each) => ahead.graph.markingOf(ahead.space.state(each))),
        )
      )
        return true;
      if (this.add("livelock", stops, loop.length, blocked)) return true;
    }
    return false;
  }

  private futureOf(
    stops: readonly Stop[],
    merging: Merging,
    isGoal: (state: State) => boolean = () => false,
  ): { graph: ConstraintGraph; space: StateSpace } {
    const { region, control } = stops[stops.length - 1];
    const graph = new ConstraintGraph(this.system, merging, new ValueSets(this.system, region), control);
    const goesOn = (index: number, state: State): boolean => index < STATES_AHEAD && !isGoal(state);
    return { graph, space: new StateSpace(graph).explore(this.system.regions.budget, goesOn) };
  }

  private enabledAt(controls: readonly State[]): number[] {
    const enabled = controls.flatMap((control) =>
      this.tokens.enabled(this.system.control.markingOf(control)),
    );
    return [...new Set(enabled)].sort((a, b) => a - b);
  }

  /** A fault is worth reporting when it stops at a guard, or else in a marking, that no nearer one did. */
  private isNew(
    kind: DataFault["kind"],
    control: State,
    blocked: readonly number[],
    markings = [this.system.control.markingOf(control)],
  ): boolean {
    const causes =
      blocked.length > 0 ? blocked.map(String) : markings.map((marking) => `[${marking.join()}]`);
    return this.faults.length < MAX_FAULTS && !causes.some((cause) => this.causes.has(kind + cause));
  }

  private add(kind: DataFault["kind"], stops: readonly Stop[], loop: number, blocked: number[]): boolean {
    const { system } = this;
    const run = runThrough(system, narrowed(system, stops));
    const marking = run && this.tokens.replay(run.steps);
    const values = run && marking && replayValues(system.dataNet, run);
    if (!run || !marking || !values) return false;
    for (const cause of blocked.length > 0 ? blocked.map(String) : [`[${marking.join()}]`])
      this.causes.add(kind + cause);
    this.faults.push({ kind, run, values, loop, blocked });
    return true;
  }
}

/** The states of a search, by the bottom components of the graph that their control states make. */
function controlComponents(space: StateSpace): number[][] {
  const indexes = Array.from({ length: space.size }, (_, index) => index);
  const classes = [...groupBy(indexes, (index) => space.state(index).slice(1).join()).values()];
  const classOf = new Map(classes.flatMap((members, nth) => members.map((index) => [index, nth])));
  const targets = classes.map((members) =>
    members.flatMap((index) =>
      Array.from(
        { length: space.degree(index) },
        (_, nth) => classOf.get(space.target(index, nth)) as number,
      ),
    ),
  );
  return bottomComponents({
    size: classes.length,
    degree: (node) => targets[node].length,
    target: (node, nth) => targets[node][nth],
  }).map((component) => component.flatMap((node) => classes[node]).sort((a, b) => a - b));
}
