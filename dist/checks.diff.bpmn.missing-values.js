"use strict";
const require_parser = require("./expr.parser.shared.js");
const require_usage = require("./formats.bpmn.variables.usage.shared.js");
const require_core = require("./core.js");
const require_conditions = require("./checks.data.bpmn.conditions.shared.js");
const require_labelled_net = require("./checks.diff.analysis.labelled-net.shared.js");
// src/checks/diff/bpmn/missing-values.ts
var handlingIn = require_core.memoized((flow) => {
	const parsed = require_conditions.parsedConditionOf(flow);
	if (parsed.status !== "valid" || flow.source.parent.engine.name === "standard") return new Map();
	const isFeel = parsed.language === "feel";
	const { tree } = parsed;
	const isVariable = tree.kind === "call" ? require_usage.accessOf(tree) !== void 0 : !require_parser.isTest(tree);
	const mayGiveNull = isFeel || parsed.language === "juel" && isVariable;
	const byName = require_core.groupBy(require_usage.readsOfExpression(flow, "condition", parsed), ({ name }) => name);
	return new Map([...byName].map(([name, reads]) => {
		const isGuarded = reads.some((read) => read.isGuarded);
		const isCalled = reads.some((read) => read.isCalled);
		const throwsIfUnset = reads.some(({ throws }) => throws !== "never");
		return [name, {
			throwsIfUnset,
			throwsIfNull: !isGuarded && (isCalled || mayGiveNull),
			isExpected: isGuarded || !isFeel && !throwsIfUnset,
			isCalled
		}];
	}));
});
function expectedMissing(flow) {
	return [...handlingIn(flow)].flatMap(([name, { isExpected }]) => isExpected ? name : []);
}
function differsInThrowing(flows) {
	const [before, after] = require_labelled_net.both(flows, handlingIn);
	return [...before].some(([name, old]) => {
		const now = after.get(name);
		if (!now) return false;
		const heedsNull = [old, now].some(({ isExpected, isCalled }) => isExpected || isCalled);
		return old.throwsIfUnset !== now.throwsIfUnset || heedsNull && old.throwsIfNull !== now.throwsIfNull;
	});
}
exports.differsInThrowing = differsInThrowing;
exports.expectedMissing = expectedMissing;
