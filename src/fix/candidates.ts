import type { FlowNode, SequenceFlow } from "../formats/bpmn/model.js";
import type { Finding } from "../model/report.js";
import type { GatewayType, Plan } from "./change.js";

/** What a finding is about, without its words and lines. */
export interface Blame extends Pick<Finding, "rule" | "model" | "element" | "subject"> {
  readonly related: readonly { readonly element: string }[];
}

/**
 * The plans worth a check, least drastic first. A join is changed before a split, since that keeps
 * the branches that a case takes.
 */
export function candidatesFor(finding: Blame, nodes: ReadonlyMap<string, FlowNode>): Plan[] {
  const node = nodes.get(finding.element ?? "");
  if (!node) return [];
  const related = finding.related.flatMap(({ element }) => nodes.get(element) ?? []);
  const split = related.at(0);
  switch (finding.rule) {
    case "deadlock":
      return [
        ...joinAs(node, "exclusive"),
        ...joinAs(node, "inclusive"),
        ...splitAs(split, "parallel"),
        ...loopRepairs(node),
      ];
    case "lack-of-synchronization":
      return [
        ...(split ? [...joinAs(node, "parallel", flowsFrom(split, node)), ...joinAs(node, "inclusive")] : []),
        // With no other split to blame, a branch of this one leads back to it.
        ...splitAs(split ?? node, "exclusive"),
        ...loopRepairs(node),
      ];
    case "livelock":
      return [node, ...related].flatMap((each) => splitAs(each, "exclusive"));
    default:
      return [];
  }
}

/** A gateway that also splits keeps its type, and gets the join in front of it. */
function joinAs(node: FlowNode, type: GatewayType, flows: readonly SequenceFlow[] = []): Plan[] {
  if (node.incoming.length < 2 || node.kind === type) return [];
  const joins = flows.length > 1 ? flows : node.incoming;
  const isWhole = typeOf(node) && node.outgoing.length < 2 && joins.length === node.incoming.length;
  return [[isWhole ? { node, type } : { node, type, joins }]];
}

/** A gateway that also joins hands that part to a new one of its old type. */
function splitAs(node: FlowNode | undefined, type: GatewayType): Plan[] {
  const old = node && typeOf(node);
  if (!old || old === type || node.outgoing.length < 2) return [];
  return [
    node.incoming.length < 2
      ? [{ node, type }]
      : [
          { node, type: old, joins: node.incoming },
          { node, type },
        ],
  ];
}

/** Event-based and complex gateways carry settings that another type would lose. */
function typeOf({ kind }: FlowNode): GatewayType | undefined {
  return kind === "exclusive" || kind === "parallel" || kind === "inclusive" ? kind : undefined;
}

/** For a join that a loop leads back to: makes the loop a choice at its end and a plain merge at its start. */
function loopRepairs(join: FlowNode): Plan[] {
  if (join.incoming.length < 2) return [];
  const turns = new Set(flowsFrom(join, join).map(({ source }) => splitBefore(source)));
  const choices = [...turns].flatMap((turn) => (turn === join ? [] : splitAs(turn, "exclusive")));
  const merges = join.kind === "parallel" ? joinAs(join, "exclusive") : [];
  return choices.length > 0 ? [[...merges, ...choices].flat()] : [];
}

/** The nearest split that a node comes straight after, or the node itself. */
function splitBefore(node: FlowNode): FlowNode {
  const seen = new Set([node]);
  for (const { incoming, outgoing } of seen)
    if (outgoing.length < 2 && incoming.length === 1) seen.add(incoming[0].source);
  return [...seen].pop()!;
}

/** The flows into a merge that a node feeds without passing the merge. */
function flowsFrom(start: FlowNode, merge: FlowNode): SequenceFlow[] {
  const reached = new Set([start]);
  for (const { outgoing, linkTargets, boundaries } of reached)
    for (const next of [outgoing.map((flow) => flow.target), linkTargets, boundaries].flat())
      if (next !== merge) reached.add(next);
  return merge.incoming.filter((flow) => reached.has(flow.source));
}
