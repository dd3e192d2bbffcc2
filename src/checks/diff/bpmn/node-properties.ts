import { isTask } from "../../../formats/bpmn/behaviour.js";
import { originOf } from "../../../formats/bpmn/inline.js";
import type { BpmnElement, FlowNode, Scope, SequenceFlow } from "../../../formats/bpmn/model.js";
import { idOf, localPart, ownChildren } from "../../../formats/bpmn/read/references.js";
import { hasEvent, isGateway, processOf } from "../../../formats/bpmn/structure.js";
import { cached, memoized } from "../../../util/collections.js";
import type { XmlElement } from "../../../xml/document.js";
import { labelOf } from "../../../xml/elements.js";
import { property, type Property } from "../properties/property.js";
import { readerOf, type PropertyReader } from "../properties/reader.js";
import { inWords } from "../properties/vocabulary.js";
import { isStep } from "./steps.js";

/** The sequences show what these do. */
const PLAIN_TYPES = /^(subProcess|callActivity|\w+Event|\w+Gateway)$/;

/** The settings of the nodes and flows of one version, those of called processes included. */
export class NodeProperties {
  private readonly known = new Map<BpmnElement, Property[]>();

  constructor(private readonly root: XmlElement) {}

  of(element: FlowNode | SequenceFlow): Property[] {
    return cached(this.known, element, () => {
      const reader = readerOf(originOf(element)?.file?.document.root ?? this.root);
      return "target" in element ? flowProperties(element, reader) : nodeProperties(element, reader);
    });
  }

  ofProcess({ element }: Scope): Property[] {
    const reader = readerOf(this.root);
    const pool = reader.elements.find(
      ({ name, attributes }) =>
        name === "participant" && localPart(attributes.processRef ?? "") === element.id,
    );
    const parts = pool ? reader.own(pool) : [];
    return [...reader.own(element.xml), ...(parts.length > 0 ? [{ name: "pool", parts }] : [])];
  }

  /** Those of the process that a call was followed into. */
  ofCallee({ kind, body }: FlowNode): Property[] {
    const origin = kind === "callActivity" && body?.nodes.length ? originOf(body.nodes[0]) : undefined;
    if (!origin) return [];
    return readerOf(origin.file?.document.root ?? this.root).own(origin.process.element.xml);
  }
}

function nodeProperties(node: FlowNode, reader: PropertyReader): Property[] {
  const { xml, host, incoming } = node;
  const hasType = isStep(node) || !PLAIN_TYPES.test(xml.name);
  const isRacing = incoming.some(({ source }) => source.kind === "eventBased" && source.outgoing.length > 1);
  const compensates = host && hasEvent(node, "compensate");
  return [
    ...property("type", hasType && !isGateway(node) ? inWords(xml.name) : undefined),
    ...reader.own(xml),
    ...(isTask(node) ? laneOf(node, reader) : []),
    ...property("expressions in the name", expressionsInName(node)),
    ...property("gateway", isRacing ? "event-based" : undefined),
    ...(compensates ? [reference("activity", host.id)] : []),
    ...(compensates ? (handlersOf(reader).get(node.id) ?? []).map((id) => reference("handler", id)) : []),
  ];
}

function reference(name: string, value: string): Property {
  return { name, value, isReference: true, parts: [] };
}

/** The text of a condition is compared by what it lets through. */
function flowProperties({ xml }: SequenceFlow, reader: PropertyReader): Property[] {
  return reader.own(xml).flatMap((each) => {
    if (each.name !== inWords("conditionExpression")) return each;
    return each.parts.map((part) => ({ ...part, name: `condition ${part.name}` }));
  });
}

/** What lies in a sub-process or a called process is in the lane of that, unless it has one of its own. */
function laneOf(node: FlowNode, reader: PropertyReader): Property[] {
  for (let at: FlowNode | undefined = node; at; at = at.parent.owner) {
    const { xml } = (originOf(at)?.process ?? processOf(at.parent)).element;
    const lane = lanesIn(xml).get(at.id);
    if (!lane) continue;
    const parts = reader.own(lane, ({ name }) => name !== "extensionElements").filter(({ vendor }) => vendor);
    return [{ name: "lane", value: labelOf(lane.attributes.name), parts }];
  }
  return [];
}

/** By the id of a node: the innermost named lane that lists it. */
const lanesIn = memoized((process: XmlElement) => {
  const lanes = new Map<string, XmlElement>();
  const pending = [process];
  for (const xml of pending) {
    const isNamed = xml.name === "lane" && labelOf(xml.attributes.name) !== undefined;
    for (const child of ownChildren(xml)) {
      if (child.name !== "flowNodeRef") pending.push(child);
      else if (isNamed) lanes.set(child.text.trim(), xml);
    }
  }
  return lanes;
});

/** Camunda 7 and Flowable evaluate the name of a user task, and stop if they cannot. */
function expressionsInName({ xml, label }: FlowNode): string | undefined {
  return xml.name === "userTask" ? label?.match(/[$#]\{[^}]*\}/g)?.join(" ") : undefined;
}

const handlersOf = memoized(({ elements }: PropertyReader) => {
  const handlers = new Map<string, string[]>();
  const activities = new Set(elements.filter(({ name }) => name !== "textAnnotation").map(idOf));
  for (const { name, attributes } of elements) {
    const [from, to] = [attributes.sourceRef, attributes.targetRef].map((id) => localPart(id ?? ""));
    if (name === "association" && activities.has(to)) cached(handlers, from, () => []).push(to);
  }
  return handlers;
});
