"use strict";
const require_core = require("./core.js");
const require_data_graph = require("./checks.data.analysis.data-graph.shared.js");
const require_valued_graph = require("./checks.data.analysis.valued-graph.shared.js");
// src/checks/data/analysis/reach.ts
function arriveWith({ net, variables, actions }, transitions, guard, budget) {
	const flag = net.places.length;
	const probes = transitions.map((index) => {
		const { consume, gather, inhibit } = net.transitions[index];
		return {
			consume,
			gather,
			inhibit,
			produce: [{
				place: flag,
				weight: 1
			}]
		};
	});
	const probed = {
		net: {
			...net,
			places: [...net.places, {}],
			transitions: net.transitions.concat(probes)
		},
		variables,
		actions: [...net.transitions.map((_, index) => actions.at(index)), ...probes.map(() => ({
			guard,
			writes: []
		}))]
	};
	const graph = require_valued_graph.valuedGraphOf(probed, budget, { partialOrder: true });
	let goal;
	const space = new require_core.StateSpace(graph).explore(budget, (index, state) => {
		if (require_core.tokensOn(graph.markingOf(state), flag) > 0) goal ??= index;
		return goal === void 0;
	});
	const run = goal === void 0 ? void 0 : graph.runAlong(space, space.pathTo(goal));
	return run && {
		...run,
		steps: run.steps.slice(0, -1)
	};
}
var FaultFilter = class {
	dataNet;
	graph;
	space;
	tokens;
	constructor(dataNet, budget) {
		this.dataNet = dataNet;
		const relaxed = new require_data_graph.DataGraph(dataNet, budget, {
			relaxed: true,
			partialOrder: true
		});
		const { obstacles } = relaxed;
		const computes = obstacles.length > 0 && obstacles.every(({ isLinear }) => isLinear);
		this.graph = computes ? require_valued_graph.valuedGraphOf(dataNet, budget, {
			eager: true,
			partialOrder: true
		}) : relaxed;
		if (obstacles.length === 0 || !(this.graph instanceof require_data_graph.DataGraph)) this.space = new require_core.StateSpace(this.graph).explore(budget);
		this.tokens = new require_core.TokenGame(dataNet.net);
	}
	spares(transitions) {
		const { space, tokens } = this;
		const { net } = this.dataNet;
		if (!space?.exhausted) return false;
		const markingAt = (index) => this.graph.markingOf(space.state(index));
		const inputs = new Set([...transitions].flatMap((index) => require_core.inputsOf(net.transitions[index])));
		const ahead = require_core.placesBefore(net, [...inputs, ...[...transitions].flatMap((index) => require_core.outputsOf(net.transitions[index]))]);
		const marks = (index, places) => require_core.markedPlaces(markingAt(index)).some((place) => places.has(place));
		for (let index = 0; index < space.size; index++) {
			if (!space.isOpen(index)) continue;
			if (space.pathTo(index).filter(({ step }) => transitions.has(step)).length > 1 || marks(index, ahead)) return false;
		}
		return require_core.stuckComponents(space).every(({ kind, states }) => kind === "deadlock" && tokens.enabled(markingAt(states[0])).length > 0 || !states.some((index) => marks(index, inputs)));
	}
};
exports.FaultFilter = FaultFilter;
exports.arriveWith = arriveWith;
