"use strict";
const require_writes = require("./checks.data.bpmn.writes.shared.js");
const require_core = require("./core.js");
// src/checks/data/gaps.ts
var WORK_PER_NODE = 1e3;
var STATES_FOR_ONE_GAP = 1e4;
function gapDrafts(process, gaps, conditions, budget) {
	const size = require_core.nodesIn(process).length;
	const related = relatedGuards(conditions.guards);
	return [...gaps].flatMap(([node, { guard, example }]) => {
		const guards = related([...example.keys()]);
		const isAlone = [...guards.keys()].every(({ source }) => source === node);
		if (!budget.work(WORK_PER_NODE * size)) return isAlone ? require_core.conditionGap(node, example) : [];
		const around = require_core.reachable([node], ({ parent }) => parent.owner ? [parent.owner] : []);
		const steady = require_writes.steadyNetOf(process, {
			...conditions,
			guards
		}, (other) => other !== node && around.has(other));
		const exits = require_writes.completionsOf(steady, node);
		const run = require_writes.arriveWith(steady, exits, guard, budget.share(STATES_FOR_ONE_GAP));
		if (!run) return isAlone ? require_core.conditionGap(node, example) : [];
		const values = valuesAfter(run, example.keys());
		return require_core.conditionGap(node, values, [...require_core.bpmnTrace(steady, run.steps), {
			at: node,
			values: Object.fromEntries(values)
		}]);
	});
}
function relatedGuards(guards) {
	const flowsOn = new Map();
	for (const [flow, guard] of guards) for (const name of require_core.namesOf(guard)) {
		if (!flowsOn.has(name)) flowsOn.set(name, []);
		flowsOn.get(name)?.push(flow);
	}
	const guardOf = (flow) => guards.get(flow);
	return (names) => {
		const linked = require_core.reachable(names, (name) => (flowsOn.get(name) ?? []).flatMap((flow) => require_core.namesOf(guardOf(flow))));
		return new Map([...linked].flatMap((name) => flowsOn.get(name) ?? []).map((flow) => [flow, guardOf(flow)]));
	};
}
function valuesAfter({ initial, steps }, names) {
	return new Map([...names].map((name) => [name, (steps.findLast(({ written }) => written.has(name))?.written ?? initial).get(name) ?? null]));
}
exports.gapDrafts = gapDrafts;
