"use strict";
const require_conditions = require("./checks.data.bpmn.conditions.shared.js");
const require_guard = require("./expr.guard.shared.js");
const require_core = require("./core.js");
const require_reaching = require("./formats.bpmn.variables.reaching.shared.js");
const require_solve = require("./checks.data.analysis.solve.shared.js");
const require_data_words = require("./checks.data.data-words.shared.js");
// src/checks/variables/unset/hidden-field.ts
var LONGEST_WAY = 50;
function hiddenFields(usage, context, budget) {
	return [...usage.writes.values()].flatMap((writes) => writes.flatMap((field) => {
		const isOnlyWrite = writes.every((other) => other === field || !require_reaching.overlap(other.path, field.path));
		const isTested = usage.reads.get(field.name)?.some(({ by }) => by === "condition");
		return field.hiddenIf?.length && isOnlyWrite && isTested ? testsWhileHidden(usage, field, context, budget) : [];
	}));
}
function testsWhileHidden(usage, field, context, budget) {
	const texts = field.hiddenIf ?? [];
	const hidden = require_guard.any(texts.flatMap((text) => require_conditions.readCondition(text) ?? []));
	const { guards, variables } = require_conditions.readConditions(usage.process, context.settings.variables, [hidden], usage);
	const isImpossible = (parts) => require_solve.solve(require_guard.all(parts), variables.values(), budget).verdict === "unsatisfiable";
	const isPossible = (parts) => require_solve.solve(require_guard.all(parts), variables.values(), budget).verdict === "satisfiable";
	const names = new Set([field.name, ...require_guard.namesOf(hidden).map(require_core.rootOf)]);
	const found = new Map();
	const follow = (node, way) => {
		if (way.length > LONGEST_WAY || !budget.spend(1)) return;
		const taken = way.map((flow) => require_conditions.guardToTake(flow, guards));
		for (const flow of node.outgoing) {
			const guard = guards.get(flow);
			const tests = usage.readsAt(flow).some(({ at, path, isGuarded }) => require_core.isFlow(at) && !isGuarded && require_reaching.overlap(path, field.path));
			if (guard && tests && !found.has(node) && isImpossible([
				...taken,
				require_conditions.guardToTake(flow, guards),
				require_guard.not(hidden)
			])) {
				if (isPossible([...taken, require_conditions.guardToTake(flow, guards)]) && isPossible([...taken, require_guard.not(guard)])) found.set(node, draftOf(flow, field, texts));
			}
			const { target } = flow;
			if (![...names].some((name) => usage.unseenAt(target, name) ?? usage.declaresWrite(target, name)) && !target.body && !way.includes(flow)) follow(target, [...way, flow]);
		}
	};
	if (require_core.isNode(field.at) && require_guard.namesOf(hidden).every((name) => variables.has(name))) follow(field.at, []);
	return [...found.values()];
}
function draftOf(flow, field, hiddenIf) {
	return {
		rule: require_core.UNSET_VARIABLE,
		at: flow,
		subject: field.name,
		summary: `A condition of ${require_core.quote(flow.source)} tests ${require_core.quote(field.path)} on a way where its form field is always hidden.`,
		why: `The form of ${require_core.quote(field.at)} (line {line}) hides the field when ${hiddenIf.map(require_data_words.codeOf).join(" or ")}, and a hidden field is not submitted.`,
		fix: "Change when the form hides the field, or test it only where it was shown.",
		related: [{
			at: field.at,
			message: "This form hides the field."
		}]
	};
}
exports.hiddenFields = hiddenFields;
