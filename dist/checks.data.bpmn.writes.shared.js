"use strict";
const require_core = require("./core.js");
const require_conditions = require("./checks.data.bpmn.conditions.shared.js");
const require_data_graph = require("./checks.data.analysis.data-graph.shared.js");
const require_guarded_net = require("./checks.data.bpmn.guarded-net.shared.js");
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
	const graph = new require_data_graph.DataGraph(probed, budget, { partialOrder: true });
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
		this.graph = new require_data_graph.DataGraph(dataNet, budget, {
			relaxed: true,
			partialOrder: true
		});
		this.space = new require_core.StateSpace(this.graph).explore(budget);
		this.tokens = new require_core.TokenGame(dataNet.net);
	}
	spares(transitions) {
		const { space, tokens } = this;
		const { net } = this.dataNet;
		if (!space.exhausted) return false;
		const inputs = new Set([...transitions].flatMap((index) => require_core.inputsOf(net.transitions[index])));
		const ahead = require_core.placesBefore(net, [...inputs, ...[...transitions].flatMap((index) => require_core.outputsOf(net.transitions[index]))]);
		const marks = (index, places) => require_core.markedPlaces(this.markingAt(index)).some((place) => places.has(place));
		for (let index = 0; index < space.size; index++) {
			if (!space.isOpen(index)) continue;
			if (space.pathTo(index).filter(({ step }) => transitions.has(step)).length > 1 || marks(index, ahead)) return false;
		}
		return require_core.stuckComponents(space).every(({ kind, states }) => kind === "deadlock" && tokens.enabled(this.markingAt(states[0])).length > 0 || !states.some((index) => marks(index, inputs)));
	}
	markingAt(index) {
		return this.graph.markingOf(this.space.state(index));
	}
};
// src/checks/data/bpmn/writes.ts
function steadyNetOf(scope, { guards, variables }, inline = () => false) {
	const names = [...new Set([...guards.values()].flatMap((guard) => require_core.namesOf(guard)))];
	const known = new Map();
	const writes = (element) => {
		if (!known.has(element)) known.set(element, names.filter(require_conditions.writerOf(element)));
		return known.get(element) ?? [];
	};
	const decides = (node) => node.outgoing.some((flow) => guards.has(flow));
	const translation = require_core.translate(scope, {
		inline,
		lingers: (node) => decides(node) && writes(node).length > 0
	});
	const { net, moves, spots } = translation;
	const decisions = require_guarded_net.decisionsOf(translation, guards);
	const anyTime = listenersAround(scope).flatMap(writes);
	const { ranks } = require_core.traverse(net);
	const { consumers } = require_core.adjacencyOf(net);
	const actions = net.transitions.map((transition, index) => {
		const node = moves[index]?.node;
		const outputs = require_core.outputsOf(transition);
		const writers = outputs.flatMap((place) => spots[place].kind === "flow" ? spots[place].flow : []);
		if (node && (moves[index]?.phase === "enter" || !decides(node))) writers.push(node, ...node.host ? [node.host] : []);
		const loopsBack = outputs.some((place) => consumers[place].some((next) => ranks[next] <= ranks[index]));
		const renewed = node && loopsBack ? loopGuards(node, guards).flatMap((guard) => require_core.namesOf(guard)) : [];
		return {
			guard: require_core.TRUE,
			branches: new Map(),
			...decisions[index],
			writes: [...new Set([
				...anyTime,
				...renewed,
				...writers.flatMap(writes)
			])]
		};
	});
	return {
		...translation,
		actions,
		variables: names.flatMap((name) => variables.get(name) ?? [])
	};
}
function completionsOf({ moves }, node) {
	return [...moves.keys()].filter((index) => moves[index]?.node === node && moves[index].phase === "complete");
}
function listenersAround(scope) {
	return [...require_core.reachable([scope], ({ owner }) => owner ? [owner.parent] : [])].flatMap(({ nodes }) => nodes.filter((node) => node.isEventSubProcess && require_core.triggersOf(node).some((trigger) => !trigger.interrupting)));
}
function loopGuards(node, guards) {
	const after = require_core.reachable([node], require_core.successorsOf);
	const before = new Map([...after].map((each) => [each, []]));
	for (const each of after) for (const next of require_core.successorsOf(each)) before.get(next)?.push(each);
	return [...require_core.reachable([node], (each) => before.get(each) ?? [])].flatMap(({ outgoing }) => outgoing.flatMap((flow) => guards.get(flow) ?? []));
}
exports.FaultFilter = FaultFilter;
exports.arriveWith = arriveWith;
exports.completionsOf = completionsOf;
exports.steadyNetOf = steadyNetOf;
