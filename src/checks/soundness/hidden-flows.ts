import type { FlowNode, Scope, SequenceFlow } from "../../formats/bpmn/model.js";
import { isUndrawn, isUndrawnNode, originalOf } from "../../formats/bpmn/odd-flows.js";
import { nodesIn } from "../../formats/bpmn/structure.js";
import { quote, type Draft } from "../../model/draft.js";
import type { XmlDocument } from "../../xml/document.js";

/** Names a flow that the modeller cannot see, if it starts or ends at an element that a fault blames. */
export function withHiddenFlows(process: Scope, drafts: readonly Draft[], document: XmlDocument): Draft[] {
  const nodes = new Set<unknown>(nodesIn(process));
  return drafts.map((draft) => {
    if (!draft.rule.isFixable || !nodes.has(draft.at)) return draft;
    const at = draft.at as FlowNode;
    const related = draft.related ?? [];
    const blamed = [at, ...related.map((other) => other.at)].filter((each) => nodes.has(each)) as FlowNode[];
    const flows = [...at.incoming, ...blamed.flatMap(({ outgoing }) => outgoing)];
    // A copy out of a choice changes nothing, unless a join waits for it.
    const doubles = (flow: SequenceFlow): boolean =>
      originalOf(flow) !== undefined &&
      (flow.source.kind === "exclusive") === (flow.target.kind === "parallel");
    const isHidden = (flow: SequenceFlow): boolean =>
      isUndrawn(flow, document) ||
      isUndrawnNode(flow.source, document) !== isUndrawnNode(flow.target, document);
    const copy = flows.find(doubles);
    const flow = copy ?? flows.find(isHidden);
    if (!flow) return draft;
    const { line } = document.positionAt(flow.start);
    const name = `The flow from ${quote(flow.source)} to ${quote(flow.target)} (line ${line})`;
    const cause = copy
      ? `${name} is a copy of another, and the two can look like one.`
      : `${name} is in the file but not drawn in the diagram.`;
    const remark = { at: flow, message: copy ? "This flow is there twice." : "This flow is not drawn." };
    return { ...draft, why: `${cause} ${draft.why ?? ""}`.trim(), related: [...related, remark] };
  });
}
