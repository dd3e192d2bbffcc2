import { periodOf, possibleTimes } from "../../../expr/duration.js";
import { catcherOf, thrownBy } from "../../../formats/bpmn/catching.js";
import type { FlowNode } from "../../../formats/bpmn/model.js";
import { hasEvent, roundsOf } from "../../../formats/bpmn/structure.js";
import type { Translation } from "../../../formats/bpmn/translate/translation.js";
import { quoteAll } from "../../../model/draft.js";
import { groupBy, memoized } from "../../../util/collections.js";
import { withOwners, type Case } from "./case.js";
import { catchesFromScope, withThrowers } from "./errors.js";
import { extended, withCounter, without, withVariants } from "./refine.js";

// The plain net lets an event fire whenever it is awaited. That proves most policies, and reduces well.

/** A way to make events wait for their cause. */
export interface Refinement {
  /** Completes "It is assumed that …". */
  readonly assumption: string;
  apply(translation: Translation): Translation;
}

/** By catching event: the events of the case that throw to it. */
export const throwersIn = memoized(({ nodes }: Case) =>
  groupBy(
    nodes.filter((node) => thrownBy(node)),
    (node) => catcherOf(thrownBy(node) as NonNullable<ReturnType<typeof thrownBy>>, node),
  ),
);

/** The transitions by which an event fires without a token from a thrower. */
export function unpromptedFirings({ net, moves, spots }: Translation, event: FlowNode): number[] {
  const isHandover = ({ place }: { place: number }): boolean => {
    const spot = spots[place];
    return spot.kind === "before" && spot.node === event;
  };
  return [...moves.keys()].filter((index) => {
    const [move, { consume, produce }] = [moves[index], net.transitions[index]];
    if (event.kind === "start")
      return move?.phase === "enter" && move.node.isEventSubProcess && produce.some(isHandover);
    return move?.phase === "complete" && move.node === event && !consume.some(isHandover);
  });
}

/** Those that make a difference to this net. */
export function refinementsOf(
  subject: Case,
  translation: Translation,
  isDrawnOut: (node: FlowNode) => boolean,
): Refinement[] {
  const { moves } = translation;
  const refinements: Refinement[] = [];
  const present = new Set(moves.map((move) => move?.node));
  const handing = new Set(moves.map((move) => move?.thrown?.event));

  const tied = [...throwersIn(subject)].flatMap(([catcher, throwers]) => {
    if (!catcher || !present.has(catcher) || catcher.events.length > 1) return [];
    if (!hasEvent(catcher, "escalation") && !hasEvent(catcher, "cancel")) return [];
    const scope = catcher.host ?? catcher.parent.owner?.parent.owner;
    const isShown = throwers.every((thrower) => (catcher.interrupting ? handing : present).has(thrower));
    const mayHide = subject.unfollowed.some(({ call }) => !scope || withOwners(call).includes(scope));
    return isShown && !mayHide && (!scope || isDrawnOut(scope)) ? { catcher, throwers } : [];
  });
  if (tied.length > 0)
    refinements.push({
      assumption: `only the model's own events throw to ${quoteAll(tied.map(({ catcher }) => catcher))}`,
      apply: (given) =>
        tied.reduce((net, { catcher, throwers }) => afterThrow(net, catcher, throwers), given),
    });

  const races = subject.nodes.filter((node) => present.has(node)).flatMap(racesAt);
  if (races.length > 0)
    refinements.push({
      assumption: "timers that start together fire in the order of their times",
      apply: (given) => races.reduce(inOrder, given),
    });

  if (moves.some((_, index) => catchesFromScope(translation, index, isDrawnOut)))
    refinements.push({
      assumption: "no listener or expression throws an error",
      apply: (given) => withThrowers(given, isDrawnOut),
    });
  return refinements;
}

function afterThrow(given: Translation, catcher: FlowNode, throwers: readonly FlowNode[]): Translation {
  const catching = new Set(unpromptedFirings(given, catcher));
  if (catcher.interrupting) return without(given, catching);
  const { net, moves } = given;
  const thrown = [{ place: net.places.length, weight: 1 }];
  const throws = (index: number): boolean =>
    moves[index]?.phase === "complete" && throwers.includes(moves[index].node);
  // What waits for a token before a thrower, or removes it, does the same for a throw that is not caught yet.
  const inputs = new Set(
    net.transitions.flatMap(({ consume }, index) => (throws(index) ? consume[0].place : [])),
  );
  return withVariants(withCounter(given, { kind: "fired", node: catcher }, "many"), (transition, index) => {
    if (catching.has(index)) return [extended(transition, { consume: thrown })];
    const waits = transition.inhibit?.some(({ place }) => inputs.has(place));
    const clears = transition.reset?.some((place) => inputs.has(place));
    return [
      extended(transition, {
        produce: throws(index) && !transition.aborts ? thrown : [],
        inhibit: waits ? thrown : [],
        reset: clears ? [thrown[0].place] : [],
      }),
    ];
  });
}

/** `early` fires this many times before `late` can. */
interface Race {
  readonly early: FlowNode;
  readonly late: FlowNode;
  readonly rounds: number;
}

/** Among the timers on an activity, or after an event-based gateway. */
function racesAt(node: FlowNode): Race[] {
  const events = node.kind === "eventBased" ? node.outgoing.map(({ target }) => target) : node.boundaries;
  const timers = events.flatMap((event) => {
    const period = event.events.length === 1 && event.incoming.length <= 1 && periodOf(event.events[0].timer);
    return period ? { event, ...possibleTimes(period.length) } : [];
  });
  return timers.flatMap(({ event: early, max }) =>
    timers.flatMap(({ event: late, min }) =>
      max < min && (early.interrupting || roundsOf(early) < Infinity)
        ? { early, late, rounds: Math.min(Math.ceil(min / max) - 1, roundsOf(early)) }
        : [],
    ),
  );
}

function inOrder(given: Translation, { early, late, rounds }: Race): Translation {
  const { net, spots } = given;
  const firings = new Set(unpromptedFirings(given, late));
  if (!late.host) {
    const branch = spots.findIndex((spot) => spot.kind === "flow" && spot.flow.target === late);
    for (const [index, { produce }] of net.transitions.entries())
      if (produce.some(({ place }) => place === branch)) firings.add(index);
  }
  if (early.interrupting) return without(given, firings);
  const place = spots.findIndex((spot) => spot.kind === "armed" && spot.node === early);
  const inhibit = place < 0 ? [] : [{ place, weight: roundsOf(early) - rounds + 1 }];
  return withVariants(given, (transition, index) => [
    firings.has(index) ? extended(transition, { inhibit }) : transition,
  ]);
}
