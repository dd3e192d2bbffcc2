"use strict";
const require_core = require("./core.js");
const require_inline = require("./formats.bpmn.inline.shared.js");
const require_exits = require("./checks.data.exits.shared.js");
const require_conditions = require("./checks.data.bpmn.conditions.shared.js");
// src/checks/data/bpmn/narrowed-exits.ts
var STATES_FOR_A_SPLIT = 1e4;
function narrowedExits(configured) {
	const guardsIn = require_core.memoized((process) => require_conditions.readConditions(process, configured).guards);
	const exitsAt = require_core.memoized((node) => require_exits.possibleExits(node, guardsIn(require_core.processOf(node.parent)), new require_core.Budget(STATES_FOR_A_SPLIT)));
	return (node) => {
		const { kind, outgoing } = node;
		if (kind === "exclusive" || outgoing.length < 2 || !outgoing.some(({ condition }) => condition)) return void 0;
		const own = (flows) => outgoing.filter((flow) => flows.includes(require_inline.originalOf(flow)));
		return exitsAt(require_inline.originalOf(node))?.map(({ always, some }) => ({
			always: own(always),
			some: own(some)
		}));
	};
}
exports.narrowedExits = narrowedExits;
