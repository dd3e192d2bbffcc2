"use strict";
const require_core = require("./core.js");
const require_splits = require("./checks.data.splits.shared.js");
// src/checks/data/exits.ts
var MOST_EXITS = 64;
function possibleExits(node, read, budget) {
	if (node.outgoing.length < 2) return void 0;
	const checker = require_splits.checkerForAnyValue(node.outgoing.flatMap((flow) => read.get(flow) ?? []), budget);
	const guards = new Map(node.outgoing.flatMap((flow) => {
		const guard = read.get(flow);
		return guard && !checker.isImpossible(guard) ? [[flow, guard]] : [];
	}));
	const demand = (flow, isTaken) => {
		const guard = guards.get(flow);
		return guard ? isTaken ? guard : require_core.not(guard) : require_core.TRUE;
	};
	const exits = [];
	let sets = 0;
	for (const { always, some } of require_core.exitsOf(node)) {
		const fixed = node.outgoing.filter((flow) => !some.includes(flow));
		let choices = [{
			taken: always,
			guard: require_core.all(fixed.map((flow) => demand(flow, always.includes(flow))))
		}];
		for (const flow of some) {
			choices = choices.flatMap(({ taken, guard }) => [{
				taken: [...taken, flow],
				guard: require_core.all([guard, demand(flow, true)])
			}, {
				taken,
				guard: require_core.all([guard, demand(flow, false)])
			}]).filter(({ guard }) => !checker.isImpossible(guard));
			if (choices.length > MOST_EXITS + some.length || budget.exhausted) return void 0;
		}
		for (const { taken, guard } of choices) if (some.length > 0 ? taken !== always : !checker.isImpossible(guard)) exits.push({
			always: taken,
			some: []
		});
		sets += Math.max(1, 2 ** some.length - 1);
	}
	const lost = require_core.exitsOf(node).filter(({ always }) => always.some((flow) => !exits.some((exit) => exit.always.includes(flow))));
	return exits.length + lost.length < sets ? [...exits, ...lost] : void 0;
}
exports.possibleExits = possibleExits;
