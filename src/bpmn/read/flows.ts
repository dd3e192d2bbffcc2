import type { XmlElement } from "../../xml/document.js";
import { labelOf, quote } from "../../xml/elements.js";
import type { MissingIds } from "../../xml/missing.js";
import type { FlowNode, SequenceFlow } from "../model.js";
import type { FileIndex, ScopeParts } from "./file-index.js";
import type { OpenNode, OpenScope } from "./nodes.js";
import { elementOf, idOf, localPart, ownChildren, referenceOf, resolve } from "./references.js";

/** Connects the sequence flows of a scope by `sourceRef` and `targetRef`, which are not optional. */
export function connectFlows(
  { scope, nodes, flows }: ScopeParts,
  index: FileIndex,
  missing: MissingIds,
): void {
  const unsupported = new Set<XmlElement>();
  for (const xml of flows) {
    const sourceRef = referenceOf(xml, "sourceRef");
    const targetRef = referenceOf(xml, "targetRef");
    const source = resolve(nodes, sourceRef) ?? resolve(index.nodes, sourceRef);
    const target = resolve(nodes, targetRef) ?? resolve(index.nodes, targetRef);
    if (source && target) {
      if (source.parent === target.parent) addFlow(xml, source, target);
      else reportCrossing(xml, source, target, scope);
      continue;
    }
    const at = elementOf(xml);
    if (!sourceRef || !targetRef) {
      const lacks = sourceRef ? "target" : targetRef ? "source" : "source and no target";
      scope.broken.push({
        at,
        message: `${flowPhrase("sequence flow", at, source, target)} has no ${lacks}.`,
      });
      continue;
    }
    for (const [node, reference, verb] of [
      [source, sourceRef, "comes from"],
      [target, targetRef, "leads to"],
    ] as const) {
      if (node) continue;
      const subject = `${flowPhrase("sequence flow", at, source, target)} ${verb}`;
      const other = resolve(index.elements(), reference);
      if (other) unsupported.add(other);
      else missing.report(scope.broken, at, subject, reference);
    }
  }
  for (const xml of unsupported) scope.unsupported.push(elementOf(xml));
}

/** Few flows have a name, so a flow is named by the end that it still has. */
export function flowPhrase(
  kind: string,
  flow: { readonly id: string; readonly label?: string },
  source: FlowNode | undefined,
  target: FlowNode | undefined,
): string {
  if (source) return `The ${kind} from ${quote(source)}`;
  return target ? `The ${kind} to ${quote(target)}` : `The ${kind} ${quote(flow.label ?? flow.id)}`;
}

/** Some tools list a flow outside the sub-process that holds both its ends: it belongs with them. */
function addFlow(xml: XmlElement, source: OpenNode, target: OpenNode): void {
  const id = idOf(xml);
  const byDefault = source.xml.attributes.default?.trim();
  const flow: SequenceFlow = {
    id,
    label: labelOf(xml.attributes.name),
    start: xml.start,
    end: xml.end,
    xml,
    source,
    target,
    isDefault: byDefault ? byDefault === id || localPart(byDefault) === id : false,
    condition: xml.children.length > 0 ? conditionOf(xml) : undefined,
  };
  source.parent.flows.push(flow);
  source.outgoing.push(flow);
  target.incoming.push(flow);
}

function conditionOf(flow: XmlElement): string | undefined {
  const condition = ownChildren(flow, "conditionExpression").at(0);
  return condition && (condition.text.trim() || condition.attributes.body?.trim() || "");
}

function reportCrossing(xml: XmlElement, source: OpenNode, target: OpenNode, scope: OpenScope): void {
  const outsider = source.parent === scope ? target : source;
  const { owner, element } = outsider.parent;
  const where = `${owner ? "the sub-process" : "the process"} ${quote(element)}`;
  scope.broken.push({
    at: elementOf(xml),
    message:
      `The sequence flow from ${quote(source)} to ${quote(target)} crosses the border of a pool or ` +
      "sub-process, which a sequence flow cannot do.",
    related: { at: outsider, message: `${quote(outsider)} lies in ${where}.` },
  });
}
