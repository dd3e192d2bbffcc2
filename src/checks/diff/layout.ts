import type { Pair } from "./analysis/labelled-net.js";
import type { XmlElement } from "../../xml/document.js";

/** The XML reader leaves out the diagram part of BPMN by itself. */
const LAYOUT_ELEMENTS = new Set(["graphics", "arcpath"]);
const LAYOUT_ATTRIBUTE = /^(position|nameOffset|markingOffset)[XY]$/;

/** Whether two files say the same, apart from positions, indentation and line endings. */
export function differOnlyInLayout(roots: Pair<XmlElement>): boolean {
  const pending = [roots];
  for (let pair; (pair = pending.pop());) {
    if (contentOf(pair[0]) !== contentOf(pair[1])) return false;
    const [ours, theirs] = pair.map(({ children }) =>
      children.filter(({ name }) => !LAYOUT_ELEMENTS.has(name)),
    );
    if (ours.length !== theirs.length) return false;
    ours.forEach((child, index) => pending.push([child, theirs[index]]));
  }
  return true;
}

function contentOf({ name, namespace, attributes, text }: XmlElement): string {
  const kept = Object.entries(attributes).filter(([key]) => !LAYOUT_ATTRIBUTE.test(key));
  return JSON.stringify([name, namespace, kept, text.trim().replaceAll("\r\n", "\n")]);
}
