import { isTask } from "../../../formats/bpmn/behaviour.js";
import { catcherOf, thrownBy } from "../../../formats/bpmn/catching.js";
import type { FlowNode, SequenceFlow } from "../../../formats/bpmn/model.js";
import { startsOf } from "../../../formats/bpmn/structure.js";
import { reachable } from "../../../net/graph.js";

/** A task, or an event that waits or sends. */
export function isStep(node: FlowNode): boolean {
  return isTask(node) || node.events.some(({ kind }) => kind !== "link" && kind !== "terminate");
}

/** The steps and the ends of the process that a token on these nodes comes to first. */
export function firstStepsAt(nodes: readonly FlowNode[]): FlowNode[] {
  const isLast = (node: FlowNode): boolean => node.kind === "end" && !node.parent.owner;
  return [...nodesUpToSteps(nodes)].filter((node) => isStep(node) || isLast(node));
}

/** All that a token on these nodes passes until it comes to a step, with those steps. */
export function nodesUpToSteps(nodes: readonly FlowNode[]): Set<FlowNode> {
  return reachable(nodes, (node) =>
    isStep(node) ? [] : node.body?.nodes.length ? startsOf(node.body).flat() : nodesAfter(node),
  );
}

export function stepsAfter(element: FlowNode | SequenceFlow): FlowNode[] {
  return firstStepsAt("target" in element ? [element.target] : nodesAfter(element));
}

export function nodesAfter(node: FlowNode): FlowNode[] {
  const thrown = thrownBy(node);
  const catcher = thrown && catcherOf(thrown, node);
  let last = node;
  while (last.outgoing.length + last.linkTargets.length === 0 && last.parent.owner) last = last.parent.owner;
  return [...last.outgoing.map(({ target }) => target), ...last.linkTargets, ...(catcher ? [catcher] : [])];
}
