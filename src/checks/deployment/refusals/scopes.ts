import type { FlowNode, Scope } from "../../../formats/bpmn/model.js";
import { ownChildren } from "../../../formats/bpmn/read/references.js";
import { hasEvent, isAdHoc } from "../../../formats/bpmn/structure.js";
import { quoteAll } from "../../../model/draft.js";
import { quoteAs, flagOf } from "../../../xml/elements.js";
import { named, startEventsOf } from "../parts.js";
import type { Refusal } from "../refusal.js";
import { isAdHocInJbpm } from "./flows.js";

/** How a process or sub-process may start and end, and how it is compensated. */
export const SCOPE_REFUSALS: readonly Refusal<Scope>[] = [
  {
    id: "no-start-event",
    engines: { camunda7: true, camunda8: true, jbpm: true },
    find(scope, { engine }) {
      const { xml } = scope.element;
      const isExempt =
        engine === "jbpm"
          ? isAdHocInJbpm(xml) || !!scope.owner
          : isAdHoc(scope) || xml.name === "transaction";
      return (
        !isExempt &&
        startEventsOf(scope).length === 0 && {
          at: scope.element,
          cause: `${named(scope.element)} has no start event`,
          fix: "Add one.",
        }
      );
    },
  },
  {
    id: "no-end-event",
    engines: { jbpm: true },
    find: ({ owner, element, nodes }) =>
      !owner &&
      !isAdHocInJbpm(element.xml) &&
      !nodes.some(({ kind }) => kind === "end") && {
        at: element,
        cause: `${named(element)} has no end event`,
        fix: "Add one.",
      },
  },
  {
    id: "several-start-events",
    engines: { camunda7: true, camunda8: true, flowable: true },
    find(scope, { engine }) {
      if (engine === "flowable" && scope.owner?.isEventSubProcess) return undefined;
      const timersCount = engine === "camunda7";
      const isRival = (start: FlowNode): boolean =>
        !!scope.owner || isPlain(start) || (timersCount && hasEvent(start, "timer"));
      const rivals = startEventsOf(scope).filter(isRival);
      if (rivals.length < 2) return undefined;
      const kind = scope.owner ? "" : rivals.every(isPlain) ? "plain " : "plain or timer ";
      return {
        at: rivals[1],
        cause: `${named(scope.element)} has more than one ${kind}start event (${quoteAll(rivals)})`,
        fix: scope.owner ? "Keep one." : "Keep one, or start the others by a message or a signal.",
        related: [{ at: rivals[0], message: "This is the first." }],
      };
    },
  },
  {
    id: "trigger-in-sub-process",
    engines: { camunda7: true, camunda8: true, flowable: true },
    find: (scope) =>
      scope.owner?.isEventSubProcess === false &&
      startEventsOf(scope)
        .filter(({ events }) => events.length > 0)
        .map((at) => ({
          at,
          cause: `${named(scope.element)} starts with ${quoteAs(`${at.events[0].kind} event`, at)}`,
          fix: "Use a plain start event, or make it an event sub-process.",
        })),
  },
  {
    id: "event-sub-process-without-trigger",
    engines: { camunda7: true, camunda8: true },
    find: (scope) =>
      scope.owner?.isEventSubProcess &&
      startEventsOf(scope)
        .filter(isPlain)
        .map((at) => ({
          at,
          cause: `${quoteAs("event sub-process", scope.element)} has a plain start event`,
          fix: "Say which event starts it.",
        })),
  },
  {
    id: "handler-not-marked",
    engines: { camunda7: true },
    find({ element, nodes }) {
      const events = new Set(
        nodes.filter((node) => node.host && hasEvent(node, "compensate")).map(({ id }) => id),
      );
      if (events.size === 0) return undefined;
      const handlers = new Set(
        ownChildren(element.xml, "association")
          .filter(({ attributes }) => events.has(attributes.sourceRef ?? ""))
          .map(({ attributes }) => attributes.targetRef),
      );
      return nodes
        .filter(({ id, xml }) => handlers.has(id) && !flagOf(xml.attributes.isForCompensation))
        .map((at) => ({
          at,
          cause: `${named(at)} compensates an activity, but has no compensation marker`,
          fix: "Mark it as for compensation.",
        }));
    },
  },
  {
    id: "compensation-at-top",
    engines: { camunda7: true, camunda8: true },
    find: (scope) =>
      scope.owner?.isEventSubProcess &&
      !scope.owner.parent.owner &&
      startEventsOf(scope).some((start) => hasEvent(start, "compensate")) && {
        at: scope.element,
        cause: `${quoteAs("compensation event sub-process", scope.element)} lies directly in the process`,
        fix: "Move it into the sub-process that it compensates.",
      },
  },
];

/** Flowable has triggers of its own, which it writes as extension elements. */
export function isPlain({ events, xml }: FlowNode): boolean {
  const parts = xml.children.flatMap((child) =>
    child.name === "extensionElements" ? child.children : child,
  );
  return (
    events.length === 0 &&
    !parts.some(({ name }) => /EventDefinition$|^event(Type|DefinitionRef)$/.test(name))
  );
}
