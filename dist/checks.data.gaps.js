"use strict";
const require_branches = require("./checks.data.analysis.branches.shared.js");
const require_reach = require("./checks.data.analysis.reach.js");
const require_writes = require("./checks.data.bpmn.writes.js");
const require_core = require("./core.js");
const require_domains = require("./formats.bpmn.variables.domains.shared.js");
// src/checks/data/gaps.ts
var WORK_PER_NODE = 1e3;
var STATES_FOR_ONE_GAP = 1e4;
function gapDrafts(process, gaps, conditions, budget) {
	const size = require_core.nodesIn(process).length;
	const related = relatedGuards(conditions.guards);
	return [...gaps].flatMap(([node, { guard, example, variables }]) => {
		const guards = related(require_core.namesOf(guard));
		if (guards.size === 0) return require_core.conditionGap(node, example, []);
		const isAlone = [...guards.keys()].every(({ source }) => source === node) && !require_core.namesOf(guard).some((name) => conditions.usage.writes.get(name)?.some(({ by }) => by === "config"));
		const gap = (values, trace) => require_core.conditionGap(node, values, giversOf(values, node, conditions), trace);
		if (!budget.work(WORK_PER_NODE * size)) return isAlone ? gap(example) : [];
		const around = require_core.reachable([node], ({ parent }) => parent.owner ? [parent.owner] : []);
		const steady = require_writes.steadyNetOf(process, {
			...conditions,
			guards,
			variables: new Map([...conditions.variables, ...variables])
		}, (other) => other !== node && around.has(other));
		const exits = require_writes.completionsOf(steady, node);
		const run = require_reach.arriveWith(steady, exits, guard, budget.share(STATES_FOR_ONE_GAP));
		if (!run) return isAlone ? gap(example) : [];
		const values = require_branches.withoutIdleUnknowns(valuesAfter(run, require_core.namesOf(guard)), guard);
		return gap(values, [...require_core.bpmnTrace(steady, run.steps), {
			at: node,
			values: Object.fromEntries(values)
		}]);
	});
}
function giversOf(values, node, { usage }) {
	return [...values].flatMap(([name, value]) => require_domains.offeredAt(usage, node, name)?.writes.find(({ domain }) => domain?.type === "enum" && value !== null && domain.values.includes(value)) ?? []);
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
