"use strict";
const require_odd_flows = require("./formats.bpmn.odd-flows.shared.js");
const require_core = require("./core.js");
// src/checks/soundness/hidden-flows.ts
function withHiddenFlows(process, drafts, document) {
	const nodes = new Set(require_core.nodesIn(process));
	return drafts.map((draft) => {
		if (!draft.rule.isFixable || !nodes.has(draft.at)) return draft;
		const at = draft.at;
		const related = draft.related ?? [];
		const blamed = [at, ...related.map((other) => other.at)].filter((each) => nodes.has(each));
		const flows = [...at.incoming, ...blamed.flatMap(({ outgoing }) => outgoing)];
		const doubles = (flow) => require_odd_flows.originalOf(flow) !== void 0 && flow.source.kind === "exclusive" === (flow.target.kind === "parallel");
		const isHidden = (flow) => require_odd_flows.isUndrawn(flow, document) || require_odd_flows.isUndrawnNode(flow.source, document) !== require_odd_flows.isUndrawnNode(flow.target, document);
		const copy = flows.find(doubles);
		const flow = copy ?? flows.find(isHidden);
		if (!flow) return draft;
		const { line } = document.positionAt(flow.start);
		const name = `The flow from ${require_core.quote(flow.source)} to ${require_core.quote(flow.target)} (line ${line})`;
		const cause = copy ? `${name} is a copy of another, and the two can look like one.` : `${name} is in the file but not drawn in the diagram.`;
		const remark = {
			at: flow,
			message: copy ? "This flow is there twice." : "This flow is not drawn."
		};
		return {
			...draft,
			why: `${cause} ${draft.why ?? ""}`.trim(),
			related: [...related, remark]
		};
	});
}
exports.withHiddenFlows = withHiddenFlows;
