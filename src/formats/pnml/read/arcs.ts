import type { Arc } from "../../../net/net.js";
import type { XmlElement } from "../../../xml/document.js";
import { quote } from "../../../xml/elements.js";
import { sourceOf, valueOf } from "./labels.js";
import type { Node, Nodes } from "./nodes.js";
import type { Problems } from "./problems.js";

export type ArcRole = "consume" | "produce" | "test" | "inhibit" | "reset";

export interface FileArc extends Arc {
  readonly role: ArcRole;
  readonly xml: XmlElement;
}

/** By the type's name in lower case. An ordinary arc gets its role from its direction. */
const ROLES = new Map<string, ArcRole | "ordinary">([
  ["", "ordinary"],
  ["normal", "ordinary"],
  ["regular", "ordinary"],
  ["ordinary", "ordinary"],
  ["input", "ordinary"],
  ["output", "ordinary"],
  ["inhibitor", "inhibit"],
  ["inhibitory", "inhibit"],
  ["inhibition", "inhibit"],
  ["tapninhibitor", "inhibit"],
  ["reset", "reset"],
  ["read", "test"],
  ["test", "test"],
  ["biflow", "test"],
]);

/** The arcs of each transition. With `namesAreWeights`, a number in an arc's name is its weight. */
export function readArcs(
  arcs: readonly XmlElement[],
  nodes: Nodes,
  namesAreWeights: boolean,
  problems: Problems,
): FileArc[][] {
  const byTransition = nodes.transitions.map((): FileArc[] => []);
  for (const xml of arcs) {
    const ends = endsOf(xml, nodes, problems);
    if (!ends) continue;
    const isInput = ends[0].kind === "place";
    const [place, transition] = isInput ? ends : [ends[1], ends[0]];
    const type = roleOf(xml, problems);
    const role = type !== "ordinary" ? type : isInput ? "consume" : "produce";
    const weight = role === "reset" ? 1 : weightOf(xml, namesAreWeights, problems);
    if (weight > 0) byTransition[transition.index].push({ place: place.index, weight, role, xml });
    else if (role === "inhibit") {
      problems.cannotHonour(xml, "inhibits with a weight of 0", "Give it a weight of 1 or more.");
    }
  }
  return byTransition;
}

function endsOf(xml: XmlElement, { byId }: Nodes, problems: Problems): [Node, Node] | undefined {
  const sourceId = xml.attributes.source?.trim();
  const targetId = xml.attributes.target?.trim();
  const source = sourceId ? byId.get(sourceId) : undefined;
  const target = targetId ? byId.get(targetId) : undefined;
  if (source?.kind === "void" || target?.kind === "void") return undefined;
  if (source && target && source.kind !== target.kind) return [source, target];

  const at = sourceOf(xml);
  const from = source ? ` from ${nameOf(source)}` : "";
  const to = target ? ` to ${nameOf(target)}` : "";
  const subject = `The arc${from + to || ` ${quote(at.id)}`}`;
  if (!sourceId || !targetId) {
    problems.broken.push({ at, message: `${subject} has no ${sourceId ? "target" : "source"}.` });
  } else if (!source) problems.missing(xml, `${subject} comes from`, sourceId);
  else if (!target) problems.missing(xml, `${subject} leads to`, targetId);
  else {
    const message = `${subject} joins two ${source.kind}s, but an arc must join a place and a transition.`;
    problems.broken.push({ at, message });
  }
  return undefined;
}

function nameOf(node: Node): string {
  return quote((node.source ??= sourceOf(node.xml)));
}

/** Of all the ways in which an arc may state its type, one that is not ordinary wins. */
function roleOf(xml: XmlElement, problems: Problems): ArcRole | "ordinary" {
  if (xml.name === "arc" && xml.children.length === 0 && !xml.attributes.type && !xml.attributes.arctype) {
    return "ordinary";
  }
  const types = [xml.name.slice(0, -"arc".length), xml.attributes.type];
  for (const type of types.concat(["arctype", "arcType", "type"].map((name) => valueOf(xml, name)))) {
    const role = ROLES.get(type?.trim().toLowerCase() ?? "");
    if (role === "ordinary") continue;
    if (role) return role;
    problems.cannotHonour(
      xml,
      `has the type ${quote(type ?? "")}, which is not supported`,
      "Use ordinary, inhibitor, reset and read arcs only.",
    );
  }
  return "ordinary";
}

function weightOf(xml: XmlElement, namesAreWeights: boolean, problems: Problems): number {
  const name = namesAreWeights ? valueOf(xml, "name") : undefined;
  const inscription = valueOf(xml, "inscription");
  const value =
    valueOf(xml, "weight") ??
    // TAPAAL puts a time interval there, which says nothing when it allows any time.
    (inscription === "[0,inf)" ? undefined : inscription) ??
    (name !== undefined && /^\d+$/.test(name) ? name : undefined);
  return value === undefined ? 1 : problems.count(value, xml, "weight");
}
