import { engineOf } from "../formats/bpmn/engine.js";
import type { FlowNode, SequenceFlow } from "../formats/bpmn/model.js";
import { successorsOf } from "../formats/bpmn/structure.js";
import { reachable } from "../net/graph.js";
import { combine, type GatewayType, type Plan } from "./change.js";
import { signOfChoice } from "./evidence.js";

/**
 * A join is changed before a split, since that keeps the branches that a case takes, unless the model shows
 * that the split is wrong. Undefined for a rule that has no fixes.
 */
export function gatewayPlans(rule: string, node: FlowNode, related: readonly FlowNode[]): Plan[] | undefined {
  const split = related.at(0);
  switch (rule) {
    case "deadlock": {
      const alternatives = split ? flowsFrom(split.host ?? split, node) : [];
      const isSome = alternatives.length > 1 && alternatives.length < node.incoming.length;
      const joins = [
        ...(isSome ? joinAs(node, "exclusive", alternatives) : []),
        ...joinAs(node, "exclusive"),
        ...joinAs(node, "inclusive"),
      ];
      const forks = splitAs(split, "parallel");
      // An engine cannot make a choice that has no conditions.
      const isFork = split && engineOf(split).name !== "standard" && !signOfChoice(split);
      return [...(isFork ? [...forks, ...joins] : [...joins, ...forks]), ...loopRepairs(node)];
    }
    case "lack-of-synchronization": {
      // With no other split to blame, a branch of this one leads back to it.
      if (!split) return [...splitAs(node, "exclusive"), ...loopRepairs(node)];
      const inclusive = joinAs(node, "inclusive");
      const someBranches = signOfChoice(split) ? splitAs(split, "inclusive") : [];
      return [
        ...joinAs(node, "parallel", flowsFrom(split, node)),
        ...inclusive,
        ...splitAs(split, "exclusive"),
        ...someBranches.flatMap((plan) => inclusive.map((join) => combine(plan, join))),
        ...loopRepairs(node),
      ];
    }
    case "livelock":
      return [node, ...related].flatMap((each) => splitAs(each, "exclusive"));
    default:
      return undefined;
  }
}

/** A gateway that also splits keeps its type, and gets the join in front of it. */
function joinAs(node: FlowNode, type: GatewayType, flows: readonly SequenceFlow[] = []): Plan[] {
  if (node.incoming.length < 2 || node.kind === type) return [];
  const joins = flows.length > 1 ? flows : node.incoming;
  const isWhole = typeOf(node) && node.outgoing.length < 2 && joins.length === node.incoming.length;
  return [[isWhole ? { kind: "retype", node, type } : { kind: "join", node, type, flows: joins }]];
}

/** A gateway that also joins hands that part to a new one of its old type. */
function splitAs(node: FlowNode | undefined, type: GatewayType): Plan[] {
  const old = node && typeOf(node);
  if (!old || old === type || node.outgoing.length < 2) return [];
  return [
    node.incoming.length < 2
      ? [{ kind: "retype", node, type }]
      : [
          { kind: "join", node, type: old, flows: node.incoming },
          { kind: "retype", node, type },
        ],
  ];
}

/** Event-based and complex gateways carry settings that another type would lose. */
function typeOf({ xml }: FlowNode): GatewayType | undefined {
  return /^(exclusive|parallel|inclusive)Gateway$/.exec(xml.name)?.[1] as GatewayType | undefined;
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
  const reached = reachable([start], (node) => successorsOf(node).filter((next) => next !== merge));
  return merge.incoming.filter((flow) => reached.has(flow.source));
}
