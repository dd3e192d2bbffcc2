"use strict";
const require_core = require("./core.js");
const require_evaluate = require("./expr.evaluate.shared.js");
const require_guard = require("./expr.guard.shared.js");
const require_chooser = require("./checks.data.analysis.chooser.shared.js");
// src/checks/data/analysis/solve.ts
var elimination = require_core.lazyModule("./checks.data.analysis.linear.solve.js");
var ELIMINATION_SHARE = .5;
function solve(guard, variables, budget) {
	const open = require_evaluate.bind(require_guard.mapAtoms(guard, (atom) => atom.kind === "defined" ? {
		...atom,
		variable: asUnknown(atom.variable)
	} : {
		...atom,
		left: asUnknown(atom.left),
		right: asUnknown(atom.right)
	}));
	const mentioned = new Set([...require_guard.namesOf(guard, "read"), ...require_guard.namesOf(guard, "written").map(primed)]);
	const unknowns = [...variables].flatMap(({ name, domain, nullable }) => [name, primed(name)].filter((each) => mentioned.has(each)).map((each) => ({
		name: each,
		domain,
		nullable
	})));
	const exact = decide(open, unknowns, budget);
	if (exact.verdict === "satisfiable" && !require_evaluate.evaluate(open, exact.values)) return { verdict: "unknown" };
	if (exact.verdict !== "unknown") return exact;
	const relaxed = search(require_guard.withoutArithmetic(open), unknowns, { relaxed: true }, budget);
	return relaxed.verdict === "unsatisfiable" ? relaxed : exact;
}
function decide(guard, unknowns, budget) {
	const chooser = new require_chooser.Chooser(unknowns, [guard], {}, budget);
	const linear = require_chooser.linearVariablesOf(chooser.groups);
	if (linear.length > 0) {
		const others = unknowns.filter((variable) => !linear.includes(variable));
		const share = budget.fraction(ELIMINATION_SHARE);
		const solution = elimination.solveLinear(guard, linear, (rest) => search(rest, others, {}, share), share);
		if (solution.verdict !== "unknown") return solution;
	}
	return search(guard, unknowns, {}, budget, chooser);
}
function search(guard, unknowns, precision, budget, chooser = new require_chooser.Chooser(unknowns, [guard], precision, budget)) {
	const names = [...new Set([...require_guard.namesOf(guard), ...unknowns.map(({ name }) => name)])];
	for (const memory of chooser.writes(names, guard, require_chooser.tiedIn(guard), new Map())) return {
		verdict: "satisfiable",
		values: new Map([...memory].map(([name, slot]) => [name, require_chooser.exampleOf(slot)]))
	};
	return { verdict: chooser.incomplete ? "unknown" : "unsatisfiable" };
}
function primed(name) {
	return `${name}'`;
}
function asUnknown(term) {
	if (term.kind === "arithmetic") return {
		...term,
		left: asUnknown(term.left),
		right: asUnknown(term.right)
	};
	return term.kind === "variable" ? {
		...term,
		name: term.written ? primed(term.name) : term.name,
		written: true
	} : term;
}
exports.solve = solve;
