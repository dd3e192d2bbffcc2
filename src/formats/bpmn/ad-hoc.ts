import { reachable } from "../../net/graph.js";
import type { FlowNode, Scope } from "./model.js";
import { isAdHoc, startsOf, successorsOf } from "./structure.js";

/** Whether the scope is an ad-hoc process in which no part has to wait for one that is started by name. */
export function hasSeparateParts(scope: Scope): boolean {
  if (scope.owner || !isAdHoc(scope)) return false;
  const joins = new Set<FlowNode>();
  return startsOf(scope).every((starts) =>
    [...reachable(starts, successorsOf)].every(
      (node) => node.kind !== "parallel" || node.incoming.length < 2 || (!joins.has(node) && joins.add(node)),
    ),
  );
}
