"use strict";
const require_print = require("./expr.print.shared.js");
const require_core = require("./core.js");
// src/checks/policy/policy-words.ts
var JOINTS = new Map([
	["and", " and "],
	["or", " or "],
	["implies", " -> "],
	["iff", " <-> "]
]);
function inWords(formula, names) {
	if (formula.op === "atom") {
		const term = formula.atom;
		if (term.kind === "condition") return require_print.printGuard(term.guard);
		return require_core.quoteAll(names.elementsOf(term), "or") || `"${term.name}"`;
	}
	const { op, args } = formula;
	if (args.length === 0) return op === "and" ? "true" : "false";
	if (args.length === 1 && JOINTS.has(op)) return inWords(args[0], names);
	const parts = args.map((arg) => {
		return arg.op !== "atom" && arg.op !== op && arg.args.length > 1 ? `(${inWords(arg, names)})` : inWords(arg, names);
	});
	return parts.length === 1 ? `${op} ${parts[0]}` : parts.join(JOINTS.get(op) ?? ` ${op} `);
}
var LONGEST_TEXT = 160;
function quotePolicy({ name }) {
	return `"${shortened(name)}"`;
}
function demandOf(policy, names) {
	return policy.demand ? `that ${policy.demand((part) => inWords(part, names))}` : shortened(policy.text);
}
function whereIs({ at }) {
	return `line ${at.line} of ${at.file}`;
}
function shortened(text) {
	return text.length > LONGEST_TEXT ? `${text.slice(0, 159).toWellFormed()}\u2026` : text;
}
exports.demandOf = demandOf;
exports.inWords = inWords;
exports.quotePolicy = quotePolicy;
exports.whereIs = whereIs;
