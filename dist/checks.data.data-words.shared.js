"use strict";
const require_print = require("./expr.print.shared.js");
const require_core = require("./core.js");
// src/checks/data/data-words.ts
var LONGEST_TEXT = 100;
var LONGEST_LIST = 5;
function codeOf(text) {
	const line = text.replace(/\s+/g, " ");
	return `\`${line.length > LONGEST_TEXT ? `${line.slice(0, 99).toWellFormed()}\u2026` : line}\``;
}
function branchInWords(flow) {
	return flow.label === void 0 ? `to ${require_core.quote(flow.target)}` : require_core.quote(flow);
}
function listed(phrases) {
	return require_core.listInWords(phrases, LONGEST_LIST);
}
function valuesInWords(values, names = values.keys()) {
	const inWords = (name, value) => value === null ? `${name} has no value` : value === "" ? `${name} is empty` : `${name} = ${require_print.printValue(value)}`;
	return listed([...new Set(names)].map((name) => inWords(name, values.get(name) ?? null)));
}
exports.branchInWords = branchInWords;
exports.codeOf = codeOf;
exports.listed = listed;
exports.valuesInWords = valuesInWords;
