"use strict";
const require_guard = require("./expr.guard.shared.js");
const require_core = require("./core.js");
const require_solve = require("./checks.data.analysis.solve.shared.js");
const require_guarded_net = require("./checks.data.bpmn.guarded-net.shared.js");
// src/checks/variables/together/demands.ts
var negationOf = require_core.memoized(require_guard.not);
var variablesOf = require_core.memoized((guard) => require_guard.namesOf(guard));
var Demands = class {
	conditions;
	decisions;
	satisfiable = new Map();
	constructor(translation, conditions) {
		this.conditions = conditions;
		this.decisions = require_guarded_net.decisionsOf(translation, conditions.guards);
	}
	allow(run, budget) {
		const demands = run.flatMap(({ transition, chosen = [] }) => {
			const { guard, branches = [] } = this.decisions[transition] ?? {};
			return guard ? [guard, ...[...branches].map(([place, open]) => chosen.includes(place) ? open : negationOf(open))] : [];
		});
		budget.work(10 * demands.length);
		return independentParts(demands).every((guard) => require_core.cached(this.satisfiable, guard, () => {
			const variables = variablesOf(guard).flatMap((name) => this.conditions.variables.get(name) ?? []);
			return require_solve.solve(guard, variables, budget).verdict === "satisfiable";
		}));
	}
};
function independentParts(guards) {
	const uses = guards.flatMap((guard) => variablesOf(guard).map((name) => ({
		guard,
		name
	})));
	const byName = require_core.groupBy(uses, ({ name }) => name);
	const done = new Set();
	return guards.flatMap((first) => {
		if (done.has(first)) return [];
		const part = require_core.reachable([first], (guard) => variablesOf(guard).flatMap((name) => byName.get(name)?.splice(0).map((use) => use.guard) ?? []));
		for (const guard of part) done.add(guard);
		return part.size === 1 ? first : require_guard.all([...part]);
	});
}
exports.Demands = Demands;
