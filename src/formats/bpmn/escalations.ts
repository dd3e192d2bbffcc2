import { reachable } from "../../net/graph.js";
import { canEndWithout } from "./avoidance.js";
import { exitsOf } from "./branching.js";
import { catcherOf, thrownBy } from "./catching.js";
import type { FlowNode, Scope } from "./model.js";
import { hasEvent, startsOf, successorsOf } from "./structure.js";

/** How often an event fires in one run of its activity that completes. */
export interface Frequency {
  readonly always: boolean;
  readonly atMostOnce: boolean;
}

const UNKNOWN: Frequency = { always: false, atMostOnce: false };

/** For a non-interrupting boundary event. Only an escalation is fired by the inside of its activity alone. */
export function frequencyOf(
  boundary: FlowNode,
  bodyOf: (activity: FlowNode) => Scope | undefined,
): Frequency {
  const { host, events } = boundary;
  if (!host || events.length !== 1 || !hasEvent(boundary, "escalation")) return UNKNOWN;

  /** Undefined for a node that cannot fire it. `around` are the activities between the two, innermost first. */
  const frequencyAt = (node: FlowNode, around: readonly FlowNode[]): Frequency | undefined => {
    const thrown = thrownBy(node);
    if (thrown) {
      const catcher = [node, ...around].map((from) => catcherOf(thrown, from)).find(Boolean);
      return catcher === boundary ? { always: true, atMostOnce: true } : undefined;
    }
    const body = bodyOf(node);
    if (!body) return node.kind === "callActivity" ? UNKNOWN : undefined;
    // Calls are followed one deep, which keeps recursion out.
    if (!node.body && node !== host) return UNKNOWN;
    const inner = body.nodes.flatMap((each) => {
      const frequency = frequencyAt(each, [node, ...around]);
      return frequency ? [[each, frequency] as const] : [];
    });
    if (inner.length === 0) return undefined;
    return node.repeats || node.isEventSubProcess ? UNKNOWN : frequencyIn(body, new Map(inner));
  };
  return frequencyAt(host, []) ?? UNKNOWN;
}

function frequencyIn(scope: Scope, throwers: ReadonlyMap<FlowNode, Frequency>): Frequency {
  const later = reachable([...throwers.keys()].flatMap(successorsOf), successorsOf);
  const isSide = (node: FlowNode): boolean => node.kind === "boundary" && !node.interrupting;
  const forks = (node: FlowNode): boolean =>
    isSide(node) || exitsOf(node).some(({ always, some }) => always.length + some.length > 1);
  const aside = reachable(scope.nodes.filter(isSide), successorsOf);
  const oneAtATime =
    throwers.size === 1 || (!scope.nodes.some(forks) && startsOf(scope).every(({ length }) => length === 1));
  // A run that ends with an error does not complete the activity.
  const counts = (node: FlowNode): boolean =>
    throwers.get(node)?.always === true || (node.kind === "end" && hasEvent(node, "error"));
  return {
    always: !canEndWithout(scope, counts),
    atMostOnce:
      oneAtATime &&
      [...throwers].every(([node, { atMostOnce }]) => atMostOnce && !later.has(node) && !aside.has(node)),
  };
}
