"use strict";
const require_guard = require("./expr.guard.shared.js");
// src/expr/print.ts
function printValue(value) {
	return JSON.stringify(value);
}
function printGuard(guard) {
	if (guard === require_guard.TRUE || guard === require_guard.FALSE) return String(guard === require_guard.TRUE);
	if (guard.kind === "compare") return `${printTerm(guard.left)} ${guard.relation} ${printTerm(guard.right)}`;
	if (guard.kind === "defined") return `${printTerm(guard.variable)} != null`;
	if (guard.kind === "not") return `!(${printGuard(guard.operand)})`;
	return guard.operands.map((operand) => operand.kind === "any" ? `(${printGuard(operand)})` : printGuard(operand)).join(guard.kind === "all" ? " && " : " || ");
}
function printTerm(term, nested = false) {
	if (term.kind === "value") return printValue(term.value);
	if (term.kind === "variable") return term.written ? `${term.name}'` : term.name;
	const text = `${printTerm(term.left, true)} ${term.operator} ${printTerm(term.right, true)}`;
	return nested ? `(${text})` : text;
}
exports.printGuard = printGuard;
exports.printTerm = printTerm;
exports.printValue = printValue;
