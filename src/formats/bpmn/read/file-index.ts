import type { XmlElement } from "../../../xml/document.js";
import type { MissingIds } from "../../../xml/missing.js";
import type { OpenNode, OpenScope } from "./nodes.js";
import { idOf } from "./references.js";

/** A scope with its nodes read, and what is needed to connect them. */
export interface ScopeParts {
  readonly scope: OpenScope;
  readonly nodes: Map<string, OpenNode>;
  readonly flows: XmlElement[];
  readonly missing: MissingIds;
}

/** What references are looked up in when their own scope has no match. */
export interface FileIndex {
  /** The first node with each id, in any scope. */
  readonly nodes: ReadonlyMap<string, OpenNode>;
  /** Every element with an id. It is built on the first call, as few files need it. */
  readonly elements: () => ReadonlyMap<string, XmlElement>;
}

export function elementsById(root: XmlElement): Map<string, XmlElement> {
  const byId = new Map<string, XmlElement>();
  const queue = [root];
  for (const xml of queue) {
    const id = idOf(xml);
    if (id !== "" && !byId.has(id)) byId.set(id, xml);
    if (xml.name !== "BPMNDiagram") for (const child of xml.children) queue.push(child);
  }
  return byId;
}
