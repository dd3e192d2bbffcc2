import type { Firing, Run } from "../../net/net.js";
import { replay, traceOf, type DraftStep } from "../../net/trace.js";
import type { FlowNode } from "./model.js";
import { isGateway } from "./structure.js";
import type { Move, Spot, Translation } from "./translate/translation.js";

/**
 * A run as steps in the diagram. A node that is entered and left at once is one step. With `relevant`,
 * the other firings are quiet.
 */
export function bpmnTrace(
  { net, moves, spots }: Translation,
  run: Run,
  relevant?: ReadonlySet<Firing>,
): (DraftStep & { readonly firing: Firing })[] {
  const spotsOf = (places: readonly number[]): Spot[] => places.map((place) => spots[place]);
  // A transition without a move is bookkeeping of the translation.
  const firings = replay(net, run, relevant).flatMap((replayed) => {
    const move = moves[replayed.firing.transition];
    return move ? { ...replayed, move } : [];
  });
  const entered = new Set<FlowNode>();
  const steps = traceOf(firings, {
    idsOf: (places: readonly number[]) => idsOf(spotsOf(places)),
    stepOf: ({ firing, move, put, isIncidental }) => {
      const { node, phase } = move;
      const note = phase === "complete" ? branchNote(node, spotsOf(put)) : undefined;
      const isRepeat = phase !== "enter" && entered.delete(node) && !isGateway(node) && !note;
      if (phase === "enter") entered.add(node);
      return { at: node, firing, note, quiet: isRepeat || saysNothing(move, note) || isIncidental };
    },
  });
  const enters = (index: number): boolean => firings[index]?.move.phase === "enter";
  const leftAtOnce = (index: number): boolean =>
    enters(index) && !enters(index + 1) && steps[index + 1]?.at === steps[index].at;
  return steps.flatMap((step, index) => {
    if (leftAtOnce(index)) return [];
    if (!leftAtOnce(index - 1)) return step;
    const entry = steps[index - 1];
    return { ...step, take: entry.take, quiet: entry.quiet && step.quiet };
  });
}

function idsOf(spots: readonly Spot[]): string[] {
  return spots.flatMap((spot) =>
    spot.kind === "flow"
      ? spot.flow.id
      : spot.kind === "inside" || spot.kind === "waiting"
        ? spot.node.id
        : [],
  );
}

const MAX_BRANCHES_NAMED = 3;

/** The labels of the flows taken, where the node had a choice. */
function branchNote(node: FlowNode, put: readonly Spot[]): string | undefined {
  const flows = put.flatMap((spot) => (spot.kind === "flow" ? spot.flow : []));
  if (flows.length === node.outgoing.length && node.kind !== "inclusive") return undefined;
  const labels = node.outgoing.length > 1 ? flows.flatMap(({ label }) => label ?? []) : [];
  return labels.length > 0 && labels.length <= MAX_BRANCHES_NAMED ? labels.join(", ") : undefined;
}

function saysNothing({ node, phase }: Move, note: string | undefined): boolean {
  if (phase === "arrive") return true;
  if (!isGateway(node))
    return node.kind === "start" && node.label === undefined && node.parent.owner !== undefined;
  return (
    phase === "enter" ||
    (node.label === undefined ? note === undefined : node.outgoing.length < 2 && node.kind === "exclusive")
  );
}
