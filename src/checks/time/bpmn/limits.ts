import { exitsOf } from "../../../formats/bpmn/branching.js";
import type { FlowNode, Scope, SequenceFlow } from "../../../formats/bpmn/model.js";
import { clearsScope, isAdHoc, startsOf, successorsOf } from "../../../formats/bpmn/structure.js";
import { boundariesOf, isRaced, listenersOf, roundsOf, type Timetable } from "./timetable.js";

/** Something is over after this time at the latest, because of a timer, an end event or its own duration. */
export interface Limit {
  readonly time: number;
  readonly by?: FlowNode;
}

export const NO_LIMIT: Limit = { time: Infinity };

function soonest(limits: readonly Limit[]): Limit {
  return limits.reduce((a, b) => (b.time < a.time ? b : a), NO_LIMIT);
}

function latest(limits: readonly Limit[]): Limit {
  return limits.reduce((a, b) => (b.time > a.time ? b : a), limits[0] ?? NO_LIMIT);
}

/** Whether the flows of a scope tell the order of its nodes. */
export function isOrdered(scope: Scope): boolean {
  return !isAdHoc(scope) && scope.broken.length === 0 && scope.unsupported.length === 0;
}

/** Upper bounds on how long nodes and scopes stay active, from one pass over each scope, the inner ones first. */
export class Limits {
  /** By when the sequence flow of a scope has ended, and by when an end event is sure to have cleared it. */
  private readonly scopes = new Map<Scope, { readonly ended: number; readonly cleared: Limit }>();

  /** Only in a sound process does every join fire, so that a path bounds the time. */
  constructor(
    private readonly timetable: Timetable,
    scopes: readonly Scope[],
    isSound: boolean,
  ) {
    for (const scope of scopes.toReversed()) {
      if (!isOrdered(scope)) continue;
      const order = lastFirst(scope);
      this.scopes.set(scope, {
        ended: isSound ? this.longestPath(scope, order) : Infinity,
        cleared: this.sureClearing(scope, order),
      });
    }
  }

  /** How long a token can stay in a node. */
  ofNode(node: FlowNode): Limit {
    if (node.kind === "eventBased")
      return soonest(
        node.outgoing.map((flow) => ({ time: this.timetable.windowOf(flow).max, by: flow.target })),
      );
    const body = this.timetable.bodyOf(node);
    const round = body && listenersOf(body).length === 0 ? this.endOfFlow(body) : Infinity;
    const own = body ? round && round * roundsOf(node).max : this.timetable.waitOf(node).max;
    return soonest([{ time: own, by: node }, ...this.interruptions(boundariesOf(node))]);
  }

  /** By when something in a scope has cleared it. */
  ofScope(scope: Scope): Limit {
    return soonest([this.scopes.get(scope)?.cleared ?? NO_LIMIT, ...this.interruptions(listenersOf(scope))]);
  }

  endOfFlow(scope: Scope): number {
    return this.scopes.get(scope)?.ended ?? Infinity;
  }

  private interruptions(events: readonly FlowNode[]): Limit[] {
    return events
      .filter(({ interrupting }) => interrupting)
      .map((by) => ({ time: this.timetable.triggerOf(by).max, by }));
  }

  private longestPath(scope: Scope, order: readonly FlowNode[]): number {
    const rests = new Map<FlowNode, number>();
    const longestFrom = (nodes: readonly FlowNode[]): number =>
      nodes.reduce((time, node) => Math.max(time, rests.get(node) ?? Infinity), 0);
    for (const node of order) rests.set(node, this.stayOf(node) + longestFrom(successorsOf(node)));
    return longestFrom(startsOf(scope).flat());
  }

  /**
   * Of branches in parallel the first to clear the scope counts, and of alternatives the last. A join may
   * never fire.
   */
  private sureClearing(scope: Scope, order: readonly FlowNode[]): Limit {
    const rests = new Map<FlowNode, Limit>();
    const from = (node: FlowNode): Limit => rests.get(node) ?? NO_LIMIT;
    const along = ({ target }: SequenceFlow): Limit => from(target);
    for (const node of order) {
      if (node.incoming.length > 1 && ["parallel", "inclusive", "complex"].includes(node.kind)) continue;
      const exits = exitsOf(node).map(({ always, some }) =>
        soonest([...always.map(along), latest(some.map(along))]),
      );
      const escapes = boundariesOf(node)
        .filter(({ interrupting }) => interrupting)
        .map(from);
      const rest = clearsScope(node) ? { time: 0, by: node } : latest([...exits, ...escapes]);
      rests.set(node, { ...rest, time: this.stayOf(node) + rest.time });
    }
    return latest(startsOf(scope).map((nodes) => soonest(nodes.map(from))));
  }

  private stayOf(node: FlowNode): number {
    return node.incoming.length > 0 && node.incoming.every(isRaced) ? 0 : this.ofNode(node).time;
  }
}

/** The nodes from which no loop can be reached, each after all that follow it. */
function lastFirst({ nodes }: Scope): FlowNode[] {
  const predecessors = new Map(nodes.map((node) => [node, [] as FlowNode[]]));
  const waiting = new Map(nodes.map((node) => [node, successorsOf(node).length]));
  for (const node of nodes) for (const next of successorsOf(node)) predecessors.get(next)?.push(node);
  const order = nodes.filter((node) => waiting.get(node) === 0);
  for (const node of order) {
    for (const before of predecessors.get(node) ?? []) {
      const left = (waiting.get(before) ?? 0) - 1;
      waiting.set(before, left);
      if (left === 0) order.push(before);
    }
  }
  return order;
}
