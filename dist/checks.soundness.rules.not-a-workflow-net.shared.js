"use strict";
const require_core = require("./core.js");
// src/checks/soundness/rules/not-a-workflow-net.ts
function refusedNet({ verdict, at, message, advice }) {
	return {
		rule: verdict === "skipped" ? require_core.NOT_A_WORKFLOW_NET : require_core.INCONCLUSIVE,
		at,
		summary: message,
		fix: advice
	};
}
function strayNode(at, kind) {
	return {
		rule: require_core.NOT_A_WORKFLOW_NET,
		at,
		summary: `The ${kind} ${require_core.quote(at)} has no arcs, so it is not on the way from the start to the end.`,
		why: "The rest of the net was checked without it.",
		fix: "Connect it, or remove it."
	};
}
exports.refusedNet = refusedNet;
exports.strayNode = strayNode;
