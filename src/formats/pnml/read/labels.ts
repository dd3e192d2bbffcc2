import type { SourceElement, XmlElement } from "../../../xml/document.js";
import { childNamed, labelOf } from "../../../xml/elements.js";

/** The content of a label: in `<text>`, `<value>`, an attribute or the element itself. */
export function contentOf(label: XmlElement): string | undefined {
  const { value, text, tokens } = label.attributes;
  const inner = childNamed(label, "text") ?? childNamed(label, "value");
  return (inner?.text ?? value ?? text ?? tokens ?? label.text).trim() || undefined;
}

/** A label of a node, written as a child or as an attribute. */
export function valueOf(xml: XmlElement, name: string): string | undefined {
  const label = childNamed(xml, name);
  return (label && contentOf(label)) ?? (xml.attributes[name]?.trim() || undefined);
}

export function sourceOf(xml: XmlElement): SourceElement {
  const id = xml.attributes.id?.trim() ?? "";
  return { id, label: labelOf(valueOf(xml, "name")), start: xml.start, end: xml.end };
}
