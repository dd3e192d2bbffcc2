// Sequence flows that a modeller cannot see in the diagram.
import { cached, groupBy, memoized } from "../../util/collections.js";
import type { XmlDocument } from "../../xml/document.js";
import { decodeEntities } from "../../xml/entities.js";
import type { FlowNode, Scope, SequenceFlow } from "./model.js";
import { localPart } from "./read/references.js";

/** The earlier flow with the same ends and the same condition. */
export function originalOf(flow: SequenceFlow): SequenceFlow | undefined {
  const first = outgoingByTarget(flow.source)
    .get(flow.target)
    ?.find(({ condition, isDefault }) => condition === flow.condition && isDefault === flow.isDefault);
  return first === flow ? undefined : first;
}

const outgoingByTarget = memoized(({ outgoing }: FlowNode) => groupBy(outgoing, ({ target }) => target));

/** Whether the diagram shows both ends of the flow, and other flows, but not this one. */
export function isUndrawn({ id, source, target }: SequenceFlow, document: XmlDocument): boolean {
  const { shapes, edges } = drawnIn(document);
  const isDrawn = (ids: ReadonlySet<string>, name: string): boolean => ids.has(localPart(name));
  return edges.size > 0 && !isDrawn(edges, id) && isDrawn(shapes, source.id) && isDrawn(shapes, target.id);
}

/** Whether the diagram shows other nodes of this node's scope, but not this one. */
export function isUndrawnNode(node: FlowNode, document: XmlDocument): boolean {
  const { shapes, scopes } = drawnIn(document);
  const isDrawn = ({ id }: FlowNode): boolean => shapes.has(localPart(id));
  return !isDrawn(node) && cached(scopes, node.parent, () => node.parent.nodes.some(isDrawn));
}

const DRAWN = /[<:]BPMN(Shape|Edge)\s(?:[^<]*?\s)??bpmnElement\s*=\s*(?:"([^"<]*)"|'([^'<]*)')/g;

/** The diagram is left out of the tree that is checked, so it is looked up in the text. */
const drawnIn = memoized(({ text }: XmlDocument) => {
  const drawn = { shapes: new Set<string>(), edges: new Set<string>() };
  for (const match of text.matchAll(DRAWN))
    drawn[match[1] === "Shape" ? "shapes" : "edges"].add(localPart(decodeEntities(match.at(2) ?? match[3])));
  return { ...drawn, scopes: new Map<Scope, boolean>() };
});
