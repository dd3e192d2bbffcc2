import { reachable } from "../../net/graph.js";
import { cached, memoized } from "../../util/collections.js";
import type { FlowNode, Scope } from "./model.js";
import { startsOf, successorsOf } from "./structure.js";

/** Which nodes of a scope lie on every path to another. */
export class Dominators {
  hasLoop = false;
  private readonly predecessors = new Map<FlowNode, FlowNode[]>();
  /** In postorder. The start of the scope, written `undefined`, comes after all nodes. */
  private readonly ranks = new Map<FlowNode | undefined, number>();
  private readonly parents = new Map<FlowNode, FlowNode | undefined>();

  constructor(scope: Scope) {
    const starts = new Set(startsOf(scope).flat());
    const order = this.postorderFrom(starts).reverse();
    // Cooper, Harvey and Kennedy, "A Simple, Fast Dominance Algorithm".
    for (let changed = true; changed;) {
      changed = false;
      for (const node of order) {
        const known = this.predecessorsOf(node).filter((other) => this.parents.has(other));
        const parent = starts.has(node)
          ? undefined
          : known.reduce<FlowNode | undefined>((a, b) => this.common(a, b), known[0]);
        changed ||= !this.parents.has(node) || this.parents.get(node) !== parent;
        this.parents.set(node, parent);
      }
    }
  }

  /** By a flow, a link, or as the host of a boundary event. Nodes that no start leads to are left out. */
  predecessorsOf(node: FlowNode): readonly FlowNode[] {
    return this.predecessors.get(node) ?? [];
  }

  /** The last node that every path to this one passes, and all nodes on the way from there. */
  readonly blockBefore = memoized((join: FlowNode): { entry?: FlowNode; nodes: ReadonlySet<FlowNode> } => {
    const entry = this.parents.get(join);
    const nodes = reachable([join], (node) => (node === entry ? [] : this.predecessorsOf(node)));
    nodes.delete(join);
    return { entry, nodes };
  });

  private postorderFrom(starts: Iterable<FlowNode>): FlowNode[] {
    const order: FlowNode[] = [];
    const seen = new Set<FlowNode>();
    const path: { node?: FlowNode; rest: FlowNode[] }[] = [{ rest: [...starts] }];
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const next = top.rest.pop();
      if (!next) {
        this.ranks.set(top.node, order.length);
        if (top.node) order.push(top.node);
        path.pop();
        continue;
      }
      if (top.node) cached(this.predecessors, next, () => []).push(top.node);
      if (seen.has(next)) this.hasLoop ||= !this.ranks.has(next);
      else path.push({ node: next, rest: successorsOf(next) });
      seen.add(next);
    }
    return order;
  }

  private common(a: FlowNode | undefined, b: FlowNode | undefined): FlowNode | undefined {
    const rankOf = (node: FlowNode): number => this.ranks.get(node) as number;
    while (a && b && a !== b) {
      if (rankOf(a) < rankOf(b)) a = this.parents.get(a);
      else b = this.parents.get(b);
    }
    return a && b;
  }
}

export const dominatorsOf = memoized((scope: Scope) => new Dominators(scope));
