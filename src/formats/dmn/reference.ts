import type { XmlElement } from "../../xml/document.js";
import { childNamed, childrenNamed } from "../../xml/elements.js";

/** The id of the decision that a task evaluates, not trimmed. Undefined for none, and for an expression. */
export function decisionIdOf({ xml }: { readonly xml: XmlElement }): string | undefined {
  if (!xml.name.endsWith("Task")) return undefined;
  const extensions = childNamed(xml, "extensionElements");
  const field = childrenNamed(extensions, "field").find(
    ({ attributes }) => attributes.name === "decisionTableReferenceKey",
  );
  const id =
    Object.entries(xml.attributes).find(([key]) => key.endsWith(":decisionRef"))?.[1] ??
    childNamed(extensions, "calledDecision")?.attributes.decisionId ??
    field?.attributes.stringValue ??
    (childNamed(field, "string") ?? childNamed(extensions, "calledDecisionId"))?.text.trim();
  return id?.trim() && !/^\s*=|[$#]\{/.test(id) ? id : undefined;
}
