import type { BpmnElement, EventKind, FlowNode, Scope } from "../../formats/bpmn/model.js";
import { definitionIn, type RootElements } from "../../formats/bpmn/read/events.js";
import { ownChildren, resolve } from "../../formats/bpmn/read/references.js";
import type { XmlElement } from "../../xml/document.js";
import { quoteAs, childNamed, childrenNamed } from "../../xml/elements.js";
import type { Deployment } from "./refusal.js";

const ODD_TAGS: Partial<Record<string, string>> = {
  subProcess: "sub-process",
  adHocSubProcess: "ad-hoc sub-process",
  eventBasedGateway: "event-based gateway",
};

/** Such as `the exclusive gateway "Approved?"`. */
export function named(element: BpmnElement): string {
  const tag = element.xml.name;
  const type = ODD_TAGS[tag] ?? tag.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return quoteAs(type, element);
}

export function startEventsOf(scope: Scope): FlowNode[] {
  return scope.nodes.filter(({ kind }) => kind === "start");
}

export function definitionOf(event: FlowNode, kind: EventKind, roots: RootElements): XmlElement | undefined {
  if (!event.events.some((each) => each.kind === kind)) return undefined;
  return ownChildren(event.xml)
    .map((child) => definitionIn(child, roots))
    .find((definition) => definition?.name === `${kind}EventDefinition`);
}

export type DeclaredKind = "message" | "signal" | "error" | "escalation";

/** How an event, or a receive task, refers to a message, signal, error or escalation of the file. */
export interface Reference {
  readonly definition: XmlElement;
  readonly id?: string;
  readonly declared?: XmlElement;
  /** What the engine matches by: the name, or the code. */
  readonly key?: string;
}

export function referenceTo(kind: DeclaredKind, node: FlowNode, roots: RootElements): Reference | undefined {
  const definition =
    kind === "message" && node.xml.name === "receiveTask" ? node.xml : definitionOf(node, kind, roots);
  if (!definition) return undefined;
  const id = definition.attributes[`${kind}Ref`] || undefined;
  const declared = resolve(roots, id);
  const key = declared?.attributes[kind === "message" || kind === "signal" ? "name" : `${kind}Code`];
  return { definition, id, declared, key: key || undefined };
}

/** Under any prefix, since each engine also reads those of its forerunners. */
export function hasVendorAttribute({ attributes }: XmlElement, names: RegExp): boolean {
  return Object.keys(attributes).some(
    (key) => key.includes(":") && names.test(key.slice(key.indexOf(":") + 1)) && attributes[key]?.trim(),
  );
}

export function extensionsOf(xml: XmlElement, name: string): XmlElement[] {
  return childrenNamed(childNamed(xml, "extensionElements"), name);
}

/** Activiti is read as Flowable, but its version 7 has connectors and throws messages. */
export function mayBeForActiviti({ file }: Deployment): boolean {
  return !Object.values(file.document.root.attributes).some((value) => value?.includes("flowable.org/bpmn"));
}
