import type { XmlElement } from "../../xml/document.js";
import { quote } from "../../xml/elements.js";
import type { MissingIds } from "../../xml/missing.js";
import { hasEvent, isActivity } from "../structure.js";
import type { FileIndex, ScopeParts } from "./file-index.js";
import { referenceOf, resolve } from "./references.js";

/** Attaches the boundary events of a scope, and drops those that have no host. */
export function attachBoundaries({ scope, nodes }: ScopeParts, index: FileIndex, missing: MissingIds): void {
  scope.nodes = scope.nodes.filter((event) => {
    if (event.kind !== "boundary") return true;
    const reference = referenceOf(event.xml, "attachedToRef");
    const host = resolve(nodes, reference) ?? resolve(index.nodes, reference);
    if (host && isActivity(host) && host.parent === scope) {
      event.host = host;
      host.boundaries.push(event);
      return true;
    }
    const subject = `The boundary event ${quote(event)} is attached to`;
    if (!reference) scope.broken.push({ at: event, message: `${subject} nothing.` });
    else if (host || resolve(index.elements(), reference)) {
      const problem = host && isActivity(host) ? "lies in another pool or sub-process" : "is not an activity";
      scope.broken.push({ at: event, message: `${subject} ${quote(host ?? reference)}, which ${problem}.` });
    } else missing.report(scope.broken, event, subject, reference);
    return false;
  });
}

/** Marks the activity that an association ties to a compensation boundary event, in either direction. */
export function markCompensationHandler(association: XmlElement, index: FileIndex): void {
  const source = resolve(index.nodes, association.attributes.sourceRef);
  const target = resolve(index.nodes, association.attributes.targetRef);
  if (!source || !target) return;
  const [event, handler] = source.kind === "boundary" ? [source, target] : [target, source];
  if (event.kind === "boundary" && hasEvent(event, "compensate") && isActivity(handler)) {
    handler.isCompensationHandler = true;
  }
}
