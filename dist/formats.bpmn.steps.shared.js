"use strict";
const require_core = require("./core.js");
// src/formats/bpmn/steps.ts
function stepsOfProcess(process, options = {}) {
	const translation = require_core.translate(process, {
		inline: () => true,
		repeats: true,
		...options
	});
	const steps = translation.moves.map((move) => move?.phase === "complete" && !require_core.isGateway(move.node) ? move.node : void 0);
	return {
		...translation,
		steps
	};
}
function isBorder(node) {
	return node.kind === "start" || node.kind === "end" || require_core.hasEvent(node, "link") || hasContent(node);
}
function hasContent({ body }) {
	return body !== void 0 && body.nodes.length > 0;
}
exports.isBorder = isBorder;
exports.stepsOfProcess = stepsOfProcess;
