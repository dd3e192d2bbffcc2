import type { XmlElement } from "../../xml/document.js";
import { childNamed } from "../../xml/elements.js";

/** How a step names its Camunda form: by the form's id, by its file, or by the id of a copy in the model. */
export type FormReference =
  { readonly id: string } | { readonly file: string } | { readonly embedded: string };

/** Undefined for a form of another kind, and for one that an expression chooses. Ids are not trimmed. */
export function formReferenceOf({ xml }: { readonly xml: XmlElement }): FormReference | undefined {
  const own = (name: string): string | undefined =>
    Object.entries(xml.attributes).find(([key]) => key.endsWith(`:${name}`))?.[1];
  const definition = childNamed(childNamed(xml, "extensionElements"), "formDefinition")?.attributes;
  const id = definition?.formId ?? own("formRef");
  const key = definition?.formKey ?? own("formKey") ?? "";
  if (/^\s*=|[$#]\{/.test(id ?? key)) return undefined;
  if (id) return { id };
  const [, place, name] = /^camunda-forms:(bpmn|deployment|app):(.+)$/.exec(key) ?? [];
  if (!name) return undefined;
  return place === "bpmn" ? { embedded: name } : { file: name };
}
