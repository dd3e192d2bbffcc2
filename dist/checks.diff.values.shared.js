"use strict";
const require_evaluate = require("./expr.evaluate.shared.js");
const require_guard = require("./expr.guard.shared.js");
const require_print = require("./expr.print.shared.js");
// src/checks/diff/values.ts
function valuesInWords(guard, example) {
	const values = new Map(example);
	const without = (open) => require_evaluate.bind(guard, (reference) => keyOf(reference) === open ? void 0 : values.get(keyOf(reference)));
	for (const name of example.keys()) if (without(name) === require_guard.TRUE) values.delete(name);
	const ranges = [...values].flatMap(([name, value]) => {
		const range = typeof value === "number" ? rangeAround(value, without(name)) : void 0;
		return range ? {
			name,
			...range
		} : [];
	});
	const widened = ranges.find(({ low, high }) => low && high) ?? ranges.at(0);
	return [...values].flatMap(([name, value]) => {
		if (name === widened?.name) return rangeInWords(name, widened) ?? [];
		return value === null ? `${name} has no value` : `${name} = ${require_print.printValue(value)}`;
	}).join(" and ");
}
function keyOf({ name, written }) {
	return written ? `${name}'` : name;
}
function rangeAround(value, guard) {
	const atoms = require_guard.atomsOf(guard);
	const isSimple = atoms.every((atom) => atom.kind === "defined" || !require_guard.hasArithmetic(atom) && atom.right.kind === "value");
	const names = new Set(atoms.map((atom) => JSON.stringify(atom.kind === "defined" ? atom.variable : atom.left)));
	if (!isSimple || names.size > 1) return void 0;
	const holds = (point) => require_evaluate.bind(guard, () => point) === require_guard.TRUE;
	const constants = [...new Set([value, ...atoms.flatMap(require_guard.constantsOf)])].filter((each) => typeof each === "number");
	const boundTowards = (sign) => {
		const points = constants.filter((each) => sign * (each - value) >= 0).sort((a, b) => sign * (a - b));
		for (const [index, point] of points.entries()) {
			if (!holds(point)) return {
				value: point,
				included: false
			};
			if (!holds((point + (points.at(index + 1) ?? point + 2 * sign)) / 2)) return {
				value: point,
				included: true
			};
		}
	};
	return {
		low: boundTowards(-1),
		high: boundTowards(1)
	};
}
function rangeInWords(name, { low, high }) {
	if (!high) return low && `${name} ${low.included ? "\u2265" : ">"} ${low.value}`;
	if (low?.value === high.value) return `${name} = ${high.value}`;
	const below = `${name} ${high.included ? "\u2264" : "<"} ${high.value}`;
	return low ? `${low.value} ${low.included ? "\u2264" : "<"} ${below}` : below;
}
exports.valuesInWords = valuesInWords;
