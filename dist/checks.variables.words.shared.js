"use strict";
const require_core = require("./core.js");
// src/checks/variables/words.ts
function stepOf(user) {
	return require_core.isFlow(user) ? user.source : user;
}
function readerInWords({ at, by }) {
	return `${by === "condition" ? "A condition" : "A mapping"} of ${require_core.quote(stepOf(at))}`;
}
function isConditionOrMapping({ by }) {
	return by === "condition" || by === "input" || by === "output" || by === "call";
}
function quoteApart(one, other) {
	const isAlike = require_core.quote(one) === require_core.quote(other);
	const hostsDiffer = one.host?.label !== other.host?.label;
	const named = (node) => !isAlike ? require_core.quote(node) : node.host && hostsDiffer ? `${require_core.quote(node)} on ${require_core.quote(node.host)}` : `${require_core.quote(node)} (${node.id})`;
	return [named(one), named(other)];
}
exports.isConditionOrMapping = isConditionOrMapping;
exports.quoteApart = quoteApart;
exports.readerInWords = readerInWords;
exports.stepOf = stepOf;
