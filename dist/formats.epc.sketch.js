"use strict";
const require_sketch = require("./model.sketch.shared.js");
const require_core = require("./core.js");
// src/formats/epc/sketch.ts
function sketchChain({ nodes, arcs }) {
	return require_sketch.tidy({
		nodes: nodes.map((node) => ({
			id: node.id,
			label: require_core.isConnector(node) ? node.label ?? "" : require_core.nameOf$1(node),
			shape: require_core.isConnector(node) ? "gateway" : node.kind === "event" ? "event" : "task",
			sign: require_core.isConnector(node) ? node.kind.toUpperCase() : void 0,
			at: node.centre
		})),
		edges: arcs.map(({ id, source, target, bends }) => ({
			id,
			from: source.id,
			to: target.id,
			kind: "flow",
			bends
		}))
	});
}
exports.sketchChain = sketchChain;
