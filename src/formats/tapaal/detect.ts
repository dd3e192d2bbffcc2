import type { XmlElement } from "../../xml/document.js";

const OWN_ELEMENTS = new Set(["k-bound", "shared-place", "shared-transition"]);

/** WoPeD and Yasper share TAPAAL's namespace, but only TAPAAL gives every place an invariant. */
export function isTapaal(root: XmlElement): boolean {
  return root.children.some(({ name, children }) => {
    const place = name === "net" ? children.find((child) => child.name === "place") : undefined;
    if (!place) return OWN_ELEMENTS.has(name);
    return "invariant" in place.attributes || place.children.some((child) => child.name === "invariant");
  });
}
