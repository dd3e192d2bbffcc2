"use strict";
const require_guard = require("./expr.guard.shared.js");
const require_conditions = require("./checks.data.bpmn.conditions.shared.js");
// src/checks/data/bpmn/guarded-net.ts
function decisionsOf({ net, moves, spots }, guards) {
	return net.transitions.map(({ produce, scatter = [] }, index) => {
		const move = moves[index];
		if (move?.phase !== "complete" || !decides(move.node, guards)) return void 0;
		const flowsAt = (places) => places.flatMap((place) => {
			const spot = spots[place];
			return spot.kind === "flow" && spot.flow.source === move.node ? [[place, spot.flow]] : [];
		});
		const taken = flowsAt(produce.map(({ place }) => place)).map(([, flow]) => flow);
		const optional = flowsAt(scatter);
		if (taken.length + optional.length === 0) return void 0;
		const possible = new Set([...taken, ...optional.map(([, flow]) => flow)]);
		const left = move.node.kind === "exclusive" ? [] : move.node.outgoing.filter((flow) => !possible.has(flow));
		const guard = require_guard.all([...taken.map((flow) => require_conditions.guardToTakeInAnyReading(flow, guards)), ...left.map((flow) => guards.has(flow) ? require_guard.not(guards.get(flow) ?? require_guard.TRUE) : require_guard.TRUE)]);
		const branches = new Map();
		for (const [place, flow] of optional) if (guards.has(flow)) branches.set(place, require_conditions.guardToTakeInAnyReading(flow, guards));
		return {
			guard,
			branches
		};
	});
}
function decides(node, guards) {
	return node.outgoing.length > 1 && node.outgoing.some((flow) => guards.has(flow));
}
exports.decisionsOf = decisionsOf;
