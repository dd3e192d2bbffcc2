import type { XmlDocument, XmlElement } from "../xml/document.js";
import { quote } from "../xml/elements.js";
import { MissingIds } from "../xml/missing.js";
import type { BpmnDefinitions, BpmnElement } from "./model.js";
import { attachBoundaries, markCompensationHandler } from "./read/attachments.js";
import { readCollaboration } from "./read/collaboration.js";
import type { RootElements } from "./read/events.js";
import { elementsById, type FileIndex, type ScopeParts } from "./read/file-index.js";
import { connectFlows } from "./read/flows.js";
import { joinLinks } from "./read/links.js";
import { NODE_KINDS, readNode, type OpenNode } from "./read/nodes.js";
import { elementOf, idOf, ownChildren } from "./read/references.js";

/** Reads the processes and collaborations of a document whose format is BPMN. */
export function readBpmn({ root }: XmlDocument): BpmnDefinitions {
  const children = ownChildren(root);
  const roots = new Map(children.map((xml) => [idOf(xml), xml]));
  const scopes = children.filter(({ name }) => name === "process").map((xml) => emptyScope(elementOf(xml)));
  const processes = scopes.map(({ scope }) => scope);

  const nodes = new Map<string, OpenNode>();
  const associations: XmlElement[] = [];
  // The list grows as sub-processes are found, so that deep nesting needs no recursion.
  for (const parts of scopes) {
    readContents(parts, roots, associations);
    for (const node of parts.scope.nodes) {
      if (!nodes.has(node.id)) nodes.set(node.id, node);
      if (node.kind !== "subProcess") continue;
      const inside = emptyScope(node, node);
      node.body = inside.scope;
      scopes.push(inside);
    }
  }

  let elements: Map<string, XmlElement> | undefined;
  const index: FileIndex = { roots, nodes, elements: () => (elements ??= elementsById(root)) };
  for (const parts of scopes) {
    const missing = new MissingIds();
    connectFlows(parts, index, missing);
    attachBoundaries(parts, index, missing);
    joinLinks(parts.scope, roots);
  }

  const processesById = new Map(processes.map((scope) => [scope.element.id, scope]));
  const collaborations = children
    .filter(({ name }) => name === "collaboration")
    .map((xml) => readCollaboration(xml, processesById, index, new MissingIds()));
  for (const xml of associations.concat(
    collaborations.flatMap(({ xml }) => ownChildren(xml, "association")),
  )) {
    markCompensationHandler(xml, index);
  }
  return { processes, collaborations };
}

function emptyScope(element: BpmnElement, owner?: OpenNode): ScopeParts {
  const scope = { element, owner, nodes: [], flows: [], broken: [], unsupported: [] };
  return { scope, nodes: new Map(), flows: [] };
}

function readContents(
  { scope, nodes, flows }: ScopeParts,
  roots: RootElements,
  associations: XmlElement[],
): void {
  const repeated = new Set<string>();
  for (const xml of ownChildren(scope.element.xml)) {
    const kind = NODE_KINDS.get(xml.name);
    if (xml.name === "sequenceFlow") flows.push(xml);
    else if (xml.name === "association") associations.push(xml);
    if (!kind) continue;
    const node = readNode(xml, kind, scope, roots);
    const first = node.id === "" ? undefined : nodes.get(node.id);
    if (!first) {
      nodes.set(node.id, node);
      scope.nodes.push(node);
    } else if (!repeated.has(node.id)) {
      repeated.add(node.id);
      scope.broken.push({
        at: node,
        message: `The id ${quote(node.id)} is used twice, so a flow to it could mean either element.`,
        related: { at: first, message: `${quote(first)} has this id too.` },
      });
    }
  }
}
