import type { BrokenReference, XmlElement } from "../../../xml/document.js";
import { quote } from "../../../xml/elements.js";
import type { ModelSize } from "../../../xml/limits.js";
import { MissingIds } from "../../../xml/missing.js";
import type { Engine } from "../engine.js";
import type { BpmnElement } from "../model.js";
import { processOf } from "../structure.js";
import type { RootElements } from "./events.js";
import type { ScopeParts } from "./file-index.js";
import { NODE_KINDS, readNode, type OpenNode } from "./nodes.js";
import { elementOf, ownChildren } from "./references.js";

interface Contents {
  /** Processes first, and each sub-process after the scope around it. */
  readonly scopes: ScopeParts[];
  /** The first node with each id. */
  readonly nodes: Map<string, OpenNode>;
  readonly associations: XmlElement[];
}

/** Reads the nodes of all processes and sub-processes, and leaves them unconnected. */
export function readScopes(
  processes: readonly XmlElement[],
  roots: RootElements,
  size: ModelSize,
  engineOf: (process: XmlElement) => Engine,
): Contents {
  const scopes = processes.map((xml) => emptyScope(size, elementOf(xml), engineOf(xml)));
  const contents: Contents = { scopes, nodes: new Map(), associations: [] };
  // The list grows as sub-processes are found, so that deep nesting needs no recursion.
  for (const parts of scopes) readScope(parts, roots, contents, size);
  return contents;
}

function emptyScope(size: ModelSize, element: BpmnElement, engine: Engine, owner?: OpenNode): ScopeParts {
  size.addScope(element.xml);
  const scope = {
    element,
    owner,
    engine,
    nodes: [],
    flows: [],
    broken: [],
    unsupported: [],
    isIncomplete: false,
  };
  return { scope, nodes: new Map(), flows: [], missing: new MissingIds() };
}

function readScope(
  { scope, nodes, flows }: ScopeParts,
  roots: RootElements,
  contents: Contents,
  size: ModelSize,
): void {
  const repeats: (readonly [OpenNode, OpenNode])[] = [];
  for (const xml of ownChildren(scope.element.xml)) {
    if (xml.name === "sequenceFlow") flows.push(xml);
    else if (xml.name === "association") contents.associations.push(xml);
    const kind = NODE_KINDS.get(xml.name);
    if (kind || xml.name === "sequenceFlow") size.addElement(xml);
    if (!kind) continue;
    const node = readNode(xml, kind, scope, roots);
    if (node.id !== "") {
      const first = contents.nodes.get(node.id);
      if (!first) contents.nodes.set(node.id, node);
      else if (
        !scope.engine.profile.sharesIds ||
        processOf(first.parent) === processOf(scope) ||
        nodes.has(node.id)
      )
        repeats.push([first, node]);
      if (nodes.has(node.id)) continue;
      nodes.set(node.id, node);
    }
    scope.nodes.push(node);
    if (kind === "subProcess") {
      const inside = emptyScope(size, node, scope.engine, node);
      node.body = inside.scope;
      contents.scopes.push(inside);
    }
  }
  if (repeats.length > 0) scope.broken.push(repeatedIds(repeats));
}

/** Several ids used twice come from one paste or merge, so a scope reports them together. */
function repeatedIds(repeats: readonly (readonly [OpenNode, OpenNode])[]): BrokenReference {
  const [first, second] = repeats[0];
  const others = new Set(repeats.map(([{ id }]) => id)).size - 1;
  const more =
    others === 0 ? "" : `, and so ${others === 1 ? "is one more id" : `are ${others} more ids`} here`;
  return {
    at: second,
    message: `The id ${quote(second.id)} is used for two elements${more}.`,
    related: { at: first, message: `${quote(first)} has this id too.` },
  };
}
