import type { FlowNode } from "../../../formats/bpmn/model.js";
import { childNamed } from "../../../xml/elements.js";

/** A node and the sub-processes around it, innermost first. */
export function aroundOf(node: FlowNode): FlowNode[] {
  const around = [];
  for (let each: FlowNode | undefined = node; each; each = each.parent.owner) around.push(each);
  return around;
}

/** The innermost activity whose instances run a node side by side and share the variables of these holders. */
export function parallelLoopOf(
  node: FlowNode,
  holders: readonly (FlowNode | undefined)[],
): FlowNode | undefined {
  for (const each of aroundOf(node)) {
    if (holders.includes(each)) return undefined;
    const count = childNamed(childNamed(each.xml, "multiInstanceLoopCharacteristics"), "loopCardinality");
    if (each.repeats === "parallel" && !/^\W*1\W*$/.test(count?.text ?? "")) return each;
  }
  return undefined;
}
