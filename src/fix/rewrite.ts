import { engineOf } from "../formats/bpmn/engine.js";
import type { Scope, SequenceFlow } from "../formats/bpmn/model.js";
import { localPart } from "../formats/bpmn/read/references.js";
import { groupBy, memoized } from "../util/collections.js";
import type { XmlDocument, XmlElement } from "../xml/document.js";
import { childrenNamed } from "../xml/elements.js";
import { lostConditions, type Plan, type Retyping } from "./change.js";
import type { Diagram, NewJoin } from "./diagram.js";
import * as diagrams from "./diagram.js";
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
    const joins = plan.flatMap((change): NewJoin[] => {
      if (change.kind !== "join") return [];
      const stem = change.node.id.replace(/[^\w.-]/gu, (character) => `_${character.codePointAt(0)}`);
      return [
        { ...change, id: this.markup.freshId("Join_", stem), flowId: this.markup.freshId("Flow_to_", stem) },
      ];
    });
    const deleted = plan.flatMap((change) => (change.kind === "delete" ? change.flow : []));
    const diagram =
      drawn && joins.length + deleted.length > 0
        ? (this.diagram ??= new diagrams.Diagram(this.document.text, this.markup))
        : undefined;
    return inOrder([
      ...plan.flatMap((change) => (change.kind === "retype" ? this.retype(change) : [])),
      ...joins.flatMap((join) => this.addJoin(join)),
      ...deleted.flatMap((flow) => this.delete(flow)),
      ...(diagram?.draw(joins) ?? []),
      ...(diagram?.erase(deleted) ?? []),
    ]);
  }

  private delete(flow: SequenceFlow): Splice[] {
    const { source, target } = flow;
    const listed = [...childrenNamed(source.xml, "outgoing"), ...childrenNamed(target.xml, "incoming")];
    return [
      ...[flow.xml, ...listed.filter(({ text }) => localPart(text) === flow.id)].map((xml) =>
        this.markup.remove(xml),
      ),
      ...(flow.isDefault ? this.markup.setAttribute(source.xml, "default") : []),
    ];
  }

  private retype(change: Retyping): Splice[] {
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
    // jBPM has to be told whether a gateway splits or joins.
    const attributes = { id, ...(engineOf(node).vendor === "jbpm" && { gatewayDirection: "Converging" }) };
    return [
      markup.insertAfter(like, [
        { like, name: `${type}Gateway`, attributes, content: listed.length > 0 ? references : [] },
        { like, name: "sequenceFlow", attributes: { id: flowId, sourceRef: id, targetRef: node.id } },
      ]),
      ...flows.flatMap((flow) => markup.setAttribute(flow.xml, "targetRef", id)),
      ...listed.filter(({ text }) => ids.has(localPart(text))).map((each) => markup.remove(each)),
      ...listed.slice(-1).map((last) => markup.insertAfter(last, [reference("incoming", flowId)])),
      ...(laneEntriesIn(node.parent).get(node.id) ?? []).map((entry) =>
        markup.insertAfter(entry, [{ like: entry, content: id }]),
      ),
    ];
  }
}

/** By node, the `flowNodeRef`s that put it in its lane and in the lanes around that one. */
const laneEntriesIn = memoized((scope: Scope): Map<string, XmlElement[]> => {
  const elements = childrenNamed(scope.element.xml, "laneSet");
  for (const { children } of elements) for (const child of children) elements.push(child);
  return groupBy(
    elements.filter(({ name }) => name === "flowNodeRef"),
    ({ text }) => localPart(text),
  );
});
