"use strict";
const require_core = require("./core.js");
const require_markup = require("./formats.bpmn.variables.markup.shared.js");
const require_variables = require("./checks.data.bpmn.variables.shared.js");
// src/checks/data/bpmn/unknowns.ts
function changerOf(element, { unknowns, usage }) {
	const writes = require_variables.writerOf(element, usage);
	return (name) => (unknowns.get(name) ?? [name]).some((source) => source === "" || writes(source));
}
function areIndependent(names, { unknowns }) {
	const paths = new Set(names.filter((name) => !require_core.isUnknown(name)));
	const used = new Set([...paths].map(require_markup.rootOf));
	for (const name of new Set(names)) {
		const sources = unknowns.get(name) ?? [];
		if (sources.some((source) => used.has(source))) return false;
		for (const source of sources) used.add(source);
	}
	return [...paths].every((path) => path === require_markup.rootOf(path) || !paths.has(require_markup.rootOf(path)));
}
exports.areIndependent = areIndependent;
exports.changerOf = changerOf;
