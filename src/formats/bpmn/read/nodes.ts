import type { BrokenReference, XmlElement } from "../../../xml/document.js";
import { childNamed, flagOf, labelOf } from "../../../xml/elements.js";
import type { BpmnElement, FlowNode, NodeKind, Scope, SequenceFlow } from "../model.js";
import { eventsOf, type RootElements } from "./events.js";
import { idOf, localPart } from "./references.js";

/** A node while it is being connected. */
export interface OpenNode extends FlowNode {
  parent: OpenScope;
  readonly incoming: SequenceFlow[];
  readonly outgoing: SequenceFlow[];
  readonly boundaries: FlowNode[];
  linkTargets: readonly FlowNode[];
  body?: Scope;
  host?: FlowNode;
  isCompensationHandler: boolean;
}

export interface OpenScope extends Scope {
  nodes: OpenNode[];
  readonly flows: SequenceFlow[];
  readonly broken: BrokenReference[];
  readonly unsupported: BpmnElement[];
  isIncomplete: boolean;
}

export const NODE_KINDS = new Map<string, NodeKind>([
  ["task", "task"],
  ["userTask", "task"],
  ["manualTask", "task"],
  ["serviceTask", "task"],
  ["scriptTask", "task"],
  ["businessRuleTask", "task"],
  ["sendTask", "task"],
  ["receiveTask", "task"],
  ["subProcess", "subProcess"],
  ["transaction", "subProcess"],
  ["adHocSubProcess", "subProcess"],
  ["callActivity", "callActivity"],
  ["startEvent", "start"],
  ["endEvent", "end"],
  ["intermediateCatchEvent", "catch"],
  ["intermediateThrowEvent", "throw"],
  ["boundaryEvent", "boundary"],
  ["exclusiveGateway", "exclusive"],
  ["eventBasedGateway", "eventBased"],
  ["parallelGateway", "parallel"],
  ["inclusiveGateway", "inclusive"],
  ["complexGateway", "complex"],
]);

const NONE: readonly never[] = [];

export function readNode(xml: XmlElement, kind: NodeKind, parent: OpenScope, roots: RootElements): OpenNode {
  const { attributes } = xml;
  const isEvent = xml.name.endsWith("Event");
  return {
    id: idOf(xml),
    label: labelOf(attributes.name),
    start: xml.start,
    end: xml.end,
    xml,
    kind,
    parent,
    incoming: [],
    outgoing: [],
    events: isEvent ? eventsOf(xml, roots) : NONE,
    body: undefined,
    boundaries: [],
    host: undefined,
    interrupting: flagOf(kind === "boundary" ? attributes.cancelActivity : attributes.isInterrupting) ?? true,
    isEventSubProcess: kind === "subProcess" && flagOf(attributes.triggeredByEvent) === true,
    isCompensationHandler: flagOf(attributes.isForCompensation) === true,
    repeats: isEvent ? undefined : repetitionOf(xml),
    calledElement: kind === "callActivity" ? calledElementOf(xml) : undefined,
    linkTargets: NONE,
  };
}

function repetitionOf(xml: XmlElement): FlowNode["repeats"] {
  for (const { name, namespace, attributes } of xml.children) {
    if (name === "standardLoopCharacteristics" && namespace === xml.namespace) return "loop";
    if (name === "multiInstanceLoopCharacteristics" && namespace === xml.namespace) {
      return flagOf(attributes.isSequential) ? "sequential" : "parallel";
    }
  }
  return undefined;
}

function calledElementOf(xml: XmlElement): string | undefined {
  const zeebe = childNamed(childNamed(xml, "extensionElements"), "calledElement");
  const called = zeebe?.attributes.processId?.trim() || xml.attributes.calledElement?.trim();
  return !called || /^=|[$#]\{/.test(called) ? undefined : localPart(called);
}
