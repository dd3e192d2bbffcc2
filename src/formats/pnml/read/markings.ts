import { markingOf } from "../../../net/marking.js";
import type { Arc, Marking } from "../../../net/net.js";
import type { XmlElement } from "../../../xml/document.js";
import { childrenNamed, quote } from "../../../xml/elements.js";
import { contentOf, sourceOf, valueOf } from "./labels.js";
import type { Nodes } from "./nodes.js";
import type { Problems } from "./problems.js";

/** The count that each place gives in a label; 0 where it has none. */
export function countsOf(places: readonly XmlElement[], label: string, problems: Problems): number[] {
  const what = label.replace("Marking", " marking");
  return places.map((xml) => {
    const value = valueOf(xml, label);
    return value === undefined ? 0 : problems.count(value, xml, what);
  });
}

export function markingFrom(counts: readonly number[]): Marking {
  const marking: number[] = [];
  counts.forEach((count, place) => count > 0 && marking.push(place, count));
  return marking;
}

/** ProM lists whole markings, and writes an empty one when it has none; data nets mark each place. */
export function finalMarkingsOf(lists: readonly XmlElement[], nodes: Nodes, problems: Problems): Marking[] {
  const listed = lists
    .flatMap((list) => childrenNamed(list, "marking"))
    .map((marking) =>
      markingOf(childrenNamed(marking, "place").flatMap((xml) => entryOf(xml, nodes, problems))),
    )
    .filter((marking) => marking.length > 0);
  if (listed.length > 0) return [...new Map(listed.map((marking) => [marking.join(), marking])).values()];
  const marked = markingFrom(countsOf(nodes.places, "finalMarking", problems));
  return marked.length > 0 ? [marked] : [];
}

function entryOf(xml: XmlElement, { byId }: Nodes, problems: Problems): Arc[] {
  const weight = problems.count(contentOf(xml) ?? "1", xml, "final marking");
  const id = (xml.attributes.idref ?? xml.attributes.id)?.trim() ?? "";
  const node = byId.get(id);
  if (weight === 0 || node?.kind === "void") return [];
  if (node?.kind === "place") return [{ place: node.index, weight }];
  const subject = "The final marking puts a token on";
  if (!node) problems.missing(xml, subject, id);
  else problems.broken.push({ at: sourceOf(xml), message: `${subject} ${quote(id)}, which is not a place.` });
  return [];
}
