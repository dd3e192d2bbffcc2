import type { Collaboration, FlowNode, Scope } from "../../formats/bpmn/model.js";
import { hasEvent, processOf } from "../../formats/bpmn/structure.js";
import type { Message } from "../../formats/bpmn/translate/pools.js";

/**
 * A message flow from a send task or a message event is one message. From any other node, or from one that
 * repeats, it is often just a sketch of a conversation, which can be read in two ways:
 * `once`, one message when the node starts, or `always`, a message whenever one is needed.
 */
export type SketchReading = "once" | "always";

/** The message flows that make a node wait. A node that can always get a message, as from an empty pool, does not. */
export function messagesOf({ participants, messageFlows }: Collaboration, reading: SketchReading): Message[] {
  const multiple = new Set(
    participants.flatMap(({ process, isMultiInstance }) => (isMultiInstance && process) || []),
  );
  const isCounted = (source: FlowNode | undefined): source is FlowNode =>
    source !== undefined && (reading === "once" || (isSender(source) && !isRepeated(source, multiple)));
  const supplied = new Set(
    messageFlows.filter(({ source }) => !isCounted(source)).map(({ target }) => target),
  );
  return messageFlows.flatMap(({ source, target }) =>
    source && target && isReceiver(target) && !supplied.has(target) ? { source, target } : [],
  );
}

/** Whether the number of messages that the flow carries is exactly as drawn. */
export function isExact({ source, target }: Message, { participants }: Collaboration): boolean {
  const multiple = new Set(
    participants.flatMap(({ process, isMultiInstance }) => (isMultiInstance && process) || []),
  );
  return isSender(source) && !isRepeated(source, multiple) && !isRepeated(target, multiple);
}

function isSender(node: FlowNode): boolean {
  return node.xml.name === "sendTask" || node.kind === "throw" || node.kind === "end";
}

/** An event that has another trigger besides a message does not depend on one. */
function isReceiver(node: FlowNode): boolean {
  const isCatching = node.kind === "start" || node.kind === "catch" || node.kind === "boundary";
  return (
    node.xml.name === "receiveTask" ||
    (isCatching && hasEvent(node, "message") && node.events.every(({ kind }) => kind === "message"))
  );
}

function isRepeated(node: FlowNode, multiple: ReadonlySet<Scope>): boolean {
  for (let around: FlowNode | undefined = node; around; around = around.parent.owner)
    if (around.repeats) return true;
  return multiple.has(processOf(node.parent));
}
