"use strict";
const require_branches = require("./checks.data.analysis.branches.shared.js");
const require_reach = require("./checks.data.analysis.reach.js");
const require_writes = require("./checks.data.bpmn.writes.js");
const require_core = require("./core.js");
const require_domains = require("./formats.bpmn.variables.domains.shared.js");
const require_guard = require("./expr.guard.shared.js");
const require_data_words = require("./checks.data.data-words.shared.js");
// src/checks/data/rules/condition-gap.ts
var MAX_RELATED = 8;
function conditionGap(node, values, givers, trace) {
	const conditions = require_data_words.listed(node.outgoing.map(({ condition = "" }) => require_data_words.codeOf(condition)));
	const fail = [
		"is",
		"are both",
		"are all"
	][Math.min(node.outgoing.length, 3) - 1];
	const isLone = node.outgoing.length === 1;
	const engine = isLone && !require_core.isGateway(node) ? ` ${require_core.profileOf(node).title} tests the condition of a step's only flow too.` : "";
	const given = givers.map(({ at, by, path }) => ` The ${by === "form" ? "form" : "decision"} of ${require_core.quote(at)} can give ${path} this value.`);
	return {
		rule: require_core.CONDITION_GAP,
		at: node,
		summary: `No branch of ${require_core.quote(node)} is ${values.size > 0 ? `open when ${require_data_words.valuesInWords(values)}` : "ever open"}.`,
		why: `${conditions} ${fail} false${values.size > 0 ? " then" : ""}, and there is no default flow, so the case cannot go on.${engine}${given.join("")}`,
		fix: isLone ? "Remove the condition, or add a default flow." : "Widen a condition, or add a default flow.",
		related: node.outgoing.slice(0, MAX_RELATED).map((at) => ({
			at,
			message: "This condition is false."
		})),
		trace,
		ending: "stuck"
	};
}
// src/checks/data/gaps.ts
var WORK_PER_NODE = 1e3;
var STATES_FOR_ONE_GAP = 1e4;
function gapDrafts(process, gaps, conditions, budget) {
	const size = require_core.nodesIn(process).length;
	const related = relatedGuards(conditions.guards);
	return [...gaps].flatMap(([node, { guard, example, variables }]) => {
		const guards = related(require_guard.namesOf(guard));
		if (guards.size === 0) return conditionGap(node, example, []);
		const isAlone = [...guards.keys()].every(({ source }) => source === node) && !require_guard.namesOf(guard).some((name) => conditions.usage.writes.get(name)?.some(({ by }) => by === "config"));
		const gap = (values, trace) => conditionGap(node, values, giversOf(values, node, conditions), trace);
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
		const values = require_branches.withoutIdleUnknowns(valuesAfter(run, require_guard.namesOf(guard)), guard);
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
	for (const [flow, guard] of guards) for (const name of require_guard.namesOf(guard)) {
		if (!flowsOn.has(name)) flowsOn.set(name, []);
		flowsOn.get(name)?.push(flow);
	}
	const guardOf = (flow) => guards.get(flow);
	return (names) => {
		const linked = require_core.reachable(names, (name) => (flowsOn.get(name) ?? []).flatMap((flow) => require_guard.namesOf(guardOf(flow))));
		return new Map([...linked].flatMap((name) => flowsOn.get(name) ?? []).map((flow) => [flow, guardOf(flow)]));
	};
}
function valuesAfter({ initial, steps }, names) {
	return new Map([...names].map((name) => [name, (steps.findLast(({ written }) => written.has(name))?.written ?? initial).get(name) ?? null]));
}
exports.gapDrafts = gapDrafts;
