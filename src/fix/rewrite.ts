import type { FlowNode } from "../formats/bpmn/model.js";
import { localPart } from "../formats/bpmn/read/references.js";
import type { XmlDocument, XmlElement } from "../xml/document.js";
import { childrenNamed } from "../xml/elements.js";
import { lostConditions, type Change, type Plan } from "./change.js";
import { Diagram, type NewJoin } from "./diagram.js";
import { Markup, type NewElement } from "./markup.js";
import { inOrder, type Splice } from "./splice.js";

/** Turns plans into edits of one document. */
export class Rewriter {
  private readonly markup: Markup;
  private diagram?: Diagram;

  constructor(private readonly document: XmlDocument) {
    this.markup = new Markup(document);
  }

  /** The diagram part has no bearing on a check, and drawing is slow, so it is changed only on request. */
  splicesFor(plan: Plan, drawn: boolean): Splice[] {
    const joins = plan.flatMap(({ node, type, joins: flows }): NewJoin[] => {
      if (!flows) return [];
      const stem = node.id.replace(/[^\w.-]/gu, (character) => `_${character.codePointAt(0)}`);
      const [id, flowId] = ["Join_", "Flow_to_"].map((prefix) => this.markup.freshId(prefix + stem));
      return [{ id, flowId, node, type, flows }];
    });
    return inOrder([
      ...plan.flatMap((change) => (change.joins ? [] : this.retype(change))),
      ...joins.flatMap((join) => this.addJoin(join)),
      ...(drawn && joins.length > 0
        ? (this.diagram ??= new Diagram(this.document.text, this.markup)).draw(joins)
        : []),
    ]);
  }

  private retype(change: Change): Splice[] {
    const { node, type } = change;
    const conditions = lostConditions(change).flatMap((flow) =>
      childrenNamed(flow.xml, "conditionExpression"),
    );
    return [
      ...this.markup.rename(node.xml, `${type}Gateway`),
      ...(type === "parallel" ? this.markup.setAttribute(node.xml, "default") : []),
      ...conditions.map((condition) => this.markup.remove(condition)),
    ];
  }

  private addJoin({ id, flowId, node, type, flows }: NewJoin): Splice[] {
    const { markup } = this;
    const like = node.xml;
    const ids = new Set(flows.map((flow) => flow.id));
    const listed = childrenNamed(like, "incoming");
    const reference = (name: string, content: string): NewElement => ({ like: listed[0], name, content });
    const references = [
      ...flows.map((flow) => reference("incoming", flow.id)),
      reference("outgoing", flowId),
    ];
    return [
      markup.insertAfter(like, [
        { like, name: `${type}Gateway`, attributes: { id }, content: listed.length > 0 ? references : [] },
        { like, name: "sequenceFlow", attributes: { id: flowId, sourceRef: id, targetRef: node.id } },
      ]),
      ...flows.flatMap((flow) => markup.setAttribute(flow.xml, "targetRef", id)),
      ...listed.filter(({ text }) => ids.has(localPart(text))).map((each) => markup.remove(each)),
      ...listed.slice(-1).map((last) => markup.insertAfter(last, [reference("incoming", flowId)])),
      ...laneEntriesOf(node).map((entry) => markup.insertAfter(entry, [{ like: entry, content: id }])),
    ];
  }
}

/** The `flowNodeRef`s that put a node in its lane and in the lanes around that one. */
function laneEntriesOf(node: FlowNode): XmlElement[] {
  const elements = childrenNamed(node.parent.element.xml, "laneSet");
  for (const { children } of elements) for (const child of children) elements.push(child);
  return elements.filter(({ name, text }) => name === "flowNodeRef" && localPart(text) === node.id);
}
