import type { XmlElement } from "../../../xml/document.js";
import { childNamed } from "../../../xml/elements.js";

/**
 * WoPeD saves a sub-process as a `<net>` in a page that has the id of the transition it refines.
 * The inner net takes the transition's place, unless nothing has been drawn in it yet.
 */
export function isRefinement(page: XmlElement): boolean {
  return childNamed(childNamed(page, "net"), "transition") !== undefined;
}
