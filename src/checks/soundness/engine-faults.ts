// Faults that an engine gives a single element, whatever the rest of the process does.
import { reachedNodesOf } from "../../formats/bpmn/dead.js";
import type { FlowNode, Scope } from "../../formats/bpmn/model.js";
import type { Profile } from "../../formats/bpmn/profiles.js";
import { quote, type Draft } from "../../model/draft.js";
import { groupBy } from "../../util/collections.js";
import { DEAD_ELEMENT } from "./rules/dead-element.js";
import { withoutExit } from "./rules/deadlock.js";

export function engineFaultsIn(scope: Scope, profile: Profile): Draft[] {
  const drafts = scope.nodes.flatMap((node) => {
    if (node.kind === "inclusive" && node.outgoing.length === 0)
      return profile.failsAtInclusiveEnd ? withoutExit(node) : [];
    return node.boundaries.length > 1 && profile.firstErrorEventCatches ? secondCatchers(node, profile) : [];
  });
  if (drafts.length === 0) return drafts;
  const reached = reachedNodesOf(scope);
  return drafts.filter(({ at }) => reached.has(at as FlowNode));
}

function secondCatchers({ boundaries }: FlowNode, profile: Profile): Draft[] {
  const byError = groupBy(boundaries, ({ events: [event, ...more] }) =>
    event?.kind === "error" && event.code !== undefined && more.length === 0
      ? JSON.stringify([event.code, profile.catchesErrorById && event.id])
      : undefined,
  );
  byError.delete(undefined);
  return [...byError.values()].flatMap(([first, ...others]) =>
    others.map((at) => ({
      rule: DEAD_ELEMENT,
      at,
      summary: `${quote(at)} can never run.`,
      why: `On ${profile.title}, ${quote(first)} (line {line}) catches the error ${quote(first.events[0].code ?? "")}, since it comes first in the file.`,
      fix: "Give each event an error code of its own, or keep one and split the flow after it.",
      related: [{ at: first, message: "This one catches the error." }],
    })),
  );
}
