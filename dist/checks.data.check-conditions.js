"use strict";
const require_core = require("./core.js");
const require_branches = require("./checks.data.analysis.branches.shared.js");
const require_conditions = require("./checks.data.bpmn.conditions.shared.js");
// src/checks/data/check-conditions.ts
var withFaults = require_core.lazyModule("./checks.data.faults.js");
var withGaps = require_core.lazyModule("./checks.data.gaps.js");
var SHARE_OF_BUDGET = .1;
function checkConditions(process, checked, context) {
	const conditions = require_conditions.readConditions(process, context.settings.variables);
	const { guards, variables, declared } = conditions;
	if (guards.size === 0) return checked;
	const allowance = () => new require_core.Budget(SHARE_OF_BUDGET * context.maxStates);
	const checker = new require_branches.BranchChecker(variables, (name) => declared.has(name), allowance());
	const splits = require_core.nodesIn(process).filter(({ outgoing }) => outgoing.some((flow) => guards.has(flow)));
	const dead = splits.flatMap((node) => deadBranches(node, guards, checker));
	const gaps = new Map(splits.flatMap((node) => {
		const gap = needsATrueCondition(node, guards) && checker.gap(node.outgoing.flatMap((flow) => guards.get(flow) ?? []));
		return gap ? [[node, gap]] : [];
	}));
	const faults = checked.drafts.some(({ trace }) => trace) ? withFaults.softened(process, checked.drafts, conditions, allowance()) : checked.drafts;
	const open = gaps.size > 0 ? withGaps.gapDrafts(process, gaps, conditions, allowance()) : [];
	return {
		...checked,
		drafts: [
			...faults,
			...dead,
			...open
		]
	};
}
function deadBranches(node, guards, checker) {
	const earlier = [];
	const tried = [];
	return node.outgoing.flatMap((flow) => {
		const guard = guards.get(flow);
		const cause = guard && checker.deadBranch(guard, tried);
		if (cause) return require_core.deadBranch(flow, cause, earlier);
		if (guard && node.kind === "exclusive") {
			earlier.push(flow);
			tried.push(guard);
		}
		return [];
	});
}
function needsATrueCondition(node, guards) {
	return (require_core.isGateway(node) || node.outgoing.length > 1) && node.outgoing.every((flow) => guards.has(flow));
}
exports.checkConditions = checkConditions;
