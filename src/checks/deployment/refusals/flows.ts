import type { FlowNode } from "../../../formats/bpmn/model.js";
import { hasEvent, isCompensation, isGateway, isWhole } from "../../../formats/bpmn/structure.js";
import { attributeOf } from "../../../formats/bpmn/variables/markup.js";
import type { XmlElement } from "../../../xml/document.js";
import { quoteAs, flagOf } from "../../../xml/elements.js";
import { named } from "../parts.js";
import { FROM_SOURCE, type Refusal } from "../refusal.js";

/** Which flows a node must have, and which it may not. A scope that is not whole may have lost some. */
export const FLOW_REFUSALS: readonly Refusal<FlowNode>[] = [
  {
    id: "no-outgoing-flow",
    engines: { camunda7: true, flowable: true, camunda8: true, jbpm: true },
    find(node, { engine }) {
      if (node.outgoing.length > 0 || !isWhole(node.parent)) return undefined;
      const needsOne =
        engine === "jbpm"
          ? isInStrictFlow(node) && node.kind !== "end" && node.kind !== "boundary"
          : engine === "camunda8"
            ? node.kind === "boundary" && !isCompensation(node)
            : node.kind === "exclusive";
      return (
        needsOne && {
          at: node,
          cause: `no flow leaves ${named(node)}`,
          fix: "Lead it on, if only to an end event.",
        }
      );
    },
  },
  {
    id: "no-incoming-flow",
    engines: { jbpm: true },
    find: (node) =>
      node.incoming.length === 0 &&
      node.kind !== "start" &&
      node.kind !== "boundary" &&
      // jBPM starts a signal or message catch event with no flow when its event comes.
      !(node.kind === "catch" && !hasEvent(node, "timer")) &&
      isInStrictFlow(node) &&
      isWhole(node.parent) && {
        at: node,
        cause: `no flow leads to ${named(node)}`,
        fix: "Connect it, or delete it.",
      },
  },
  {
    id: "flow-out-of-end",
    engines: { camunda8: true },
    find: (node) =>
      node.kind === "end" &&
      node.outgoing.length > 0 && {
        at: node,
        cause: `a flow leaves ${named(node)}`,
        fix: "Delete the flow, or use an intermediate event.",
      },
  },
  {
    id: "flow-into-boundary-event",
    engines: { camunda8: true },
    find: (node) =>
      node.kind === "boundary" &&
      node.incoming.length > 0 && {
        at: node,
        cause: `a flow leads to ${named(node)}`,
        fix: "Delete the flow.",
      },
  },
  {
    id: "flow-at-event-sub-process",
    engines: { camunda7: true },
    find: (node) =>
      node.isEventSubProcess &&
      hasFlows(node) && {
        at: node,
        cause: `a flow leads to or from ${quoteAs("event sub-process", node)}`,
        fix: "Delete the flow: its start event starts it.",
      },
  },
  {
    id: "flow-at-compensation-handler",
    engines: { camunda7: true, camunda8: true },
    find: (node) =>
      flagOf(node.xml.attributes.isForCompensation) &&
      hasFlows(node) && {
        at: node,
        cause: `a flow leads to or from ${named(node)}, which is for compensation`,
        fix: "Tie it to its compensation boundary event with an association alone.",
      },
  },
  {
    id: "complex-gateway",
    engines: { camunda7: true, camunda8: FROM_SOURCE },
    find: (node) =>
      node.kind === "complex" &&
      hasFlows(node) && {
        at: node,
        cause: `it does not support ${named(node)}`,
        fix: "Use exclusive, parallel or inclusive gateways.",
      },
  },
  {
    id: "ad-hoc-sub-process",
    engines: { camunda7: true },
    find: (node) =>
      node.xml.name === "adHocSubProcess" &&
      hasFlows(node) && {
        at: node,
        cause: `it does not support ${named(node)}`,
        fix: "Use an ordinary sub-process.",
      },
  },
  {
    id: "event-gateway-target",
    engines: { camunda7: true, camunda8: true, flowable: true },
    find(node, { engine }) {
      if (node.kind !== "eventBased") return undefined;
      const wrong = node.outgoing.find(
        ({ target }) => target.kind !== "catch" || (engine !== "flowable" && hasEvent(target, "link")),
      );
      return (
        wrong && {
          at: node,
          cause: `${named(node)} leads to ${named(wrong.target)}, which is not an event that it can wait for`,
          fix: "Lead each of its flows to a message, timer or signal catch event.",
          related: [{ at: wrong, message: "This is the flow." }],
        }
      );
    },
  },
  {
    id: "event-gateway-async-after",
    engines: { camunda7: true },
    find: (node) =>
      node.kind === "eventBased" &&
      flagOf(attributeOf(node.xml, "asyncAfter")) && {
        at: node,
        cause: `${named(node)} has an asynchronous continuation after it`,
        fix: "Move it to the events that follow.",
      },
  },
  {
    id: "event-gateway-with-one-flow",
    engines: { camunda8: true },
    find: (node) =>
      node.kind === "eventBased" &&
      node.outgoing.length < 2 &&
      isWhole(node.parent) && {
        at: node,
        cause: `${named(node)} has fewer than two outgoing flows`,
        fix: "Add another event, or remove the gateway.",
      },
  },
  {
    id: "second-flow-into-awaited-event",
    engines: { camunda7: true, camunda8: true },
    find: (node) =>
      node.kind === "catch" &&
      node.incoming.some(({ source }) => source.kind === "eventBased") &&
      node.incoming.some(({ source }) => source.kind !== "eventBased") && {
        at: node,
        cause: `${named(node)} follows an event-based gateway, and another flow leads to it too`,
        fix: "Give the other flow an event of its own.",
      },
  },
  {
    id: "gateway-direction",
    engines: { jbpm: FROM_SOURCE },
    find: (node) =>
      isGateway(node) &&
      !/^(Diverging|Converging)$/.test(node.xml.attributes.gatewayDirection ?? "") && {
        at: node,
        cause: `the gatewayDirection of ${named(node)} is neither Diverging nor Converging`,
        fix: "Set it, and use two gateways where one both joins and splits.",
      },
  },
];

function hasFlows({ incoming, outgoing }: FlowNode): boolean {
  return incoming.length + outgoing.length > 0;
}

/** In an ad-hoc process or sub-process, jBPM starts nodes by name. */
function isInStrictFlow(node: FlowNode): boolean {
  if (node.isEventSubProcess || node.isCompensationHandler || hasEvent(node, "link")) return false;
  return !isAdHocInJbpm(node.parent.element.xml);
}

export function isAdHocInJbpm(xml: XmlElement): boolean {
  return (
    xml.name === "adHocSubProcess" ||
    Object.entries(xml.attributes).some(([key, value]) => key.endsWith(":adHoc") && flagOf(value))
  );
}
