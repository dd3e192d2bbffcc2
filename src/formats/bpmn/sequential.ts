import { reachable } from "../../net/graph.js";
import { choicesOf } from "./branching.js";
import { thrownBy } from "./catching.js";
import { profileOf } from "./engine.js";
import type { FlowNode, Scope } from "./model.js";
import { clearsScope, hasEvent, isAdHoc, isCompensation, startsOf } from "./structure.js";

/** What one token can do in a scope. */
export interface TokenPaths {
  readonly live: ReadonlySet<FlowNode>;
  /** Whether it can end other than by clearing the scope. */
  readonly withoutAbort: boolean;
}

/**
 * Most scopes never hold more than one token. Their states are their nodes, so paths in the diagram prove
 * that every case can finish, with no net. Undefined when the scope is not that simple, or has a fault.
 */
export function sequentialPaths(
  scope: Scope,
  completes: (node: FlowNode) => boolean,
  profile = profileOf(scope),
): TokenPaths | undefined {
  const starts = startsOf(scope);
  if (isAdHoc(scope) || starts.some((nodes) => nodes.length !== 1)) return undefined;
  const live = new Set(starts.flat());
  const earlier = new Map<FlowNode, FlowNode[]>();
  const ends: FlowNode[] = [];
  const step = (from: FlowNode, to: FlowNode): void => {
    live.add(to);
    if (!earlier.get(to)?.push(from)) earlier.set(to, [from]);
  };
  for (const node of live) {
    if (!passesOneToken(node) || !completes(node)) return undefined;
    if (node.outgoing.length === 0) ends.push(node);
    const isChoice = node.kind === "exclusive" && node.outgoing.length > 1;
    for (const flow of isChoice ? choicesOf(node, profile) : node.outgoing) step(node, flow.target);
    for (const event of node.boundaries) if (!isCompensation(event)) step(node, event);
  }
  if (reachable(ends, (node) => earlier.get(node) ?? []).size < live.size) return undefined;
  return { live, withoutAbort: !ends.every(clearsScope) };
}

function passesOneToken(node: FlowNode): boolean {
  const { kind, incoming, outgoing } = node;
  if (node.quantities) return false;
  if (kind === "exclusive" || kind === "eventBased") return true;
  if (outgoing.length > (kind === "end" ? 0 : 1) || node.linkTargets.length > 0) return false;
  if (kind === "parallel" || kind === "inclusive" || kind === "complex") return incoming.length < 2;
  if (kind === "boundary") return node.interrupting && incoming.length === 0;
  return !hasEvent(node, "escalation") && thrownBy(node)?.definition.kind !== "signal";
}
