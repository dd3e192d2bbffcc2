import type { FlowNode } from "../../formats/bpmn/model.js";
import { isFlow, type Read, type User } from "../../formats/bpmn/variables/model.js";
import { quote } from "../../model/draft.js";

/** The step that a use belongs to. A flow's condition is read by the node that the flow leaves. */
export function stepOf(user: User): User {
  return isFlow(user) ? user.source : user;
}

/** `A condition of "Approved?"`, to start a sentence. */
export function readerInWords({ at, by }: Read): string {
  return `${by === "condition" ? "A condition" : "A mapping"} of ${quote(stepOf(at))}`;
}

export function isConditionOrMapping({ by }: Read): boolean {
  return by === "condition" || by === "input" || by === "output" || by === "call";
}

/** Two steps with one label are told apart by their activities, or else by their ids. */
export function quoteApart(one: FlowNode, other: FlowNode): [string, string] {
  const isAlike = quote(one) === quote(other);
  const hostsDiffer = one.host?.label !== other.host?.label;
  const named = (node: FlowNode): string =>
    !isAlike
      ? quote(node)
      : node.host && hostsDiffer
        ? `${quote(node)} on ${quote(node.host)}`
        : `${quote(node)} (${node.id})`;
  return [named(one), named(other)];
}
