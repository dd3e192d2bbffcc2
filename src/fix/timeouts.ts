import type { FlowNode, Scope, SequenceFlow } from "../formats/bpmn/model.js";
import { hasEvent, successorsOf } from "../formats/bpmn/structure.js";
import { reachable } from "../net/graph.js";
import { memoized } from "../util/collections.js";
import { joinedBy, type Change } from "./change.js";

/** Whether a join would hold the branch of a timer until the work beside it is done, which defeats the timer. */
export function makesTimeoutWait(change: Change): boolean {
  if (change.kind === "delete" || change.type === "exclusive") return false;
  const flows = joinedBy(change);
  return (
    flows.length > 1 &&
    timeoutsIn(change.node.parent).some(
      (returns) => flows.some((flow) => returns.has(flow)) && !flows.every((flow) => returns.has(flow)),
    )
  );
}

/** A parallel split that starts a timer beside other work. */
export function isRace(split: FlowNode): boolean {
  return split.kind === "parallel" && timersBeside(split).length > 0;
}

/** The timers that run while the node's own work, or its other branches, go on. */
function timersBeside(node: FlowNode): FlowNode[] {
  const beside =
    node.kind === "parallel" && node.outgoing.length > 1
      ? node.outgoing.map(({ target }) => target).filter(({ kind }) => kind === "catch")
      : node.boundaries.filter(({ interrupting }) => !interrupting);
  return beside.filter((event) => hasEvent(event, "timer"));
}

/** For each such timer, the flows by which its branch returns to the path of that work. */
const timeoutsIn = memoized((scope: Scope): Set<SequenceFlow>[] =>
  scope.nodes.flatMap((origin) =>
    timersBeside(origin).map((timer) => {
      const work = reachable([origin], (node) => successorsOf(node).filter((next) => next !== timer));
      const branch = reachable([timer], (node) => successorsOf(node).filter((next) => !work.has(next)));
      return new Set(
        [...branch].flatMap(({ outgoing }) => outgoing.filter(({ target }) => work.has(target))),
      );
    }),
  ),
);
