"use strict";
const require_parse = require("./checks.policy.parse.shared.js");
const require_core = require("./core.js");
const require_inline_callees = require("./formats.bpmn.inline-callees.shared.js");
// src/checks/policy/optional-names.ts
function mayApply(setting, file, home) {
	if (setting.language === "force") return true;
	const terms = setting.language === "separate" ? setting.steps.map(require_parse.nameFrom) : require_parse.parsePolicies(setting).flatMap(({ formula }) => require_parse.atomsOf(formula));
	const names = terms.flatMap((term) => term.kind === "name" && term.optional ? term.name : []);
	if (names.length === 0 || names.length < terms.length || !require_core.isBpmn(file)) return true;
	const { processes } = file.definitions;
	const nodes = require_inline_callees.nodesWithCalls(processes, home);
	const isFlow = (name) => nodes.some(({ outgoing }) => outgoing.some(({ id }) => id === name));
	return names.some((name) => require_core.stepsNamed(name, nodes).length > 0 || isFlow(name) || home.settings.variables.has(name));
}
exports.mayApply = mayApply;
