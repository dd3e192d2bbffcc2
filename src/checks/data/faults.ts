import type { Budget } from "../../analysis/budget.js";
import { BranchChecker } from "./analysis/branches.js";
import { FaultFilter } from "./analysis/reach.js";
import { changerOf } from "./bpmn/unknowns.js";
import { completionsOf, steadyNetOf, type SteadyNet } from "./bpmn/writes.js";
import { guardToTakeInAnyReading, type Conditions } from "./bpmn/conditions.js";
import type { FlowNode, Scope } from "../../formats/bpmn/model.js";
import { nodesIn } from "../../formats/bpmn/structure.js";
import { all, atomsOf, hasArithmetic, namesOf, not, TRUE, type Guard } from "../../expr/guard.js";
import { isLinear } from "../../expr/linear.js";
import { reachable } from "../../net/graph.js";
import type { Draft, DraftStep } from "../../model/draft.js";
import { ruledOut, type Clash } from "./ruled-out.js";
import type { SourceElement } from "../../xml/document.js";

/** How far back a step looks for others on the same variable. */
const MOST_DEMANDS = 20;

/** What one step of a run needs of the conditions of its node. */
interface Demand {
  readonly node: FlowNode;
  readonly step: number;
  readonly guard: Guard;
  readonly names: readonly string[];
}

/**
 * Turns a control-flow fault into a warning when its run asks the impossible of the conditions, and a
 * search with data then shows that no other run leads to it.
 */
export function softened(
  process: Scope,
  drafts: readonly Draft[],
  read: Conditions,
  budget: Budget,
): Draft[] {
  const isWhole = (name: string): boolean => read.variables.get(name)?.domain.type === "integer";
  const isPlain = (guard: Guard): boolean => !atomsOf(guard).some(hasArithmetic);
  const isDecidable = (guard: Guard): boolean =>
    atomsOf(guard).every((atom) => !hasArithmetic(atom) || isLinear(atom, isWhole));
  // Arithmetic comes second, since the search with it may not end.
  const first = softenedBy(isPlain, process, drafts, read, budget);
  if (![...read.guards.values()].some((guard) => !isPlain(guard) && isDecidable(guard))) return first;
  const left = drafts.filter((draft, index) => first[index] === draft);
  const second = softenedBy(isDecidable, process, left, read, budget);
  return first.map((draft) => second[left.indexOf(draft)] ?? draft);
}

function softenedBy(
  isRead: (guard: Guard) => boolean,
  process: Scope,
  drafts: readonly Draft[],
  read: Conditions,
  budget: Budget,
): Draft[] {
  const nodes = new Map<SourceElement, FlowNode>(nodesIn(process).map((node) => [node, node]));
  const checker = new BranchChecker(read.variables, () => false, budget);
  // A condition that is left out is a free choice, which only adds runs. A dead branch excuses nothing.
  const usable = [...read.guards].filter(
    ([flow, guard]) =>
      !budget.exhausted && isRead(guard) && !checker.isImpossible(guardToTakeInAnyReading(flow, read.guards)),
  );
  const conditions = { ...read, guards: new Map(usable) };
  const searched = new Map<Scope, { steady: SteadyNet; filter: FaultFilter }>();
  return drafts.map((draft) => {
    const node = nodes.get(draft.at);
    if (!node || !draft.trace || !draft.rule.bearsOnVerdict || budget.exhausted) return draft;
    const steps = draft.trace.filter(({ at }) => nodes.get(at)?.parent === node.parent);
    const clash = clashIn(steps, conditions, checker);
    if (!clash) return draft;
    let search = searched.get(node.parent);
    if (!search) {
      const steady = steadyNetOf(node.parent, conditions);
      searched.set(node.parent, (search = { steady, filter: new FaultFilter(steady, budget) }));
    }
    return search.filter.spares(new Set(completionsOf(search.steady, node))) ? ruledOut(draft, clash) : draft;
  });
}

/** The first step whose demand cannot be met, with the earlier ones that it takes to show that. */
function clashIn(
  steps: readonly DraftStep[],
  conditions: Conditions,
  checker: BranchChecker,
): Clash | undefined {
  const standing = new Map<string, Demand[]>();
  const isImpossible = (some: readonly Demand[]): boolean =>
    checker.isImpossible(all(some.map(({ guard }) => guard)));
  const earlier = new Map<FlowNode, Demand>();
  const writers: ((variable: string) => boolean)[] = [];
  // A demand lapses with a write to one of its variables, and when a loop comes back to its node.
  const stillStands = (demand: Demand): boolean =>
    earlier.get(demand.node) === demand &&
    !writers.slice(demand.step + 1).some((writes) => demand.names.some(writes));
  for (const [step, { at, put }] of steps.entries()) {
    const node = at as FlowNode;
    writers.push(changerOf(node, conditions));
    const guard = demandOf(node, new Set(put), conditions.guards);
    const last: Demand = { node, step, guard, names: namesOf(guard) };
    earlier.set(node, last);
    for (const name of last.names)
      standing.set(name, [...(standing.get(name) ?? []).filter(stillStands).slice(-MOST_DEMANDS), last]);
    let demands = [
      ...reachable([last], ({ names }) =>
        names.flatMap((name) => standing.get(name) ?? []).filter(stillStands),
      ),
    ];
    if (guard === TRUE || !isImpossible(demands)) continue;
    for (const demand of demands.slice(1)) {
      const others = demands.filter((other) => other !== demand);
      if (isImpossible(others)) demands = others;
    }
    if (demands.length === 1 && node.kind === "exclusive") return undefined;
    const isShared = (name: string): boolean =>
      demands.filter(({ names }) => names.includes(name)).length >= Math.min(demands.length, 2);
    return {
      nodes: demands.sort((a, b) => a.step - b.step).map((demand) => demand.node),
      variables: [...new Set(demands.flatMap(({ names }) => names))].filter(isShared),
    };
  }
  return undefined;
}

function demandOf(node: FlowNode, put: ReadonlySet<string>, guards: Conditions["guards"]): Guard {
  if (node.outgoing.length < 2 || !node.outgoing.some(({ id }) => put.has(id))) return TRUE;
  return all(
    node.outgoing.map((flow) => {
      if (put.has(flow.id)) return guardToTakeInAnyReading(flow, guards);
      const guard = guards.get(flow);
      return guard && node.kind !== "exclusive" ? not(guard) : TRUE;
    }),
  );
}
