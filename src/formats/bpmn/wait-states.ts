import { flagOf } from "../../xml/elements.js";
import { profileOf } from "./engine.js";
import type { FlowNode } from "./model.js";
import { hasEvent, isAdHoc } from "./structure.js";

const ASYNC = /:(async|asyncBefore|asyncAfter|asyncLeave|triggerable)$/;

/** Whether an engine can leave a token at this node. It passes any other in the step that brought it there. */
export function isWaitState(node: FlowNode): boolean {
  const { kind, xml, body } = node;
  const isHandedOver = ([name, value]: [string, string | undefined]): boolean =>
    (ASYNC.test(name) && flagOf(value) === true) || (name.endsWith(":type") && /^external/.test(value ?? ""));
  if ([xml, ...xml.children].some(({ attributes }) => Object.entries(attributes).some(isHandedOver)))
    return true;
  if (body)
    return isAdHoc(body) || body.nodes.some((inner) => !inner.isEventSubProcess && isWaitState(inner));
  if (kind === "catch") return !hasEvent(node, "link");
  if (kind === "callActivity" || kind === "eventBased" || /^(user|receive)Task$/.test(xml.name)) return true;
  const isJob = /^(service|send)Task$/.test(xml.name) || (kind === "throw" && hasEvent(node, "message"));
  return (
    (isJob && profileOf(node).servicesWait) ||
    xml.children.some(({ children }) => children.some(({ name }) => name === "taskDefinition"))
  );
}
