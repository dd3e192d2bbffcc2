import type { FlowNode, SequenceFlow } from "../formats/bpmn/model.js";
import { quote, quoteAll } from "../model/draft.js";

export type GatewayType = "exclusive" | "parallel" | "inclusive";

/** Gives a gateway another type. */
export interface Retyping {
  readonly kind: "retype";
  readonly node: FlowNode;
  readonly type: GatewayType;
}

/** Leads these flows through a new gateway before their node. */
export interface Joining {
  readonly kind: "join";
  readonly node: FlowNode;
  readonly type: GatewayType;
  readonly flows: readonly SequenceFlow[];
}

/** Deletes a flow into the node that the modeller cannot see. */
export interface Deletion {
  readonly kind: "delete";
  readonly node: FlowNode;
  readonly flow: SequenceFlow;
  readonly oddity: "doubled" | "undrawn";
}

export type Change = Retyping | Joining | Deletion;

/** Changes that make one fix together. A node gets at most one new type and one new join. */
export type Plan = readonly Change[];

/** Where both plans change the same thing, the first has its way. */
export function combine(first: Plan, second: Plan): Plan {
  return [...first, ...second.filter((change) => !first.some((other) => clash(change, other)))];
}

function clash(a: Change, b: Change): boolean {
  if (a.kind === "delete" && b.kind === "delete") return a.flow === b.flow;
  if (a.kind === "delete" || b.kind === "delete") return nodesOf(a).some((node) => nodesOf(b).includes(node));
  return a.node === b.node && a.kind === b.kind;
}

/** The nodes whose text a change edits, or that of a flow into them. */
export function nodesOf(change: Change): FlowNode[] {
  return change.kind === "delete" ? [change.flow.source, change.node] : [change.node];
}

/** The flows that the gateway of a change brings together. */
export function joinedBy(change: Change): readonly SequenceFlow[] {
  if (change.kind === "delete") return [];
  return change.kind === "join" ? change.flows : change.node.incoming;
}

/** A parallel gateway takes every branch, so it may have no conditions. */
export function lostConditions({ node, type }: Retyping): SequenceFlow[] {
  return type === "parallel" ? node.outgoing.filter((flow) => flow.condition !== undefined) : [];
}

/** A gateway that gets the type of the join in front of it can do the joining itself. */
export function withoutIdleJoins(plan: Plan): Plan {
  const isIdle = ({ node, type, flows }: Joining): boolean =>
    flows.length === node.incoming.length &&
    plan.some((other) => other.kind === "retype" && other.node === node && other.type === type);
  return plan.filter((change) => change.kind !== "join" || !isIdle(change));
}

export function describePlan(plan: Plan): string {
  const parts = plan.map(describeChange);
  const last = parts.pop()!;
  const sentence = parts.length > 0 ? `${parts.join(", ")}, and ${last}` : last;
  const newChoices = plan.filter(needsConditions).map(({ node }) => node);
  const todo = newChoices.length > 0 ? ` The branches of ${quoteAll(newChoices)} then need conditions.` : "";
  return `${sentence[0].toUpperCase()}${sentence.slice(1)}.${todo}`;
}

/** Whether a change makes a choice that nothing decides yet. */
export function needsConditions({ kind, node }: Change): boolean {
  return (
    kind === "retype" &&
    node.kind === "parallel" &&
    node.outgoing.filter(({ condition, isDefault }) => !condition && !isDefault).length > 1
  );
}

function describeChange(change: Change): string {
  const node = quote(change.node);
  if (change.kind === "delete")
    return `delete the ${change.oddity === "doubled" ? "second" : "undrawn"} flow from ${quote(change.flow.source)} to ${node}`;
  const gateway = `${change.type === "parallel" ? "a" : "an"} ${change.type} gateway`;
  if (change.kind === "retype")
    return `make ${node} ${gateway}${lostConditions(change).length > 0 ? " without conditions" : ""}`;
  if (change.flows.length === change.node.incoming.length)
    return `add ${gateway} before ${node} to join its flows`;
  return `add ${gateway} before ${node} to join the flows from ${quoteAll(change.flows.map((flow) => flow.source))}`;
}
