"use strict";
const require_core = require("./core.js");
const require_trial = require("./formats.epc.trial.shared.js");
// src/formats/epc/behaviour.ts
var MOST_GOOD_SETS = 1023;
var beginningsOf = require_core.memoized((chain) => {
	const { element, nodes, broken, startSets } = chain;
	if (broken.length > 0) return {
		sets: [],
		areGood: false,
		obstacle: {
			...broken[0],
			reason: "has a broken reference"
		}
	};
	const starts = require_core.startsOf(chain);
	const budget = new require_core.Budget(require_core.DEFAULT_MAX_STATES);
	if (startSets) return {
		sets: startSets,
		areGood: startSets.every((set) => require_trial.tryStartSet(nodes, set, budget).outcome === "finishes")
	};
	const good = goodSetsOf(chain, budget);
	if (!good) {
		const reason = "has too many sets of start events to list";
		return {
			sets: [],
			areGood: false,
			obstacle: {
				at: element,
				message: `${require_core.quote(element)} ${reason}. Say under "starts" in the config which occur together.`,
				reason
			}
		};
	}
	const alone = starts.filter((start) => !good.some((set) => set.includes(start))).map((start) => [start]);
	return {
		sets: [...good, ...alone],
		areGood: alone.length === 0
	};
});
function goodSetsOf(chain, budget) {
	const starts = require_core.startsOf(chain);
	const good = [];
	const open = [[[], starts]];
	for (const [chosen, others] of open) {
		const trial = chosen.length > 0 ? require_trial.tryStartSet(chain.nodes, chosen, budget) : void 0;
		if (trial?.outcome === "finishes") good.push(starts.filter((start) => chosen.includes(start)));
		if (trial?.outcome === "unknown" || good.length > MOST_GOOD_SETS) return void 0;
		let left = others;
		const additions = trial?.outcome === "faulty" ? require_trial.additionsTo(trial, others, (start) => start) : others.map((start) => [start]);
		for (const more of additions) {
			left = left.filter((start) => !more.includes(start));
			open.push([[...chosen, ...more], left]);
		}
	}
	return good;
}
function behaviourOfChain(chain) {
	const { sets, areGood, obstacle } = beginningsOf(chain);
	const translated = require_trial.chainNetOf(chain.nodes, sets, areGood ? "single" : "many");
	return {
		net: translated.net,
		steps: translated.moves.map((move) => move?.isLast && !require_core.isConnector(move.node) ? move.node : void 0),
		tasks: chain.nodes.filter((node) => !require_core.isConnector(node)),
		obstacle,
		traceOf: (run) => require_trial.chainTrace(translated, run)
	};
}
Object.defineProperty(exports, "beginningsOf", {
	enumerable: true,
	get: function() {
		return beginningsOf;
	}
});
exports.behaviourOfChain = behaviourOfChain;
