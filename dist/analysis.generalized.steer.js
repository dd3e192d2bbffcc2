"use strict";
const require_core = require("./core.js");
// src/analysis/generalized/steer.ts
var ORDERS_TRIED = 12;
var STEPS_PER_CASE_AND_TRANSITION = 8;
var WORK_PER_TRY = 10;
function runIntoDeadlock(net, cases, stuck, budget) {
	const game = new require_core.TokenGame(net);
	const takesFromStuck = net.transitions.map(({ consume }) => consume.some(({ place }) => require_core.tokensOn(stuck, place) > 0));
	for (let seed = 0; seed < ORDERS_TRIED && !budget.exhausted; seed++) {
		const below = require_core.seededRandom(seed);
		const ranks = takesFromStuck.map((isLate) => (isLate ? ORDERS_TRIED : 0) + below(ORDERS_TRIED));
		const order = [...ranks.keys()].sort((a, b) => ranks[a] - ranks[b]);
		const simulation = new require_core.Simulation(game);
		const run = playInOrder(simulation, order, STEPS_PER_CASE_AND_TRANSITION * cases * order.length, budget);
		if (run && !game.isFinal(simulation.marking())) return run;
	}
}
function playInOrder(simulation, order, most, budget) {
	const run = [];
	while (run.length < most && budget.work(WORK_PER_TRY * order.length)) {
		const transition = order.find((each) => simulation.isEnabled(each));
		if (transition === void 0) return run;
		while (run.length < most && budget.work(WORK_PER_TRY) && simulation.fire({ transition })) run.push({ transition });
	}
}
exports.runIntoDeadlock = runIntoDeadlock;
