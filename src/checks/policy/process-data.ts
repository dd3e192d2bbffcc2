import { Budget } from "../../analysis/budget.js";
import { guardsOf, type Action } from "../data/analysis/data-net.js";
import { Liveness } from "../data/analysis/liveness.js";
import type { Subject } from "./analysis/subject.js";
import { decisionsOf } from "../data/bpmn/guarded-net.js";
import { writerOf } from "../data/bpmn/variables.js";
import type { Conditions } from "../data/bpmn/conditions.js";
import type { FlowNode } from "../../formats/bpmn/model.js";
import { isActivity, isGateway, successorsOf } from "../../formats/bpmn/structure.js";
import type { Translation } from "../../formats/bpmn/translate/translation.js";
import { namesOf, TRUE, type Guard } from "../../expr/guard.js";
import { inferVariables } from "../../expr/types.js";
import { reachable } from "../../net/graph.js";

/** A task or event with conditions on its own flows. It must linger, to write before they are read. */
export function decidesItself(node: FlowNode, guards: Conditions["guards"]): boolean {
  return !isGateway(node) && node.outgoing.some((flow) => guards.has(flow));
}

/**
 * The variables of a process. One is set by the nodes that declare a write to it. Where it is read before
 * any of them, or there are none, the case starts with any value.
 */
export function dataOf(
  translation: Translation,
  { guards, declared }: Pick<Conditions, "guards" | "declared">,
  comparisons: readonly Guard[],
): NonNullable<Subject["data"]> {
  const { net, moves } = translation;
  const { variables } = inferVariables([...guards.values(), ...comparisons], declared);
  const nodes = new Set(moves.flatMap((move) => move?.node ?? []));
  const writes = writesOf(
    nodes,
    variables.map(({ name }) => name),
    guards,
  );
  const actions = decisionsOf(translation, guards).map((decision, index): Action | undefined => {
    const move = moves[index];
    const phase = move && decidesItself(move.node, guards) ? "enter" : "complete";
    const written = move?.phase === phase ? [...(writes.get(move.node) ?? [])] : [];
    return decision || written.length > 0 ? { guard: TRUE, ...decision, writes: written } : undefined;
  });

  const uses = new Map(
    variables.map(({ name }) => [name, { readers: new Set<number>(), writers: new Set<number>() }]),
  );
  actions.forEach((action, index) => {
    for (const name of guardsOf(action).flatMap((guard) => namesOf(guard)))
      uses.get(name)?.readers.add(index);
    for (const name of action?.writes ?? []) uses.get(name)?.writers.add(index);
  });
  const liveness = new Liveness(net, uses, [], new Budget(Infinity));
  const startsUnset = (name: string): boolean =>
    !liveness.isLive(name, net.initial) && uses.get(name)?.writers.size !== 0;
  return {
    variables: variables.map((variable) =>
      startsUnset(variable.name) ? { ...variable, initial: null } : variable,
    ),
    actions,
    comparisons,
  };
}

function writesOf(
  nodes: ReadonlySet<FlowNode>,
  names: readonly string[],
  guards: Conditions["guards"],
): Map<FlowNode, Set<string>> {
  const declared = new Map<FlowNode, Set<string>>();
  for (const node of nodes)
    declared.set(node, new Set(isGateway(node) ? [] : names.filter(writerOf(withoutBody(node)))));
  const writes = new Map([...declared].map(([node, written]) => [node, new Set(written)]));
  for (const node of nodes) {
    const read = node.outgoing.flatMap((flow) => namesOf(guards.get(flow) ?? TRUE));
    const loop = read.length > 0 ? loopLeftAt(node) : [];
    // Something in a loop must change what ends it, whether or not the file says so.
    for (const name of read) {
      if (loop.some((member) => declared.get(member)?.has(name))) continue;
      for (const member of loop)
        if (isActivity(member) || member.kind === "catch") writes.get(member)?.add(name);
    }
  }
  return writes;
}

/** What is inside a sub-process writes for itself. */
function withoutBody(node: FlowNode): FlowNode {
  if (!node.body) return node;
  const inner = new Set(node.body.nodes.map(({ xml }) => xml));
  return { ...node, xml: { ...node.xml, children: node.xml.children.filter((child) => !inner.has(child)) } };
}

/** The nodes that come round again before the branches of a decision have met. */
function loopLeftAt(decision: FlowNode): FlowNode[] {
  const meeting = meetingPointOf(decision);
  const between = reachable(successorsOf(decision), (node) => (node === meeting ? [] : successorsOf(node)));
  if (!between.has(decision)) return [];
  const before = (node: FlowNode): FlowNode[] =>
    [...node.incoming.map(({ source }) => source), ...(node.host ? [node.host] : [])].filter((other) =>
      between.has(other),
    );
  return [...reachable([decision], before)];
}

/** The immediate post-dominator: the first node of one way to an end that no other way gets round. */
function meetingPointOf(decision: FlowNode): FlowNode | undefined {
  const after = (node: FlowNode): FlowNode[] => [
    ...node.outgoing.map(({ target }) => target),
    ...node.linkTargets,
  ];
  const parents = new Map<FlowNode, FlowNode | undefined>([[decision, undefined]]);
  for (const node of parents.keys())
    for (const next of after(node)) if (!parents.has(next)) parents.set(next, node);
  const way: FlowNode[] = [];
  for (
    let node = [...parents.keys()].find((each) => after(each).length === 0);
    node;
    node = parents.get(node)
  )
    way.push(node);
  const ranks = new Map(way.reverse().map((node, rank) => [node, rank]));
  const seen = new Set<FlowNode>();
  let farthest = 0;
  for (const [rank, node] of way.entries()) {
    if (rank > 0 && farthest === rank) return node;
    for (const other of reachable(after(node), (each) =>
      ranks.has(each) || seen.has(each) ? [] : after(each),
    )) {
      seen.add(other);
      farthest = Math.max(farthest, ranks.get(other) ?? (after(other).length === 0 ? Infinity : 0));
    }
  }
  return undefined;
}
