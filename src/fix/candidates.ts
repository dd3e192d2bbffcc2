import type { FlowNode, SequenceFlow } from "../bpmn/model.js";
import type { Finding } from "../rules/result.js";
import type { Change, GatewayType } from "./change.js";

/**
 * The changes worth a check, least drastic first. A join is changed before a split, since that keeps
 * the branches that a case takes.
 */
export function candidatesFor(finding: Finding, nodes: ReadonlyMap<string, FlowNode>): Change[] {
  const node = nodes.get(finding.element ?? "");
  if (!node) return [];
  const related = finding.related.flatMap(({ element }) => nodes.get(element) ?? []);
  const split = related.at(0);
  switch (finding.rule) {
    case "deadlock":
      return [...joinAs(node, "exclusive"), ...joinAs(node, "inclusive"), ...splitAs(split, "parallel")];
    case "lack-of-synchronization":
      return [
        ...joinAs(node, "parallel", split && flowsFrom(split, node)),
        ...joinAs(node, "inclusive"),
        ...splitAs(split, "exclusive"),
      ];
    case "livelock":
      return [node, ...related].flatMap((each) => splitAs(each, "exclusive"));
    default:
      return [];
  }
}

/** A gateway that also splits keeps its type, and gets the join in front of it. */
function joinAs(node: FlowNode, type: GatewayType, flows: readonly SequenceFlow[] = []): Change[] {
  if (node.incoming.length < 2 || node.kind === type) return [];
  const joins = flows.length > 1 ? flows : node.incoming;
  const isWhole = hasPlainType(node) && node.outgoing.length < 2 && joins.length === node.incoming.length;
  return [isWhole ? { node, type } : { node, type, joins }];
}

function splitAs(node: FlowNode | undefined, type: GatewayType): Change[] {
  return node && hasPlainType(node) && node.outgoing.length > 1 && node.kind !== type ? [{ node, type }] : [];
}

/** Event-based and complex gateways carry settings that another type would lose. */
function hasPlainType({ kind }: FlowNode): boolean {
  return kind === "exclusive" || kind === "parallel" || kind === "inclusive";
}

/** The flows into a merge that a split feeds, without those that loop back or come from elsewhere. */
function flowsFrom(split: FlowNode, merge: FlowNode): SequenceFlow[] {
  const reached = new Set([split]);
  for (const { outgoing, linkTargets, boundaries } of reached)
    for (const next of [outgoing.map((flow) => flow.target), linkTargets, boundaries].flat())
      if (next !== merge) reached.add(next);
  return merge.incoming.filter((flow) => reached.has(flow.source));
}
