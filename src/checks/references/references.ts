import { calledIdsOf } from "../../formats/bpmn/called-ids.js";
import type { FlowNode } from "../../formats/bpmn/model.js";
import { decisionIdOf } from "../../formats/dmn/reference.js";
import { formReferenceOf } from "../../formats/form/reference.js";
import type { ModelSettings } from "../../model/settings.js";
import { childNamed } from "../../xml/elements.js";

/** A constant name in a step that stands for something in another file. */
export interface Reference {
  readonly at: FlowNode;
  readonly kind: "process" | "decision" | "form" | "form file";
  /** As an engine compares it, so with any space around it. */
  readonly id: string;
}

export function referencesOf(at: FlowNode, settings: ModelSettings): Reference[] {
  if (at.kind === "callActivity")
    return calledIdsOf(at, settings).map((id) => ({ at, kind: "process", id: asWritten(at, id) }));
  const decision = decisionIdOf(at);
  if (decision !== undefined) return [{ at, kind: "decision", id: decision }];
  const form = formReferenceOf(at);
  if (!form || "embedded" in form) return [];
  return ["id" in form ? { at, kind: "form", id: form.id } : { at, kind: "form file", id: form.file }];
}

/** Then several files may rightly define one id. */
export function namesVersionOrTenant({ xml }: FlowNode): boolean {
  return [xml, ...(childNamed(xml, "extensionElements")?.children ?? [])].some(({ attributes }) =>
    Object.keys(attributes).some((key) => /(?:TenantId|Version|[vV]ersionTag)$/.test(key) && attributes[key]),
  );
}

function asWritten({ xml }: FlowNode, id: string): string {
  const zeebe = childNamed(childNamed(xml, "extensionElements"), "calledElement")?.attributes.processId;
  return [zeebe, xml.attributes.calledElement].find((written) => written?.trim() === id) ?? id;
}
