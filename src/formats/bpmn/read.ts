import type { XmlDocument, XmlElement } from "../../xml/document.js";
import { ModelSize } from "../../xml/limits.js";
import { MissingIds } from "../../xml/missing.js";
import type { EngineChoice } from "./engine.js";
import type { BpmnDefinitions } from "./model.js";
import { attachBoundaries, markCompensationHandler } from "./read/attachments.js";
import { readCollaboration } from "./read/collaboration.js";
import { engineDetector } from "./read/detect-engine.js";
import { elementsById, type FileIndex } from "./read/file-index.js";
import { connectFlows } from "./read/flows.js";
import { joinLinks } from "./read/links.js";
import { idOf, ownChildren } from "./read/references.js";
import { readScopes } from "./read/scopes.js";

/** Reads the processes and collaborations of a document whose format is BPMN. */
export function readBpmn(document: XmlDocument, engine?: EngineChoice): BpmnDefinitions {
  const { root } = document;
  const size = new ModelSize(document);
  // An import has no id, and gets a key that no reference can have.
  const roots = new Map(ownChildren(root).map((xml) => [idOf(xml) || ` ${xml.start}`, xml]));
  const { scopes, nodes, associations } = readScopes(
    ownChildren(root, "process"),
    roots,
    size,
    engineDetector(root, engine),
  );
  let elements: Map<string, XmlElement> | undefined;
  const index: FileIndex = { nodes, elements: () => (elements ??= elementsById(root)) };

  // Attaching can move a boundary event to another scope, so it comes before any flow.
  for (const parts of scopes) attachBoundaries(parts, index);
  const linkDefinitions = new Set<XmlElement>();
  for (const parts of scopes) {
    connectFlows(parts, index);
    joinLinks(parts.scope, roots, linkDefinitions);
  }

  const processes = scopes.map(({ scope }) => scope).filter(({ owner }) => !owner);
  const processesById = new Map(processes.map((scope) => [scope.element.id, scope]));
  const missing = new MissingIds(new Set(scopes.flatMap((parts) => [...parts.missing.reported])));
  const collaborations = ownChildren(root, "collaboration").map((xml) =>
    readCollaboration(xml, processesById, index, missing, size),
  );
  const shared = collaborations.flatMap(({ xml }) => ownChildren(xml, "association"));
  for (const xml of associations.concat(shared)) markCompensationHandler(xml, index);
  return { processes, collaborations };
}
