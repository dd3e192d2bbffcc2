import { Heap } from "../../../util/heap.js";
import type { FlowNode, Scope } from "../../../formats/bpmn/model.js";
import { clearsScope, isCompensation, scopesIn, startsOf } from "../../../formats/bpmn/structure.js";
import { possibleTimes } from "../../../expr/duration.js";
import { isOrdered, Limits, NO_LIMIT, type Limit } from "./limits.js";
import { boundariesOf, isRaced, listenersOf, roundsOf, Timetable, type Estimates } from "./timetable.js";

/** A timer that never fires, or a task that never finishes. Times are milliseconds from the start of `within`. */
export interface DeadWait {
  readonly node: FlowNode;
  readonly earliest: number;
  readonly latest: number;
  /** What ends the wait by `latest`. Absent when the flow of `within` is over by then. */
  readonly by?: FlowNode;
  readonly within: FlowNode | Scope;
}

/** A limit that counts from the start of `within`, which lies at least `elapsed` back. */
interface Cutoff extends Limit {
  readonly within: FlowNode | Scope;
  readonly elapsed: number;
}

/** What a walk learns about a scope. */
interface Walk {
  /** The earliest time at which it can be over. */
  shortest: number;
  readonly dead: DeadWait[];
  readonly inner: [Scope, Cutoff][];
}

/**
 * Compares the earliest time at which each wait can end with the latest at which it is broken off. Both
 * bounds hold for every run and every length of a month, so a tie is never reported.
 */
export function deadWaitsIn(process: Scope, estimates: Estimates, isSound: boolean): DeadWait[] {
  const timetable = new Timetable(estimates, possibleTimes);
  const scopes = scopesIn(process);
  const walker = new Walker(timetable, new Limits(timetable, scopes, isSound));
  for (const scope of scopes.toReversed())
    walker.shortest.set(scope, walker.walk(scope, cutoffOf(NO_LIMIT, scope)).shortest);
  const pending: Walk["inner"] = [[process, cutoffOf(NO_LIMIT, process)]];
  const dead: DeadWait[] = [];
  for (const [scope, cutoff] of pending) {
    const walk = walker.walk(scope, cutoff);
    for (const wait of walk.dead) dead.push(wait);
    for (const inner of walk.inner) pending.push(inner);
  }
  return dead;
}

function cutoffOf(limit: Limit, within: FlowNode | Scope): Cutoff {
  return { ...limit, within, elapsed: 0 };
}

function later(cutoff: Cutoff, time: number): Cutoff {
  return { ...cutoff, elapsed: cutoff.elapsed + time };
}

function nearer(a: Cutoff, b: Cutoff): Cutoff {
  return b.time - b.elapsed < a.time - a.elapsed ? b : a;
}

class Walker {
  readonly shortest = new Map<Scope, number>();

  constructor(
    private readonly timetable: Timetable,
    private readonly limits: Limits,
  ) {}

  /** Visits the nodes by their earliest time (Knuth's form of Dijkstra's method), and stops at what is dead. */
  walk(scope: Scope, outer: Cutoff): Walk {
    const { timetable } = this;
    const cutoff = nearer(cutoffOf(this.limits.ofScope(scope), scope), outer);
    const walk: Walk = { shortest: isOrdered(scope) ? Infinity : 0, dead: [], inner: [] };
    const endsInTime = (node: FlowNode, wait: number, { time, by, within, elapsed }: Cutoff): boolean => {
      if (elapsed + wait <= time) return true;
      // A sub-process is late because of something inside it, which is reported there.
      if (!timetable.bodyOf(node))
        walk.dead.push({ node, earliest: elapsed + wait, latest: time, by, within });
      return false;
    };

    const queue = new Heap<{ time: number; node: FlowNode }>((a, b) => a.time < b.time);
    const arrivals = new Map<FlowNode, number>();
    const left = new Set<FlowNode>();
    const leave = (node: FlowNode, time: number): void => {
      if (
        node.outgoing.length === 0 ||
        clearsScope(node) ||
        node.events.some(({ kind }) => kind === "escalation")
      )
        walk.shortest = Math.min(walk.shortest, time);
      for (const next of [...node.outgoing.map(({ target }) => target), ...node.linkTargets])
        queue.push({ time, node: next });
    };
    const unordered = scope.nodes.filter(
      (node) => node.kind !== "boundary" && !node.isEventSubProcess && !node.incoming.some(isRaced),
    );
    for (const node of isOrdered(scope) ? startsOf(scope).flat() : unordered) queue.push({ time: 0, node });
    for (const { time, node } of queue.drain()) {
      arrivals.set(node, (arrivals.get(node) ?? 0) + 1);
      const needed = node.kind === "parallel" && isOrdered(scope) ? node.incoming.length : 1;
      if (left.has(node) || (arrivals.get(node) as number) < needed) continue;
      left.add(node);
      const outside = later(cutoff, time);
      const here = nearer(cutoffOf(this.limits.ofNode(node), node), outside);
      if (node.kind === "eventBased") {
        for (const flow of node.outgoing) {
          // A branch that loses here may be reached in another way.
          const isShared = flow.target.incoming.length > 1;
          if (isShared || endsInTime(flow.target, timetable.windowOf(flow).min, here))
            queue.push({ time, node: flow.target });
        }
        if (node.outgoing.length === 0) leave(node, time);
        continue;
      }
      if (node.body) walk.inner.push([node.body, here]);
      for (const event of boundariesOf(node)) {
        const { min } = timetable.triggerOf(event);
        if (endsInTime(event, min, here)) leave(event, time + min);
      }
      const wait = this.shortestStay(node);
      if (wait < Infinity && endsInTime(node, wait, here)) leave(node, time + wait);
    }

    const triggers = listenersOf(scope);
    const nonInterrupting = triggers.filter(({ interrupting }) => !interrupting);
    for (const trigger of triggers) {
      const { min } = timetable.triggerOf(trigger);
      // The handler of another trigger could keep the scope open after its own flow has ended.
      const flowEnd = nonInterrupting.every((other) => other === trigger)
        ? this.limits.endOfFlow(scope)
        : Infinity;
      if (!endsInTime(trigger, min, nearer(cutoff, cutoffOf({ time: flowEnd }, scope)))) continue;
      walk.shortest = Math.min(walk.shortest, min);
      const isOnlyStart = startsOf(trigger.parent).length === 1;
      if (isOnlyStart) walk.inner.push([trigger.parent, later(trigger.interrupting ? outer : cutoff, min)]);
    }
    for (const { body } of scope.nodes.filter(isCompensation))
      if (body) walk.inner.push([body, cutoffOf(NO_LIMIT, body)]);
    return walk;
  }

  private shortestStay(node: FlowNode): number {
    const body = this.timetable.bodyOf(node);
    if (!body) return this.timetable.waitOf(node).min;
    return roundsOf(node).min === 0 ? 0 : (this.shortest.get(body) ?? 0);
  }
}
