import { Budget } from "../../analysis/budget.js";
import { BranchChecker } from "./analysis/branches.js";
import { readConditions, type Conditions } from "./bpmn/conditions.js";
import type { FlowNode, Scope, SequenceFlow } from "../../formats/bpmn/model.js";
import { isGateway, nodesIn } from "../../formats/bpmn/structure.js";
import type { Guard } from "../../expr/guard.js";
import { deadBranch } from "./rules/dead-branch.js";
import type { CheckedModel, Draft } from "../../model/draft.js";
import type { CheckContext } from "../../model/check.js";
import * as withFaults from "./faults.js";
import * as withGaps from "./gaps.js";

/** These findings leave the verdict alone, so they get only a part of the budget. */
const SHARE_OF_BUDGET = 0.1;

/** Adds what the conditions of a process show, and softens the findings that they put in doubt. */
export function checkConditions(process: Scope, checked: CheckedModel, context: CheckContext): CheckedModel {
  const conditions = readConditions(process, context.settings.variables);
  const { guards, variables, declared } = conditions;
  if (guards.size === 0) return checked;
  const allowance = (): Budget => new Budget(SHARE_OF_BUDGET * context.maxStates);
  const checker = new BranchChecker(variables, (name) => declared.has(name), allowance());
  const splits = nodesIn(process).filter(({ outgoing }) => outgoing.some((flow) => guards.has(flow)));
  const dead = splits.flatMap((node) => deadBranches(node, guards, checker));
  const gaps = new Map(
    splits.flatMap((node) => {
      const gap =
        needsATrueCondition(node, guards) &&
        checker.gap(node.outgoing.flatMap((flow) => guards.get(flow) ?? []));
      return gap ? [[node, gap] as const] : [];
    }),
  );
  // Most models have neither a fault nor a gap, and need no search with data.
  const faults = checked.drafts.some(({ trace }) => trace)
    ? withFaults.softened(process, checked.drafts, conditions, allowance())
    : checked.drafts;
  const open = gaps.size > 0 ? withGaps.gapDrafts(process, gaps, conditions, allowance()) : [];
  return { ...checked, drafts: [...faults, ...dead, ...open] };
}

function deadBranches(node: FlowNode, guards: Conditions["guards"], checker: BranchChecker): Draft[] {
  const earlier: SequenceFlow[] = [];
  const tried: Guard[] = [];
  return node.outgoing.flatMap((flow) => {
    const guard = guards.get(flow);
    const cause = guard && checker.deadBranch(guard, tried);
    if (cause) return deadBranch(flow, cause, earlier);
    if (guard && node.kind === "exclusive") {
      earlier.push(flow);
      tried.push(guard);
    }
    return [];
  });
}

/** A default flow, a flow without a condition and one that is not understood all let a case go on. */
function needsATrueCondition(node: FlowNode, guards: Conditions["guards"]): boolean {
  return (isGateway(node) || node.outgoing.length > 1) && node.outgoing.every((flow) => guards.has(flow));
}
