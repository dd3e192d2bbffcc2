import type { BpmnDefinitions, FlowNode, MessageFlow, NodeKind, Scope } from "./model.js";
import { localPart } from "./read/references.js";
import { nameOf } from "../../model/draft.js";
import { tidy, type Shape, type Sketch, type SketchEdge, type SketchNode } from "../../model/sketch.js";
import { kindOf } from "./describe.js";

const GATEWAY_SIGNS: Partial<Record<NodeKind, string>> = {
  exclusive: "×",
  parallel: "+",
  inclusive: "○",
  eventBased: "⬠",
  complex: "∗",
};

/** Processes are put in pools when the file has a pool, or more than one process. */
export function sketchBpmn({ processes, collaborations }: BpmnDefinitions): Sketch {
  const nodes: SketchNode[] = [];
  const edges: SketchEdge[] = [];
  const parentOf = new Map<Scope, string | undefined>();

  for (const participant of collaborations.flatMap((each) => each.participants)) {
    nodes.push({ id: participant.id, label: nameOf(participant), shape: "pool" });
    const { process } = participant;
    if (process && !parentOf.has(process)) parentOf.set(process, participant.id);
  }
  const hasPools = nodes.length > 0 || processes.length > 1;
  for (const process of processes.filter((each) => !parentOf.has(each))) {
    const { element } = process;
    if (hasPools) nodes.push({ id: element.id, label: nameOf(element), shape: "pool" });
    parentOf.set(process, hasPools ? element.id : undefined);
  }

  for (const [scope, parent] of parentOf) {
    for (const node of scope.nodes) {
      const { id, kind, host, body } = node;
      const shape = shapeOf(node);
      nodes.push({
        id,
        label: node.describe ? kindOf(node) : nameOf(node),
        shape,
        sign: GATEWAY_SIGNS[kind],
        parent,
        host: host?.id,
      });
      if (body) parentOf.set(body, id);
    }
    for (const flow of scope.flows) {
      const label = flow.label && nameOf(flow);
      edges.push({ id: flow.id, from: flow.source.id, to: flow.target.id, kind: "flow", label });
    }
  }
  for (const flow of collaborations.flatMap((each) => each.messageFlows))
    edges.push({ id: flow.id, from: endOf(flow, "source"), to: endOf(flow, "target"), kind: "message" });
  return tidy({ nodes, edges });
}

function shapeOf({ kind, body }: FlowNode): Shape {
  if (body?.nodes.length) return "scope";
  if (kind === "task" || kind === "subProcess" || kind === "callActivity") return "task";
  return kind in GATEWAY_SIGNS ? "gateway" : "event";
}

function endOf(flow: MessageFlow, end: "source" | "target"): string {
  return flow[end]?.id ?? localPart(flow.xml.attributes[`${end}Ref`] ?? "");
}
