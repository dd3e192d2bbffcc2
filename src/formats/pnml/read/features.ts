import type { XmlElement } from "../../../xml/document.js";
import { childNamed } from "../../../xml/elements.js";
import { valueOf } from "./labels.js";
import type { Nodes } from "./nodes.js";
import type { Problems } from "./problems.js";

/** Labels that only the high-level nets of ISO 15909-2 have. */
function isHighLevel({ name, children }: XmlElement): boolean {
  if (name === "hlinitialMarking" || name === "hlinscription") return true;
  return (name === "type" || name === "condition") && children.some((child) => child.name === "structure");
}

/** Refuses what changes the behaviour of a net and is not read: ignoring it would be a guess. */
export function refuseUnsupported(nodes: Nodes, arcs: readonly XmlElement[], problems: Problems): void {
  for (const elements of [nodes.places, nodes.transitions, arcs]) {
    const coloured = elements.find(({ children }) => children.some(isHighLevel));
    if (coloured) problems.hasColours(coloured);
  }
  // Yasper's special nodes.
  const store = nodes.places.find((xml) => valueOf(xml, "type")?.toLowerCase() === "store");
  if (store)
    problems.cannotHonour(store, "is a data store, which is not supported", "Make it an ordinary place.");
  const choice = nodes.transitions.find((xml) => valueOf(xml, "type")?.toLowerCase() === "xor");
  if (choice) {
    const advice = "Draw the choice as a place with one transition for each branch.";
    problems.cannotHonour(choice, "is an XOR element, which is not supported", advice);
  }
  const priorities = nodes.transitions.map((xml) => valueOf(xml, "priority"));
  const usual = priorities.find((priority) => priority !== undefined);
  const other = nodes.transitions.find((_, i) => (priorities[i] ?? usual) !== usual);
  if (other) {
    const what = "has another priority than the rest, which is not supported";
    problems.cannotHonour(other, what, "Give all transitions the same priority, or use inhibitor arcs.");
  }
}

export function hasGuardOrWrite(transition: XmlElement): boolean {
  return valueOf(transition, "guard") !== undefined || childNamed(transition, "writeVariable") !== undefined;
}
