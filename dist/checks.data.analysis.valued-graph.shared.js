"use strict";
const require_core = require("./core.js");
const require_data_graph = require("./checks.data.analysis.data-graph.shared.js");
// src/checks/data/analysis/valued-graph.ts
var linear = require_core.lazyModule("./checks.data.analysis.linear.graphs.js");
function valuedGraphOf(dataNet, budget, options = {}) {
	const plain = new require_data_graph.DataGraph(dataNet, budget, options);
	return plain.linearVariables.length > 0 && linear.linearGraphOf(dataNet, plain, budget, options) || plain;
}
function firingTransitionsOf(dataNet, budget) {
	const graph = valuedGraphOf(dataNet, budget, { partialOrder: true });
	const space = new require_core.StateSpace(graph.cover ?? graph).explore(budget);
	return space.complete ? require_core.stepsTaken(space) : void 0;
}
exports.firingTransitionsOf = firingTransitionsOf;
exports.valuedGraphOf = valuedGraphOf;
