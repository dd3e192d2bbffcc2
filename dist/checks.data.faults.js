"use strict";
const require_branches = require("./checks.data.analysis.branches.shared.js");
const require_reach = require("./checks.data.analysis.reach.js");
const require_unknowns = require("./checks.data.bpmn.unknowns.shared.js");
const require_writes = require("./checks.data.bpmn.writes.js");
const require_conditions = require("./checks.data.bpmn.conditions.shared.js");
const require_core = require("./core.js");
const require_guard = require("./expr.guard.shared.js");
const require_evaluate = require("./expr.evaluate.shared.js");
const require_data_words = require("./checks.data.data-words.shared.js");
// src/checks/data/ruled-out.ts
function ruledOut(fault, { nodes, variables }) {
	const about = require_data_words.listed(variables.map((name) => JSON.stringify(name)));
	const needs = nodes.length === 1 ? `${require_core.quote(nodes[0])} to pick a set of flows that its conditions on ${about} never pick` : `${require_core.quoteAll(nodes)} to disagree about ${about}, and nothing between them declares a write to ${variables.length > 1 ? "them" : "it"}`;
	const related = fault.related ?? [];
	const unnamed = nodes.filter((node) => node !== fault.at && !related.some(({ at }) => at === node));
	return {
		...fault,
		severity: "warning",
		why: `${fault.why ?? ""} This is only a warning, because the conditions rule out every run that gets here: the one shown needs ${needs}.`.trim(),
		related: [...related, ...unnamed.map((at) => ({
			at,
			message: `This decides on ${about}.`
		}))]
	};
}
// src/checks/data/faults.ts
function softened(process, drafts, read, budget) {
	const isWhole = (name) => read.variables.get(name)?.domain.type === "integer";
	const isPlain = (guard) => !require_guard.atomsOf(guard).some(require_guard.hasArithmetic);
	const isDecidable = (guard) => require_guard.atomsOf(guard).every((atom) => !require_guard.hasArithmetic(atom) || require_evaluate.isLinear(atom, isWhole));
	const first = softenedBy(isPlain, process, drafts, read, budget);
	if (![...read.guards.values()].some((guard) => !isPlain(guard) && isDecidable(guard))) return first;
	const left = drafts.filter((draft, index) => first[index] === draft);
	const second = softenedBy(isDecidable, process, left, read, budget);
	return first.map((draft) => second[left.indexOf(draft)] ?? draft);
}
function softenedBy(isRead, process, drafts, read, budget) {
	const nodes = new Map(require_core.nodesIn(process).map((node) => [node, node]));
	const checker = new require_branches.BranchChecker(read.variables, () => false, budget);
	const usable = [...read.guards].filter(([flow, guard]) => !budget.exhausted && isRead(guard) && !checker.isImpossible(require_conditions.guardToTakeInAnyReading(flow, read.guards)));
	const conditions = {
		...read,
		guards: new Map(usable)
	};
	const searched = new Map();
	return drafts.map((draft) => {
		const node = nodes.get(draft.at);
		if (!node || !draft.trace || !draft.rule.bearsOnVerdict || budget.exhausted) return draft;
		const clash = clashIn(draft.trace.filter(({ at }) => nodes.get(at)?.parent === node.parent), conditions, checker);
		if (!clash) return draft;
		let search = searched.get(node.parent);
		if (!search) {
			const steady = require_writes.steadyNetOf(node.parent, conditions);
			searched.set(node.parent, search = {
				steady,
				filter: new require_reach.FaultFilter(steady, budget)
			});
		}
		return search.filter.spares(new Set(require_writes.completionsOf(search.steady, node))) ? ruledOut(draft, clash) : draft;
	});
}
function clashIn(steps, conditions, checker) {
	const standing = new Map();
	const isImpossible = (some) => checker.isImpossible(require_guard.all(some.map(({ guard }) => guard)));
	const earlier = new Map();
	const writers = [];
	const stillStands = (demand) => earlier.get(demand.node) === demand && !writers.slice(demand.step + 1).some((writes) => demand.names.some(writes));
	for (const [step, { at, put }] of steps.entries()) {
		const node = at;
		writers.push(require_unknowns.changerOf(node, conditions));
		const guard = demandOf(node, new Set(put), conditions.guards);
		const last = {
			node,
			step,
			guard,
			names: require_guard.namesOf(guard)
		};
		earlier.set(node, last);
		for (const name of last.names) standing.set(name, [...(standing.get(name) ?? []).filter(stillStands).slice(-20), last]);
		let demands = [...require_core.reachable([last], ({ names }) => names.flatMap((name) => standing.get(name) ?? []).filter(stillStands))];
		if (guard === require_guard.TRUE || !isImpossible(demands)) continue;
		for (const demand of demands.slice(1)) {
			const others = demands.filter((other) => other !== demand);
			if (isImpossible(others)) demands = others;
		}
		if (demands.length === 1 && node.kind === "exclusive") return void 0;
		const isShared = (name) => demands.filter(({ names }) => names.includes(name)).length >= Math.min(demands.length, 2);
		return {
			nodes: demands.sort((a, b) => a.step - b.step).map((demand) => demand.node),
			variables: [...new Set(demands.flatMap(({ names }) => names))].filter(isShared)
		};
	}
}
function demandOf(node, put, guards) {
	if (node.outgoing.length < 2 || !node.outgoing.some(({ id }) => put.has(id))) return require_guard.TRUE;
	return require_guard.all(node.outgoing.map((flow) => {
		if (put.has(flow.id)) return require_conditions.guardToTakeInAnyReading(flow, guards);
		const guard = guards.get(flow);
		return guard && node.kind !== "exclusive" ? require_guard.not(guard) : require_guard.TRUE;
	}));
}
exports.softened = softened;
