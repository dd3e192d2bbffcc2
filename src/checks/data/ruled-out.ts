import type { FlowNode } from "../../formats/bpmn/model.js";
import { listed } from "./data-words.js";
import { quote, quoteAll, type Draft } from "../../model/draft.js";

/** What a run asks of the conditions and they cannot give: of one split, or of several about these variables. */
export interface Clash {
  readonly nodes: readonly FlowNode[];
  readonly variables: readonly string[];
}

/** A control-flow fault that the conditions rule out, as long as the diagram declares all writes. */
export function ruledOut(fault: Draft, { nodes, variables }: Clash): Draft {
  const about = listed(variables.map((name) => JSON.stringify(name)));
  const needs =
    nodes.length === 1
      ? `${quote(nodes[0])} to pick a set of flows that its conditions on ${about} never pick`
      : `${quoteAll(nodes)} to disagree about ${about}, and nothing between them declares a write to ${variables.length > 1 ? "them" : "it"}`;
  const related = fault.related ?? [];
  const unnamed = nodes.filter((node) => node !== fault.at && !related.some(({ at }) => at === node));
  return {
    ...fault,
    severity: "warning",
    why: `${fault.why ?? ""} This is only a warning, because the conditions rule out every run that gets here: the one shown needs ${needs}.`.trim(),
    related: [...related, ...unnamed.map((at) => ({ at, message: `This decides on ${about}.` }))],
  };
}
