import type { Budget } from "../../analysis/budget.js";
import { withoutIdleUnknowns, type Gap } from "./analysis/branches.js";
import type { DataRun } from "./analysis/data-net.js";
import { arriveWith } from "./analysis/reach.js";
import { completionsOf, steadyNetOf } from "./bpmn/writes.js";
import type { Conditions } from "./bpmn/conditions.js";
import type { FlowNode, Scope, SequenceFlow } from "../../formats/bpmn/model.js";
import { nodesIn } from "../../formats/bpmn/structure.js";
import { bpmnTrace } from "../../formats/bpmn/trace.js";
import { offeredAt } from "../../formats/bpmn/variables/domains.js";
import type { Write } from "../../formats/bpmn/variables/model.js";
import { namesOf, type Guard, type Valuation } from "../../expr/guard.js";
import { reachable } from "../../net/graph.js";
import { conditionGap } from "./rules/condition-gap.js";
import type { Draft, DraftStep } from "../../model/draft.js";

type Guards = Conditions["guards"];

/** What building a net costs in `Budget.work`, for each node. */
const WORK_PER_NODE = 1000;
const STATES_FOR_ONE_GAP = 10_000;

/** The gaps that a case can come to: an earlier gateway may have sent all their values another way. */
export function gapDrafts(
  process: Scope,
  gaps: ReadonlyMap<FlowNode, Gap>,
  conditions: Conditions,
  budget: Budget,
): Draft[] {
  const size = nodesIn(process).length;
  const related = relatedGuards(conditions.guards);
  return [...gaps].flatMap(([node, { guard, example, variables }]) => {
    const guards = related(namesOf(guard));
    if (guards.size === 0) return conditionGap(node, example, []);
    const isAlone =
      [...guards.keys()].every(({ source }) => source === node) &&
      !namesOf(guard).some((name) => conditions.usage.writes.get(name)?.some(({ by }) => by === "config"));
    const gap = (values: Valuation, trace?: readonly DraftStep[]): Draft =>
      conditionGap(node, values, giversOf(values, node, conditions), trace);
    if (!budget.work(WORK_PER_NODE * size)) return isAlone ? gap(example) : [];
    const around = reachable([node], ({ parent }) => (parent.owner ? [parent.owner] : []));
    const steady = steadyNetOf(
      process,
      { ...conditions, guards, variables: new Map([...conditions.variables, ...variables]) },
      (other) => other !== node && around.has(other),
    );
    const exits = completionsOf(steady, node);
    const run = arriveWith(steady, exits, guard, budget.share(STATES_FOR_ONE_GAP));
    if (!run) return isAlone ? gap(example) : [];
    const values = withoutIdleUnknowns(valuesAfter(run, namesOf(guard)), guard);
    return gap(values, [...bpmnTrace(steady, run.steps), { at: node, values: Object.fromEntries(values) }]);
  });
}

/** The form fields and decisions that list one of the values. */
function giversOf(values: Valuation, node: FlowNode, { usage }: Conditions): Write[] {
  return [...values].flatMap(
    ([name, value]) =>
      offeredAt(usage, node, name)?.writes.find(
        ({ domain }) => domain?.type === "enum" && value !== null && domain.values.includes(value),
      ) ?? [],
  );
}

/** Gives the conditions that bear on some variables, directly or by the other variables in them. */
function relatedGuards(guards: Guards): (names: readonly string[]) => Guards {
  const flowsOn = new Map<string, SequenceFlow[]>();
  for (const [flow, guard] of guards) {
    for (const name of namesOf(guard)) {
      if (!flowsOn.has(name)) flowsOn.set(name, []);
      flowsOn.get(name)?.push(flow);
    }
  }
  const guardOf = (flow: SequenceFlow): Guard => guards.get(flow) as Guard;
  return (names) => {
    const linked = reachable(names, (name) =>
      (flowsOn.get(name) ?? []).flatMap((flow) => namesOf(guardOf(flow))),
    );
    return new Map(
      [...linked].flatMap((name) => flowsOn.get(name) ?? []).map((flow) => [flow, guardOf(flow)]),
    );
  };
}

function valuesAfter({ initial, steps }: DataRun, names: Iterable<string>): Valuation {
  return new Map(
    [...names].map((name) => [
      name,
      (steps.findLast(({ written }) => written.has(name))?.written ?? initial).get(name) ?? null,
    ]),
  );
}
