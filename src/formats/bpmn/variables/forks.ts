import type { FlowNode, Scope } from "../model.js";
import { scopesIn, startsOf } from "../structure.js";
import { memoized } from "../../../util/collections.js";

/** Whether a case may hold two tokens, or run two instances of an activity, at once. */
export const canFork = memoized((process: Scope): boolean =>
  scopesIn(process).some(
    (scope) => scope.nodes.some(forks) || startsOf(scope).some((nodes) => nodes.length > 1),
  ),
);

function forks({ kind, outgoing, interrupting, repeats }: FlowNode): boolean {
  return (
    (outgoing.length > 1 && kind !== "exclusive" && kind !== "eventBased") ||
    !interrupting ||
    repeats === "parallel"
  );
}
