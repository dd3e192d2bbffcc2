import { reachable } from "../../../net/graph.js";
import { memoized } from "../../../util/collections.js";
import type { XmlElement } from "../../../xml/document.js";
import { isFlow, isNode, type User } from "./model.js";

/** Children that say nothing about variables, and can be long. */
const SILENT = new Set(["incoming", "outgoing", "documentation", "laneSet", "textAnnotation", "association"]);
const OF_A_SCOPE =
  /^(extensionElements|\w+LoopCharacteristics|ioSpecification|data\w+Association|completionCondition)$/;

/** An element's own XML and all inside it, without the nodes and flows of its body. */
export const partsOf = memoized((user: User): readonly XmlElement[] => {
  const hasBody = isNode(user) ? user.body !== undefined : !isFlow(user);
  const own = user.xml.children.filter(({ name }) => (hasBody ? OF_A_SCOPE.test(name) : !SILENT.has(name)));
  return own.length === 0 ? [user.xml] : [user.xml, ...reachable(own, ({ children }) => children)];
});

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
