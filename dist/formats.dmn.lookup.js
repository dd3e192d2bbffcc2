"use strict";
const require_core = require("./core.js");
const require_ids = require("./formats.ids.shared.js");
const require_entries = require("./formats.dmn.entries.shared.js");
// src/formats/dmn/lookup.ts
var findDecisions = require_ids.nearestDefinitions("decision", ({ repository, path }, id) => {
	const file = repository.open(path);
	return file && decisionsOf(file).get(id);
});
function findDecision(location, decisionId) {
	return require_ids.soleDefinition(location.repository, findDecisions(location, decisionId));
}
var decisionsOf = require_core.memoized(({ models }) => new Map(models.filter(require_core.isDecision).map(({ decision }) => [decision.id, decision])));
function constantOutputs({ outputs, rules, aggregation, obstacle }) {
	return outputs.map(({ expression: name, fallback }, column) => {
		const entries = [...rules.map((rule) => rule.outputs[column]), ...fallback ? [fallback] : []];
		const values = entries.flatMap((entry) => {
			const constant = require_entries.readConstant(entry);
			return constant && [
				"number",
				"string",
				"boolean",
				"null"
			].includes(constant.kind) ? [constant.value] : [];
		});
		return {
			name,
			values: values.length === entries.length && values.length > 0 && !aggregation && !obstacle ? [...new Set(values)] : void 0
		};
	});
}
exports.constantOutputs = constantOutputs;
exports.findDecision = findDecision;
exports.findDecisions = findDecisions;
