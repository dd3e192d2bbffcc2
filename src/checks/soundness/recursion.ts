import { canEndWithout } from "../../formats/bpmn/avoidance.js";
import { triggersIn } from "../../formats/bpmn/catching.js";
import { reachedNodesOf } from "../../formats/bpmn/dead.js";
import type { FlowNode, Scope } from "../../formats/bpmn/model.js";
import { hasEvent, isWhole, processOf } from "../../formats/bpmn/structure.js";
import { reachable } from "../../net/graph.js";
import { cached } from "../../util/collections.js";
import { childNamed, flagOf } from "../../xml/elements.js";

/** Whether an event sub-process, or a terminate event on another branch, may end the call. */
function isCutShort(call: FlowNode): boolean {
  for (let node: FlowNode | undefined = call; node; node = node.parent.owner) {
    const { parent } = node;
    const forks = parent.nodes.some(({ kind, outgoing }) => kind !== "exclusive" && outgoing.length > 1);
    if (triggersIn(parent).some(({ interrupting }) => interrupting)) return true;
    if (forks && parent.nodes.some((other) => hasEvent(other, "terminate"))) return true;
  }
  return false;
}

/** A loop that tests first, or a multi-instance marker over a collection, may run zero times. */
function runsAtLeastOnce({ repeats, xml }: FlowNode): boolean {
  if (!repeats) return true;
  if (repeats === "loop")
    return !flagOf(childNamed(xml, "standardLoopCharacteristics")?.attributes.testBefore);
  const count = childNamed(childNamed(xml, "multiInstanceLoopCharacteristics"), "loopCardinality")?.text;
  return /^\s*([$#]\{|=)?\s*[1-9]\d*\s*\}?\s*$/.test(count ?? "");
}

/** Finds the calls that never return because the called process always goes on calling. */
export class Recursion {
  private readonly known = new Set<Scope>();
  private readonly endless = new Set<Scope>();

  constructor(private readonly bodiesOf: (activity: FlowNode) => readonly Scope[]) {}

  /** The calls of a process, at any depth, that nothing can end. */
  endlessCallsIn(process: Scope): FlowNode[] {
    this.settle(process);
    if (this.endless.size === 0) return [];
    const inside = (scope: Scope): FlowNode[] =>
      [...reachedNodesOf(scope)].filter((node) => !node.boundaries.some(({ interrupting }) => interrupting));
    return [...reachable(inside(process), ({ body }) => (body ? inside(body) : []))].filter(
      (node) => !node.body && this.neverEnds(node) && !isCutShort(node),
    );
  }

  /** Whether the call leads back to its own process. */
  isRecursive(call: FlowNode): boolean {
    return reachable(this.bodiesOf(call), (scope) => this.innerScopesOf(scope)).has(processOf(call.parent));
  }

  /** A least fixed point: no scope can end until it is shown to, by way of those that can. */
  private settle(process: Scope): void {
    const users = new Map<Scope, Scope[]>();
    const scopes = reachable([process], (scope) => {
      if (this.known.has(scope)) return [];
      const inner = this.innerScopesOf(scope);
      for (const body of inner) cached(users, body, () => []).push(scope);
      return inner;
    });
    const pending = [...scopes].filter((scope) => !this.known.has(scope));
    for (const scope of pending) {
      this.known.add(scope);
      this.endless.add(scope);
    }
    const isAvoided = (node: FlowNode): boolean => this.neverEnds(node);
    for (let scope = pending.pop(); scope; scope = pending.pop()) {
      if (!this.endless.has(scope)) continue;
      // A scope that cannot end for a reason of its own has that as its finding.
      const isHeld =
        isWhole(scope) &&
        scope.nodes.some(isAvoided) &&
        !canEndWithout(scope, isAvoided) &&
        canEndWithout(scope, () => false);
      if (isHeld) continue;
      this.endless.delete(scope);
      for (const user of users.get(scope) ?? []) pending.push(user);
    }
  }

  private neverEnds(node: FlowNode): boolean {
    const bodies = this.bodiesOf(node);
    return bodies.length > 0 && bodies.every((body) => this.endless.has(body)) && runsAtLeastOnce(node);
  }

  private innerScopesOf({ nodes }: Scope): Scope[] {
    return nodes.flatMap((node) => this.bodiesOf(node));
  }
}
