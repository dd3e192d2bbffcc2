"use strict";
const require_core = require("./core.js");
const require_inline_callees = require("./formats.bpmn.inline-callees.shared.js");
const require_separation = require("./checks.policy.separation.shared.js");
// src/checks/policy/optional-names.ts
function mayApply(setting, file, home) {
	const terms = setting.language === "separate" ? require_separation.namesIn(setting) : require_separation.parsePolicies(setting).flatMap(({ formula }) => require_core.atomsOf(formula));
	const names = terms.flatMap((term) => term.kind === "name" && term.optional ? term.name : []);
	if (names.length === 0 || names.length < terms.length || !require_core.isBpmn(file)) return true;
	const { processes } = file.definitions;
	const nodes = require_inline_callees.nodesWithCalls(processes, home);
	const isFlow = (name) => nodes.some(({ outgoing }) => outgoing.some(({ id }) => id === name));
	return names.some((name) => require_core.stepsNamed(name, nodes).length > 0 || isFlow(name) || home.settings.variables.has(name));
}
exports.mayApply = mayApply;
