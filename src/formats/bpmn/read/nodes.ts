import type { BrokenReference, XmlElement } from "../../../xml/document.js";
import { childNamed, flagOf, labelOf } from "../../../xml/elements.js";
import type { BpmnElement, FlowNode, NodeKind, Scope, SequenceFlow } from "../model.js";
import type { Profile } from "../profiles.js";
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

/** A larger quantity is read as this one, which no drawn branches can supply either. */
const MAX_QUANTITY = 1000;

export function readNode(xml: XmlElement, drawn: NodeKind, parent: OpenScope, roots: RootElements): OpenNode {
  const { attributes } = xml;
  const { profile } = parent.engine;
  const kind = kindOf(xml, drawn, profile);
  const repeats = xml.name.endsWith("Event") ? undefined : repetitionOf(xml);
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
    repeats: repeats === "loop" && !profile.loopMarker ? undefined : repeats,
    quantities: profile.quantities ? quantitiesOf(xml) : undefined,
    calledElement: kind === "callActivity" ? calledElementOf(xml) : undefined,
    linkTargets: NONE,
  };
}

function kindOf({ attributes }: XmlElement, drawn: NodeKind, profile: Profile): NodeKind {
  // All events after a parallel event-based gateway stay active, as after a parallel split.
  if (drawn === "eventBased" && attributes.eventGatewayType?.trim() === "Parallel") return "parallel";
  return drawn === "complex" && profile.complexGateway === "exclusive" ? "exclusive" : drawn;
}

function quantitiesOf({ attributes }: XmlElement): FlowNode["quantities"] {
  const { startQuantity, completionQuantity } = attributes;
  if (startQuantity === undefined && completionQuantity === undefined) return undefined;
  const [start, completion] = [startQuantity, completionQuantity].map((text) =>
    Math.min(Math.max(Math.trunc(Number(text)) || 1, 1), MAX_QUANTITY),
  );
  return start + completion > 2 ? { start, completion } : undefined;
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
  // Flowable can also name one deployed version, by an id that only its database knows.
  const isOfDatabase = Object.entries(xml.attributes).some(
    ([name, value]) => name.endsWith(":calledElementType") && value === "id",
  );
  return !called || isOfDatabase || /^=|[$#]\{/.test(called) ? undefined : localPart(called);
}
