import type { Range } from "../analysis/durations.js";
import type { Timing } from "../analysis/spans/algebra.js";
import type { Alarm, ClockedNet } from "../analysis/zones/clocked-net.js";
import type { Arc, Transition } from "../../../net/net.js";
import type { FlowNode, Scope, SequenceFlow } from "../../../formats/bpmn/model.js";
import { translate } from "../../../formats/bpmn/translate/translate.js";
import type { Move, Spot, Translation } from "../../../formats/bpmn/translate/translation.js";
import { rangesOf, withShortcuts } from "./shortcuts.js";
import type { Summaries } from "./summaries.js";
import { isListener, isRaced, roundsOf, waits, type Timetable } from "./timetable.js";

/** A process as a clocked net, in which whatever could be summed up is one wait. */
export interface ClockedProcess extends ClockedNet, Translation {
  /** The places that stand for several branches. */
  readonly waiting: ReadonlyMap<number, unknown>;
  /** For each alarm, the node that it stands for, or the timing of what it sums up. */
  readonly meanings: readonly { readonly node: FlowNode; readonly timing?: Timing }[];
}

interface Wait {
  /** Tells apart the alarms of one place. */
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
    lingers: (node) => waits(node) || node.kind === "eventBased",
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
      return { key: to[0].flow, node, ranges: [timetable.chanceOf(to[0].flow)] };
    const timing = summed.get(node);
    return waits(node)
      ? { key: node, node, timing, ranges: (timing && rangesOf(timing)) ?? [timetable.waitOf(node)] }
      : undefined;
  };

  const alarms = new Map<Wait["key"], Wait & Alarm & { transitions: number[] }>();
  const solitary = new Set<number>();
  const prompt = new Set<number>();
  transitions.forEach((transition, index) => {
    const move = moves[index];
    const wait = waitOf(transition, move);
    if (wait && !alarms.get(wait.key)?.transitions.push(index)) {
      const rounds = wait.node.interrupting ? 1 : (wait.rounds ?? 1);
      alarms.set(wait.key, { ...wait, rounds, place: transition.consume[0].place, transitions: [index] });
    }
    if (wait?.rounds) solitary.add(transition.consume[0].place);
    if (move?.phase !== "enter") return;
    const { node, from } = move;
    if (from && isRaced(from)) prompt.add(index);
    if (!isInlined(node) && node.boundaries.length === 0 && node.kind !== "eventBased") return;
    const { place } = transition.produce.find((arc) => isInside(spots[arc.place], node)) as Arc;
    solitary.add(place);
    // The net lets a second instance wait for the first, but time would not, so the search must see both.
    if (wait?.ranges[0].max !== Infinity)
      transitions[index] = {
        ...transition,
        inhibit: transition.inhibit?.filter((arc) => arc.place !== place),
      };
  });
  const all = [...alarms.values()];
  return {
    net: { ...net, transitions },
    moves,
    spots,
    alarms: all,
    meanings: all,
    prompt,
    solitary,
    waiting,
  };
}

function isInside(spot: Spot, node: FlowNode): boolean {
  return spot.kind === "inside" && spot.node === node;
}

function startEventIn(spots: readonly Spot[]): FlowNode | undefined {
  return spots.flatMap((spot) => (spot.kind === "before" ? spot.node : []))[0];
}
