import type { FlowNode } from "../../../formats/bpmn/model.js";
import { groupBy } from "../../../util/collections.js";
import { both, type Pair } from "../analysis/labelled-net.js";
import { movedLabels } from "../matching.js";
import type { Change } from "../rules/behavior-change.js";
import type { ElementPairs } from "./elements.js";
import { isStep, stepsAfter } from "./steps.js";

/** The labels of ends, gateways and branches that have changed places. Those of steps go with their matching. */
export function movedOtherLabels(elements: ElementPairs): Change[] {
  const others = elements.nodes.pairs.filter(([node]) => !isStep(node));
  // Where the node has moved along with its id, a tool has only numbered the nodes afresh.
  const stayed = others.filter(([before, after]) => {
    const sources = new Set(after.incoming.map(({ source }) => source));
    return before.incoming.every(({ source }) => sources.has(elements.twinOf(source) ?? source));
  });
  return [...movedLabels(stayed), ...elements.nodes.pairs.flatMap((pair) => movedBranches(pair, elements))];
}

/** "yes" now leads where "no" did. */
function movedBranches(split: Pair<FlowNode>, elements: ElementPairs): Change[] {
  if (split.some(({ outgoing }) => outgoing.length < 2)) return [];
  const labelled = both(split, ({ outgoing }) => outgoing.filter(({ label }) => label !== undefined));
  const [before, after] = both(labelled, (flows) =>
    groupBy(flows, (flow) => elements.keyOf(stepsAfter(flow))),
  );
  const pairs = [...after].flatMap(([key, flows]) => {
    const olds = before.get(key) ?? [];
    return olds.length === 1 && flows.length === 1 ? [[olds[0], flows[0]] as const] : [];
  });
  return movedLabels(pairs);
}
