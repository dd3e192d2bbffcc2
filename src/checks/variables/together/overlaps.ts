import type { Budget } from "../../../analysis/budget.js";
import { TRUE } from "../../../expr/guard.js";
import type { FlowNode, Scope } from "../../../formats/bpmn/model.js";
import { bpmnTrace } from "../../../formats/bpmn/trace.js";
import { translate } from "../../../formats/bpmn/translate/translate.js";
import type { Spot, Translation } from "../../../formats/bpmn/translate/translation.js";
import type { DraftStep } from "../../../model/draft.js";

import { TokenGame } from "../../../net/token-game.js";
import { cached, groupBy } from "../../../util/collections.js";
import * as reach from "../../data/analysis/reach.js";

import type { Conditions } from "../../data/bpmn/conditions.js";

import * as steady from "../../data/bpmn/writes.js";
import * as demands from "./demands.js";
import { concurrencyOf } from "./relation.js";
import { runToBoth, withProbe, type Pair } from "./run-to-both.js";

/** A node that holds a token, or a scope that listens for its event sub-processes. */
export type Waiting = FlowNode | Scope;

const STATES_FOR_ONE_PAIR = 20_000;

/** Answers one question about a process: can these two be active together? */
export class Overlaps {
  /** False once the budget has left a question open. */
  isComplete = true;
  private readonly translation: Translation;
  private readonly game: TokenGame;
  private readonly places: ReadonlyMap<Waiting | undefined, number[]>;
  private readonly related?: (one: number, other: number) => boolean;
  private readonly traces = new Map<string, DraftStep[] | undefined>();
  private readonly demands?: demands.Demands;
  private steadyNet?: steady.SteadyNet;

  /** Only the `asked` nodes hold a token long enough to be seen. With `conditions`, a run must satisfy them. */
  constructor(
    private readonly process: Scope,
    private readonly asked: ReadonlySet<Waiting>,
    private readonly conditions: Conditions | undefined,
    private readonly budget: Budget,
  ) {
    this.translation = translate(process, { inline: () => true, hasInsidePlace: (node) => asked.has(node) });
    this.game = new TokenGame(this.translation.net);
    this.places = placesIn(this.translation);
    if (conditions?.guards.size) this.demands = new demands.Demands(this.translation, conditions);
    this.related = concurrencyOf(this.translation.net, budget.fraction(0.5));
  }

  /** False is certain, and costs next to nothing. */
  mayOverlap(one: Waiting, other: Waiting): boolean {
    return this.pairsOf(one, other, this.places).some((pair) => this.mayBeMarked(pair));
  }

  mayRunTwice(node: FlowNode): boolean {
    return (this.places.get(node) ?? []).some((place) => this.related?.(place, place));
  }

  /** A run after which both are active. Given one twice, a run that comes to it. */
  runTo(one: Waiting, other: Waiting): DraftStep[] | undefined {
    for (const [index, pair] of this.pairsOf(one, other, this.places).entries()) {
      if (!this.mayBeMarked(pair)) continue;
      const trace = cached(this.traces, pair.toSorted().join(), () => {
        const budget = this.budget.share(STATES_FOR_ONE_PAIR);
        const run = budget.exhausted ? undefined : runToBoth(this.game, pair, budget);
        const found =
          run &&
          ((this.demands?.allow(run, budget) ?? true)
            ? bpmnTrace(this.translation, run)
            : this.runWithData(one, other, index, budget));
        if (!found && budget.exhausted) this.isComplete = false;
        return found;
      });
      if (trace) return trace;
    }
    return undefined;
  }

  private mayBeMarked([one, other]: Pair): boolean {
    return one === other || (this.related?.(one, other) ?? true);
  }

  private pairsOf(one: Waiting, other: Waiting, places: Overlaps["places"]): Pair[] {
    return (places.get(one) ?? []).flatMap((first) =>
      (places.get(other) ?? []).map((second): Pair => [first, second]),
    );
  }

  private runWithData(one: Waiting, other: Waiting, index: number, budget: Budget): DraftStep[] | undefined {
    const { process, conditions, asked } = this;
    if (!conditions) return undefined;
    const data = (this.steadyNet ??= steady.steadyNetOf(
      process,
      conditions,
      () => true,
      (node) => asked.has(node),
    ));
    const pair = this.pairsOf(one, other, placesIn(data))[index];
    const probed = withProbe(data.net, pair);
    budget.work(100 * probed.transitions.length);
    const run = reach.arriveWith({ ...data, net: probed }, [data.net.transitions.length], TRUE, budget);
    return run && bpmnTrace(data, run.steps);
  }
}

function placesIn({ spots }: Translation): Map<Waiting | undefined, number[]> {
  return groupBy(spots.keys(), (place) => waitingAt(spots[place]));
}

/** A boundary event holds no token, so the flows out of it stand for it. */
function waitingAt(spot: Spot): Waiting | undefined {
  if (spot.kind === "inside") return spot.node;
  if (spot.kind === "flow") return spot.flow.source.host && spot.flow.source;
  return spot.kind === "scope" && spot.state === "listening" ? spot.scope : undefined;
}
