import type { FlowNode, SequenceFlow } from "../bpmn/model.js";
import { quote, quoteAll } from "../rules/draft.js";

export type GatewayType = "exclusive" | "parallel" | "inclusive";

/** Gives a gateway another type, or, with `joins`, leads those flows through a new gateway before the node. */
export interface Change {
  readonly node: FlowNode;
  readonly type: GatewayType;
  readonly joins?: readonly SequenceFlow[];
}

/** Changes to different nodes that make one fix together. */
export type Plan = readonly Change[];

/** A parallel gateway takes every branch, so it may have no conditions. */
export function lostConditions({ node, type, joins }: Change): SequenceFlow[] {
  return joins || type !== "parallel" ? [] : node.outgoing.filter((flow) => flow.condition !== undefined);
}

export function describePlan(plan: Plan): string {
  const sentence = plan.map(describeChange).join(", and ");
  return `${sentence[0].toUpperCase()}${sentence.slice(1)}.`;
}

function describeChange(change: Change): string {
  const { node, type, joins } = change;
  const gateway = `${type === "parallel" ? "a" : "an"} ${type} gateway`;
  if (!joins)
    return `make ${quote(node)} ${gateway}${lostConditions(change).length > 0 ? " without conditions" : ""}`;
  if (joins.length === node.incoming.length) return `add ${gateway} before ${quote(node)} to join its flows`;
  return `add ${gateway} before ${quote(node)} to join the flows from ${quoteAll(joins.map((flow) => flow.source))}`;
}
