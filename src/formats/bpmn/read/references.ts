import type { XmlElement } from "../../../xml/document.js";
import { labelOf } from "../../../xml/elements.js";
import type { BpmnElement } from "../model.js";

export function idOf(xml: XmlElement): string {
  return xml.attributes.id?.trim() ?? "";
}

export function elementOf(xml: XmlElement): BpmnElement {
  return { id: idOf(xml), label: labelOf(xml.attributes.name), start: xml.start, end: xml.end, xml };
}

/** The id in a reference, which may be written `prefix:id` or `file#id`. */
export function localPart(reference: string): string {
  return reference.slice(Math.max(reference.lastIndexOf(":"), reference.lastIndexOf("#")) + 1).trim();
}

/** An id may itself hold a colon, so the reference is first tried as it is written. */
export function resolve<T>(byId: ReadonlyMap<string, T>, reference: string | undefined): T | undefined {
  if (!reference) return undefined;
  return (
    byId.get(reference) ??
    byId.get(reference.trim()) ??
    byId.get(reference.slice(reference.indexOf(":") + 1)) ??
    byId.get(localPart(reference))
  );
}

/** The children in the parent's namespace: a vendor's `<x:task>` is no BPMN task. */
export function ownChildren(parent: XmlElement, name?: string): XmlElement[] {
  return parent.children.filter(
    (child) => (name === undefined || child.name === name) && child.namespace === parent.namespace,
  );
}

/** A reference that is written as an attribute or as a child element. */
export function referenceOf(xml: XmlElement, name: string): string | undefined {
  return xml.attributes[name] || ownChildren(xml, name).at(0)?.text.trim() || undefined;
}
