import type { VariableDomain } from "../config/settings.js";
import { reachable } from "../net/graph.js";
import type { XmlElement } from "../xml/document.js";
import { childNamed, childrenNamed } from "../xml/elements.js";
import type { FlowNode, Scope } from "./model.js";
import { nodesIn } from "./structure.js";

function extensionsOf(xml: XmlElement): XmlElement[] {
  return [...reachable(childrenNamed(xml, "extensionElements"), ({ children }) => children)];
}

/** Camunda's `formField`, and the `formProperty` of Activiti and Flowable. */
function isFormField({ name }: XmlElement): boolean {
  return name === "formField" || name === "formProperty";
}

function fieldVariable({ attributes }: XmlElement): string | undefined {
  return attributes.variable ?? attributes.id;
}

/** The domains that form fields give. Fields of one name that differ give none. */
export function formDomainsOf(process: Scope): Map<string, VariableDomain> {
  const domains = new Map<string, VariableDomain>();
  const disputed = new Set<string>();
  for (const field of nodesIn(process).flatMap((node) => extensionsOf(node.xml).filter(isFormField))) {
    const name = fieldVariable(field);
    if (!name || isReadOnly(field)) continue;
    const domain = fieldDomain(field);
    if (!domain || JSON.stringify(domains.get(name) ?? domain) !== JSON.stringify(domain)) disputed.add(name);
    else domains.set(name, domain);
  }
  for (const name of disputed) domains.delete(name);
  return domains;
}

function constraintOf(field: XmlElement, name: string): XmlElement | undefined {
  return childrenNamed(childNamed(field, "validation"), "constraint").find(
    ({ attributes }) => attributes.name === name,
  );
}

function isReadOnly(field: XmlElement): boolean {
  return field.attributes.writable === "false" || constraintOf(field, "readonly") !== undefined;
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
  const [min, max] = ["min", "max"].map((name) => {
    const limit = constraintOf(field, name)?.attributes.config?.trim() ?? "";
    return /^-?\d{1,14}$/.test(limit) ? Number(limit) : undefined;
  });
  return (min ?? -Infinity) <= (max ?? Infinity) ? { type: "integer", min, max } : undefined;
}

/** Attributes that name the variable which a task's result goes to. */
const RESULT =
  /(?:^|:)(?:resultVariable|resultVariableName|outputCollection|elementVariable|inputElement|errorCodeVariable|errorMessageVariable|escalationCodeVariable)$/;

/** Whether a node, or anything inside it, declares that it sets the variable. */
export function writerOf(node: FlowNode): (variable: string) => boolean {
  const targets = new Set<string>();
  const texts: string[] = [];
  let writesAll = false;
  for (const xml of reachable([node.xml], ({ children }) => children)) {
    const { name, attributes } = xml;
    for (const [key, value] of Object.entries(attributes)) if (value && RESULT.test(key)) targets.add(value);
    if (isFormField(xml) && !isReadOnly(xml)) targets.add(fieldVariable(xml) ?? "");
    else if (name === "out" || name === "output") targets.add(attributes.target ?? "");
    else if (name === "outputParameter" || name === "dataOutput")
      targets.add(attributes.name ?? attributes.target ?? "");
    else if (name === "script") texts.push(xml.text);
    else if (name === "header" && attributes.key?.startsWith("result")) texts.push(attributes.value ?? "");
    else if (name === "dataOutputAssociation") targets.add(childNamed(xml, "targetRef")?.text.trim() ?? "");
    texts.push(
      ...Object.values(attributes).filter(
        (value): value is string => value?.includes("setVariable") ?? false,
      ),
    );
    writesAll ||=
      (name === "out" && attributes.variables === "all") || attributes.propagateAllChildVariables === "true";
  }
  // A script that so much as names a variable may set it.
  for (const text of texts) for (const word of text.match(/[\p{L}\p{N}_$]+/gu) ?? []) targets.add(word);
  const roots = new Set([...targets].map(rootOf));
  return (variable) => writesAll || roots.has(rootOf(variable));
}

function rootOf(path: string): string {
  return path.split(".", 1)[0];
}
