import { Budget } from "../../analysis/budget.js";
import { runThatEnables } from "../../analysis/search/run-to.js";
import type { FlowNode, Scope } from "../../formats/bpmn/model.js";
import { bpmnTrace } from "../../formats/bpmn/trace.js";
import type { Translation } from "../../formats/bpmn/translate/translation.js";
import type { DraftStep } from "../../model/draft.js";

const STATES_TO_REACH_A_NODE = 20_000;

/** The steps from the start of a process into a node at any depth. A scope that is not judged has no net. */
export function stepsInto(last: FlowNode, netOf: (scope: Scope) => Translation | undefined): DraftStep[] {
  const nodes: FlowNode[] = [];
  for (let node: FlowNode | undefined = last; node; node = node.parent.owner) nodes.push(node);
  return nodes.reverse().flatMap((node) => stepsTo(node, netOf(node.parent)));
}

/** From the start of a node's scope into the node. */
function stepsTo(node: FlowNode, translation: Translation | undefined): DraftStep[] {
  if (!translation) return [{ at: node }];
  const { net, moves } = translation;
  const goals = [...moves.keys()].filter((index) => moves[index]?.node === node);
  // An event sub-process or a compensation handler has no move; it needs its scope to have started.
  const start = moves.findIndex((move) => move?.node.kind === "start");
  const fallback = goals.length === 0 && start >= 0 ? [{ transition: start }] : [];
  const run = goals.length > 0 ? runThatEnables(net, goals, new Budget(STATES_TO_REACH_A_NODE)) : undefined;
  const steps = bpmnTrace(
    translation,
    run ?? fallback.filter(({ transition }) => !net.transitions[transition].scatter),
  );
  const arrival = steps
    .flatMap(({ put = [] }) => put)
    .findLast((id) => node.incoming.some((flow) => flow.id === id));
  return [
    ...steps,
    { at: node, take: arrival === undefined ? [] : [arrival], put: node.kind === "end" ? [] : [node.id] },
  ];
}
