"use strict";
const require_core = require("./core.js");
const require_sketch = require("./model.sketch.shared.js");
// src/formats/bpmn/sketch.ts
var GATEWAY_SIGNS = {
	exclusive: "\u00d7",
	parallel: "+",
	inclusive: "\u25cb",
	eventBased: "\u2b20",
	complex: "\u2217"
};
function sketchBpmn({ processes, collaborations }) {
	const nodes = [];
	const edges = [];
	const parentOf = new Map();
	for (const participant of collaborations.flatMap((each) => each.participants)) {
		nodes.push({
			id: participant.id,
			label: require_core.nameOf$1(participant),
			shape: "pool"
		});
		const { process } = participant;
		if (process && !parentOf.has(process)) parentOf.set(process, participant.id);
	}
	const hasPools = nodes.length > 0 || processes.length > 1;
	for (const process of processes.filter((each) => !parentOf.has(each))) {
		const { element } = process;
		if (hasPools) nodes.push({
			id: element.id,
			label: require_core.nameOf$1(element),
			shape: "pool"
		});
		parentOf.set(process, hasPools ? element.id : void 0);
	}
	for (const [scope, parent] of parentOf) {
		for (const node of scope.nodes) {
			const { id, kind, host, body } = node;
			const shape = shapeOf(node);
			nodes.push({
				id,
				label: node.describe ? require_core.kindOf(node) : require_core.nameOf$1(node),
				shape,
				sign: GATEWAY_SIGNS[kind],
				parent,
				host: host?.id
			});
			if (body) parentOf.set(body, id);
		}
		for (const flow of scope.flows) {
			const label = flow.label && require_core.nameOf$1(flow);
			edges.push({
				id: flow.id,
				from: flow.source.id,
				to: flow.target.id,
				kind: "flow",
				label
			});
		}
	}
	for (const flow of collaborations.flatMap((each) => each.messageFlows)) edges.push({
		id: flow.id,
		from: endOf(flow, "source"),
		to: endOf(flow, "target"),
		kind: "message"
	});
	return require_sketch.tidy({
		nodes,
		edges
	});
}
function shapeOf({ kind, body }) {
	if (body?.nodes.length) return "scope";
	if (kind === "task" || kind === "subProcess" || kind === "callActivity") return "task";
	return kind in GATEWAY_SIGNS ? "gateway" : "event";
}
function endOf(flow, end) {
	return flow[end]?.id ?? require_core.localPart(flow.xml.attributes[`${end}Ref`] ?? "");
}
exports.sketchBpmn = sketchBpmn;
