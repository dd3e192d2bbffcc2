"use strict";
// src/expr/guard.ts
var TRUE = {
	kind: "all",
	operands: []
};
var FALSE = {
	kind: "any",
	operands: []
};
function not(operand) {
	if (operand === TRUE || operand === FALSE) return operand === TRUE ? FALSE : TRUE;
	return operand.kind === "not" ? operand.operand : {
		kind: "not",
		operand
	};
}
function all(operands) {
	return junction("all", operands);
}
function any(operands) {
	return junction("any", operands);
}
function junction(kind, parts) {
	const decisive = kind === "all" ? FALSE : TRUE;
	const operands = [];
	for (const part of parts) {
		if (part === decisive) return decisive;
		if (part.kind !== kind) operands.push(part);
		else for (const operand of part.operands) operands.push(operand);
	}
	return operands.length > 1 ? {
		kind,
		operands
	} : operands.at(0) ?? not(decisive);
}
function mapAtoms(guard, map, positive = true) {
	if (guard.kind === "compare" || guard.kind === "defined") return map(guard, positive);
	if (guard.kind === "not") return not(mapAtoms(guard.operand, map, !positive));
	return junction(guard.kind, guard.operands.map((operand) => mapAtoms(operand, map, positive)));
}
function atomsOf(guard, atoms = []) {
	if (guard.kind === "compare" || guard.kind === "defined") atoms.push(guard);
	else if (guard.kind === "not") atomsOf(guard.operand, atoms);
	else for (const operand of guard.operands) atomsOf(operand, atoms);
	return atoms;
}
function leavesOf(term, leaves) {
	if (term.kind === "arithmetic") return leavesOf(term.right, leavesOf(term.left, leaves));
	leaves.push(term);
	return leaves;
}
function operandsOf(atom) {
	return atom.kind === "defined" ? [atom.variable] : leavesOf(atom.right, leavesOf(atom.left, []));
}
function referencesOf(part, references = []) {
	switch (part.kind) {
		case "variable":
			references.push(part);
			return references;
		case "value": return references;
		case "compare":
		case "arithmetic": return referencesOf(part.right, referencesOf(part.left, references));
		case "defined": return referencesOf(part.variable, references);
		case "not": return referencesOf(part.operand, references);
		default:
			for (const operand of part.operands) referencesOf(operand, references);
			return references;
	}
}
function constantsOf(atom) {
	const values = [];
	for (const term of operandsOf(atom)) if (term.kind === "value") values.push(term.value);
	return values;
}
function namesOf(guard, role) {
	const names = new Set();
	for (const { name, written } of referencesOf(guard)) if (!role || written === (role === "written")) names.add(name);
	return Array.from(names);
}
function hasArithmetic(atom) {
	return atom.kind === "compare" && (atom.left.kind === "arithmetic" || atom.right.kind === "arithmetic");
}
function withoutArithmetic(guard) {
	return mapAtoms(guard, (atom, positive) => hasArithmetic(atom) ? positive ? TRUE : FALSE : atom);
}
function isRelation(atom) {
	return atom.kind === "compare" && referencesOf(atom).length > 1;
}
function isOrdering(atom) {
	return atom.kind === "compare" && atom.relation !== "==" && atom.relation !== "!=";
}
var MIRRORED = {
	"==": "==",
	"!=": "!=",
	"<": ">",
	"<=": ">=",
	">": "<",
	">=": "<="
};
function isRelationSign(operator) {
	return operator in MIRRORED;
}
function isUnknown(name) {
	return name.startsWith("`");
}
exports.FALSE = FALSE;
exports.MIRRORED = MIRRORED;
exports.TRUE = TRUE;
exports.all = all;
exports.any = any;
exports.atomsOf = atomsOf;
exports.constantsOf = constantsOf;
exports.hasArithmetic = hasArithmetic;
exports.isOrdering = isOrdering;
exports.isRelation = isRelation;
exports.isRelationSign = isRelationSign;
exports.isUnknown = isUnknown;
exports.mapAtoms = mapAtoms;
exports.namesOf = namesOf;
exports.not = not;
exports.referencesOf = referencesOf;
exports.withoutArithmetic = withoutArithmetic;
