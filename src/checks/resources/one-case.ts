import type { Emit, State, StateGraph } from "../../analysis/search/state-graph.js";
import { adjacencyOf } from "../../net/graph.js";
import { isPlain, type Firing, type Net } from "../../net/net.js";
import { TokenGame } from "../../net/token-game.js";

/** By resource: the units that a transition needs to fire, and those that it then frees. */
export interface Use {
  readonly take: readonly number[];
  readonly give: readonly number[];
}

/** The net of one case, without the resources, which all cases share. */
export interface ResourceNet {
  readonly net: Net;
  readonly counts: readonly number[];
  /** By transition. */
  readonly uses: readonly (Use | undefined)[];
}

/** One case with all resources to itself. A state is what it holds of each, each plus one, then its marking. */
export class OneCaseGraph implements StateGraph {
  readonly initial: State;
  /** By the label of a move. */
  readonly firings: Firing[] = [];
  private readonly game: TokenGame;
  private readonly isIndependent: readonly boolean[];

  constructor(readonly model: ResourceNet) {
    this.game = new TokenGame(model.net);
    this.initial = [...model.counts.map(() => 1), ...model.net.initial];
    this.isIndependent = independentOf(model);
  }

  /** -1 where the case has given back more than it took. */
  heldIn(state: State): number[] {
    return state.slice(0, this.model.counts.length).map((units) => units - 1);
  }

  markingIn(state: State): State {
    return state.slice(this.model.counts.length);
  }

  isFinal(state: State): boolean {
    return this.game.isFinal(this.markingIn(state));
  }

  /** The transitions that only a lack of resources can stop. */
  readyIn(state: State): number[] {
    return this.game.enabled(this.markingIn(state));
  }

  successors(state: State, emit: Emit): "cut" | undefined {
    const { net, counts, uses } = this.model;
    const held = this.heldIn(state);
    if (held.includes(-1)) return "cut";
    const ready = this.readyIn(state);
    const first = ready.find((index) => this.isIndependent[index]);
    const tried =
      first === undefined ? ready : adjacencyOf(net).consumers[net.transitions[first].consume[0].place];
    for (const transition of tried) {
      const use = uses[transition];
      if (use?.take.some((units, resource) => held[resource] + units > counts[resource])) continue;
      const after = held.map(
        (units, resource) =>
          1 + (use ? Math.max(-1, units + use.take[resource] - use.give[resource]) : units),
      );
      for (const firing of this.game.firingsOf(transition)) {
        const next = [...after, ...this.game.fire(this.markingIn(state), firing)];
        if (!emit(this.firings.push(firing) - 1, next)) return undefined;
      }
    }
    return undefined;
  }
}

/**
 * By transition: whether it and all its rivals take the same tokens and use no resource. Nothing else can disable
 * such a choice, and it disables nothing else, so making it at once loses no lock. That keeps parallel branches
 * from multiplying. It needs a plain net in which one case can always finish, so that no loop postpones the rest forever.
 */
function independentOf({ net, uses }: ResourceNet): boolean[] {
  const { transitions } = net;
  if (!transitions.every((transition) => isPlain({ ...transition, scatter: undefined }))) return [];
  const { consumers } = adjacencyOf(net);
  const inputs = transitions.map(({ consume }) =>
    consume
      .map(({ place, weight }) => `${place}*${weight}`)
      .sort()
      .join(),
  );
  return transitions.map(
    ({ consume }, index) =>
      consume.length > 0 &&
      consume.every(({ place }) =>
        consumers[place].every((rival) => !uses[rival] && inputs[rival] === inputs[index]),
      ),
  );
}
