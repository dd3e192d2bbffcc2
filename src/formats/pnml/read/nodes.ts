import type { SourceElement, XmlElement } from "../../../xml/document.js";
import { quote } from "../../../xml/elements.js";
import { sourceOf } from "./labels.js";
import type { NetContents } from "./pages.js";
import type { Problems } from "./problems.js";

/** A `void` node is known by its id and takes no arcs: it is refined away, or already reported. */
export interface Node {
  readonly kind: "place" | "transition" | "void";
  readonly index: number;
  readonly xml: XmlElement;
  /** Kept once a message has needed it, as many broken arcs may share a node. */
  source?: SourceElement;
}

export interface Nodes {
  readonly places: readonly XmlElement[];
  readonly transitions: readonly XmlElement[];
  /** A reference place or transition gives the node that it stands for. */
  readonly byId: ReadonlyMap<string, Node>;
}

export function readNodes(contents: NetContents, problems: Problems): Nodes {
  const places: XmlElement[] = [];
  const transitions: XmlElement[] = [];
  const byId = new Map<string, Node>();
  const references = new Map<string, XmlElement>();
  const repeated = new Set<string>();
  const add = (xml: XmlElement, isCopy: boolean): void => {
    const id = xml.attributes.id?.trim() ?? "";
    const first = id === "" ? undefined : (byId.get(id)?.xml ?? references.get(id));
    if (first) {
      if ((isCopy && first.name === "place") || repeated.has(id)) return;
      repeated.add(id);
      problems.broken.push({
        at: sourceOf(xml),
        message: `The id ${quote(id)} is used for two elements.`,
        related: { at: sourceOf(first), message: `${quote(sourceOf(first))} has this id too.` },
      });
    } else if (xml.name === "place") byId.set(id, { kind: "place", index: places.push(xml) - 1, xml });
    else if (xml.name !== "transition") references.set(id, xml);
    else if (contents.refined.has(id)) byId.set(id, { kind: "void", index: -1, xml });
    else byId.set(id, { kind: "transition", index: transitions.push(xml) - 1, xml });
  };
  for (const xml of contents.nodes) add(xml, false);
  for (const xml of contents.innerPlaces) add(xml, true);
  for (const [id, xml] of references) if (!byId.has(id)) follow(id, xml, references, byId, problems);
  return { places, transitions, byId };
}

/** Resolves a reference node and all those on its way, so that a long chain is walked once. */
function follow(
  id: string,
  xml: XmlElement,
  references: ReadonlyMap<string, XmlElement>,
  byId: Map<string, Node>,
  problems: Problems,
): void {
  const chain = new Set([id]);
  let last = xml;
  let ref = last.attributes.ref?.trim() ?? "";
  for (let next; !byId.has(ref) && !chain.has(ref) && (next = references.get(ref));) {
    chain.add(ref);
    last = next;
    ref = last.attributes.ref?.trim() ?? "";
  }
  const node = byId.get(ref);
  if (!node) {
    const at = sourceOf(last);
    const subject = `The reference ${quote(at)} stands for`;
    if (ref === "") problems.broken.push({ at, message: `${subject} nothing.` });
    else if (chain.has(ref)) problems.broken.push({ at, message: `${subject} itself, in a circle.` });
    else problems.missing(last, subject, ref);
  }
  for (const link of chain) byId.set(link, node ?? { kind: "void", index: -1, xml });
}
