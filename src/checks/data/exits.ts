import type { Budget } from "../../analysis/budget.js";
import { all, any, namesOf, not, TRUE, type Guard } from "../../expr/guard.js";
import { exitsOf, type Exit } from "../../formats/bpmn/branching.js";
import type { FlowNode, SequenceFlow } from "../../formats/bpmn/model.js";
import type { Conditions } from "./bpmn/conditions.js";
import { checkerForAnyValue } from "./splits.js";

/** With this many more sets than flows, a split keeps its free choice among all sets. */
const MOST_SETS = 64;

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
  // Conditions on separate variables come out in every combination, unless one is always true.
  const names = [...guards.values()].flatMap((guard) => namesOf(guard));
  const isAlwaysTrue = (guard: Guard): boolean => checker.isImpossible(not(guard));
  if (new Set(names).size === names.length && ![...guards.values()].some(isAlwaysTrue)) return undefined;
  const demand = (flow: SequenceFlow, isTaken: boolean): Guard => {
    const guard = guards.get(flow);
    return guard ? (isTaken ? guard : not(guard)) : TRUE;
  };
  const free = exitsOf(node);
  const exits: Exit[] = [];
  for (const { always, some } of free) {
    const fixed = node.outgoing.filter((flow) => !some.includes(flow));
    const pending = [
      { taken: always, next: 0, guard: all(fixed.map((flow) => demand(flow, always.includes(flow)))) },
    ];
    for (let choice = pending.pop(); choice; choice = pending.pop()) {
      if (exits.length > MOST_SETS + node.outgoing.length || budget.exhausted) return undefined;
      const { taken, next, guard } = choice;
      if (checker.isImpossible(guard)) continue;
      // Where conditions exclude each other, one question settles all the flows that are left.
      const more = any(some.slice(next).map((flow) => demand(flow, true)));
      if (next < some.length && !checker.isImpossible(all([guard, more]))) {
        const flow = some[next];
        pending.push(
          { taken, next: next + 1, guard: all([guard, demand(flow, false)]) },
          { taken: [...taken, flow], next: next + 1, guard: all([demand(flow, true), guard]) },
        );
      } else if (some.length === 0 || taken !== always) exits.push({ always: taken, some: [] });
    }
  }
  // Nor must a default flow that is dead.
  const taken = new Set(exits.flatMap(({ always }) => always));
  const lost = free.filter(({ always }) => always.some((flow) => !taken.has(flow)));
  const sets = free.reduce((sum, { some }) => sum + Math.max(1, 2 ** some.length - 1), 0);
  return exits.length + lost.length < sets ? [...exits, ...lost] : undefined;
}
