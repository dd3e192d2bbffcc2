import type { CheckedModel } from "../rules/draft.js";
import type { XmlDocument } from "../xml/document.js";
import type { CheckContext } from "./context.js";

/** The timed verdict of a TAPAAL file. */
export function checkTimedNets(document: XmlDocument, context: CheckContext): CheckedModel[] {
  void [document, context];
  return [];
}
