import { strongComponents } from "../../analysis/search/components.js";
import type { FlowNode, Scope } from "../../formats/bpmn/model.js";
import { nodesIn, successorsOf } from "../../formats/bpmn/structure.js";
import { groupBy } from "../../util/collections.js";

/** Whether a token passes a node at once, and runs no code that the model does not show. */
function isPassedAtOnce(node: FlowNode): boolean {
  const { kind, xml, events } = node;
  const attributes = Object.entries(xml.attributes);
  if (node.boundaries.length > 0 || node.repeats) return false;
  if (attributes.some(([name, value]) => /:async/.test(name) && value === "true")) return false;
  if (kind === "exclusive") return true;
  if (kind === "inclusive" || kind === "parallel") return node.incoming.length === 1;
  if (kind === "throw" || kind === "catch")
    return events.every((event) => event.kind === "link") && (kind === "throw" || events.length > 0);
  // In a drawing, any task stands for real work.
  if (kind !== "task" || node.parent.engine.name === "standard") return false;
  if (xml.name === "serviceTask") return attributes.some(([name]) => name.endsWith(":expression"));
  return xml.name === "task" || xml.name === "manualTask" || xml.name === "scriptTask";
}

/** The largest sets of nodes among which a token can circle without waiting. */
export function loopsWithoutWaitIn(process: Scope): Set<FlowNode>[] {
  const nodes = nodesIn(process).filter(isPassedAtOnce);
  const indexes = new Map(nodes.map((node, index) => [node, index]));
  const next = nodes.map((node) => successorsOf(node).flatMap((other) => indexes.get(other) ?? []));
  const { of } = strongComponents({
    size: nodes.length,
    degree: (index) => next[index].length,
    target: (index, nth) => next[index][nth],
  });
  return [...groupBy(nodes.keys(), (index) => of[index]).values()]
    .filter((members) => members.length > 1 || next[members[0]].includes(members[0]))
    .map((members) => new Set(members.map((index) => nodes[index])));
}
