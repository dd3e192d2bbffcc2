import type { FlowNode } from "../../../formats/bpmn/model.js";
import { hasEvent } from "../../../formats/bpmn/structure.js";
import { childNamed } from "../../../xml/elements.js";
import { definitionOf, mayBeForActiviti, named } from "../parts.js";
import { FROM_SOURCE, type Refusal } from "../refusal.js";
import { isPlain } from "./scopes.js";

/** Which kinds of event may stand where, and what each must say. */
export const EVENT_REFUSALS: readonly Refusal<FlowNode>[] = [
  {
    id: "catch-without-trigger",
    engines: { camunda7: FROM_SOURCE, camunda8: true, flowable: true },
    find: (node) =>
      (node.kind === "catch" || node.kind === "boundary") &&
      isPlain(node) && {
        at: node,
        cause: `${named(node)} does not say what it waits for`,
        fix: "Give it a type, such as message or timer.",
      },
  },
  {
    id: "message-thrown",
    engines: { flowable: FROM_SOURCE },
    find: (node, deployment) =>
      node.kind === "throw" &&
      hasEvent(node, "message") &&
      !mayBeForActiviti(deployment) && {
        at: node,
        cause: `it does not support ${named(node)}, which sends a message`,
        fix: "Send the message from a service task.",
      },
  },
  {
    id: "several-triggers",
    engines: { camunda8: true },
    find: (node) =>
      node.events.length > 1 &&
      (node.kind === "start" || node.kind === "catch" || node.kind === "boundary") && {
        at: node,
        cause: `${named(node)} has more than one type`,
        fix: "Use one event for each.",
      },
  },
  {
    id: "cancel-outside-transaction",
    engines: { camunda7: true, camunda8: true, flowable: true },
    find: (node) =>
      hasEvent(node, "cancel") &&
      (node.host ?? node.parent.element).xml.name !== "transaction" && {
        at: node,
        cause: `${named(node)} is a cancel event, but is not directly ${node.host ? "on" : "in"} a transaction`,
        fix: "Use an error event.",
      },
  },
  {
    id: "escalation-on-task",
    engines: { camunda7: true, camunda8: true },
    find: (node, { engine }) =>
      node.host?.kind === "task" &&
      hasEvent(node, "escalation") &&
      !(engine === "camunda7" && node.host.xml.name === "userTask") && {
        at: node,
        cause: `${named(node)} waits for an escalation from ${named(node.host)}, which cannot throw one`,
        fix: "Attach it to a sub-process or a call activity.",
      },
  },
  {
    id: "event-on-compensation-handler",
    engines: { camunda8: true },
    find: (node) =>
      node.host?.isCompensationHandler && {
        at: node,
        cause: `${named(node)} is attached to ${named(node.host)}, which is for compensation`,
        fix: "Put the handler and its event in a sub-process, and make that the handler.",
      },
  },
  {
    id: "error-does-not-interrupt",
    engines: { camunda7: FROM_SOURCE, camunda8: true },
    find: (node, { engine }) =>
      !node.interrupting &&
      hasEvent(node, "error") &&
      (engine === "camunda8" || node.kind === "start") && {
        at: node,
        cause: `${named(node)} catches an error without interrupting`,
        fix: "Make it interrupting, or use an escalation.",
      },
  },
  {
    id: "timer-without-time",
    engines: { camunda7: true, camunda8: true, flowable: true },
    find: (node) =>
      node.events.some(({ kind, timer }) => kind === "timer" && !timer) && {
        at: node,
        cause: `the timer of ${named(node)} is not set`,
        fix: "Give it a duration or a date.",
      },
  },
  {
    id: "cycle-that-cannot-repeat",
    engines: { camunda8: true },
    find: (node) =>
      node.events.some(({ timer }) => timer?.kind === "cycle") &&
      node.interrupting &&
      (node.kind !== "start" || node.parent.owner?.isEventSubProcess) && {
        at: node,
        cause: `the timer of ${named(node)} is a cycle, though it can fire only once`,
        fix:
          node.kind === "catch" ? "Give it a duration." : "Give it a duration, or make it non-interrupting.",
      },
  },
  {
    id: "conditional-event-without-condition",
    engines: { camunda7: true },
    find(node, { roots }) {
      const definition = definitionOf(node, "conditional", roots);
      return (
        definition &&
        !childNamed(definition, "condition") && {
          at: node,
          cause: `${named(node)} has no condition`,
          fix: "Give it one.",
        }
      );
    },
  },
];
