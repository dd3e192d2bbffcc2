import type { XmlElement } from "../../../xml/document.js";
import { isFlow, isNode, type User } from "./model.js";

/** Children that say nothing about variables, and can be long. */
const SILENT = new Set(["incoming", "outgoing", "documentation", "laneSet", "textAnnotation", "association"]);
const OF_A_SCOPE =
  /^(extensionElements|\w+LoopCharacteristics|ioSpecification|data\w+Association|completionCondition)$/;

/** An element's own XML and all inside it, without the nodes and flows of its body. */
export function partsOf(user: User): readonly XmlElement[] {
  const hasBody = isNode(user) ? user.body !== undefined : !isFlow(user);
  const parts = [user.xml];
  for (const child of user.xml.children)
    if (hasBody ? OF_A_SCOPE.test(child.name) : !SILENT.has(child.name)) parts.push(child);
  for (let at = 1; at < parts.length; at++) for (const child of parts[at].children) parts.push(child);
  return parts;
}

const PLAIN_ATTRIBUTES = new Set(["id", "name", "sourceRef", "targetRef", "default", "gatewayDirection"]);

/** Whether an element has nothing but its name and its connections. */
export function isPlain({ xml: { attributes, children } }: User): boolean {
  for (const key in attributes) if (!PLAIN_ATTRIBUTES.has(key)) return false;
  for (const { name } of children) if (!SILENT.has(name)) return false;
  return true;
}

export function partsNamed(user: User, ...names: string[]): XmlElement[] {
  return partsOf(user).filter(({ name }) => names.includes(name));
}

/** A vendor's attribute, whatever its prefix. A blank one is none. */
export function attributeOf({ attributes }: XmlElement, name: string): string | undefined {
  for (const key in attributes)
    if (key === name || key.endsWith(`:${name}`)) return attributes[key]?.trim() || undefined;
  return undefined;
}

export function isZeebe({ namespace }: XmlElement): boolean {
  return namespace.includes("/schema/zeebe/");
}

export function isListener({ name }: XmlElement): boolean {
  return name === "executionListener" || name === "taskListener" || /^on(Entry|Exit)-script$/.test(name);
}

/** `preScript` and `postScript` are SpiffWorkflow's. */
export function isScriptPart({ name }: XmlElement): boolean {
  return name === "script" || name === "preScript" || name === "postScript";
}
