import { Budget } from "../../analysis/budget.js";
import { isCollaboration, type ProcessModel } from "../../formats/bpmn/index.js";
import { nodesIn } from "../../formats/bpmn/structure.js";
import { resultOf, type CheckContext, type Checking } from "../../model/check.js";
import { quote, type CheckedModel } from "../../model/draft.js";
import { cached, memoized } from "../../util/collections.js";
import type { FlowNode, Scope } from "../../formats/bpmn/model.js";
import { readConditions, type Conditions } from "./bpmn/conditions.js";
import { usageOf } from "./bpmn/variables.js";
import { codeOf } from "./data-words.js";
import { SplitChecker } from "./splits.js";
import { processCheckerOf } from "../soundness/check-process.js";
import * as exits from "./exits.js";
import * as withFaults from "./faults.js";
import * as withGaps from "./gaps.js";

/** Each question about the conditions gets only a part of the budget. */
const SHARE_OF_BUDGET = 0.1;

const readIn = memoized<Scope, Map<CheckContext, Conditions>>(() => new Map());

/** The conditions of a process, with all that the config, the forms and the decisions say. */
export function conditionsOf(process: Scope, context: CheckContext): Conditions {
  return cached(readIn(process), context, () =>
    readConditions(process, context.settings.variables, [], usageOf(process, context)),
  );
}

/** Adds what the conditions of a process show, and removes or softens the faults that they rule out. */
export function checkConditions(model: ProcessModel, checking: Checking): CheckedModel {
  const { process } = model;
  const { context, coverage } = checking;
  const conditions = conditionsOf(process, context);
  for (const [at, cause] of conditions.unread) {
    const text = `The condition ${codeOf(at.condition ?? "")} after ${quote(at.source)} is not understood: ${cause}.`;
    coverage.push({ model, kind: "conditionsNotUnderstood", at, text });
  }
  const { guards } = conditions;
  if (guards.size === 0) return resultOf(checking, model);
  const allowance = (): Budget => new Budget(SHARE_OF_BUDGET * context.maxStates);
  const nodes = nodesIn(process).filter(({ outgoing }) => outgoing.some((flow) => guards.has(flow)));
  const budget = allowance();
  const splits = nodes.map((node) => new SplitChecker(node, conditions, context.settings.variables, budget));
  const gaps = new Map(
    splits.flatMap((split, index) => {
      const gap = split.gap();
      return gap ? [[nodes[index], gap] as const] : [];
    }),
  );
  const branches = splits.flatMap((split) => split.drafts());
  if (budget.exhausted) {
    const text = `Not all conditions of ${quote(process.element)} were checked for gaps, overlaps and dead branches: raise --max-states.`;
    coverage.push({ model, kind: "notChecked", at: process.element, text });
  }
  const checked = withPossibleExits(model, nodes, conditions, checking);
  // Most models have neither a fault nor a gap, and need no search with data.
  const faults = checked.drafts.some(({ trace }) => trace)
    ? withFaults.softened(process, checked.drafts, conditions, allowance())
    : checked.drafts;
  const open = gaps.size > 0 ? withGaps.gapDrafts(process, gaps, conditions, allowance()) : [];
  return { ...checked, drafts: [...faults, ...branches, ...open] };
}

/** Judges the process again, without the sets of flows that a split never takes. Later checks inherit that. */
function withPossibleExits(
  model: ProcessModel,
  nodes: readonly FlowNode[],
  { guards }: Conditions,
  checking: Checking,
): CheckedModel {
  const checked = resultOf(checking, model);
  const isClean =
    checked.report.verdict === "sound" && !checked.drafts.some(({ rule }) => rule.bearsOnVerdict);
  if (isClean && !checking.file.models.some(isCollaboration)) return checked;
  const budget = new Budget(SHARE_OF_BUDGET * checking.context.maxStates);
  const narrowed = new Map(
    nodes.flatMap((node) => {
      const ways = node.kind === "exclusive" ? undefined : exits.possibleExits(node, guards, budget);
      return ways ? [[node, ways] as const] : [];
    }),
  );
  if (narrowed.size === 0) return checked;
  const checker = processCheckerOf(checking);
  checker.narrow(model.process, narrowed);
  return checker.check(model.process);
}
