import { Budget } from "../../analysis/budget.js";
import { all, namesOf, type Guard, type Valuation } from "../../expr/guard.js";
import type { ProcessModel } from "../../formats/bpmn/index.js";
import type { FlowNode, SequenceFlow } from "../../formats/bpmn/model.js";
import type { Checking } from "../../model/check.js";
import { quote } from "../../model/draft.js";
import { BranchChecker } from "../data/analysis/branches.js";
import { guardToTake, isHeeded, type Conditions } from "../data/bpmn/conditions.js";
import { areIndependent, changerOf } from "../data/bpmn/unknowns.js";
import { conditionsOf } from "../data/check-conditions.js";

export interface BusyLoop {
  /** The first node of the loop whose conditions could lead out of it. */
  readonly exit: FlowNode;
  readonly flows: readonly SequenceFlow[];
  /** With these a token stays in the loop. */
  readonly values: Valuation;
}

const STATES_FOR_ONE_LOOP = 2000;
const WORK_PER_STEP = 40;

/** A circle among nodes that never wait, which some values follow and on which nothing changes them. */
export function busyLoopIn(
  nodes: ReadonlySet<FlowNode>,
  model: ProcessModel,
  checking: Checking,
): BusyLoop | undefined {
  const conditions = conditionsOf(model.process, checking.context);
  const budget = new Budget(STATES_FOR_ONE_LOOP);
  const checker = new BranchChecker(conditions.variables, () => false, budget);
  const open = new Set([...nodes].filter((node) => isKnown(node, conditions)));
  for (const start of open) {
    for (const flows of circlesThrough(start, open, budget)) {
      const exit = flows.find(
        ({ source }) =>
          source.outgoing.length > 1 && source.outgoing.some((flow) => conditions.guards.has(flow)),
      )?.source;
      const guard = all(flows.map((flow) => guardToTake(flow, conditions.guards)));
      const values = exit && isSteady(guard, flows, conditions, budget) && checker.example(guard);
      if (exit && values) return { exit, flows, values };
    }
    open.delete(start);
  }
  if (budget.exhausted) {
    const [at] = nodes;
    const text = `Not every way round the loop at ${quote(at)} was checked for a busy loop: there are too many.`;
    checking.coverage.push({ model, kind: "notChecked", at, text });
  }
  return undefined;
}

/** Its writes are all in the model, and its conditions decide where a token goes. */
function isKnown(node: FlowNode, { guards, usage }: Conditions): boolean {
  const isDecided = (flow: SequenceFlow): boolean =>
    guards.has(flow) ||
    !isHeeded(flow) ||
    (flow.condition === undefined && (node.outgoing.length === 1 || node.parent.engine.name !== "standard"));
  const sleeps = node.xml.children.some(({ name, text }) => name === "script" && /sleep|throw/.test(text));
  return (
    !sleeps &&
    node.outgoing.every(isDecided) &&
    [node, ...node.outgoing].every((user) => !usage.unseenAt(user))
  );
}

function isSteady(
  guard: Guard,
  flows: readonly SequenceFlow[],
  conditions: Conditions,
  budget: Budget,
): boolean {
  const names = namesOf(guard);
  return (
    budget.work(WORK_PER_STEP * names.length * flows.length) &&
    areIndependent(names, conditions) &&
    !flows.some((flow) =>
      [flow.source, flow.target, flow].some((user) => names.some(changerOf(user, conditions))),
    )
  );
}

/** The flows of each simple circle, depth first. A link leads on to its catch. */
function* circlesThrough(
  start: FlowNode,
  nodes: ReadonlySet<FlowNode>,
  budget: Budget,
): Generator<SequenceFlow[]> {
  const path: SequenceFlow[] = [];
  const visited = new Set<FlowNode>();
  const after = ({ target }: SequenceFlow): FlowNode =>
    nodes.has(target) ? (target.linkTargets.at(0) ?? target) : target;
  const pending = [start.outgoing.toReversed()];
  while (pending.length > 0 && budget.work(WORK_PER_STEP)) {
    const flow = pending[pending.length - 1].pop();
    if (!flow) {
      pending.pop();
      const last = path.pop();
      if (last) visited.delete(after(last));
    } else if (after(flow) === start) {
      if (budget.work(WORK_PER_STEP * path.length)) yield [...path, flow];
    } else if (nodes.has(after(flow)) && !visited.has(after(flow))) {
      path.push(flow);
      visited.add(after(flow));
      pending.push(after(flow).outgoing.toReversed());
    }
  }
}
