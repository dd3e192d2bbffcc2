import type { XmlElement } from "../../../xml/document.js";
import { labelOf, quote } from "../../../xml/elements.js";
import type { FlowNode, SequenceFlow } from "../model.js";
import { processOf } from "../structure.js";
import type { FileIndex, ScopeParts } from "./file-index.js";
import type { OpenNode, OpenScope } from "./nodes.js";
import { elementOf, idOf, ownChildren, referenceOf, resolve } from "./references.js";

/** Parts of a diagram that no token can pass. Any other element may be a step that is not known here. */
const NO_STEP =
  /^(data|lane|text|group|association|participant|process|collaboration|definitions|sequenceFlow|message|error|escalation|signal|property|category|ioSpecification)|EventDefinition$/;

/** Connects the sequence flows of a scope by `sourceRef` and `targetRef`, which are not optional. */
export function connectFlows(parts: ScopeParts, index: FileIndex): void {
  const { scope, nodes, flows } = parts;
  const unsupported = new Set<XmlElement>();
  for (const xml of flows) {
    const source = endOf(xml, "sourceRef", nodes, index);
    const target = endOf(xml, "targetRef", nodes, index);
    if (source && target && source.parent === target.parent && !isAdrift(source) && !isAdrift(target)) {
      addFlow(xml, source, target);
      continue;
    }
    for (const end of [source, target]) if (end && end.parent !== scope) end.parent.isIncomplete = true;
    if (!source || !target) reportLooseEnd(xml, source, target, parts, index, unsupported);
    else if (!isAdrift(source) && !isAdrift(target)) reportCrossing(xml, source, target, scope);
  }
  for (const xml of unsupported) scope.unsupported.push(elementOf(xml));
}

function endOf(
  flow: XmlElement,
  name: string,
  nodes: ScopeParts["nodes"],
  index: FileIndex,
): OpenNode | undefined {
  const reference = referenceOf(flow, name);
  return resolve(nodes, reference) ?? resolve(index.nodes, reference);
}

/** A boundary event without a host is already reported. */
function isAdrift(node: FlowNode): boolean {
  return node.kind === "boundary" && !node.host;
}

function reportLooseEnd(
  xml: XmlElement,
  source: FlowNode | undefined,
  target: FlowNode | undefined,
  { scope, missing }: ScopeParts,
  index: FileIndex,
  unsupported: Set<XmlElement>,
): void {
  const at = elementOf(xml);
  const phrase = flowPhrase("sequence flow", at, source, target);
  const reference = referenceOf(xml, source ? "targetRef" : "sourceRef");
  const subject = `${phrase} ${source ? "leads to" : "comes from"}`;
  const other = resolve(index.elements(), reference);
  if (!reference) scope.broken.push({ at, message: `${phrase} has no ${source ? "target" : "source"}.` });
  else if (!other) missing.report(scope.broken, at, subject, reference);
  else if (other.namespace !== xml.namespace || !NO_STEP.test(other.name)) unsupported.add(other);
  else {
    const message = `${subject} ${quote(elementOf(other))}, which is not an activity, event or gateway.`;
    scope.broken.push({ at, message });
  }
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
    isDefault: byDefault ? byDefault === id || byDefault.endsWith(`:${id}`) : false,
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
  const { profile } = scope.engine;
  const mayRun =
    profile.crossesBorders && source.host && processOf(source.parent) === processOf(target.parent);
  scope.broken.push({
    at: elementOf(xml),
    ...(mayRun && { excuse: `Version 5 of ${profile.title} runs it all the same.` }),
    message:
      `The sequence flow from ${quote(source)} to ${quote(target)} crosses the border of a pool or ` +
      "sub-process, which a sequence flow cannot do.",
    related: { at: outsider, message: `${quote(outsider)} lies in ${where}.` },
  });
}
