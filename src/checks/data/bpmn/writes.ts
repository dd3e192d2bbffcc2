import { Budget } from "../../../analysis/budget.js";
import { solve } from "../analysis/solve.js";
import { all, namesOf, TRUE, type Guard, type Variable } from "../../../expr/guard.js";
import { adjacencyOf, reachable } from "../../../net/graph.js";
import { outputsOf } from "../../../net/net.js";
import { traverse } from "../../../net/order.js";
import { decisionsOf, type Decision } from "./guarded-net.js";
import { changerOf } from "./unknowns.js";
import type { Conditions } from "./conditions.js";
import type { FlowNode, Scope, SequenceFlow } from "../../../formats/bpmn/model.js";
import { successorsOf, triggersOf } from "../../../formats/bpmn/structure.js";
import { translate } from "../../../formats/bpmn/translate/translate.js";
import type { Translation } from "../../../formats/bpmn/translate/translation.js";

const STATES_FOR_ONE_VALUE = 100;

/** A scope's net in which a variable keeps its value unless something declares a write to it. */
export interface SteadyNet extends Translation {
  readonly variables: readonly Variable[];
  readonly actions: readonly (Decision & { readonly writes: readonly string[] })[];
}

/**
 * A loop that comes back to a condition counts as a write of its variables: it could never be left
 * otherwise. `inline` draws out sub-processes, and `hasInsidePlace` gives a node a place of its own.
 */
export function steadyNetOf(
  scope: Scope,
  conditions: Conditions,
  inline: (node: FlowNode) => boolean = () => false,
  hasInsidePlace: (node: FlowNode) => boolean = () => false,
): SteadyNet {
  const { guards, variables } = conditions;
  const names = [...new Set([...guards.values()].flatMap((guard) => namesOf(guard)))];
  const known = new Map<FlowNode | SequenceFlow, string[]>();
  const writes = (element: FlowNode | SequenceFlow): string[] => {
    if (!known.has(element)) known.set(element, names.filter(changerOf(element, conditions)));
    return known.get(element) ?? [];
  };
  const decides = (node: FlowNode): boolean => node.outgoing.some((flow) => guards.has(flow));
  // A node's own conditions see what it has written, so it writes as it is entered.
  const translation = translate(scope, {
    inline,
    hasInsidePlace: (node) => hasInsidePlace(node) || (decides(node) && writes(node).length > 0),
  });
  const { net, moves, spots } = translation;
  const decisions = decisionsOf(translation, guards);
  const anyTime = listenersAround(scope).flatMap(writes);
  const { ranks } = traverse(net);
  const { consumers } = adjacencyOf(net);
  const actions = net.transitions.map((transition, index) => {
    const node = moves[index]?.node;
    const outputs = outputsOf(transition);
    const writers: (FlowNode | SequenceFlow)[] = outputs.flatMap((place) =>
      spots[place].kind === "flow" ? spots[place].flow : [],
    );
    if (node && (moves[index]?.phase === "enter" || !decides(node)))
      writers.push(node, ...(node.host ? [node.host] : []));
    const loopsBack = outputs.some((place) => consumers[place].some((next) => ranks[next] <= ranks[index]));
    const renewed = node && loopsBack ? loopGuards(node, guards).flatMap((guard) => namesOf(guard)) : [];
    const others = [...anyTime, ...renewed, ...writers.filter((writer) => writer !== node).flatMap(writes)];
    const own = node && writers.includes(node) ? writes(node) : [];
    const settings = node
      ? own.filter((name) => !others.includes(name)).map((name) => settingOf(node, name, conditions))
      : [];
    return {
      guard: all([decisions[index]?.guard ?? TRUE, ...settings]),
      branches: decisions[index]?.branches ?? new Map<number, Guard>(),
      writes: [...new Set([...others, ...own])],
    };
  });
  return { ...translation, actions, variables: names.flatMap((name) => variables.get(name) ?? []) };
}

/** What holds of a variable after a step for which the config says which value it sets. */
function settingOf(node: FlowNode, name: string, { usage, variables }: Conditions): Guard {
  const value = usage.writesAt(node).find(({ by, path }) => by === "config" && path === name)?.value ?? null;
  const variable = variables.get(name);
  if (value === null || !variable) return TRUE;
  const guard: Guard = {
    kind: "compare",
    relation: "==",
    left: { kind: "variable", name, written: true },
    right: { kind: "value", value },
  };
  // A value outside the variable's domain would stop every case at this step.
  return solve(guard, [variable], new Budget(STATES_FOR_ONE_VALUE)).verdict === "satisfiable" ? guard : TRUE;
}

/** The transitions in which a node passes its token on. */
export function completionsOf({ moves }: Translation, node: FlowNode): number[] {
  return [...moves.keys()].filter(
    (index) => moves[index]?.node === node && moves[index].phase === "complete",
  );
}

/** The event sub-processes that can run beside the scope. */
function listenersAround(scope: Scope): FlowNode[] {
  return [...reachable([scope], ({ owner }) => (owner ? [owner.parent] : []))].flatMap(({ nodes }) =>
    nodes.filter(
      (node) => node.isEventSubProcess && triggersOf(node).some((trigger) => !trigger.interrupting),
    ),
  );
}

/** The conditions on the loops through a node. */
function loopGuards(node: FlowNode, guards: Conditions["guards"]): Guard[] {
  const after = reachable([node], successorsOf);
  const before = new Map([...after].map((each): [FlowNode, FlowNode[]] => [each, []]));
  for (const each of after) for (const next of successorsOf(each)) before.get(next)?.push(each);
  const loop = reachable([node], (each) => before.get(each) ?? []);
  return [...loop].flatMap(({ outgoing }) => outgoing.flatMap((flow) => guards.get(flow) ?? []));
}
