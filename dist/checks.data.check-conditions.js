"use strict";
const require_core = require("./core.js");
const require_conditions = require("./checks.data.bpmn.conditions.shared.js");
const require_variables = require("./checks.data.bpmn.variables.shared.js");
const require_data_words = require("./checks.data.data-words.shared.js");
const require_splits = require("./checks.data.splits.shared.js");
// src/checks/data/check-conditions.ts
var exits = require_core.lazyModule("./checks.data.exits.js");
var withFaults = require_core.lazyModule("./checks.data.faults.js");
var withGaps = require_core.lazyModule("./checks.data.gaps.js");
var SHARE_OF_BUDGET = .1;
var readIn = require_core.memoized(() => new Map());
function conditionsOf(process, context) {
	return require_core.cached(readIn(process), context, () => require_conditions.readConditions(process, context.settings.variables, [], require_variables.usageOf(process, context)));
}
function checkConditions(model, checking) {
	const { process } = model;
	const { context, coverage } = checking;
	const conditions = conditionsOf(process, context);
	for (const [at, cause] of conditions.unread) {
		const text = `The condition ${require_data_words.codeOf(at.condition ?? "")} after ${require_core.quote(at.source)} is not understood: ${cause}.`;
		coverage.push({
			model,
			kind: "conditionsNotUnderstood",
			at,
			text
		});
	}
	const { guards } = conditions;
	if (guards.size === 0) return require_core.resultOf(checking, model);
	const allowance = () => new require_core.Budget(SHARE_OF_BUDGET * context.maxStates);
	const nodes = require_core.nodesIn(process).filter(({ outgoing }) => outgoing.some((flow) => guards.has(flow)));
	const budget = allowance();
	const splits = nodes.map((node) => new require_splits.SplitChecker(node, conditions, context.settings.variables, budget));
	const gaps = new Map(splits.flatMap((split, index) => {
		const gap = split.gap();
		return gap ? [[nodes[index], gap]] : [];
	}));
	const branches = splits.flatMap((split) => split.drafts());
	if (budget.exhausted) {
		const text = `Not all conditions of ${require_core.quote(process.element)} were checked for gaps, overlaps and dead branches: raise --max-states.`;
		coverage.push({
			model,
			kind: "notChecked",
			at: process.element,
			text
		});
	}
	const checked = withPossibleExits(model, nodes, conditions, checking);
	const faults = checked.drafts.some(({ trace }) => trace) ? withFaults.softened(process, checked.drafts, conditions, allowance()) : checked.drafts;
	const open = gaps.size > 0 ? withGaps.gapDrafts(process, gaps, conditions, allowance()) : [];
	return {
		...checked,
		drafts: [
			...faults,
			...branches,
			...open
		]
	};
}
function withPossibleExits(model, nodes, { guards }, checking) {
	const checked = require_core.resultOf(checking, model);
	if (checked.report.verdict === "sound" && !checked.drafts.some(({ rule }) => rule.bearsOnVerdict) && !checking.file.models.some(require_core.isCollaboration)) return checked;
	const budget = new require_core.Budget(SHARE_OF_BUDGET * checking.context.maxStates);
	const narrowed = new Map(nodes.flatMap((node) => {
		const ways = node.kind === "exclusive" ? void 0 : exits.possibleExits(node, guards, budget);
		return ways ? [[node, ways]] : [];
	}));
	if (narrowed.size === 0) return checked;
	const checker = require_core.processCheckerOf(checking);
	checker.narrow(model.process, narrowed);
	return checker.check(model.process);
}
exports.checkConditions = checkConditions;
exports.conditionsOf = conditionsOf;
