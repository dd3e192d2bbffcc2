"use strict";
const require_guard = require("./expr.guard.shared.js");
const require_core = require("./core.js");
const require_splits = require("./checks.data.splits.shared.js");
// src/checks/data/exits.ts
var MOST_SETS = 64;
function possibleExits(node, read, budget) {
	if (node.outgoing.length < 2) return void 0;
	const checker = require_splits.checkerForAnyValue(node.outgoing.flatMap((flow) => read.get(flow) ?? []), budget);
	const guards = new Map(node.outgoing.flatMap((flow) => {
		const guard = read.get(flow);
		return guard && !checker.isImpossible(guard) ? [[flow, guard]] : [];
	}));
	const names = [...guards.values()].flatMap((guard) => require_guard.namesOf(guard));
	const isAlwaysTrue = (guard) => checker.isImpossible(require_guard.not(guard));
	if (new Set(names).size === names.length && ![...guards.values()].some(isAlwaysTrue)) return void 0;
	const demand = (flow, isTaken) => {
		const guard = guards.get(flow);
		return guard ? isTaken ? guard : require_guard.not(guard) : require_guard.TRUE;
	};
	const free = require_core.exitsOf(node);
	const exits = [];
	for (const { always, some } of free) {
		const fixed = node.outgoing.filter((flow) => !some.includes(flow));
		const pending = [{
			taken: always,
			next: 0,
			guard: require_guard.all(fixed.map((flow) => demand(flow, always.includes(flow))))
		}];
		for (let choice = pending.pop(); choice; choice = pending.pop()) {
			if (exits.length > MOST_SETS + node.outgoing.length || budget.exhausted) return void 0;
			const { taken, next, guard } = choice;
			if (checker.isImpossible(guard)) continue;
			const more = require_guard.any(some.slice(next).map((flow) => demand(flow, true)));
			if (next < some.length && !checker.isImpossible(require_guard.all([guard, more]))) {
				const flow = some[next];
				pending.push({
					taken,
					next: next + 1,
					guard: require_guard.all([guard, demand(flow, false)])
				}, {
					taken: [...taken, flow],
					next: next + 1,
					guard: require_guard.all([demand(flow, true), guard])
				});
			} else if (some.length === 0 || taken !== always) exits.push({
				always: taken,
				some: []
			});
		}
	}
	const taken = new Set(exits.flatMap(({ always }) => always));
	const lost = free.filter(({ always }) => always.some((flow) => !taken.has(flow)));
	const sets = free.reduce((sum, { some }) => sum + Math.max(1, 2 ** some.length - 1), 0);
	return exits.length + lost.length < sets ? [...exits, ...lost] : void 0;
}
exports.possibleExits = possibleExits;
