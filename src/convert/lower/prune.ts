import type { Budget } from "../../analysis/budget.js";
import { MarkingGraph } from "../../analysis/search/marking-graph.js";
import { StateSpace } from "../../analysis/search/state-space.js";
import { checkSoundness } from "../../analysis/soundness/check.js";
import { arcsOf } from "../../net/marking.js";
import { markable } from "../../net/siphons.js";
import { TokenGame } from "../../net/token-game.js";
import { netOf, type Draft, type DraftPlace, type Step } from "./draft.js";

export interface Survey {
  /** Whether a step that puts no token always takes the last. Absent when the search was not complete. */
  readonly endsAlone?: boolean;
  /** A flow that can hold two tokens. */
  readonly overfull?: DraftPlace;
}

/**
 * Searches the draft, and if that ends within the budget, drops the inhibitor arcs that never hold a step
 * back alone, the reset arcs that never find a token, and the variants of a node that never fire.
 */
export function pruneBySearch(draft: Draft, budget: Budget): Survey {
  const places = draft.remainingPlaces();
  const steps = draft.remainingTransitions();
  const net = netOf(places, steps, draft.start);
  const graph = new MarkingGraph(net);
  let overfull: number | undefined;
  const space = new StateSpace(graph).explore(budget, (_, marking) => {
    overfull ??= graph.game.overfullPlace(marking);
    return overfull === undefined;
  });
  if (!space.complete) return overfull === undefined ? {} : { overfull: places[overfull] };

  const uninhibited = new TokenGame({
    ...net,
    transitions: net.transitions.map(({ consume }) => ({ consume, produce: [] })),
  });
  const used = steps.map(() => ({ inhibit: new Map<DraftPlace, number>(), reset: new Set<DraftPlace>() }));
  const live = new Set<Step>();
  let endsAlone = true;
  for (let state = 0; state < space.size; state++) {
    const marking = space.state(state);
    const tokens = arcsOf(marking).map(({ place, weight }) => ({ place: places[place], count: weight }));
    for (const index of uninhibited.enabled(marking)) {
      const step = steps[index];
      const { inhibit, reset } = used[index];
      const blocking =
        step.inhibit.size === 0
          ? []
          : tokens.filter(({ place, count }) => count >= (step.inhibit.get(place) ?? Infinity));
      if (blocking.length > 0) {
        const { place } = blocking.find((token) => inhibit.has(token.place)) ?? blocking[0];
        inhibit.set(place, step.inhibit.get(place) as number);
        continue;
      }
      live.add(step);
      if (step.produce.size === 0) endsAlone &&= graph.game.fire(marking, { transition: index }).length === 0;
      for (const { place, count } of step.reset.size === 0 ? [] : tokens) {
        if (step.reset.has(place) && count > Number(step.consume.has(place))) reset.add(place);
      }
    }
  }
  steps.forEach((step, index) => draft.change(step, used[index]));
  dropDeadVariants(draft, live);
  return { endsAlone };
}

/**
 * For a draft with too many states to search: the full check, with its reductions, can still tell which
 * variants never fire. Returns a flow that can hold two tokens, if it finds one.
 */
export function pruneByCheck(draft: Draft, sink: DraftPlace, budget: Budget): DraftPlace | undefined {
  const places = draft.remainingPlaces();
  const steps = draft.remainingTransitions();
  const net = netOf(places, steps, draft.start, { kind: "markings", markings: [[places.indexOf(sink), 1]] });
  const { outcome } = checkSoundness(net, budget);
  if (outcome.verdict === "finishes")
    dropDeadVariants(draft, new Set([...outcome.live].map((index) => steps[index])));
  const game = new TokenGame(net);
  for (const { marking } of outcome.verdict === "faulty" ? outcome.faults : []) {
    const overfull = game.overfullPlace(marking);
    if (overfull !== undefined) return places[overfull];
  }
  return undefined;
}

/** Drops the variants of a node that can never get their tokens. The draft has no inclusive joins left. */
export function pruneByStructure(draft: Draft): void {
  const steps = draft.remainingTransitions();
  const { transitions } = markable(netOf(draft.remainingPlaces(), steps, draft.start));
  dropDeadVariants(draft, new Set(transitions.map((index) => steps[index])));
}

/** A node that can never run keeps its steps, since that is a fault of the diagram. */
function dropDeadVariants(draft: Draft, live: ReadonlySet<Step>): void {
  const running = new Set([...live].map(({ move }) => move?.node));
  for (const step of draft.remainingTransitions()) {
    if (!live.has(step) && (!step.move || running.has(step.move.node))) draft.removeTransition(step);
  }
}
