import { all, not, TRUE, type Guard } from "../../../expr/guard.js";
import { guardToTakeInAnyReading, type Conditions } from "./conditions.js";
import type { FlowNode, SequenceFlow } from "../../../formats/bpmn/model.js";
import type { Translation } from "../../../formats/bpmn/translate/translation.js";

/** The guards of one transition: an `Action` of a `DataNet`, but for its writes. */
export interface Decision {
  readonly guard: Guard;
  readonly branches: ReadonlyMap<number, Guard>;
}

/**
 * What the conditions demand of each transition of a translated process, by index. A node with one way
 * out demands nothing, as in the net without data.
 */
export function decisionsOf(
  { net, moves, spots }: Translation,
  guards: Conditions["guards"],
): (Decision | undefined)[] {
  return net.transitions.map(({ produce, scatter = [] }, index) => {
    const move = moves[index];
    if (move?.phase !== "complete" || !decides(move.node, guards)) return undefined;
    const flowsAt = (places: readonly number[]): [number, SequenceFlow][] =>
      places.flatMap((place) => {
        const spot = spots[place];
        return spot.kind === "flow" && spot.flow.source === move.node ? [[place, spot.flow]] : [];
      });
    const taken = flowsAt(produce.map(({ place }) => place)).map(([, flow]) => flow);
    const optional = flowsAt(scatter);
    if (taken.length + optional.length === 0) return undefined;
    const possible = new Set([...taken, ...optional.map(([, flow]) => flow)]);
    const left =
      move.node.kind === "exclusive" ? [] : move.node.outgoing.filter((flow) => !possible.has(flow));
    const guard = all([
      ...taken.map((flow) => guardToTakeInAnyReading(flow, guards)),
      ...left.map((flow) => (guards.has(flow) ? not(guards.get(flow) ?? TRUE) : TRUE)),
    ]);
    const branches = new Map<number, Guard>();
    for (const [place, flow] of optional)
      if (guards.has(flow)) branches.set(place, guardToTakeInAnyReading(flow, guards));
    return { guard, branches };
  });
}

function decides(node: FlowNode, guards: Conditions["guards"]): boolean {
  return node.outgoing.length > 1 && node.outgoing.some((flow) => guards.has(flow));
}
