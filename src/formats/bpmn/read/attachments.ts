import type { XmlElement } from "../../../xml/document.js";
import { quote } from "../../../xml/elements.js";
import { hasEvent, isActivity } from "../structure.js";
import type { FileIndex, ScopeParts } from "./file-index.js";
import { elementOf, referenceOf, resolve } from "./references.js";

/**
 * Attaches the boundary events of a scope, and drops those that have no host. An event lies where its
 * host does, even if the file lists it elsewhere, as ARIS may.
 */
export function attachBoundaries({ scope, nodes, missing }: ScopeParts, index: FileIndex): void {
  scope.nodes = scope.nodes.filter((event) => {
    if (event.kind !== "boundary" || event.host) return true;
    const reference = referenceOf(event.xml, "attachedToRef");
    const host = resolve(nodes, reference) ?? resolve(index.nodes, reference);
    if (host && isActivity(host)) {
      event.host = host;
      event.parent = host.parent;
      host.boundaries.push(event);
      if (host.parent !== scope) host.parent.nodes.push(event);
      return host.parent === scope;
    }
    const subject = `The boundary event ${quote(event)} is attached to`;
    const other = resolve(index.elements(), reference);
    if (!reference) scope.broken.push({ at: event, message: `${subject} nothing.` });
    else if (!other) missing.report(scope.broken, event, subject, reference);
    else {
      const message = `${subject} ${quote(elementOf(other))}, which is not a task or sub-process.`;
      scope.broken.push({ at: event, message });
    }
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
