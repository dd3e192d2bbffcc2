import type { Firing, Run } from "../../net/net.js";
import { tokenMovesOf, type DraftStep } from "../../net/trace.js";
import type { FlowNode } from "./model.js";
import { isGateway } from "./structure.js";
import type { Move, Spot, Translation } from "./translate/translation.js";

/** The step that one firing makes; undefined for bookkeeping. With `telling`, the other firings are quiet. */
export function stepsByFiring(
  { net, moves, spots }: Translation,
  run: Run,
  telling?: ReadonlySet<Firing>,
): (DraftStep | undefined)[] {
  const visible = (places: number[]): Spot[] => places.map((place) => spots[place]);
  const entered = new Set<FlowNode>();
  return tokenMovesOf(net, run).map(({ firing, taken, put }) => {
    const move = moves[firing.transition];
    if (!move) return undefined;
    const { node, phase } = move;
    const note = phase === "complete" ? branchNote(node, visible(put)) : undefined;
    const isRepeat = phase !== "enter" && entered.delete(node) && !isGateway(node) && !note;
    if (phase === "enter") entered.add(node);
    const quiet = isRepeat || saysNothing(move, note) || (telling !== undefined && !telling.has(firing));
    return { at: node, note, take: idsOf(visible(taken)), put: idsOf(visible(put)), quiet };
  });
}

/** A run as steps in the diagram. A node that is entered and left at once is one step. */
export function bpmnTrace(translation: Translation, run: Run, telling?: ReadonlySet<Firing>): DraftStep[] {
  const steps: DraftStep[] = [];
  let justEntered: DraftStep | undefined;
  stepsByFiring(translation, run, telling).forEach((step, index) => {
    if (!step) return;
    const { phase } = translation.moves[run[index].transition] as Move;
    if (justEntered?.at === step.at && phase !== "enter") {
      steps[steps.length - 1] = { ...step, take: justEntered.take, quiet: justEntered.quiet && step.quiet };
    } else steps.push(step);
    justEntered = phase === "enter" ? step : undefined;
  });
  return steps;
}

function idsOf(spots: readonly Spot[]): string[] {
  return spots.flatMap((spot) =>
    spot.kind === "flow" ? spot.flow.id : spot.kind === "inside" ? spot.node.id : [],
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
  if (!isGateway(node))
    return node.kind === "start" && node.label === undefined && node.parent.owner !== undefined;
  return (
    phase === "enter" ||
    (node.label === undefined ? note === undefined : node.outgoing.length < 2 && node.kind === "exclusive")
  );
}
