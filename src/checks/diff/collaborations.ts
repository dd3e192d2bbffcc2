import type { Collaboration, FlowNode, MessageFlow } from "../../formats/bpmn/model.js";
import type { SourceElement } from "../../xml/document.js";
import { both, type Pair } from "./analysis/labelled-net.js";
import { pairBy } from "./pairing.js";
import type { Change } from "./rules/behavior-change.js";

export interface CollaborationPair {
  readonly before?: Collaboration;
  readonly after: Collaboration;
  readonly hasSameMessages: boolean;
}

export function pairCollaborations(collaborations: Pair<readonly Collaboration[]>): CollaborationPair[] {
  const { pairs, rest } = pairBy(
    collaborations,
    ({ id }) => id,
    () => "any",
  );
  return [...pairs, ...rest[1].map((added) => [undefined, added] as const)].map(([before, after]) => ({
    before,
    after,
    hasSameMessages: loneMessages([before?.messageFlows ?? [], after.messageFlows]).flat().length === 0,
  }));
}

/** Message flows whose ends have kept neither their ids nor their labels. */
function loneMessages(flows: Pair<readonly MessageFlow[]>): Pair<MessageFlow[]> {
  return pairBy(
    flows,
    ({ source, target }) => JSON.stringify([source?.id, target?.id]),
    ({ source, target }) => JSON.stringify([source, target].map((end) => end && (end.label ?? end.id))),
  ).rest;
}

/** An engine goes by the names of messages. In a drawing, the arrows between nodes say who gets one. */
export function changedMessages(
  collaborations: Pair<readonly Collaboration[]>,
  twinOf: (node: FlowNode) => FlowNode | undefined,
  root: SourceElement,
): Change[] {
  const flows = both(collaborations, (list, side) =>
    list
      .flatMap(({ messageFlows }) => messageFlows)
      .flatMap((flow) => {
        const { source, target } = flow;
        if (!source || !target || target.parent.engine.name !== "standard") return [];
        const ends = [source, target].map((end) => (side === 0 ? twinOf(end) : end)?.id);
        return { flow, ends: [source, target] as const, key: JSON.stringify(ends) };
      }),
  );
  return pairBy(flows, ({ key }) => key).rest.flatMap((list, side) =>
    list.map(({ flow, ends }): Change => {
      const place = side === 1 ? { at: flow } : { at: root, was: flow };
      return { kind: "message", ...place, ends, isNew: side === 1 };
    }),
  );
}
