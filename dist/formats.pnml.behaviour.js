"use strict";
const require_core = require("./core.js");
// src/formats/pnml/behaviour.ts
var SILENT_NAME = /^(tau|\u03c4)($|[\s_\d])/i;
function behaviourOfNet(model) {
	const steps = stepsOfNet(model);
	return {
		net: model.net,
		steps,
		tasks: steps.flatMap((step) => step ?? []),
		obstacle: obstacleOf(model),
		traceOf: (run) => require_core.netTrace(model.net, run)
	};
}
function obstacleOf({ broken, refusal }) {
	if (broken.length > 0) return {
		...broken[0],
		reason: "has a broken reference"
	};
	const reason = refusal?.verdict === "skipped" ? "is not a workflow net" : "uses something that is not understood";
	return refusal && {
		...refusal,
		reason
	};
}
function stepsOfNet({ net, transitionXml }) {
	return net.transitions.map(({ source }, index) => isMarkedSilent(transitionXml[index]) || SILENT_NAME.test(source?.label ?? "") ? void 0 : source);
}
function isMarkedSilent({ attributes, children }) {
	return attributes.invisible === "true" || children.some((child) => child.attributes.activity === "$invisible$");
}
exports.behaviourOfNet = behaviourOfNet;
