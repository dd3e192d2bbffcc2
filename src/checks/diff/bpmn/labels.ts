import type { FlowNode } from "../../../formats/bpmn/model.js";
import { quote, quoteAll } from "../../../model/draft.js";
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

/** Flows that were drawn to another named end, or from another named start. Neither is a step, so no sequence shows it. */
export function rewiredBorders(elements: ElementPairs): Change[] {
  const isBorder = (node: FlowNode): boolean =>
    !isStep(node) && !node.parent.owner && node.label !== undefined;
  const kept = elements.nodes.pairs.filter((pair) => pair.every(isBorder) && pair[0].label === pair[1].label);
  const ends = new Set(kept.flat().filter(({ kind }) => kind === "end"));
  const starts = kept.filter(([{ kind }]) => kind === "start");
  const steps = elements.nodes.pairs.filter(([node]) => isStep(node));
  return [...starts, ...steps].flatMap((pair): Change[] => {
    const next = both(pair, (node) =>
      stepsAfter(node).filter((each) => ends.has(each) || (isStep(each) && !isStep(node))),
    );
    const [before, after] = both(next, (list) => {
      const names = new Set(list.filter((each) => ends.has(each)).map(({ label }) => label));
      return JSON.stringify([elements.keyOf(list), [...names].sort()]);
    });
    if (before === after || next.some(({ length }) => length === 0)) return [];
    const [was, at] = pair;
    return [{ kind: "successor", at, was, of: quote(at), values: both(next, (list) => quoteAll(list)) }];
  });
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
