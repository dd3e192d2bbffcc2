import type { XmlElement } from "../../../xml/document.js";
import type { ModelSize } from "../../../xml/limits.js";
import { isRefinement } from "./woped.js";

/** The elements of a net, from all its pages, in document order. */
export interface NetContents {
  readonly nodes: XmlElement[];
  readonly arcs: XmlElement[];
  readonly finalMarkings: XmlElement[];
  /** Ids of the transitions that a WoPeD sub-process replaces. */
  readonly refined: Set<string>;
  /** Places of a WoPeD sub-process, which repeats the places around it under their own ids. */
  readonly innerPlaces: XmlElement[];
  /** Whether it declares variables, as the data dialects do. */
  hasVariables: boolean;
}

const NODES = new Set(["place", "transition", "referencePlace", "referenceTransition"]);

export function contentsOf(net: XmlElement, size: ModelSize): NetContents {
  size.addScope(net);
  const contents: NetContents = {
    nodes: [],
    arcs: [],
    finalMarkings: [],
    refined: new Set(),
    innerPlaces: [],
    hasVariables: false,
  };
  const pages = [{ children: net.children, next: 0, isInner: false }];
  for (let page = pages.at(-1); page; page = pages.at(-1)) {
    const xml = page.children.at(page.next++);
    if (!xml) pages.pop();
    else if (xml.namespace !== net.namespace && xml.namespace !== "") continue;
    else if (xml.name === "place" && page.isInner) contents.innerPlaces.push(xml);
    else if (NODES.has(xml.name)) contents.nodes.push(xml);
    else if (xml.name === "arc" || xml.name.endsWith("Arc")) contents.arcs.push(xml);
    else if (isFinalMarkings(xml)) contents.finalMarkings.push(xml);
    else if (xml.name === "variables") contents.hasVariables = true;
    else if (xml.name === "page" || xml.name === "net") {
      if (isRefinement(xml)) contents.refined.add(xml.attributes.id?.trim() ?? "");
      pages.push({ children: xml.children, next: 0, isInner: page.isInner || xml.name === "net" });
    }
  }
  for (const list of [contents.nodes, contents.innerPlaces]) for (const xml of list) size.addElement(xml);
  return contents;
}

export function isFinalMarkings({ name }: XmlElement): boolean {
  return name === "finalmarkings" || name === "finalMarkings";
}
