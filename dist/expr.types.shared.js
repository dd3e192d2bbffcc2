"use strict";
const require_core = require("./core.js");
const require_guard = require("./expr.guard.shared.js");
// src/expr/types.ts
function clustersOf(guards, names = []) {
	const atomsOn = new Map();
	for (const name of names) atomsOn.set(name, []);
	for (const atom of guards.flatMap((guard) => require_guard.atomsOf(guard))) for (const name of require_guard.namesOf(atom)) {
		if (!atomsOn.has(name)) atomsOn.set(name, []);
		atomsOn.get(name)?.push(atom);
	}
	const clusters = [];
	const on = (name) => atomsOn.get(name) ?? [];
	for (const first of atomsOn.keys()) {
		const members = [...require_core.reachable([first], (name) => on(name).flatMap((atom) => require_guard.namesOf(atom)))];
		clusters.push({
			names: members,
			atoms: [...new Set(members.flatMap(on))]
		});
		for (const name of members) atomsOn.delete(name);
	}
	return clusters;
}
function inferVariables(guards, declared = new Map()) {
	const variables = [];
	const clashing = new Set();
	for (const { names, atoms } of clustersOf(guards)) {
		const types = new Set([...atoms.flatMap(typesIn), ...names.flatMap((name) => typesOf(declared.get(name)))]);
		const type = ["string", "boolean"].find((name) => types.has(name)) ?? "number";
		const asked = new Set(atoms.flatMap((atom) => atom.kind === "defined" ? atom.variable.name : []));
		for (const name of names) {
			variables.push({
				name,
				domain: declared.get(name) ?? { type },
				nullable: asked.has(name)
			});
			if (types.size > 1) clashing.add(name);
		}
	}
	return {
		variables,
		clashing
	};
}
function typesByName(guards, declared) {
	return new Map(clustersOf(guards).flatMap(({ names, atoms }) => {
		const given = names.flatMap((name) => typesOf(declared.get(name)));
		const types = new Set(given.length > 0 ? given : atoms.flatMap(typesIn));
		const type = [
			"number",
			"string",
			"boolean"
		].find((each) => types.has(each)) ?? "string";
		return names.map((name) => [name, type]);
	}));
}
function typesIn(atom) {
	const types = require_guard.constantsOf(atom).map((value) => typeof value);
	return require_guard.isOrdering(atom) || require_guard.hasArithmetic(atom) ? [...types, "number"] : types;
}
function typesOf(domain) {
	if (domain?.type === "enum") return domain.values.map((value) => typeof value);
	return domain ? [domain.type === "integer" ? "number" : domain.type] : [];
}
exports.clustersOf = clustersOf;
exports.inferVariables = inferVariables;
exports.typesByName = typesByName;
