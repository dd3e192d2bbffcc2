import type { XmlElement } from "../../xml/document.js";

export function isTapaal(root: XmlElement): boolean {
  return (
    root.namespace.includes("informatik.hu-berlin.de/top/pnml/ptNetb") &&
    root.children.some(({ name }) => name === "k-bound")
  );
}
