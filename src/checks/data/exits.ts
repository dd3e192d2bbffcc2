import type { Budget } from "../../analysis/budget.js";
import { all, not, TRUE, type Guard } from "../../expr/guard.js";
import { exitsOf, type Exit } from "../../formats/bpmn/branching.js";
import type { FlowNode, SequenceFlow } from "../../formats/bpmn/model.js";
import type { Conditions } from "./bpmn/conditions.js";
import { checkerForAnyValue } from "./splits.js";

/** Beyond this, a split keeps its free choice among all sets of flows. */
const MOST_EXITS = 64;

/**
 * The sets of flows that a split can take together, where its conditions rule some out. They are read at one
 * instant, so this holds whatever any step writes. Undefined if the conditions rule out nothing.
 */
export function possibleExits(
  node: FlowNode,
  read: Conditions["guards"],
  budget: Budget,
): Exit[] | undefined {
  if (node.outgoing.length < 2) return undefined;
  const checker = checkerForAnyValue(
    node.outgoing.flatMap((flow) => read.get(flow) ?? []),
    budget,
  );
  // A branch that is dead or switched off stays a free choice: it must not hide a fault.
  const guards = new Map(
    node.outgoing.flatMap((flow) => {
      const guard = read.get(flow);
      return guard && !checker.isImpossible(guard) ? [[flow, guard] as const] : [];
    }),
  );
  const demand = (flow: SequenceFlow, isTaken: boolean): Guard => {
    const guard = guards.get(flow);
    return guard ? (isTaken ? guard : not(guard)) : TRUE;
  };
  const exits: Exit[] = [];
  let sets = 0;
  for (const { always, some } of exitsOf(node)) {
    const fixed = node.outgoing.filter((flow) => !some.includes(flow));
    let choices = [{ taken: always, guard: all(fixed.map((flow) => demand(flow, always.includes(flow)))) }];
    for (const flow of some) {
      choices = choices
        .flatMap(({ taken, guard }) => [
          { taken: [...taken, flow], guard: all([guard, demand(flow, true)]) },
          { taken, guard: all([guard, demand(flow, false)]) },
        ])
        .filter(({ guard }) => !checker.isImpossible(guard));
      if (choices.length > MOST_EXITS + some.length || budget.exhausted) return undefined;
    }
    for (const { taken, guard } of choices)
      if (some.length > 0 ? taken !== always : !checker.isImpossible(guard))
        exits.push({ always: taken, some: [] });
    sets += Math.max(1, 2 ** some.length - 1);
  }
  // So does a default flow that is dead.
  const lost = exitsOf(node).filter(({ always }) =>
    always.some((flow) => !exits.some((exit) => exit.always.includes(flow))),
  );
  return exits.length + lost.length < sets ? [...exits, ...lost] : undefined;
}
