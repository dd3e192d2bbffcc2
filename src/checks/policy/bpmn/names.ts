import { callsAround, originOf } from "../../../formats/bpmn/inline.js";
import type { FlowNode } from "../../../formats/bpmn/model.js";

/**
 * Ids and the labels of start and end events repeat between processes by chance, so they mean the outermost.
 * A step that is named like a call around it is the same work, and counts once.
 */
export function stepsMeantBy(found: readonly FlowNode[], name: string): FlowNode[] {
  const depthOf = (node: FlowNode): number => callsAround(node).length;
  const outermost = found.reduce((a, b) => (depthOf(b) < depthOf(a) ? b : a));
  const isByChance = (node: FlowNode): boolean =>
    (node.label !== name || node.kind === "start" || node.kind === "end") &&
    depthOf(node) > 0 &&
    originOf(node)?.process !== originOf(outermost)?.process &&
    (node.label !== name || depthOf(outermost) === 0);
  return found.filter((node) => !isByChance(node) && !callsAround(node).some((call) => found.includes(call)));
}
