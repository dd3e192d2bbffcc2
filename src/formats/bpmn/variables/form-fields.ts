import type { VariableDomain } from "../../../model/settings.js";
import type { XmlElement } from "../../../xml/document.js";
import { childNamed, childrenNamed } from "../../../xml/elements.js";
import { useOf, type User, type Write } from "./model.js";

/** Camunda's `formField`, and the `formProperty` of Activiti and Flowable. */
export function fieldWrite(at: User, field: XmlElement): Write | undefined {
  const { variable, id, writable } = field.attributes;
  const name = variable ?? id;
  if (!name || writable === "false" || constraintOf(field, "readonly")) return undefined;
  return { ...useOf(at, name), by: "form", domain: fieldDomain(field) };
}

function constraintOf(field: XmlElement, name: string): XmlElement | undefined {
  return childrenNamed(childNamed(field, "validation"), "constraint").find(
    ({ attributes }) => attributes.name === name,
  );
}

function fieldDomain(field: XmlElement): VariableDomain | undefined {
  const { type } = field.attributes;
  if (type === "boolean") return { type };
  if (type === "enum") {
    const values = childrenNamed(field, "value").flatMap(({ attributes }) => attributes.id ?? []);
    return values.length > 0 ? { type, values } : undefined;
  }
  // A text field says no more than the conditions do, and may stand for a list that the form offers.
  if (type !== "long") return undefined;
  const [min, tooLarge] = ["min", "max"].map((name) => {
    const limit = constraintOf(field, name)?.attributes.config?.trim() ?? "";
    return /^-?\d{1,14}$/.test(limit) ? Number(limit) : undefined;
  });
  // Camunda accepts only numbers below `max`.
  const max = tooLarge === undefined ? undefined : tooLarge - 1;
  return (min ?? -Infinity) <= (max ?? Infinity) ? { type: "integer", min, max } : undefined;
}
