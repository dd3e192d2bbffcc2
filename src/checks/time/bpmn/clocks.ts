import type { Range } from "../analysis/durations.js";
import { MOST_SPANS, type Timing } from "../analysis/spans/algebra.js";
import { sizeOf } from "../analysis/spans/span.js";
import type { Clock, ClockedNet } from "../analysis/zones/clocked-net.js";
import type { Arc, Transition } from "../../../net/net.js";
import type { FlowNode, Scope, SequenceFlow } from "../../../formats/bpmn/model.js";
import { translate } from "../../../formats/bpmn/translate/translate.js";
import type { Move, Spot, Translation } from "../../../formats/bpmn/translate/translation.js";
import type { Shortcut } from "./blocks.js";
import type { Summaries } from "./summaries.js";
import { isListener, isRaced, roundsOf, waits, type Timetable } from "./timetable.js";

/** A process as a clocked net, in which whatever could be summed up is one wait. */
export interface ClockedProcess extends ClockedNet, Translation {
  /** The places that stand for several branches. */
  readonly waiting: ReadonlyMap<number, unknown>;
  /** For each clock, the node that it stands for, or the timing of what it sums up. */
  readonly meanings: readonly { readonly node: FlowNode; readonly timing?: Timing }[];
}

interface Wait {
  /** Tells apart the clocks of one place. */
  readonly key: FlowNode | SequenceFlow;
  readonly node: FlowNode;
  readonly ranges: readonly Range[];
  /** Only for an event that watches an activity or a scope. */
  readonly rounds?: number;
  readonly timing?: Timing;
}

/** Returns instead a sub-process that repeats and cannot be summed up, if there is one. */
export function clockProcess(
  process: Scope,
  timetable: Timetable,
  values: Summaries,
): ClockedProcess | FlowNode {
  const summed = new Map<FlowNode, Timing>();
  const scopes = timetable.scopesIn(process, ({ owner }) => {
    const endings = owner && !isListener(owner) ? values.activity(owner) : undefined;
    const timing = endings?.size === 1 ? endings.get("done") : undefined;
    if (owner && timing && rangesOf(timing)) summed.set(owner, timing);
    return owner !== undefined && summed.has(owner);
  });
  const repeating = scopes.find(({ owner }) => owner && (roundsOf(owner).max > 1 || roundsOf(owner).min < 1));
  if (repeating?.owner) return repeating.owner;
  const inlined = new Set(scopes);
  const isInlined = ({ body }: FlowNode): boolean => body !== undefined && inlined.has(body);
  const translation = translate(process, {
    inline: isInlined,
    exits: timetable.exits,
    hasInsidePlace: (node) => waits(node) || node.kind === "eventBased",
  });
  const { net, moves, spots, waiting } = withShortcuts(
    translation,
    scopes.flatMap((scope) => values.shortcutsIn(scope)),
  );
  const transitions = [...net.transitions];

  const waitOf = ({ consume, produce }: Transition, move: Move | undefined): Wait | undefined => {
    const shortcut = waiting.get(consume[0]?.place);
    if (shortcut)
      return {
        key: shortcut.flows[0],
        node: shortcut.flows[0].source,
        ranges: rangesOf(shortcut.timing) ?? [],
        timing: shortcut.timing,
      };
    if (!move || consume.length === 0) return undefined;
    const { node, phase } = move;
    const from = spots[consume[0].place];
    const to = produce.map(({ place }) => spots[place]);
    const trigger = from.kind === "scope" && from.state === "listening" ? startEventIn(to) : undefined;
    const event = trigger ?? (node.kind === "boundary" && from.kind !== "before" ? node : undefined);
    if (event) {
      const { min, max, rounds } = timetable.triggerOf(event);
      // A branch that may start at any time needs to start only once to make a case as long as it can.
      return {
        key: event,
        node: event,
        ranges: [{ min, max }],
        rounds: max === Infinity && !trigger ? 1 : rounds,
      };
    }
    if (phase !== "complete" || from.kind !== "inside" || isInlined(node)) return undefined;
    if (node.kind === "eventBased" && to[0]?.kind === "flow")
      return { key: to[0].flow, node, ranges: [timetable.windowOf(to[0].flow)] };
    const timing = summed.get(node);
    return waits(node)
      ? { key: node, node, timing, ranges: (timing && rangesOf(timing)) ?? [timetable.waitOf(node)] }
      : undefined;
  };

  const clocks = new Map<Wait["key"], Wait & Clock & { transitions: number[] }>();
  const singleToken = new Set<number>();
  const afterWait = new Set<number>();
  transitions.forEach((transition, index) => {
    const move = moves[index];
    const wait = waitOf(transition, move);
    if (wait && !clocks.get(wait.key)?.transitions.push(index)) {
      const rounds = wait.node.interrupting ? 1 : (wait.rounds ?? 1);
      clocks.set(wait.key, { ...wait, rounds, place: transition.consume[0].place, transitions: [index] });
    }
    if (wait?.rounds) singleToken.add(transition.consume[0].place);
    if (move?.phase !== "enter") return;
    const { node, from } = move;
    if (from && isRaced(from)) afterWait.add(index);
    if (!isInlined(node) && node.boundaries.length === 0 && node.kind !== "eventBased") return;
    const { place } = transition.produce.find((arc) => isInside(spots[arc.place], node)) as Arc;
    singleToken.add(place);
    // The untimed net holds a second instance back until the first has ended, which would add a wait that
    // the process does not have. Without that arc the search reaches both, and reports the overlap.
    if (wait?.ranges[0].max !== Infinity)
      transitions[index] = {
        ...transition,
        inhibit: transition.inhibit?.filter((arc) => arc.place !== place),
      };
  });
  const all = [...clocks.values()];
  return {
    net: { ...net, transitions },
    moves,
    spots,
    clocks: all,
    meanings: all,
    afterWait,
    singleToken,
    waiting,
  };
}

function isInside(spot: Spot, node: FlowNode): boolean {
  return spot.kind === "inside" && spot.node === node;
}

function startEventIn(spots: readonly Spot[]): FlowNode | undefined {
  return spots.flatMap((spot) => (spot.kind === "before" ? spot.node : []))[0];
}

/** All durations of a timing as a few ranges, if they are known and so simple. */
function rangesOf({ spans, exact }: Timing): Range[] | undefined {
  const count = spans.reduce((sum, span) => sum + (span.step === 1 ? 1 : sizeOf(span)), 0);
  if (!exact || count === 0 || count > MOST_SPANS) return undefined;
  return spans.flatMap((span): Range[] => {
    const point = (_: unknown, nth: number): Range => ({
      min: span.min + nth * span.step,
      max: span.min + nth * span.step,
    });
    return span.step === 1 ? [span] : Array.from({ length: sizeOf(span) }, point);
  });
}

/** A net in which one token, on a `waiting` place, stands for all branches of a shortcut. */
function withShortcuts(
  { net, moves, spots }: Translation,
  all: readonly Shortcut[],
): Translation & { waiting: Map<number, Shortcut> } {
  const places = new Map(
    spots.flatMap((spot, place) => (spot.kind === "flow" ? [[spot.flow, place] as const] : [])),
  );
  const placeOf = (flow: SequenceFlow): number => places.get(flow) as number;
  const waiting = new Map(outermost(all).map((shortcut, nth) => [net.places.length + nth, shortcut]));
  const standIns = new Map(
    [...waiting].flatMap(([place, { flows }]) => flows.map((flow) => [placeOf(flow), place] as const)),
  );
  const arcsTo = (list: Iterable<number>): Arc[] => [...new Set(list)].map((place) => ({ place, weight: 1 }));
  const placesOf = (arcs: readonly Arc[]): number[] => arcs.map(({ place }) => place);
  const standInsOf = (list: readonly number[] = []): number[] => [
    ...new Set(list.flatMap((place) => standIns.get(place) ?? [])),
  ];

  const rerouted = net.transitions.map(({ produce, scatter, inhibit, reset, ...rest }): Transition => ({
    ...rest,
    produce: arcsTo([
      ...placesOf(produce).map((place) => standIns.get(place) ?? place),
      ...standInsOf(scatter),
    ]),
    scatter: standInsOf(scatter).length > 0 ? undefined : scatter,
    inhibit: inhibit?.concat(arcsTo(standInsOf(placesOf(inhibit)))),
    reset: reset?.concat(standInsOf(reset)),
  }));
  const crossings = [...waiting].map(([place, { arrivals }]) => ({
    consume: arcsTo([place]),
    produce: arcsTo(arrivals.map(placeOf)),
  }));
  const firsts = [...waiting.values()].map(({ flows }) => placeOf(flows[0]));
  return {
    net: {
      ...net,
      places: net.places.concat(firsts.map((place) => net.places[place])),
      transitions: rerouted.concat(crossings),
    },
    moves: moves.concat(crossings.map(() => undefined)),
    spots: spots.concat(firsts.map((place) => spots[place])),
    waiting,
  };
}

/** A later shortcut of a split includes the earlier ones that it shares a flow with. */
function outermost(shortcuts: readonly Shortcut[]): Shortcut[] {
  const covered = new Set<SequenceFlow>();
  return shortcuts.toReversed().filter(({ flows, timing }) => {
    if (!rangesOf(timing) || flows.some((flow) => covered.has(flow))) return false;
    for (const flow of flows) covered.add(flow);
    return true;
  });
}
