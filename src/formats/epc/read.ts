import type { Point } from "../../model/sketch.js";
import { reachable } from "../../net/graph.js";
import {
  UnreadableError,
  type BrokenReference,
  type SourceElement,
  type XmlDocument,
  type XmlElement,
} from "../../xml/document.js";
import { childNamed, childrenNamed, labelOf, quote } from "../../xml/elements.js";
import { ModelSize } from "../../xml/limits.js";
import { describeConnectors } from "./describe.js";
import type { Chain, ChainArc, ChainNode } from "./model.js";

const KINDS = new Map<string, ChainNode["kind"]>([
  ["event", "event"],
  ["function", "function"],
  ["processInterface", "function"],
  ["and", "and"],
  ["or", "or"],
  ["xor", "xor"],
]);

/** Reads the chains of an EPML document, in the order of the file. */
export function readEpml(document: XmlDocument): Chain[] {
  const { root } = document;
  const folders = reachable([root], (parent) => childrenNamed(parent, "directory"));
  const chains = [...folders]
    .flatMap((folder) => childrenNamed(folder, "epc"))
    .sort((a, b) => a.start - b.start);
  if (chains.length === 0)
    throw new UnreadableError("The EPML file holds no <epc>.", document.positionAt(root.start));
  const definitions = childrenNamed(childNamed(root, "definitions"), "definition");
  const names = new Map(definitions.map((xml) => [xml.attributes.defId, nameIn(xml)]));
  const size = new ModelSize(document);
  const ids = new Set<string>();
  return chains.map((xml, index) => {
    size.addScope(xml);
    const { epcId, EpcId, name } = xml.attributes;
    const written = (epcId ?? EpcId ?? "").trim();
    // The report tells models apart by id.
    const id = written && !ids.has(written) ? written : `${written || "epc"}#${index + 1}`;
    ids.add(id);
    const element = { id, label: labelOf(name ?? xml.attributes.Name), start: xml.start, end: xml.end };
    return readChain(xml, element, names, size);
  });
}

function readChain(
  chain: XmlElement,
  element: SourceElement,
  names: ReadonlyMap<string | undefined, string | undefined>,
  size: ModelSize,
): Chain {
  const nodes = new Map<string, ChainNode>();
  /** Participants, applications and data, which take no part in the flow. */
  const others = new Set<string>();
  const broken: BrokenReference[] = [];
  for (const xml of chain.children) {
    const kind = KINDS.get(xml.name);
    const id = xml.attributes.id?.trim() ?? "";
    if (xml.name !== "arc" && !kind) others.add(id);
    if (!kind) continue;
    size.addElement(xml);
    const label = nameIn(xml) ?? (xml.attributes.defRef && names.get(xml.attributes.defRef));
    const node = {
      id,
      label,
      start: xml.start,
      end: xml.end,
      kind,
      incoming: [],
      outgoing: [],
      centre: pointsOf(xml).at(0),
    };
    const first = nodes.get(id);
    if (first)
      broken.push({
        at: node,
        message: `The id ${quote(id)} is used twice in this chain.`,
        related: { at: first, message: "Its first use." },
      });
    else nodes.set(id, node);
  }

  const arcs: ChainArc[] = [];
  for (const xml of childrenNamed(chain, "arc")) {
    const flow = childNamed(xml, "flow");
    if (!flow) continue;
    size.addElement(xml);
    const ends = [flow.attributes.source, flow.attributes.target].map((id) => id?.trim() ?? "");
    const [source, target] = ends.map((id) => nodes.get(id));
    const missing = ends.find((id) => !nodes.has(id) && !others.has(id));
    if (missing !== undefined) {
      const at = { id: xml.attributes.id ?? "", start: xml.start, end: xml.end };
      broken.push({ at, message: `This arc is attached to ${quote(missing)}, which is not in the chain.` });
    }
    if (!source || !target) continue;
    // An id in the file has no space at either end.
    const arc = { id: `arc ${arcs.length + 1} `, source, target, bends: pointsOf(xml).slice(1, -1) };
    arcs.push(arc);
    source.outgoing.push(arc);
    target.incoming.push(arc);
  }
  describeConnectors(nodes.values());
  return { element, nodes: [...nodes.values()], arcs, broken };
}

/** Some exports write a line break as the two characters "\n". */
function nameIn(xml: XmlElement): string | undefined {
  return labelOf(childNamed(xml, "name")?.text.replaceAll("\\n", " "));
}

function pointsOf(xml: XmlElement): Point[] {
  return childrenNamed(childNamed(xml, "graphics"), "position")
    .map(({ attributes: { x, y, width = "0", height = "0" } }) => ({
      x: Number(x) + Number(width) / 2,
      y: Number(y) + Number(height) / 2,
    }))
    .filter(({ x, y }) => Number.isFinite(x + y));
}
