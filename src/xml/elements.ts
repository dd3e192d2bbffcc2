import type { SourceElement, XmlElement } from "./document.js";
import { MAX_LABEL_LENGTH } from "./limits.js";
import { shorten } from "./refusals.js";

export function childNamed(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  if (parent) for (const child of parent.children) if (child.name === name) return child;
  return undefined;
}

export function childrenNamed(parent: XmlElement | undefined, name: string): XmlElement[] {
  return parent?.children.filter((child) => child.name === name) ?? [];
}

/** A name on one line, or undefined if it is blank. */
export function labelOf(name: string | undefined): string | undefined {
  return name?.slice(0, MAX_LABEL_LENGTH).replace(/\s+/g, " ").trim() || undefined;
}

/** An XML Schema boolean; undefined when absent or something else. */
export function flagOf(value: string | undefined): boolean | undefined {
  if (value === undefined) return undefined;
  const word = value.trim().toLowerCase();
  if (word === "true" || word === "1") return true;
  return word === "false" || word === "0" ? false : undefined;
}

/** Its label, or else its id. */
export function nameOf({ label, id }: SourceElement): string {
  return shorten(label ?? id);
}

/** How a message names an element, or an id that stands for none. */
export function quote(named: SourceElement | string): string {
  if (typeof named !== "string" && !named.label && named.describe) return `the ${named.describe()}`;
  return `"${typeof named === "string" ? shorten(named) : nameOf(named)}"`;
}

/** `the link "Retry"`. A description says the kind itself. */
export function quoteAs(kind: string, element: SourceElement): string {
  return element.describe ? quote(element) : `the ${kind} ${quote(element)}`;
}

/** How a run names an element. */
export function titleOf(element: SourceElement): string {
  return !element.label && element.describe ? element.describe() : nameOf(element);
}

/** A description may stand at the start of a sentence. What is in quotes is the model's own text. */
export function inSentenceCase(text: string): string {
  return text.replace(/"[^"]*"|(^|\. )the /g, (match, before?: string) =>
    before === undefined ? match : `${before}The `,
  );
}
