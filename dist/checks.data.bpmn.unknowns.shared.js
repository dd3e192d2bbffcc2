"use strict";
const require_guard = require("./expr.guard.shared.js");
const require_core = require("./core.js");
const require_variables = require("./checks.data.bpmn.variables.shared.js");
// src/checks/data/bpmn/unknowns.ts
function changerOf(element, { unknowns, usage }) {
	const writes = require_variables.writerOf(element, usage);
	return (name) => (unknowns.get(name) ?? [name]).some((source) => source === "" || writes(source));
}
function areIndependent(names, { unknowns }) {
	const paths = new Set(names.filter((name) => !require_guard.isUnknown(name)));
	const used = new Set([...paths].map(require_core.rootOf));
	for (const name of new Set(names)) {
		const sources = unknowns.get(name) ?? [];
		if (sources.some((source) => used.has(source))) return false;
		for (const source of sources) used.add(source);
	}
	return [...paths].every((path) => path === require_core.rootOf(path) || !paths.has(require_core.rootOf(path)));
}
exports.areIndependent = areIndependent;
exports.changerOf = changerOf;
