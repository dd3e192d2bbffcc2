"use strict";
const require_core = require("./core.js");
const require_solve = require("./checks.data.analysis.solve.shared.js");
const require_guard = require("./expr.guard.shared.js");
const require_guarded_net = require("./checks.data.bpmn.guarded-net.shared.js");
const require_unknowns = require("./checks.data.bpmn.unknowns.shared.js");
// src/checks/data/bpmn/writes.ts
var STATES_FOR_ONE_VALUE = 100;
function steadyNetOf(scope, conditions, inline = () => false, hasInsidePlace = () => false) {
	const { guards, variables } = conditions;
	const names = [...new Set([...guards.values()].flatMap((guard) => require_guard.namesOf(guard)))];
	const known = new Map();
	const writes = (element) => {
		if (!known.has(element)) known.set(element, names.filter(require_unknowns.changerOf(element, conditions)));
		return known.get(element) ?? [];
	};
	const decides = (node) => node.outgoing.some((flow) => guards.has(flow));
	const translation = require_core.translate(scope, {
		inline,
		hasInsidePlace: (node) => hasInsidePlace(node) || decides(node) && writes(node).length > 0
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
		const renewed = node && loopsBack ? loopGuards(node, guards).flatMap((guard) => require_guard.namesOf(guard)) : [];
		const others = [
			...anyTime,
			...renewed,
			...writers.filter((writer) => writer !== node).flatMap(writes)
		];
		const own = node && writers.includes(node) ? writes(node) : [];
		const settings = node ? own.filter((name) => !others.includes(name)).map((name) => settingOf(node, name, conditions)) : [];
		return {
			guard: require_guard.all([decisions[index]?.guard ?? require_guard.TRUE, ...settings]),
			branches: decisions[index]?.branches ?? new Map(),
			writes: [...new Set([...others, ...own])]
		};
	});
	return {
		...translation,
		actions,
		variables: names.flatMap((name) => variables.get(name) ?? [])
	};
}
function settingOf(node, name, { usage, variables }) {
	const value = usage.writesAt(node).find(({ by, path }) => by === "config" && path === name)?.value ?? null;
	const variable = variables.get(name);
	if (value === null || !variable) return require_guard.TRUE;
	const guard = {
		kind: "compare",
		relation: "==",
		left: {
			kind: "variable",
			name,
			written: true
		},
		right: {
			kind: "value",
			value
		}
	};
	return require_solve.solve(guard, [variable], new require_core.Budget(STATES_FOR_ONE_VALUE)).verdict === "satisfiable" ? guard : require_guard.TRUE;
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
exports.completionsOf = completionsOf;
exports.steadyNetOf = steadyNetOf;
