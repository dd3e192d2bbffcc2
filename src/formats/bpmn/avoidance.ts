import { reachable } from "../../net/graph.js";
import { exitsOf } from "./branching.js";
import { triggersIn } from "./catching.js";
import { dominatorsOf } from "./dominators.js";
import type { FlowNode, Scope, SequenceFlow } from "./model.js";
import { clearsScope, hasEvent, isAdHoc, startsOf, successorsOf } from "./structure.js";

/** Whether the scope may end without completing any of these nodes. False is certain. */
export function canEndWithout(scope: Scope, isAvoided: (node: FlowNode) => boolean): boolean {
  const isCutShort = triggersIn(scope).some((start) => start.interrupting && !hasEvent(start, "compensate"));
  if (isAdHoc(scope) || isCutShort) return true;
  const starts = startsOf(scope);
  const reached = reachable(starts.flat(), (node) =>
    isAvoided(node) ? node.boundaries : successorsOf(node),
  );
  if ([...reached].some((node) => clearsScope(node) && !isAvoided(node))) return true;

  const free = new Set<FlowNode>();
  const leadsOut = ({ target }: SequenceFlow): boolean => free.has(target);
  const goesOn = (node: FlowNode): boolean =>
    node.linkTargets.length > 0
      ? node.linkTargets.some((target) => free.has(target))
      : exitsOf(node).some(
          ({ always, some }) => always.every(leadsOut) && (some.length === 0 || some.some(leadsOut)),
        );
  const pending = [...reached];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const isInterrupted = node.boundaries.some((event) => event.interrupting && free.has(event));
    if (free.has(node) || !(isInterrupted || (!isAvoided(node) && goesOn(node)))) continue;
    free.add(node);
    for (const earlier of dominatorsOf(scope).predecessorsOf(node)) pending.push(earlier);
  }
  return starts.some((nodes) => nodes.every((node) => free.has(node)));
}
