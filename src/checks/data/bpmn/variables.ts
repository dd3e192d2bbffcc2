import type { VariableDomain } from "../../../model/settings.js";
import { reachable } from "../../../net/graph.js";
import type { XmlElement } from "../../../xml/document.js";
import { childNamed, childrenNamed } from "../../../xml/elements.js";
import type { FlowNode, Scope, SequenceFlow } from "../../../formats/bpmn/model.js";
import { nodesIn, processOf, scopesIn } from "../../../formats/bpmn/structure.js";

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
  const [min, tooLarge] = ["min", "max"].map((name) => {
    const limit = constraintOf(field, name)?.attributes.config?.trim() ?? "";
    return /^-?\d{1,14}$/.test(limit) ? Number(limit) : undefined;
  });
  // Camunda accepts only numbers below `max`.
  const max = tooLarge === undefined ? undefined : tooLarge - 1;
  return (min ?? -Infinity) <= (max ?? Infinity) ? { type: "integer", min, max } : undefined;
}

/** Attributes that name the variable which a result goes to. */
const RESULT =
  /(?:^|:)(?:resultVariable(?:Name)?|outputCollection|(?:error|escalation)(?:Code|Message)Variable)$/;

/** Whether an element, or anything inside it, declares that it sets a variable. */
export function writerOf(element: FlowNode | SequenceFlow): (variable: string) => boolean {
  const targets = new Set<string | undefined>();
  const code: string[] = [];
  let writesAll = false;
  for (const xml of reachable([element.xml], ({ children }) => children)) {
    const { name, attributes } = xml;
    for (const [key, value] of Object.entries(attributes)) {
      if (RESULT.test(key)) targets.add(value);
      else if (value?.includes("setVariable")) code.push(value);
    }
    if (isFormField(xml) && !isReadOnly(xml)) targets.add(fieldVariable(xml));
    else if (name === "out" || name === "output") targets.add(attributes.target);
    else if (name === "outputParameter" || name === "dataOutput") targets.add(attributes.name);
    else if (name === "script") code.push(xml.text);
    else if (name === "header" && attributes.key?.startsWith("result")) code.push(attributes.value ?? "");
    else if (name === "dataOutputAssociation" && "parent" in element)
      targets.add(dataObjectName(xml, element.parent));
    writesAll ||=
      (name === "out" && attributes.variables === "all") || attributes.propagateAllChildVariables === "true";
  }
  const roots = new Set([...targets].map((target) => target && rootOf(target)));
  // A script that so much as names a variable may set it.
  for (const text of code) for (const word of text.match(/[\p{L}\p{N}_$]+/gu) ?? []) roots.add(word);
  return (variable) => writesAll || roots.has(rootOf(variable));
}

function rootOf(path: string): string {
  return path.split(".", 1)[0];
}

const namesById = new WeakMap<Scope, Map<string | undefined, string | undefined>>();

function dataObjectName(association: XmlElement, scope: Scope): string | undefined {
  const process = processOf(scope);
  let names = namesById.get(process);
  if (!names) {
    const elements = scopesIn(process).flatMap(({ element }) => element.xml.children);
    namesById.set(
      process,
      (names = new Map(elements.map(({ attributes }) => [attributes.id, attributes.name]))),
    );
  }
  const id = childNamed(association, "targetRef")?.text.trim();
  return names.get(id) ?? id;
}
