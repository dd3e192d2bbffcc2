import type { FlowNode, SequenceFlow } from "../formats/bpmn/model.js";
import { quote, quoteAll } from "../model/draft.js";

export type GatewayType = "exclusive" | "parallel" | "inclusive";

/** Gives a gateway another type, or, with `joins`, leads those flows through a new gateway before the node. */
export interface Change {
  readonly node: FlowNode;
  readonly type: GatewayType;
  readonly joins?: readonly SequenceFlow[];
}

/** Changes that make one fix together. A node gets at most one new type and one new join. */
export type Plan = readonly Change[];

/** Where both plans change the same thing, the first has its way. */
export function combine(first: Plan, second: Plan): Plan {
  const isFree = (change: Change): boolean =>
    first.every(({ node, joins }) => node !== change.node || !joins !== !change.joins);
  return [...first, ...second.filter(isFree)];
}

/** A parallel gateway takes every branch, so it may have no conditions. */
export function lostConditions({ node, type, joins }: Change): SequenceFlow[] {
  return joins || type !== "parallel" ? [] : node.outgoing.filter((flow) => flow.condition !== undefined);
}

/** A gateway that gets the type of the join in front of it can do the joining itself. */
export function withoutIdleJoins(plan: Plan): Plan {
  const isRetyped = ({ node, type }: Change): boolean =>
    plan.some((other) => !other.joins && other.node === node && other.type === type);
  return plan.filter((change) => change.joins?.length !== change.node.incoming.length || !isRetyped(change));
}

export function describePlan(plan: Plan): string {
  const parts = plan.map(describeChange);
  const last = parts.pop()!;
  const sentence = parts.length > 0 ? `${parts.join(", ")}, and ${last}` : last;
  const newChoices = plan.filter(
    ({ node, joins }) => !joins && node.kind === "parallel" && node.outgoing.length > 1,
  );
  const todo =
    newChoices.length > 0
      ? ` The branches of ${quoteAll(newChoices.map(({ node }) => node))} then need conditions.`
      : "";
  return `${sentence[0].toUpperCase()}${sentence.slice(1)}.${todo}`;
}

function describeChange(change: Change): string {
  const { node, type, joins } = change;
  const gateway = `${type === "parallel" ? "a" : "an"} ${type} gateway`;
  if (!joins)
    return `make ${quote(node)} ${gateway}${lostConditions(change).length > 0 ? " without conditions" : ""}`;
  if (joins.length === node.incoming.length) return `add ${gateway} before ${quote(node)} to join its flows`;
  return `add ${gateway} before ${quote(node)} to join the flows from ${quoteAll(joins.map((flow) => flow.source))}`;
}
