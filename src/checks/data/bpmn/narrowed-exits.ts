import { Budget } from "../../../analysis/budget.js";
import type { Exit } from "../../../formats/bpmn/branching.js";
import { originalOf } from "../../../formats/bpmn/inline.js";
import type { FlowNode, Scope, SequenceFlow } from "../../../formats/bpmn/model.js";
import { processOf } from "../../../formats/bpmn/structure.js";
import type { VariableDomain } from "../../../model/settings.js";
import { memoized } from "../../../util/collections.js";
import { possibleExits } from "../exits.js";
import { readConditions } from "./conditions.js";

const STATES_FOR_A_SPLIT = 10_000;

export type ExitsOf = (node: FlowNode) => readonly Exit[] | undefined;

/** The ways out of a split whose conditions exclude each other, also for the copy of one. Soundness may rest on them. */
export function narrowedExits(configured: ReadonlyMap<string, VariableDomain>): ExitsOf {
  const guardsIn = memoized((process: Scope) => readConditions(process, configured).guards);
  const exitsAt = memoized((node: FlowNode) =>
    possibleExits(node, guardsIn(processOf(node.parent)), new Budget(STATES_FOR_A_SPLIT)),
  );
  return (node) => {
    const { kind, outgoing } = node;
    if (kind === "exclusive" || outgoing.length < 2 || !outgoing.some(({ condition }) => condition))
      return undefined;
    const own = (flows: readonly SequenceFlow[]): SequenceFlow[] =>
      outgoing.filter((flow) => flows.includes(originalOf(flow)));
    return exitsAt(originalOf(node))?.map(({ always, some }) => ({ always: own(always), some: own(some) }));
  };
}
