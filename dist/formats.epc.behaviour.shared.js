"use strict";
const require_core = require("./core.js");
const require_trial = require("./formats.epc.trial.shared.js");
// src/formats/epc/behaviour.ts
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
	const trials = (startSets ?? (starts.length <= 10 ? require_trial.subsetsOf(starts) : void 0))?.map((set) => ({
		set,
		outcome: require_trial.tryStartSet(nodes, set, budget).outcome
	}));
	if (startSets) return {
		sets: startSets,
		areGood: trials.every(({ outcome }) => outcome === "finishes")
	};
	if (!trials || trials.some(({ outcome }) => outcome === "unknown")) {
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
	const good = trials.filter(({ outcome }) => outcome === "finishes").map(({ set }) => set);
	const alone = starts.filter((start) => !good.some((set) => set.includes(start))).map((start) => [start]);
	return {
		sets: [...good, ...alone],
		areGood: alone.length === 0
	};
});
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
